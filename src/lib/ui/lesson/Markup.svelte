<!-- Draws lesson markup inline. Kets follow the bit-order setting. -->
<script lang="ts">
	import { readMarkup, type Span } from '$lib/course/lesson/markup.ts';
	import { settings } from '$lib/storage/settings.svelte.ts';
	import Sentence from './Sentence.svelte';

	interface Props {
		text: string;
		onterm: (term: string) => void;
	}
	let { text, onterm }: Props = $props();
	const spans = $derived(joinNotation(readMarkup(text, settings.bitOrder)));

	/** Kets join the text round them, so that `Sentence` sees a sum whole. */
	function joinNotation(all: readonly Span[]): Span[] {
		const joined: Span[] = [];
		for (const span of all) {
			const isPlain = span.kind === 'text' || span.kind === 'ket';
			const before = isPlain && joined.at(-1)?.kind === 'text' ? joined.pop()?.text : '';
			joined.push(isPlain ? { kind: 'text', text: before + span.text } : span);
		}
		return joined;
	}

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
</style>
