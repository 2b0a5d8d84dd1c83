<!-- What a gate does, in words and as a matrix. -->
<script lang="ts">
	import { rolesOf } from '$lib/circuit/drawing/describe.ts';
	import { customGateOf, faceOf } from '$lib/circuit/drawing/gate-face.ts';
	import { listed, tr } from '$lib/language/translate.ts';
	import { helpOf } from '$lib/circuit/drawing/gate-help.ts';
	import { formatAngle, formatState } from '$lib/math/notation.ts';
	import { settings } from '$lib/storage/settings.svelte.ts';
	import Dialog from '$lib/ui/controls/Dialog.svelte';
	import MatrixView from '$lib/ui/displays/MatrixView.svelte';
	import GateChip from '../GateChip.svelte';
	import type { Workbench } from '../model/workbench.svelte.ts';
	import { shownAngles, shownMatrix } from './shown-matrix.ts';

	let { bench }: { bench: Workbench } = $props();

	/** Past this, a matrix or a sum of kets no longer explains anything. */
	const MAX_SHOWN_QUBITS = 5;

	const gate = $derived(bench.helpFor?.gate ?? '');
	const face = $derived(faceOf(gate, bench.gates));
	const isSmall = $derived(face.qubits <= MAX_SHOWN_QUBITS);
	const custom = $derived(customGateOf(gate, bench.gates));
	const angles = $derived(shownAngles(face, bench.helpFor?.params, bench.document.parameters));
	const matrix = $derived(isSmall ? shownMatrix(gate, custom, angles) : undefined);
	const at = $derived(
		angles.map((angle, index) => `${face.params[index]} = ${formatAngle(angle)}`).join(', ')
	);
	const isModified = $derived.by(() => {
		const { controls, inverse, power, repeat } = bench.helpFor ?? {};
		return Boolean(controls?.length || inverse || power !== undefined || repeat !== undefined);
	});
	const wires = $derived(
		rolesOf(face).map((role, index) => tr('{wire} is the {role}', { wire: `q${index}`, role }))
	);
</script>

<Dialog
	title={face.title}
	wide={matrix && face.qubits > 2}
	onclose={() => (bench.helpFor = undefined)}
>
	<div class="summary">
		<GateChip {gate} document={{ customGates: bench.gates }} />
		<p>{helpOf(gate, bench.gates)}</p>
	</div>
	{#if matrix}
		<MatrixView {matrix} title={at ? tr('Matrix at {angles}', { angles: at }) : tr('Matrix')} />
		<p class="muted small">
			{tr('Each column shows what the input above it becomes.')}
			{#if face.qubits > 1}{tr('Here {roles}.', { roles: listed(wires) })}{/if}
			{#if isModified}{tr(
					'This is the plain gate, without the controls, inverse, power or repeat that yours has.'
				)}{/if}
		</p>
	{:else if custom?.kind === 'state' && isSmall}
		<p>{tr('It makes {state}.', { state: formatState(custom.amplitudes, settings.bitOrder) })}</p>
	{/if}
</Dialog>

<style>
	.summary {
		display: flex;
		align-items: center;
		gap: var(--space-3);
	}
</style>
