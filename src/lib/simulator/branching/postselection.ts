import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import type { Postselection, Program } from '../program.ts';
import { chanceAt } from './branch.ts';

/** What rounding leaves of amplitudes that cancel is far below this. */
const LEAST_KEPT = 1e-22;

/** In place, drops what the step rejects and scales the rest to norm 1. Returns the chance kept. */
export function postselect(state: Float64Array, { mask, value }: Postselection): number {
	let kept = 0;
	for (let index = 0; 2 * index < state.length; index++) {
		if ((index & mask) === value) state[2 * index] = state[2 * index + 1] = 0;
		else kept += chanceAt(state, index);
	}
	if (kept < LEAST_KEPT) return 0;
	const scale = 1 / Math.sqrt(kept);
	for (let at = 0; at < state.length; at++) state[at] *= scale;
	return Math.min(1, kept);
}

export function postselects({ steps }: Program): boolean {
	return steps.some(({ kind }) => kind === 'postselect');
}

/** Whether a run can branch before a post-selection, which may then favour one branch. */
export function postselectsBranches({ steps }: Program): boolean {
	const first = steps.findIndex(({ kind }) => kind !== 'gates' && kind !== 'postselect');
	return first >= 0 && steps.slice(first).some(({ kind }) => kind === 'postselect');
}

export function nothingKept(): QuantumError {
	return new QuantumError(
		'impossible',
		tr('No run is kept: a post-selection asks for a result that never occurs.')
	);
}
