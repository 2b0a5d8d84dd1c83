<!-- The frame of the code pane. CodeMirror loads when this is first shown. -->
<script lang="ts">
	import X from '@lucide/svelte/icons/x';
	import { tr } from '$lib/language/translate.ts';
	import type { Work } from '../sandbox/work.svelte.ts';
	import Waiting from './Waiting.svelte';

	interface Props {
		work: Work;
		/** The user opened it, as against its coming up with a circuit that was typed. */
		isAskedFor: boolean;
		onclose: () => void;
	}
	let { work, isAskedFor, onclose }: Props = $props();
	const id = $props.id();

	/** On a narrow screen the pane is below the canvas, out of sight of the button that opens it. */
	function revealIfAsked(pane: HTMLElement): void {
		if (isAskedFor) pane.scrollIntoView({ block: 'nearest' });
	}
</script>

<section class="card stack no-print" aria-labelledby={id} {@attach revealIfAsked}>
	<div class="head row spread">
		<h2 {id} class="eyebrow">{tr('OpenQASM')}</h2>
		<button
			type="button"
			class="button quiet icon"
			aria-label={tr('Close the code')}
			onclick={onclose}
		>
			<X size={18} />
		</button>
	</div>
	{#await import('./code/CodeEditor.svelte')}
		<Waiting label={tr('Loading the code editor')} />
	{:then { default: CodeEditor }}
		<CodeEditor {work} />
	{:catch}
		<p class="notice" data-tone="warn" role="alert">
			{tr(
				'The code editor could not be loaded. Connect to the network and reload. Your circuit is kept.'
			)}
		</p>
	{/await}
</section>

<style>
	.card {
		--gap: var(--space-2);
		--code-height: clamp(11rem, 34vh, 30rem);
		min-height: calc(var(--code-height) + 5.25rem);
		padding: var(--space-3);
		scroll-margin-block: var(--space-5);
	}
	.head {
		margin-block: calc(-1 * var(--space-3)) calc(-1 * var(--space-2));
		margin-inline: var(--space-1) calc(-1 * var(--space-2));
	}
</style>
