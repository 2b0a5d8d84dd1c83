import { messageOf, QuantumError } from '../../errors.ts';
import { range } from '../../math/bits.ts';
import { abs, sub } from '../../math/complex.ts';
import { Matrix } from '../../math/matrix.ts';
import { nearestUnitary } from '../../math/nearest-unitary.ts';
import { normalizeState, requireNormalized } from '../../math/normalized.ts';
import { Statevector } from '../../math/statevector.ts';
import { requireUnitary } from '../../math/unitary.ts';
import { MAX_QUBITS } from '../../compiler/workbench/types.ts';
import type { InputKind } from '../../compiler/workbench/types.ts';
import type { Repair } from './types.ts';
import { decimalText } from './written.ts';

const LISTED_CHANGES = 4;
/** Changes below this share of the largest are rounding, or too small to be the point. */
const NOTICEABLE = 1e-3;

/** The entries if they will do; else the nearest that will, and what that changes. */
export function repaired(kind: InputKind, typed: Matrix): { entries: Matrix; repair?: Repair } {
	try {
		if (kind === 'matrix') requireUnitary(typed, MAX_QUBITS.matrix);
		else requireNormalized(new Statevector(typed.data), MAX_QUBITS.state);
		return { entries: typed };
	} catch (error) {
		const code = error instanceof QuantumError && error.code;
		if (code !== 'not-unitary' && code !== 'not-normalized') throw error;
		const entries =
			kind === 'matrix'
				? nearestUnitary(typed)
				: new Matrix(typed.rows, 1, normalizeState(new Statevector(typed.data)).data);
		return { entries, repair: { reason: messageOf(error), ...changesBetween(typed, entries) } };
	}
}

function changesBetween(typed: Matrix, mended: Matrix): Omit<Repair, 'reason'> {
	const largest = typed.distance(mended);
	// Enough decimals to show the first two digits of the change.
	const decimals = Math.max(3, 1 - Math.floor(Math.log10(largest)));
	const changed = range(typed.rows)
		.flatMap((row) =>
			range(typed.columns).map((column) => ({
				row,
				column,
				share: abs(sub(typed.get(row, column), mended.get(row, column))) / largest
			}))
		)
		.filter(({ share }) => share >= NOTICEABLE)
		.sort((a, b) => Math.round((b.share - a.share) / NOTICEABLE));
	return {
		largest,
		numChanged: changed.length,
		changes: changed.slice(0, LISTED_CHANGES).map(({ row, column }) => ({
			row,
			column,
			from: decimalText(typed.get(row, column), decimals),
			to: decimalText(mended.get(row, column), decimals)
		}))
	};
}
