<!-- One saved circuit or gate. Its name opens it, and covers the picture too. -->
<script lang="ts" generics="Data">
	import CopyPlus from '@lucide/svelte/icons/copy-plus';
	import Pencil from '@lucide/svelte/icons/pencil';
	import Trash from '@lucide/svelte/icons/trash-2';
	import type { Snippet } from 'svelte';
	import { tr } from '$lib/language/translate.ts';
	import type { Envelope } from '$lib/storage/envelope.ts';
	import { glide } from '../controls/glide.ts';
	import NameDialog from '../controls/NameDialog.svelte';
	import CircuitThumbnail from '../editor/CircuitThumbnail.svelte';
	import type { Collection } from './collection.svelte.ts';
	import GateEntries from './GateEntries.svelte';

	interface Props {
		collection: Collection<Data>;
		item: Envelope<Data>;
		/** The link or button that opens it. */
		opener: Snippet<[Envelope<Data>]>;
		ondelete: () => void;
	}
	let { collection, item, opener, ondelete }: Props = $props();

	const kind = $derived(collection.kind);
	const name = $derived(kind.name(item.data));
	const changed = $derived(
		new Date(item.updatedAt).toLocaleString(undefined, {
			day: 'numeric',
			month: 'short',
			...(collection.hasNamesake(item) && { hour: 'numeric', minute: '2-digit' })
		})
	);
	const entries = $derived(kind.entries?.(item.data));
	const isFresh = $derived(collection.freshId === item.id);
	let isRenaming = $state(false);

	/** A change moves its card to the top of the list, which on a phone is far off screen. */
	function reveal(card: HTMLElement): void {
		void name;
		card.querySelector<HTMLElement>('h3 :is(a, button)')?.focus({ preventScroll: true });
		card.scrollIntoView({ block: 'nearest', behavior: glide() });
	}
</script>

<li class="card" class:fresh={isFresh} {@attach isFresh && reveal}>
	<div class="face">
		<h3 dir="auto">{@render opener(item)}</h3>
		<p class="muted small">{kind.summary(item.data)} · {changed}</p>
		<div class="picture">
			{#if entries}<GateEntries rows={entries} />{:else}<CircuitThumbnail
					document={kind.picture(item.data)}
				/>{/if}
		</div>
	</div>
	<div class="actions">
		<button
			type="button"
			class="button quiet"
			aria-label={tr('Rename {name}', { name })}
			onclick={() => (isRenaming = true)}
		>
			<Pencil size={16} />{tr('Rename')}
		</button>
		<button
			type="button"
			class="button quiet"
			aria-label={tr('Duplicate {name}', { name })}
			onclick={() => collection.duplicate(item)}
		>
			<CopyPlus size={16} />{tr('Duplicate')}
		</button>
		<button
			type="button"
			class="button quiet danger"
			aria-label={tr('Delete {name}', { name })}
			onclick={ondelete}
		>
			<Trash size={16} />{tr('Delete')}
		</button>
	</div>
	{#if isRenaming}
		<NameDialog
			title={tr('Rename')}
			action={tr('Rename')}
			{name}
			maxLength={kind.maxNameLength}
			onsubmit={(newName) => collection.rename(item, newName)}
			onclose={() => (isRenaming = false)}
		/>
	{/if}
</li>

<style>
	.card {
		display: grid;
		grid-template-columns: minmax(0, 1fr);
		grid-template-rows: 1fr auto;
		padding: var(--space-2) var(--space-2) var(--space-1);
		scroll-margin: var(--space-6);
	}
	.fresh {
		border-color: var(--accent);
		box-shadow: 0 0 0 1px var(--accent);
	}
	.face {
		position: relative;
		display: flex;
		flex-direction: column;
	}
	.picture {
		display: flex;
		align-items: center;
		justify-content: center;
		order: -1;
		height: 7.5rem;
		margin-bottom: var(--space-3);
		padding: var(--space-2) var(--space-3);
		border-radius: var(--radius-md);
		background: var(--page);
	}
	h3,
	p {
		padding-inline: var(--space-2);
	}
	h3 :global(:is(a, button)) {
		max-width: 100%;
		padding: 0;
		border: 0;
		background: none;
		color: inherit;
		overflow-wrap: anywhere;
		text-align: start;
		text-decoration: none;
	}
	h3 :global(:is(a, button))::after {
		content: '';
		position: absolute;
		inset: 0;
	}
	@media (hover: hover) {
		h3:hover {
			color: var(--accent);
			text-decoration: underline;
		}
	}
	.actions {
		display: flex;
		flex-wrap: wrap;
		justify-content: space-between;
		margin-top: var(--space-1);
	}
	.button {
		gap: var(--space-1);
		padding-inline: var(--space-2);
		font-size: 0.8125rem;
	}
</style>
