// A real matrix of determinant 1 in Ry and CNOT: the Shannon decomposition (Shende, Bullock and
// Markov, quant-ph/0406176), kept real. O = (A₁ ⊕ A₂) · Ry · (B₁ ⊕ B₂) with a multiplexed Ry on the
// top qubit, and A₁ ⊕ A₂ = V · Ry · W with one on the lowest. 2, 20, 104 CNOTs for 2, 3, 4 qubits.
import { range } from '../../math/bits.ts';
import { c } from '../../math/complex.ts';
import { unitaryEigen } from '../../math/eigen.ts';
import { Matrix } from '../../math/matrix.ts';
import { polar, svd } from '../../math/svd.ts';
import type { ListedGate } from '../gate-list.ts';
import { walshCoefficients } from '../networks/walsh.ts';
import { pauliX, ry } from '../one-qubit-matrices.ts';
import { lowest } from '../subsets.ts';

/** An amplitude or angle this small is rounding; thousands of them stay within the tolerance. */
export const NEGLIGIBLE = 1e-14;

/** An eigenvector whose smaller part has less of its length is taken as real. */
const PLANAR = 0.3;

export function orthogonalGates(matrix: Matrix): ListedGate[] {
	const at = (row: number, column: number): number => matrix.get(row, column).re;
	if (matrix.rows === 2) return turnOf(2 * Math.atan2(at(1, 0), at(0, 0)), 0);
	if (matrix.rows === 4) return pairGates(matrix);
	const top = Math.log2(matrix.rows) - 1;
	const low = range(matrix.rows / 2);
	const high = low.map((index) => index + low.length);
	const [upper, lower] = [low, high].map((rows) => {
		const block = matrix.select(rows, low);
		const { unitary } = polar(block);
		// `polar` gives the positive part on the left, and this is the one on the right.
		return { unitary, positive: unitary.transpose().multiply(block) };
	});
	// The positive parts commute, and their difference tells their eigenvectors apart best (Gawlik,
	// Nakatsukasa and Sutton, arXiv 1804.09002).
	const shift = Matrix.identity(low.length).scale(c(2));
	const axes = proper(svd(lower.positive.add(upper.positive.scale(c(-1))).add(shift)).right);
	const [a1, a2] = [upper, lower].map(({ unitary }) => proper(unitary.multiply(axes)));
	const [cos, sin] = [
		a1.transpose().multiply(matrix.select(low, low)),
		a2.transpose().multiply(matrix.select(high, low))
	].map((block) => block.multiply(axes).diagonalEntries());
	const b2 = a2
		.scaleColumns(cos)
		.transpose()
		.multiply(matrix.select(high, high))
		.add(a1.scaleColumns(sin).transpose().multiply(matrix.select(low, high)).scale(c(-1)));
	const angles = low.map((index) => 2 * Math.atan2(sin[index].re, cos[index].re));
	return [
		...blockGates(axes.transpose(), b2),
		...multiplexedRy(angles, range(top), top),
		...blockGates(a1, a2)
	];
}

/** Ry(angles[j]) when the controls spell j, then a CNOT from each control in the mask `ending`. */
export function multiplexedRy(
	angles: readonly number[],
	controls: readonly number[],
	target: number,
	ending = 0
): ListedGate[] {
	const turns = walshCoefficients(angles);
	const gates: ListedGate[] = [];
	let parity = 0;
	const walkTo = (next: number): void => {
		for (const [bit, control] of controls.entries()) {
			if (((parity ^ next) >> bit) & 1) gates.push(cnotOf(control, target));
		}
		parity = next;
	};
	for (const code of range(angles.length).map((step) => step ^ (step >> 1))) {
		if (Math.abs(turns[code]) <= NEGLIGIBLE) continue;
		walkTo(code);
		gates.push(...turnOf(turns[code], target));
	}
	walkTo(ending);
	return gates;
}

function turnOf(angle: number, qubit: number): ListedGate[] {
	return Math.abs(angle) <= NEGLIGIBLE ? [] : [{ name: 'ry', qubits: [qubit], params: [angle] }];
}

function cnotOf(control: number, target: number): ListedGate {
	return { name: 'cx', qubits: [control, target], params: [] };
}

/** Whether a real unitary has determinant 1 and not −1, by Gaussian elimination. */
export function isRotation(matrix: Matrix): boolean {
	const all = range(matrix.rows);
	const rows = all.map((row) => all.map((column) => matrix.get(row, column).re));
	let sign = 1;
	for (const column of all) {
		const at = lowest(range(rows.length), (row) => -Math.abs(rows[row][column]));
		const [pivot] = rows.splice(at, 1);
		sign *= (-1) ** at * Math.sign(pivot[column]);
		for (const row of rows) {
			const factor = row[column] / pivot[column];
			for (const other of all) row[other] -= factor * pivot[other];
		}
	}
	return sign > 0;
}

/** With its first column negated, if that makes the determinant 1. */
function proper(matrix: Matrix): Matrix {
	const sign = isRotation(matrix) ? 1 : -1;
	return matrix.scaleColumns(range(matrix.columns).map((column) => c(column === 0 ? sign : 1)));
}

/** first ⊕ second = V·D·W ⊕ V·Dᵀ·W, where first·secondᵀ = V·D²·Vᵀ and D turns pairs of axes. */
function blockGates(first: Matrix, second: Matrix): ListedGate[] {
	const ratio = first.multiply(second.transpose());
	const planes = proper(invariantPlanes(ratio));
	const squared = planes.transpose().multiply(ratio).multiply(planes);
	const angles = range(first.rows / 2).map((pair) =>
		Math.atan2(squared.get(2 * pair + 1, 2 * pair).re, squared.get(2 * pair, 2 * pair).re)
	);
	const turns = angles.map(ry);
	const root = Matrix.build(first.rows, first.rows, (row, column) =>
		row >> 1 === column >> 1 ? turns[row >> 1].get(row & 1, column & 1) : c(0)
	);
	const controls = range(Math.log2(first.rows)).map((qubit) => qubit + 1);
	return [
		...orthogonalGates(root.multiply(planes.transpose()).multiply(second)),
		...multiplexedRy([...angles, ...angles.map((angle) => -angle)], controls, 0),
		...orthogonalGates(planes)
	];
}

/** Real orthonormal columns, each neighbouring pair of which spans a plane that the rotation keeps. */
function invariantPlanes(rotation: Matrix): Matrix {
	const { vectors, phases } = unitaryEigen(rotation);
	const all = range(rotation.rows);
	const dot = (a: number[], b: number[]): number => a.reduce((sum, x, at) => sum + x * b[at], 0);
	const mix = (a: number[], x: number, b: number[], y: number): number[] =>
		all.map((at) => x * a[at] + y * b[at]);
	// The real and imaginary part of each eigenvector, less what the columns so far span.
	let parts = all.map((column) =>
		(['re', 'im'] as const).map((part) => all.map((row) => vectors.get(row, column)[part]))
	);
	const [turned, kept, negated]: number[][][] = [[], [], []];
	const take = (vector: number[], list: number[][]): void => {
		const unit = mix(vector, 1 / Math.hypot(...vector), vector, 0);
		list.push(unit);
		parts = parts.map((pair) => pair.map((part) => mix(part, 1, unit, -dot(unit, part))));
	};
	while (turned.length + kept.length + negated.length < all.length) {
		const next = lowest(all, (column) => -Math.hypot(...parts[column].flat()));
		const [re, im] = parts[next];
		const phase = Math.atan2(2 * dot(re, im), dot(re, re) - dot(im, im)) / 2;
		const larger = mix(re, Math.cos(phase), im, Math.sin(phase));
		const smaller = mix(im, Math.cos(phase), re, -Math.sin(phase));
		if (Math.hypot(...smaller) > PLANAR * Math.hypot(...larger)) {
			for (const vector of [larger, smaller]) take(vector, turned);
		} else take(larger, Math.cos(phases[next]) > 0 ? kept : negated);
	}
	const columns = [...turned, ...kept, ...negated];
	return Matrix.build(all.length, all.length, (row, column) => c(columns[column][row]));
}

/**
 * A rotation of four dimensions is a product of two commuting quaternions. The outer Euler angles of
 * both are plain Ry gates, and the middle ones are Ry gates between two CNOTs.
 */
function pairGates(matrix: Matrix): ListedGate[] {
	const [one, j] = [Matrix.identity(2), ry(Math.PI)];
	const z = Matrix.diagonal([c(1), c(-1)]);
	const [lefts, rights] = [
		[one.tensor(j), j.tensor(pauliX())],
		[j.tensor(one), z.tensor(j)]
	].map(([outer, middle]) => [Matrix.identity(4), outer, middle, outer.multiply(middle)]);
	const products = lefts.map((left) =>
		rights.map((right) => left.multiply(right).overlap(matrix).re)
	);
	const row = lowest(products, (entries) => -Math.hypot(...entries));
	const column = products.map((entries) => entries.reduce((sum, x, at) => sum + x * row[at], 0));
	const [p, q] = [column, row].map(([w, x, y, k]) => {
		const [sum, difference] = [Math.atan2(x, w), Math.atan2(k, y)];
		return [sum - difference, 2 * Math.atan2(Math.hypot(y, k), Math.hypot(w, x)), sum + difference];
	});
	const middle = [...turnOf(p[1], 1), ...turnOf(q[1], 0)];
	return [
		...turnOf(p[0], 0),
		...turnOf(q[0], 1),
		...(middle.length > 0 ? [cnotOf(1, 0), ...middle, cnotOf(1, 0)] : []),
		...turnOf(p[2], 0),
		...turnOf(q[2], 1)
	];
}
