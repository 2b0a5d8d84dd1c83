import { insertWire, removeWire, restoreWire } from '$lib/circuit/document/edit-wires.ts';
import { tr, trn } from '$lib/language/translate.ts';
import { MAX_QUBITS } from '$lib/simulator/program.ts';
import { announce, dismissToast, toast, toastWithId } from '$lib/ui/controls/messages.svelte.ts';
import type { Workbench } from '../model/workbench.svelte.ts';

/** The messages that offer to put a wire back. */
const offers: number[] = [];

/** For when the editor closes: its circuit is then no longer the one on screen. */
export function withdrawWireUndo(): void {
	offers.splice(0).forEach(dismissToast);
}

export function addWire(bench: Workbench, qubit: number): void {
	if (bench.document.numQubits >= MAX_QUBITS) {
		toast(tr('{most} wires is the most that can be simulated.', { most: MAX_QUBITS }));
		return;
	}
	bench.editor.apply(insertWire(bench.document, qubit));
	announce(tr('Added wire {wire}.', { wire: `q${qubit}` }));
}

export function dropWire({ editor, document: before }: Workbench, qubit: number): void {
	if (before.numQubits === 1) return void toast(tr('A circuit needs at least one wire.'));
	editor.apply(removeWire(before, qubit));
	const after = editor.document;
	const wire = `q${qubit}`;
	const lost = before.placements.length - after.placements.length;
	if (lost === 0) return announce(tr('Removed wire {wire}.', { wire }));

	function putBack(): void {
		const { document } = editor;
		if (document === after) editor.undo();
		else if (document.numQubits === after.numQubits)
			editor.apply(restoreWire(document, before, qubit));
		else if (document !== before) {
			toast(
				tr('The wires have changed since then. Go back step by step with Undo above the circuit.')
			);
		}
	}

	const offer = toastWithId(
		trn(
			lost,
			'Removed wire {wire} and {n} gate on it.',
			'Removed wire {wire} and {n} gates on it.',
			{ wire }
		),
		{ label: tr('Undo'), run: putBack }
	);
	offers.push(offer);
}
