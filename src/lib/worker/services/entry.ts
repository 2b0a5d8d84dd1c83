// Reads and writes the matrix or state on the Synthesize screen. It answers while a synthesis runs.
import type { CircuitDocument } from '../../circuit/document/types.ts';
import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { qubitCount, type BitOrder } from '../../math/bits.ts';
import { randomState, randomUnitary } from '../../math/haar.ts';
import { Matrix } from '../../math/matrix.ts';
import { seededRandom } from '../../math/random.ts';
import { MAX_GRID_QUBITS } from '../../formats/entry/cells.ts';
import type { Entry } from '../../formats/entry/types.ts';
import type { InputKind } from '../../compiler/workbench/types.ts';
import { cellsOf, readWritten, reordered } from '../../formats/entry/written.ts';

export { checkEntry as readEntry, tableColumns } from '../../formats/entry/check.ts';
export { pasted } from '../../formats/entry/paste.ts';

/** Text as a grid, entry for entry. */
export function gridOf(kind: InputKind, text: string, columns?: Entry['columns']): string[][] {
	const entries = readWritten(kind, text, { columns });
	const numQubits = qubitCount(entries.rows);
	const most = MAX_GRID_QUBITS[kind];
	if (numQubits && numQubits <= most) return cellsOf(entries);
	throw new QuantumError(
		'too-large',
		kind === 'matrix'
			? tr('A grid holds a matrix of 1 to {most} qubits.', { most })
			: tr('A grid holds a state of 1 to {most} qubits.', { most })
	);
}

/** `text` is written with q0 first. */
export function presetCells(kind: InputKind, text: string, order: BitOrder): string[][] {
	return cellsOf(reordered(reordered(readWritten(kind, text), 'q0-first'), order));
}

export function randomCells(kind: InputKind, numQubits: number, seed: number): string[][] {
	const random = seededRandom(seed);
	if (kind === 'matrix') return cellsOf(randomUnitary(numQubits, random));
	return cellsOf(new Matrix(2 ** numQubits, 1, randomState(numQubits, random).data));
}

export async function circuitCells(
	kind: InputKind,
	document: CircuitDocument,
	order: BitOrder
): Promise<string[][]> {
	const { drawnEntries } = await import('../../compiler/workbench/circuit-entries.ts');
	return cellsOf(reordered(drawnEntries(kind, document), order));
}
