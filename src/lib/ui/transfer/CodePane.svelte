<!-- The frame of the code pane. CodeMirror loads when this is first shown. -->
<script lang="ts">
	import X from '@lucide/svelte/icons/x';
	import { tr } from '$lib/language/translate.ts';
	import type { CodeHost } from './code/code-host.ts';
	import Waiting from './Waiting.svelte';

	interface Props {
		host: CodeHost;
		/** The user opened it, as against its coming up with a circuit that was typed. */
		isAskedFor: boolean;
		onclose: () => void;
	}
	let { host, isAskedFor, onclose }: Props = $props();

	/** On a narrow screen the pane is below the canvas, out of sight of the button that opens it. */
	function revealIfAsked(pane: HTMLElement): void {
		if (isAskedFor) pane.scrollIntoView({ block: 'nearest' });
	}
</script>

<section class="card stack no-print" aria-label={tr('Code')} {@attach revealIfAsked}>
	<div class="head">
		<h2 class="visually-hidden">{tr('Code')}</h2>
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
		<CodeEditor {host} />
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
		position: relative;
		min-height: calc(var(--code-height) + 7rem);
		padding: var(--space-3);
		scroll-margin-block: var(--space-5);
	}
	.head {
		position: absolute;
		inset-block-start: var(--space-3);
		inset-inline-end: var(--space-2);
	}
</style>
