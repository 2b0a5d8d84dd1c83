<!-- The code as large as the screen allows. -->
<script lang="ts">
	import { tr } from '$lib/language/translate.ts';
	import Dialog from '../../controls/Dialog.svelte';
	import QrCycle from './QrCycle.svelte';

	interface Props {
		title: string;
		codes: readonly string[];
		/** What to do with it. */
		caption: string;
		onclose: () => void;
	}
	let { title, codes, caption, onclose }: Props = $props();
</script>

<div class="projector">
	<Dialog {title} {onclose}>
		<div class="slide">
			<QrCycle {codes} label={tr('QR code of {title}', { title })} />
			<p>{caption}</p>
		</div>
	</Dialog>
</div>

<style>
	.projector {
		display: contents;
	}
	.projector :global(dialog[open]) {
		width: 100vw;
		max-width: none;
		height: 100dvh;
		max-height: none;
		border-radius: 0;
	}
	.projector :global(dialog[open] > *) {
		max-height: 100dvh;
	}
	.slide {
		--qr-size: max(12rem, min(100dvh - 8rem, 100vw - 2rem));
		display: flex;
		flex-wrap: wrap;
		align-items: center;
		justify-content: center;
		gap: var(--space-5);
	}
	p {
		flex: 0 1 18rem;
		font-size: var(--text-xl);
		font-weight: 600;
		line-height: 1.3;
		text-align: center;
		text-wrap: balance;
	}
</style>
