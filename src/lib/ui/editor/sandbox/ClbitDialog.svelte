<!-- Chooses the classical bit that a measurement writes. -->
<script lang="ts">
	import { tr } from '$lib/language/translate.ts';
	import { range } from '$lib/math/bits.ts';
	import Segmented from '$lib/ui/controls/Segmented.svelte';
	import EditDialog from '../bar/EditDialog.svelte';
	import type { GateDialogProps } from '../bar/gate-dialog.ts';
	import { amend } from '../model/commands.ts';

	let { bench, placement, onclose }: GateDialogProps = $props();

	/** An imported program may declare thousands. */
	const MAX_OFFERED = 64;

	/** One more than there are, so that a wire can be measured twice and both results kept. */
	const numBits = $derived(Math.max(bench.document.numQubits, bench.document.numClbits + 1));
</script>

<EditDialog title={tr('Measure {wire}', { wire: `q${placement.qubits[0]}` })} {onclose}>
	<p>{tr('Write the result to this classical bit.')}</p>
	<Segmented
		label={tr('Classical bit')}
		options={range(Math.min(numBits, MAX_OFFERED)).map((bit) => ({ value: bit, label: `c${bit}` }))}
		value={placement.clbits?.[0] ?? 0}
		onchange={(bit) => amend(bench, placement, { clbits: [bit] })}
	/>
</EditDialog>
