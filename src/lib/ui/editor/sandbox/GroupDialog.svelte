<!-- Names the selected gates, and makes them one gate of the circuit and of the library. -->
<script lang="ts">
	import { groupPlacements } from '$lib/circuit/document/edit-blocks.ts';
	import { tr, trn } from '$lib/language/translate.ts';
	import { MAX_GATE_NAME_LENGTH, newGateKey, savedGate } from '$lib/storage/records/library.ts';
	import { announce } from '$lib/ui/controls/messages.svelte.ts';
	import NameDialog from '$lib/ui/controls/NameDialog.svelte';
	import type { Workbench } from '../model/workbench.svelte.ts';
	import type { Shelf } from './shelf.svelte.ts';

	let { bench, shelf, onclose }: { bench: Workbench; shelf: Shelf; onclose: () => void } = $props();

	function group(typed: string): void {
		const name = shelf.freeLabel(typed);
		const key = newGateKey(name);
		const { document, placements } = groupPlacements(
			bench.document,
			bench.editor.selection,
			key,
			name
		);
		bench.editor.apply(document, { select: placements });
		const gate = document.customGates?.[key];
		if (gate) shelf.keep(savedGate(gate, key));
		announce(tr('Grouped into {name}.', { name }));
		const [{ step, qubits }] = placements;
		bench.focusCell({ step, qubit: qubits[0] });
	}
</script>

<NameDialog
	title={trn(bench.editor.selection.length, 'Group {n} gate into one', 'Group {n} gates into one')}
	action={tr('Group')}
	hint={tr('The new gate joins your toolbox and your library.')}
	maxLength={MAX_GATE_NAME_LENGTH}
	onsubmit={group}
	{onclose}
/>
