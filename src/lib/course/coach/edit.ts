import { shareAWire } from '../grading/locked.ts';
import type { Move } from '../model/moves.ts';

/** One change to a list of gates. An insertion goes before the gate that is now at `at`. */
export type Edit =
	| { readonly kind: 'insert' | 'replace'; readonly at: number; readonly move: Move }
	| { readonly kind: 'remove'; readonly at: number };

/** Applies edits that are listed left to right, and whose indices all refer to `moves`. */
export function edited(moves: readonly Move[], ...edits: readonly Edit[]): Move[] {
	const result = [...moves];
	for (const edit of [...edits].reverse()) {
		if (edit.kind === 'remove') result.splice(edit.at, 1);
		else result.splice(edit.at, edit.kind === 'replace' ? 1 : 0, edit.move);
	}
	return result;
}

const PARTS = ['gate', 'qubits', 'params', 'condition'] as const;

/** Whether two gates differ in this part, and in no other that the coach can change. */
export function differsOnlyIn(part: (typeof PARTS)[number], a: Move, b: Move): boolean {
	return PARTS.every(
		(each) => (JSON.stringify(a[each] ?? []) === JSON.stringify(b[each] ?? [])) !== (each === part)
	);
}

/** Where a new gate goes among those that it touches. */
interface Gap {
	readonly side: 'alone' | 'start' | 'end' | 'between';
	/** The indices of the gates next to it, left to right. */
	readonly neighbours: readonly number[];
}

export function gapOf(moves: readonly Move[], at: number, move: Move): Gap {
	const touched = [...moves.keys()].filter(
		(index) => shareAWire(moves[index], move) || (move.condition && moves[index].clbits)
	);
	const before = touched.filter((index) => index < at).at(-1);
	const after = touched.find((index) => index >= at);
	const neighbours = [before ?? [], after ?? []].flat();
	if (before === undefined) return { side: after === undefined ? 'alone' : 'start', neighbours };
	return { side: after === undefined ? 'end' : 'between', neighbours };
}
