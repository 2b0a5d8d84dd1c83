<script lang="ts">
	import { setStartState } from '$lib/circuit/document/edit-wires.ts';
	import type { StartState } from '$lib/circuit/document/types.ts';
	import { tr } from '$lib/language/translate.ts';
	import Segmented from '$lib/ui/controls/Segmented.svelte';
	import EditDialog from '../bar/EditDialog.svelte';
	import { START_KETS } from '$lib/circuit/drawing/describe.ts';
	import type { Workbench } from '../model/workbench.svelte.ts';
	import { addWire, dropWire } from './wires.ts';

	interface Props {
		bench: Workbench;
		qubit: number;
		hasStartState: boolean;
		onclose: () => void;
	}
	let { bench, qubit, hasStartState, onclose }: Props = $props();

	const STATES = Object.entries(START_KETS).map(([value, label]) => ({
		value: value as StartState,
		label
	}));

	function closeAfter(change: typeof addWire, wire: number): void {
		change(bench, wire);
		onclose();
	}
</script>

<EditDialog title={tr('Wire q{qubit}', { qubit })} {onclose}>
	{#if hasStartState}
		<h3>{tr('Start state')}</h3>
		<Segmented
			label={tr('Start state')}
			options={STATES}
			value={bench.document.startStates?.[qubit] ?? '0'}
			onchange={(state) => bench.editor.apply(setStartState(bench.document, qubit, state))}
		/>
		<h3>{tr('Wires')}</h3>
	{/if}
	<div class="row">
		<button type="button" class="button" onclick={() => closeAfter(addWire, qubit)}>
			{tr('Add one above')}
		</button>
		<button type="button" class="button" onclick={() => closeAfter(addWire, qubit + 1)}>
			{tr('Add one below')}
		</button>
		<button type="button" class="button danger" onclick={() => closeAfter(dropWire, qubit)}>
			{tr('Remove q{qubit}', { qubit })}
		</button>
	</div>
</EditDialog>
