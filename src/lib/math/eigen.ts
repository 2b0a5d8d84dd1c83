import { arg, c, expi } from './complex.ts';
import { Matrix } from './matrix.ts';
import { rotateLines, type PlaneRotation } from './plane-rotation.ts';

/** U = vectors · diag(e^{i·phases}) · vectors† */
export interface UnitaryEigen {
	vectors: Matrix;
	phases: number[];
}

/** Arbitrary, so that no two eigenvalues of a common gate lie symmetrically about it. */
const MIXING_ANGLE = 0.7137;

/** A rotation that lowers the squared off-diagonal size by less than this only changes rounding. */
const LEAST_GAIN = 1e-31;

/** Jacobi sweeps converge quadratically, in about ten. */
const MAX_SWEEPS = 40;

/**
 * Diagonalizes a unitary by Jacobi rotations, which keep the eigenvectors orthonormal however
 * close the eigenvalues are. With `real`, a symmetric unitary gets real eigenvectors.
 */
export function unitaryEigen(unitary: Matrix, real = false): UnitaryEigen {
	const vectors = Matrix.identity(unitary.rows);
	// Sweeps on U alone can stall, as on a cyclic permutation; on a Hermitian matrix they cannot.
	const turned = unitary.scale(expi(-MIXING_ANGLE));
	diagonalize(turned.add(turned.adjoint()).scale(c(0.5)), vectors, real);
	const rest = vectors.adjoint().multiply(unitary).multiply(vectors);
	diagonalize(rest, vectors, real);
	return { vectors, phases: rest.diagonalEntries().map(arg) };
}

/** In place: normal ← G†·normal·G and vectors ← vectors·G, until no rotation G helps. */
function diagonalize(normal: Matrix, vectors: Matrix, real: boolean): void {
	const size = normal.rows;
	for (let sweep = 0, moved = true; moved && sweep < MAX_SWEEPS; sweep++) {
		moved = false;
		for (let p = 0; p < size; p++) {
			for (let q = p + 1; q < size; q++) {
				const rotation = bestRotation(normal, p, q, real);
				if (!rotation) continue;
				moved = true;
				rotateLines(normal.data, 2 * p, 2 * q, 2 * size, size, rotation);
				rotateLines(vectors.data, 2 * p, 2 * q, 2 * size, size, rotation);
				rotation.sinIm *= -1;
				rotateLines(normal.data, 2 * p * size, 2 * q * size, 2, size, rotation);
			}
		}
	}
}

/** The 2×2 block is v·σ plus a scalar, for a complex v: turn the real axis nearest v onto z. */
function bestRotation(normal: Matrix, p: number, q: number, real: boolean): PlaneRotation | null {
	const { data, rows } = normal;
	const upper = 2 * (p * rows + q);
	const lower = 2 * (q * rows + p);
	const xRe = (data[upper] + data[lower]) / 2;
	const xIm = (data[upper + 1] + data[lower + 1]) / 2;
	const yRe = real ? 0 : (data[lower + 1] - data[upper + 1]) / 2;
	const yIm = real ? 0 : (data[upper] - data[lower]) / 2;
	const before = xRe ** 2 + xIm ** 2 + yRe ** 2 + yIm ** 2;
	if (before < LEAST_GAIN) return null;
	const zRe = (data[2 * p * (rows + 1)] - data[2 * q * (rows + 1)]) / 2;
	const zIm = (data[2 * p * (rows + 1) + 1] - data[2 * q * (rows + 1) + 1]) / 2;

	const squareRe = xRe ** 2 + yRe ** 2 + zRe ** 2 - xIm ** 2 - yIm ** 2 - zIm ** 2;
	const { re, im } = expi(Math.atan2(2 * (xRe * xIm + yRe * yIm + zRe * zIm), squareRe) / 2);
	let x = xRe * re + xIm * im;
	let y = yRe * re + yIm * im;
	let z = zRe * re + zIm * im;
	const length = Math.sqrt(x * x + y * y + z * z) * (z < 0 ? -1 : 1);
	x /= length;
	y /= length;
	z /= length;

	const after = crossSquared(xRe, yRe, zRe, x, y, z) + crossSquared(xIm, yIm, zIm, x, y, z);
	if (!(before - after > LEAST_GAIN)) return null;
	const cos = Math.sqrt((1 + z) / 2);
	return { cos, sinRe: x / (2 * cos), sinIm: y / (2 * cos) };
}

function crossSquared(a: number, b: number, d: number, x: number, y: number, z: number): number {
	return (b * z - d * y) ** 2 + (d * x - a * z) ** 2 + (a * y - b * x) ** 2;
}
