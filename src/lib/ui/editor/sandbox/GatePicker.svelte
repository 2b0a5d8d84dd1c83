<!-- Every gate there is. The chosen one is taken in hand, and stays in the toolbox for a while. -->
<script lang="ts">
	import type { CustomGate } from '$lib/circuit/document/types.ts';
	import { faceOf, spokenName } from '$lib/circuit/drawing/gate-face.ts';
	import { isChannel, isIrreversible, isUnitary } from '$lib/circuit/operations/kinds.ts';
	import type { OperationRecord } from '$lib/circuit/operations/record.ts';
	import { operations } from '$lib/circuit/operations/table.ts';
	import { tr } from '$lib/language/translate.ts';
	import { helpOf } from '$lib/circuit/drawing/gate-help.ts';
	import { savedGate } from '$lib/storage/records/library.ts';
	import Dialog from '$lib/ui/controls/Dialog.svelte';
	import GateChip from '../GateChip.svelte';
	import type { Workbench } from '../model/workbench.svelte.ts';
	import type { Shelf } from './shelf.svelte.ts';
	import TypedGateDialog from './TypedGateDialog.svelte';

	let { bench, shelf, onclose }: { bench: Workbench; shelf: Shelf; onclose: () => void } = $props();

	function headingOf(record: OperationRecord): string {
		if (!isUnitary(record)) return tr('Measuring and more');
		if (record.anyWidth) return tr('Across all wires');
		if (record.controls > 0) return tr('Controlled');
		if (record.qubits > 1) return tr('Several qubits');
		return record.params.length > 0 ? tr('Rotations') : tr('One qubit');
	}

	const HEADINGS = [
		tr('One qubit'),
		tr('Rotations'),
		tr('Controlled'),
		tr('Several qubits'),
		tr('Across all wires'),
		tr('Measuring and more')
	];

	const offered = $derived(
		operations
			// The displays cannot show noise.
			.filter((record) => !isChannel(record))
			.filter((record) => !(shelf.unitary && isIrreversible(record)))
			.sort((a, b) => a.qubits - b.qubits || a.params.length - b.params.length)
	);
	const groups = $derived(
		Object.fromEntries(
			HEADINGS.map((heading) => [
				heading,
				offered.filter((record) => headingOf(record) === heading).map(({ name }) => name)
			])
		)
	);
	/** The circuit's copies of gates that the library has since changed or deleted, or never had. */
	const onlyHere = $derived(
		Object.keys(bench.document.customGates ?? {}).filter((key) => !Object.hasOwn(shelf.saved, key))
	);
	const sections = $derived(
		Object.entries({ [tr('Only in this circuit')]: onlyHere, ...groups }).filter(
			([, gates]) => gates.length > 0
		)
	);
	let typing: 'matrix' | 'state' | undefined = $state();

	function choose(gate: string): void {
		shelf.pin(gate);
		bench.take(gate);
		onclose();
	}

	function create(gate: CustomGate): void {
		const saved = savedGate({ ...gate, label: shelf.freeLabel(gate.label) });
		shelf.keep(saved);
		choose(saved.key);
	}
</script>

{#snippet choices(gates: readonly string[])}
	{#each gates as gate (gate)}
		{@const face = faceOf(gate, bench.gates)}
		<button
			type="button"
			class="gate"
			aria-label={spokenName(face)}
			title="{face.title}: {helpOf(gate, bench.gates)}"
			onclick={() => choose(gate)}
		>
			<GateChip {gate} document={{ customGates: bench.gates }} />
		</button>
	{/each}
{/snippet}

{#if typing}
	<TypedGateDialog kind={typing} onsave={create} {onclose} />
{:else}
	<Dialog title={tr('All gates')} wide {onclose}>
		<section>
			<h3 class="eyebrow">{tr('Your own')}</h3>
			<div class="row">
				{@render choices(Object.keys(shelf.saved))}
				<button type="button" class="button" onclick={() => (typing = 'matrix')}>
					{tr('New matrix gate')}
				</button>
				<button type="button" class="button" onclick={() => (typing = 'state')}>
					{tr('New state preparation')}
				</button>
			</div>
		</section>
		{#each sections as [heading, gates] (heading)}
			<section>
				<h3 class="eyebrow">{heading}</h3>
				<div class="row">{@render choices(gates)}</div>
			</section>
		{/each}
	</Dialog>
{/if}

<style>
	section {
		--chip-size: var(--touch);
		display: grid;
		gap: var(--space-1);
	}
	.gate {
		display: flex;
		padding: 0;
		border: 0;
		border-radius: var(--radius-md);
		background: none;
	}
</style>
