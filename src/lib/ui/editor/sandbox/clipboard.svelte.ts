import { copyBlock, insertBlock } from '$lib/circuit/document/edit-blocks.ts';
import type { Cell } from '$lib/circuit/document/edit-geometry.ts';
import { insertWire } from '$lib/circuit/document/edit-wires.ts';
import type { CircuitDocument, Placement } from '$lib/circuit/document/types.ts';
import { tr, trn } from '$lib/language/translate.ts';
import { range } from '$lib/math/bits.ts';
import { announce } from '$lib/ui/controls/messages.svelte.ts';
import type { Workbench } from '../model/workbench.svelte.ts';

/** It outlives the editor, so gates can be carried from one circuit to another. */
let copied: CircuitDocument | undefined = $state.raw();
let copiedFrom: readonly Placement[] | undefined = $state.raw();

export function isSelectionCopied(bench: Workbench): boolean {
	return bench.editor.selection === copiedFrom;
}

export function hasCopy(): boolean {
	return copied !== undefined;
}

export function copySelection(bench: Workbench): void {
	const { selection } = bench.editor;
	if (selection.length === 0) return bench.refuse(tr('Select some gates first.'));
	copied = copyBlock(bench.document, selection);
	copiedFrom = selection;
	announce(trn(selection.length, 'Copied {n} gate.', 'Copied {n} gates.'));
}

/** The copy's top left corner goes on the cell, or as near above it as fits. */
export function paste(bench: Workbench, { qubit, step }: Cell): void {
	if (!copied) return bench.refuse(tr('Copy some gates first.'));
	let host = bench.document;
	while (host.numQubits < copied.numQubits) host = insertWire(host, host.numQubits);
	const top = Math.min(qubit, host.numQubits - copied.numQubits);
	const wires = range(copied.numQubits).map((wire) => top + wire);
	const { document, placements } = insertBlock(host, copied, step, wires);
	bench.editor.apply(document, { select: placements });
	announce(
		trn(placements.length, 'Pasted {n} gate at step {step}.', 'Pasted {n} gates at step {step}.', {
			step: step + 1
		})
	);
}

export function startPaste(bench: Workbench): void {
	if (!copied) return bench.refuse(tr('Copy some gates first.'));
	bench.start({
		prompts: [tr('Choose the spot for the top left of the copy.')],
		finish: ([cell]) => paste(bench, cell)
	});
	bench.focusCell();
}
