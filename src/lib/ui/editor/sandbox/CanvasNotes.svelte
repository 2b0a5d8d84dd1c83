<!-- What governs the results, and cannot be seen on the wires. -->
<script lang="ts">
	import { firstBitDoubt } from '$lib/circuit/document/edit-bits.ts';
	import { withoutGlobalPhase } from '$lib/circuit/document/edit.ts';
	import { angleText } from '$lib/circuit/drawing/describe.ts';
	import { tr } from '$lib/language/translate.ts';
	import type { EditorState } from '../editor-state.svelte.ts';

	let { editor }: { editor: EditorState } = $props();

	const { document } = $derived(editor);
	const doubt = $derived(firstBitDoubt(document));
</script>

{#if doubt}
	{@const place = { bit: `c${doubt.bit}`, step: doubt.step + 1 }}
	<p class="notice small" data-tone="warn">
		{doubt.kind === 'unwritten'
			? tr(
					'The condition at step {step} reads {bit} before anything is measured into it, so it always reads 0.',
					place
				)
			: tr(
					'The measurement at step {step} writes over {bit}, so the earlier result is lost. Select it and choose Bit to keep both.',
					place
				)}
	</p>
{/if}
{#if document.globalPhase}
	<div class="row spread">
		<p class="small muted">
			{tr('The whole circuit has a global phase of {angle}.', {
				angle: angleText(document.globalPhase)
			})}
		</p>
		<button
			type="button"
			class="button quiet no-print"
			onclick={() => editor.apply(withoutGlobalPhase(document))}
		>
			{tr('Remove the phase')}
		</button>
	</div>
{/if}

<style>
	.notice {
		margin-block-start: var(--space-2);
	}
	.row p {
		flex: 1 1 9rem;
	}
</style>
