// Levenberg-Marquardt (Marquardt, 1963), for the handful of angles in a student's circuit.
import { squaredLength } from './operator.ts';

/** The step of the finite differences: about the square root of the machine's precision. */
const NUDGE = 1e-7;
/** As small as rounding lets a sum of squares get. */
const CONVERGED = 1e-24;
const MAX_ROUNDS = 40;
/** A round that keeps this share of the error is stuck in a local minimum. */
const STALLED = 0.97;
/** Two angles that do the same job make JᵀJ singular, so the damping stays above rounding error. */
const MIN_DAMPING = 1e-9;
const MAX_DAMPING = 1e3;

export interface LeastSquaresFit {
	readonly point: readonly number[];
	readonly error: number;
}

function dot(a: Float64Array, b: Float64Array): number {
	let sum = 0;
	for (let at = 0; at < a.length; at++) sum += a[at] * b[at];
	return sum;
}

/** Solves (JᵀJ + damping) x = −Jᵀr by elimination, which needs no pivoting as that is positive. */
function dampedStep(slopes: Float64Array[], residual: Float64Array, damping: number): number[] {
	const rows = slopes.map((slope, row) => [
		...slopes.map((other, column) => dot(slope, other) + (row === column ? damping : 0)),
		-dot(slope, residual)
	]);
	for (const [at, pivot] of rows.entries()) {
		for (const row of rows) {
			const factor = row === pivot ? 0 : row[at] / pivot[at];
			for (let column = at; column < row.length; column++) row[column] -= factor * pivot[column];
		}
	}
	return rows.map((row, at) => row[slopes.length] / row[at]);
}

/** A point near `guess` at which the sum of the squared residuals is least. */
export function leastSquares(
	residualAt: (point: readonly number[]) => Float64Array,
	guess: readonly number[]
): LeastSquaresFit {
	let [point, residual, damping] = [guess, residualAt(guess), 0.01];
	for (let round = 0; round < MAX_ROUNDS && squaredLength(residual) > CONVERGED; round++) {
		const before = squaredLength(residual);
		const slopes = point.map((_, moved) => {
			const slope = residualAt(point.map((value, at) => (at === moved ? value + NUDGE : value)));
			for (let at = 0; at < slope.length; at++) slope[at] = (slope[at] - residual[at]) / NUDGE;
			return slope;
		});
		for (; damping < MAX_DAMPING; damping *= 10) {
			const next = dampedStep(slopes, residual, damping).map((step, at) => point[at] + step);
			// Where the best global phase jumps, the slopes are so steep that the damping is lost.
			if (!next.every(Number.isFinite)) continue;
			const nextResidual = residualAt(next);
			if (!(squaredLength(nextResidual) < before)) continue;
			[point, residual, damping] = [next, nextResidual, Math.max(MIN_DAMPING, damping / 10)];
			break;
		}
		if (squaredLength(residual) > STALLED * before) break;
	}
	return { point, error: squaredLength(residual) };
}
