<script lang="ts">
	import type { Snippet } from 'svelte';
	import { tr } from '$lib/language/translate.ts';
	import { qrDrawing } from './qr-drawing.ts';

	interface Props {
		text: string;
		/** What the code holds, for screen readers. */
		label: string;
		/** Shown instead when the text does not fit in a QR code. */
		tooLong?: Snippet;
	}

	const { text, label, tooLong }: Props = $props();
	const drawing = $derived(qrDrawing(text));
</script>

{#if drawing}
	<!-- Scanners need dark on light, whatever the theme. -->
	<svg
		role="img"
		aria-label={label}
		viewBox="0 0 {drawing.size} {drawing.size}"
		shape-rendering="crispEdges"
		style:--modules={drawing.size}
	>
		<rect width={drawing.size} height={drawing.size} fill="#fff" />
		<path d={drawing.path} fill="#000" />
	</svg>
{:else if tooLong}
	{@render tooLong()}
{:else}
	<p>{tr('This is too long for a QR code. Share the link or a file instead.')}</p>
{/if}

<style>
	svg {
		display: block;
		width: var(--qr-size, max(14rem, var(--modules) * 3px));
		max-width: 100%;
		aspect-ratio: 1;
		border-radius: 0.5rem;
		forced-color-adjust: none;
	}
</style>
