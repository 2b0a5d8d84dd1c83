import type { InputKind } from '../../compiler/workbench/types.ts';

/** Anything wider is written as text. */
export const MAX_GRID_QUBITS: Record<InputKind, number> = { matrix: 4, state: 5 };

/** The identity, or the state in which every qubit is 0. */
export function plainCells(kind: InputKind, numQubits: number): string[][] {
	const size = 2 ** numQubits;
	return Array.from({ length: size }, (_, row) =>
		Array.from({ length: kind === 'state' ? 1 : size }, (_, column) => (row === column ? '1' : '0'))
	);
}

/** A grid as text that reads the same, with every cell as it was typed. */
export function textOf(cells: readonly (readonly string[])[]): string {
	const listed = (texts: readonly string[]): string =>
		`[${texts.map((text) => text.trim() || '0').join(', ')}]`;
	return cells[0].length === 1 ? listed(cells.flat()) : `[${cells.map(listed).join(',\n ')}]`;
}
