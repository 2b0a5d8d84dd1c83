<!-- Above the toolbox, so that a button stays under the finger while wires come and go. -->
<script lang="ts">
	import Check from '@lucide/svelte/icons/check';
	import ClipboardPaste from '@lucide/svelte/icons/clipboard-paste';
	import Copy from '@lucide/svelte/icons/copy';
	import Minus from '@lucide/svelte/icons/minus';
	import Plus from '@lucide/svelte/icons/plus';
	import SquareDashed from '@lucide/svelte/icons/square-dashed';
	import { stepsUsed } from '$lib/circuit/document/edit-geometry.ts';
	import { tr, trn } from '$lib/language/translate.ts';
	import { MAX_QUBITS } from '$lib/simulator/program.ts';
	import ActionButton from '../bar/ActionButton.svelte';
	import type { Workbench } from '../model/workbench.svelte.ts';
	import { copySelection, hasCopy, isSelectionCopied, startPaste } from './clipboard.svelte.ts';
	import { startSelecting } from './ranges.ts';
	import { addWire, dropWire } from './wires.ts';

	let { bench }: { bench: Workbench } = $props();

	/** Past this, swiping from one end to the other is a chore. */
	const LONG_CIRCUIT_STEPS = 40;

	const numQubits = $derived(bench.document.numQubits);
	const used = $derived(stepsUsed(bench.document));
	const isCopied = $derived(isSelectionCopied(bench));
</script>

<div class="tools no-print">
	<div class="wires" role="group" aria-label={tr('Wires')}>
		<button
			type="button"
			class="button icon"
			aria-label={tr('Remove wire')}
			aria-disabled={numQubits === 1}
			data-repeats
			onclick={() => dropWire(bench, numQubits - 1)}
		>
			<Minus size={18} />
		</button>
		<span>{trn(numQubits, '{n} wire', '{n} wires')}</span>
		<button
			type="button"
			class="button icon"
			aria-label={tr('Add wire')}
			aria-disabled={numQubits >= MAX_QUBITS}
			data-repeats
			onclick={() => addWire(bench, numQubits)}
		>
			<Plus size={18} />
		</button>
	</div>
	{#if used > LONG_CIRCUIT_STEPS}
		<label>
			{tr('Go to')}
			<input
				type="range"
				min="1"
				max={used + 1}
				value={bench.cursor.step + 1}
				aria-valuetext={tr('step {step} of {steps}', { step: bench.cursor.step + 1, steps: used })}
				dir="ltr"
				oninput={({ currentTarget }) => bench.showStep(currentTarget.valueAsNumber - 1)}
			/>
		</label>
	{/if}
	<div class="clipboard" role="group" aria-label={tr('Ranges')}>
		<ActionButton icon={SquareDashed} label={tr('Select')} onclick={() => startSelecting(bench)} />
		<ActionButton
			icon={isCopied ? Check : Copy}
			label={isCopied ? tr('Copied') : tr('Copy')}
			idle={bench.editor.selection.length === 0}
			onclick={() => copySelection(bench)}
		/>
		<ActionButton
			icon={ClipboardPaste}
			label={tr('Paste')}
			idle={!hasCopy()}
			onclick={() => startPaste(bench)}
		/>
	</div>
</div>

<style>
	.tools {
		display: flex;
		flex-wrap: wrap;
		align-items: center;
		justify-content: space-between;
		margin: calc(-1 * var(--space-1)) 0 var(--space-2);
		font-size: var(--text-sm);
		font-weight: 600;
	}
	.wires,
	.clipboard,
	label {
		display: flex;
		align-items: center;
	}
	span {
		min-width: 4.375rem;
		font-variant-numeric: tabular-nums;
		text-align: center;
	}
	label {
		flex: 1 1 10rem;
		gap: var(--space-2);
		padding-inline: var(--space-4);
		white-space: nowrap;
	}
	input {
		width: 100%;
		height: var(--touch);
		margin: 0;
	}
	@media (max-width: 40rem) {
		label {
			flex-basis: 100%;
			order: 1;
			padding-inline: 0;
		}
	}
</style>
