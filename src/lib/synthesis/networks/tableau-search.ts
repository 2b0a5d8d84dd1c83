import { range } from '../../math/bits.ts';
import type { Link } from '../options.ts';

/**
 * A Clifford gate U, up to signs. Entry 3q + p is a mask over the 2n Paulis U·X_i·U† (bit 2i) and
 * U·Z_i·U† (bit 2i + 1): those that anticommute with Pauli p (x, y or z) on qubit q.
 */
export type Tableau = number[];

/** A CZ on a link, turned so that it acts on these two Paulis instead of on z and z. */
export interface TableauMove {
	link: Link;
	paulis: readonly [number, number];
}

interface Node {
	tableau: Tableau;
	/** A guess at the work left: 0 only when no qubit affects another. */
	distance: number;
	move?: TableauMove;
	parent?: Node;
}

/** Partial circuits kept at each step. */
const BEAM = 48;

/** What has strayed one link further weighs this much more. With less, searches on a line stall. */
const WEIGHT_PER_LINK = 8;

/**
 * A beam search for moves that, made after the gate, leave only one-qubit gates. `distances[a][b]`
 * counts the links between two qubits. Searches end well within 2n² moves or, rarely, not at all.
 */
export function searchTableau(start: Tableau, distances: number[][]): TableauMove[] | undefined {
	const costs = distances.map((row) => row.map((links) => links && WEIGHT_PER_LINK ** links));
	const links = distances.flatMap((row, high) =>
		range(high)
			.filter((low) => row[low] === 1)
			.map((low): Link => [low, high])
	);
	const moves = links.flatMap((link) =>
		range(9).map((at): TableauMove => ({ link, paulis: [at % 3, Math.floor(at / 3)] }))
	);
	let beam: Node[] = [{ tableau: start, distance: distanceOf(start, costs) }];
	const seen = new Set<number>();
	for (let length = 0; length <= 2 * costs.length ** 2 && beam.length > 0; length++) {
		if (beam[0].distance === 0) return movesTo(beam[0]);
		const children = beam.flatMap((parent) =>
			moves.map((move): Node => {
				const tableau = afterMove(parent.tableau, move);
				return { tableau, distance: distanceOf(tableau, costs), move, parent };
			})
		);
		beam = [];
		for (const child of children.sort((a, b) => a.distance - b.distance)) {
			const key = fingerprint(child.tableau);
			if (seen.has(key)) continue;
			seen.add(key);
			if (beam.push(child) === BEAM) break;
		}
	}
}

/** What anticommutes with the Pauli at one end is multiplied by the Pauli at the other. */
function afterMove(tableau: Tableau, { link: [a, b], paulis: [p, q] }: TableauMove): Tableau {
	const next = tableau.slice();
	for (let other = 1; other < 3; other++) {
		next[3 * a + ((p + other) % 3)] ^= tableau[3 * b + q];
		next[3 * b + ((q + other) % 3)] ^= tableau[3 * a + p];
	}
	return next;
}

/** How much of each input has strayed to other outputs. The roots favour finishing one qubit. */
function distanceOf(tableau: Tableau, costs: number[][]): number {
	const size = costs.length;
	const columns = new Array<number>(size).fill(0);
	let distance = 0;
	for (let output = 0; output < size; output++) {
		let row = 0;
		for (let input = 0; input < size; input++) {
			const first = (tableau[3 * output] >> (2 * input)) & 3;
			const second = (tableau[3 * output + 1] >> (2 * input)) & 3;
			const rank = first && second && first !== second ? 2 : Math.sign(first | second);
			const stray = rank * costs[input][output];
			row += stray;
			columns[input] += stray;
		}
		distance += Math.sqrt(row);
	}
	return columns.reduce((sum, column) => sum + Math.sqrt(column), distance);
}

/** One-qubit gates only reorder a qubit's three masks. A collision loses one partial circuit. */
function fingerprint(tableau: Tableau): number {
	let hash = 1;
	for (let at = 0; at < tableau.length; at += 3) {
		const masks = tableau.slice(at, at + 3);
		hash = (Math.imul(hash, 0x9e3779b1) + (Math.min(...masks) << 16) + Math.max(...masks)) | 0;
	}
	return hash;
}

function movesTo({ move, parent }: Node): TableauMove[] {
	return move && parent ? [...movesTo(parent), move] : [];
}
