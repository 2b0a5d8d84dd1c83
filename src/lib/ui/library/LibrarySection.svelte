<script lang="ts" generics="Data">
	import type { Snippet } from 'svelte';
	import { tr } from '$lib/language/translate.ts';
	import type { Envelope } from '$lib/storage/envelope.ts';
	import type { Collection } from './collection.svelte.ts';
	import LibraryCard from './LibraryCard.svelte';

	interface Props {
		title: string;
		collection: Collection<Data>;
		query: string;
		opener: Snippet<[Envelope<Data>]>;
		/** The buttons that make a new one. */
		create?: Snippet;
		/** Shown while there are none at all. */
		empty: Snippet;
	}
	let { title, collection, query, opener, create, empty }: Props = $props();
	const id = $props.id();

	/** Each card draws a picture, so a long list comes in parts. */
	const PAGE_SIZE = 48;

	let heading: HTMLElement;
	let limit = $state(PAGE_SIZE);
	const matches = $derived(collection.matching(query));

	function remove(item: Envelope<Data>): void {
		heading.focus({ preventScroll: true });
		void collection.remove(item);
	}
</script>

<section class="stack" aria-labelledby={id}>
	<div class="row spread">
		<h2 {id} tabindex="-1" bind:this={heading}>{title}</h2>
		{#if create}<div class="row">{@render create()}</div>{/if}
	</div>
	{#if matches.length > 0}
		<ul>
			{#each matches.slice(0, limit) as item (item.id)}
				<LibraryCard {collection} {item} {opener} ondelete={() => remove(item)} />
			{/each}
		</ul>
		{#if matches.length > limit}
			<button type="button" class="button" onclick={() => (limit += PAGE_SIZE)}>
				{tr('Show more')}
			</button>
		{/if}
	{:else if collection.items?.length}
		<p class="muted">
			{tr('Nothing here matches “{query}”. Try part of a name, or a gate such as CNOT.', {
				query: query.trim()
			})}
		</p>
	{:else if collection.items}
		{@render empty()}
	{/if}
</section>

<style>
	h2 {
		outline: none;
	}
	ul {
		display: grid;
		grid-template-columns: repeat(auto-fill, minmax(min(100%, 18rem), 1fr));
		gap: var(--space-3);
		padding: 0;
		list-style: none;
	}
</style>
