<!-- One number of a grid. Until it has the focus it shows a short form of its text. -->
<script lang="ts">
	import type { HTMLInputAttributes } from 'svelte/elements';
	import Amount from '../displays/Amount.svelte';
	import { NOTATION_FIELD } from '../controls/text-fields.ts';

	interface Props extends HTMLInputAttributes {
		text: string;
		/** One of many in a row, and so in smaller type. */
		isDense: boolean;
		/** With the focus it widens to hold its text, toward the middle of the grid. */
		growsLeft: boolean;
		ontext: (text: string) => void;
	}
	let { text, isDense, growsLeft, ontext, ...attributes }: Props = $props();

	const LONG_DECIMAL = /\d*\.\d{5,}(e-\d+)?/g;
	const short = $derived(
		text.trim().replace(LONG_DECIMAL, (digits) => Number(digits).toFixed(2)) || '0'
	);
	const length = $derived(short.replace(/\^\((.*?)\)/, '$1').length);
	/** A real and an imaginary part may take a line each, and so may the halves of a fraction. */
	const lines = $derived(
		length > (isDense ? 6 : 9) ? short.split(/(?=[+−/](?![^(]*\)))/) : [short]
	);
</script>

<span class="cell" class:zero={short === '0'}>
	<input
		{...NOTATION_FIELD}
		type="text"
		enterkeyhint="next"
		class:grows-left={growsLeft}
		style:--length={text.length}
		value={text}
		oninput={({ currentTarget }) => ontext(currentTarget.value)}
		onfocus={({ currentTarget }) => currentTarget.select()}
		{...attributes}
	/>
	<span class="short" class:long={length > (isDense ? 2 : 6)} aria-hidden="true">
		{#each lines as line, at (at)}<Amount text={line} />{/each}
	</span>
</span>

<style>
	.cell {
		position: relative;
		display: block;
		height: var(--touch);
		border-radius: var(--radius-sm);
		background: var(--accent-soft);
		font-weight: 560;
	}
	.zero {
		background: var(--sunken);
		color: var(--ink-soft);
		font-weight: 400;
	}
	input {
		position: absolute;
		width: 100%;
		height: 100%;
		padding: 0 2px;
		border: 0;
		border-radius: inherit;
		outline-offset: -3px;
		background: var(--surface);
		color: var(--ink);
		text-align: center;
	}
	.grows-left {
		right: 0;
	}
	input:focus {
		z-index: 1;
		width: max(100%, min(11rem, (var(--length) + 2) * 1ch));
	}
	input:not(:focus) {
		opacity: 0;
	}
	.short {
		position: absolute;
		inset: 0;
		display: flex;
		flex-wrap: wrap;
		place-content: center;
		overflow: hidden;
		border: 1px solid var(--line);
		border-radius: inherit;
		line-height: 1.25;
		pointer-events: none;
	}
	.long {
		font-size: var(--text-xs);
	}
	input:focus + .short {
		display: none;
	}
	input[aria-invalid] {
		outline-color: var(--bad);
	}
	input[aria-invalid] + .short {
		border: 2px dashed;
		background: var(--bad-soft);
		color: var(--bad);
	}
</style>
