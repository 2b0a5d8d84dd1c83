import { wiresOf } from '$lib/circuit/document/edit-geometry.ts';
import { flipped } from '$lib/circuit/document/edit.ts';
import type { Placement } from '$lib/circuit/document/types.ts';
import { describePlacement, placementRoles } from '$lib/circuit/drawing/describe.ts';
import { faceOf } from '$lib/circuit/drawing/gate-face.ts';
import { formatCount, tr, trn } from '$lib/language/translate.ts';
import { announce, toastWithId } from '$lib/ui/controls/messages.svelte.ts';
import { lockedRefusal, proposeInsert, proposeMove, proposeReplace } from './proposals.ts';
import { promptsFor, type Workbench } from './workbench.svelte.ts';

/** Changes some fields of a gate. A field set to undefined is taken out. */
export function amend(
	bench: Workbench,
	old: Placement,
	changes: Partial<Placement>,
	gesture?: unknown
): void {
	const placement = { ...old, ...changes };
	for (const field of Object.keys(changes) as (keyof Placement)[]) {
		if (changes[field] === undefined) delete placement[field];
	}
	bench.commit(proposeReplace(bench, old, placement), 'changed', gesture);
}

export function flip(bench: Workbench, placement: Placement): void {
	if (wiresOf(placement).length < 2) return;
	bench.commit(proposeReplace(bench, placement, flipped(placement)), 'flipped');
}

export function duplicate(bench: Workbench, placement: Placement): void {
	if (placement.locked) return bench.refuse(lockedRefusal());
	const copy = { ...placement, qubits: [...placement.qubits], step: placement.step + 1 };
	bench.commit(proposeInsert(bench, copy), 'duplicated');
}

/** Returns what to tell the user, unless nothing was removed. */
function takeOut(bench: Workbench, placements: readonly Placement[]): string | undefined {
	bench.cancel();
	if (placements.length === 0) return;
	if (placements.some(({ locked }) => locked)) return void bench.refuse(lockedRefusal());
	const { document, gates } = bench;
	const removed = new Set(placements);
	const kept = document.placements.filter((placement) => !removed.has(placement));
	bench.editor.apply({ ...document, placements: kept });
	return removed.size > 1
		? trn(removed.size, 'Removed {n} gate.', 'Removed {n} gates.', { n: formatCount(removed.size) })
		: tr('Removed {gate}.', { gate: describePlacement(placements[0], gates) });
}

export function remove(bench: Workbench, placements: readonly Placement[]): void {
	const said = takeOut(bench, placements);
	if (said) announce(said);
}

/** A drag can be a slip, so it is reported on screen, with a way back. */
export function removeByDrag(bench: Workbench, placement: Placement): void {
	const said = takeOut(bench, [placement]);
	if (!said) return;
	const { editor } = bench;
	const toast = toastWithId(said, { label: tr('Undo'), run: () => editor.undo() });
	bench.undoOffer = { toast, document: editor.document };
}

/** Moves a gate by one step or one wire. */
export function nudge(bench: Workbench, placement: Placement, steps: number, wires: number): void {
	const target = wiresOf(placement).map((wire) => wire + wires);
	bench.commit(proposeMove(bench, placement, placement.step + steps, target), 'moved');
}

/** Moving without dragging: the gate is placed again, cell by cell. */
export function startMove(bench: Workbench, placement: Placement): void {
	const { title } = faceOf(placement.gate, bench.gates);
	bench.start({
		gate: placement.gate,
		prompts: promptsFor(title, placementRoles(placement, bench.gates)),
		finish(cells) {
			const wires = cells.map(({ qubit }) => qubit);
			bench.commit(proposeMove(bench, placement, cells[0].step, wires), 'moved');
		}
	});
	bench.focusCell();
}
