<!-- Draws lesson markup inline. Kets follow the bit-order setting. -->
<script lang="ts">
	import { readMarkup } from '$lib/course/lesson/markup.ts';
	import { settings } from '$lib/storage/settings.svelte.ts';
	import Sentence from './Sentence.svelte';

	interface Props {
		text: string;
		onterm: (term: string) => void;
	}
	let { text, onterm }: Props = $props();
	const spans = $derived(readMarkup(text, settings.bitOrder));

	function open(event: MouseEvent, term: string): void {
		if (event.ctrlKey || event.metaKey || event.shiftKey) return;
		event.preventDefault();
		onterm(term);
	}
</script>

{#each spans as span, index (index)}
	{#if span.kind === 'term'}
		<a href="#/glossary?term={span.term}" onclick={(event) => open(event, span.term)}>
			{span.text}
		</a>
	{:else if span.kind === 'emphasis'}
		<em>{span.text}</em>
	{:else if span.kind === 'ket'}
		<span class="ket" dir="ltr">{span.text}</span>
	{:else}
		<Sentence text={span.text} />
	{/if}
{/each}

<style>
	a {
		color: inherit;
		text-decoration: underline dotted var(--accent) 2px;
		text-underline-offset: 0.2em;
	}
	em {
		font-style: normal;
		font-weight: 650;
	}
	.ket {
		white-space: nowrap;
	}
</style>
