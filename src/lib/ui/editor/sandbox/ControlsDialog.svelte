<script lang="ts">
	import { faceOf } from '$lib/circuit/drawing/gate-face.ts';
	import { tr } from '$lib/language/translate.ts';
	import { range } from '$lib/math/bits.ts';
	import Segmented from '$lib/ui/controls/Segmented.svelte';
	import EditDialog from '../bar/EditDialog.svelte';
	import type { GateDialogProps } from '../bar/gate-dialog.ts';
	import { amend } from '../model/commands.ts';
	import { withControl, withControlsApart, type ControlKind } from './controls.ts';

	let { bench, placement, onclose }: GateDialogProps = $props();

	const KINDS: { value: ControlKind; label: string }[] = [
		{ value: 'none', label: tr('None') },
		{ value: 'filled', label: '● Filled' },
		{ value: 'open', label: '○ Open' }
	];

	const { gate, qubits, controls } = $derived(withControlsApart(placement));
	const freeWires = $derived(
		range(bench.document.numQubits).filter((wire) => !qubits.includes(wire))
	);

	function kindOn(wire: number): ControlKind {
		const control = controls.find(({ qubit }) => qubit === wire);
		if (!control) return 'none';
		return control.open ? 'open' : 'filled';
	}
</script>

<EditDialog title={tr('Controls')} {onclose}>
	{#if freeWires.length === 0}
		<p>{tr('This gate uses every wire. Add a wire to control it from.')}</p>
	{:else}
		<p>
			{tr('{title} acts only where each filled control is 1 and each open control is 0.', {
				title: faceOf(gate, bench.gates).title
			})}
		</p>
	{/if}
	{#each freeWires as wire (wire)}
		<div class="row spread">
			<b>q{wire}</b>
			<Segmented
				label={tr('Control on q{wire}', { wire })}
				options={KINDS}
				value={kindOn(wire)}
				onchange={(kind) => amend(bench, placement, withControl(placement, wire, kind))}
			/>
		</div>
	{/each}
</EditDialog>
