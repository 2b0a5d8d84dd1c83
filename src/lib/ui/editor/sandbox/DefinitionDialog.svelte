<!-- Shows what a gate is made of, and can put that in its place. -->
<script lang="ts">
	import { expandPlacement } from '$lib/circuit/document/edit-blocks.ts';
	import { wiresOf } from '$lib/circuit/document/edit-geometry.ts';
	import type { CircuitDocument } from '$lib/circuit/document/types.ts';
	import { angleText, nameOf } from '$lib/circuit/drawing/describe.ts';
	import { messageOf } from '$lib/errors.ts';
	import { tr, trn } from '$lib/language/translate.ts';
	import Dialog from '$lib/ui/controls/Dialog.svelte';
	import { announce } from '$lib/ui/controls/messages.svelte.ts';
	import type { GateDialogProps } from '../bar/gate-dialog.ts';
	import CircuitView from '../CircuitView.svelte';
	import { useGateWorker } from './gate-worker.ts';
	import { movedTo, spacedFor } from './spacing.ts';

	let { bench, placement, onclose }: GateDialogProps = $props();

	const worker = useGateWorker();
	const name = $derived.by(() => {
		const gate = nameOf({ ...placement, condition: undefined }, bench.gates);
		return placement.controls?.length ? tr('controlled {gate}', { gate }) : gate;
	});
	const wires = $derived(wiresOf(placement));
	const topDown = $derived([...wires].sort((a, b) => a - b));
	const wireNames = $derived(
		topDown.some((wire, at) => wire !== at)
			? topDown.map((wire) => tr('your {wire}', { wire: `q${wire}` }))
			: undefined
	);
	let definition: CircuitDocument | undefined = $state.raw();
	let note = $state(tr('Working it out…'));

	$effect(() => {
		worker.latest('definitionOf', placement, bench.document.customGates).then(
			(found) => {
				if (found === null)
					note = tr('This gate is not made of smaller ones: others are built from it.');
				else if (found) definition = spacedFor(found, wires);
			},
			(error) => (note = messageOf(error))
		);
	});

	/** A definition's wires come in the order of the gate's arguments, which the canvas need not have. */
	function asOnCanvas(parts: CircuitDocument): CircuitDocument {
		const rows = wires.map((wire) => topDown.indexOf(wire));
		return { ...parts, placements: parts.placements.map((part) => movedTo(part, rows)) };
	}

	function expand(parts: CircuitDocument): void {
		const { document, placements } = expandPlacement(bench.document, placement, parts);
		const said = trn(
			placements.length,
			'Replaced {name} by {n} gate.',
			'Replaced {name} by {n} gates.',
			{ name }
		);
		onclose();
		bench.editor.apply(document, { select: placements });
		bench.focusCell();
		announce(said);
	}
</script>

<Dialog title={tr('Inside {name}', { name })} wide {onclose}>
	{#if definition}
		{@const { placements, globalPhase } = definition}
		<CircuitView document={asOnCanvas(definition)} {wireNames} />
		<p class="muted small">
			{globalPhase
				? trn(
						placements.length,
						'{n} gate, and a global phase of {angle}.',
						'{n} gates, and a global phase of {angle}.',
						{ angle: angleText(globalPhase) }
					)
				: trn(placements.length, '{n} gate.', '{n} gates.')}
		</p>
	{:else}
		<p aria-live="polite">{note}</p>
	{/if}
	{#snippet actions()}
		{#if definition}
			{@const parts = definition}
			<button type="button" class="button primary" onclick={() => expand(parts)}>
				{tr('Replace by these gates')}
			</button>
		{/if}
	{/snippet}
</Dialog>
