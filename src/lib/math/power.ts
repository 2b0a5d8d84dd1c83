import { QuantumError } from '../errors.ts';
import { tr } from '../language/translate.ts';
import { expi } from './complex.ts';
import { unitaryEigen } from './eigen.ts';
import { Matrix } from './matrix.ts';
import { polishUnitary } from './unitary.ts';

/** Qiskit's shift of the branch cut: −1 counts as e^{+iπ} even with rounding noise. */
const BRANCH_SHIFT = Math.PI * 1e-12;

/** Past this many factors, the rounding of repeated products shows; eigenphases stay unitary. */
const MAX_PRODUCT_EXPONENT = 1024;

/** An eigenphase this near to a fraction of a turn with at most this denominator is that fraction. */
const [PHASE_ROUNDING, MAX_PARTS_OF_A_TURN] = [4e-15, 1024];

/** Any other eigenphase is known to about 1e-15, and so this power of it to about 1e-6. */
const MAX_ROUNDED_EXPONENT = 1e9;

/** U^exponent, with eigenphases taken in (−π, π]: the square root of Z is S. */
export function unitaryPower(unitary: Matrix, exponent: number): Matrix {
	const exact = polishUnitary(unitary);
	if (Number.isInteger(exponent) && Math.abs(exponent) <= MAX_PRODUCT_EXPONENT) {
		return wholePower(exponent < 0 ? exact.adjoint() : exact, Math.abs(exponent));
	}
	const { vectors, phases } = unitaryEigen(exact);
	const raised = phases.map((phase) =>
		expi(raisedPhase(phase <= BRANCH_SHIFT - Math.PI ? phase + 2 * Math.PI : phase, exponent))
	);
	return vectors.scaleColumns(raised).multiply(vectors.adjoint());
}

/** A large exponent multiplies the rounding of a phase too, unless that is a known fraction. */
function raisedPhase(phase: number, exponent: number): number {
	if (Math.abs(exponent) <= MAX_PRODUCT_EXPONENT) return exponent * phase;
	for (let parts = 1; parts <= MAX_PARTS_OF_A_TURN; parts++) {
		const unit = (2 * Math.PI) / parts;
		const count = Math.round(phase / unit);
		if (Math.abs(phase - count * unit) > PHASE_ROUNDING) continue;
		return unit * (((exponent % parts) * count) % parts);
	}
	if (Math.abs(exponent) <= MAX_ROUNDED_EXPONENT) return exponent * phase;
	throw new QuantumError(
		'too-large',
		tr(
			'Raised to the power {exponent}, this gate would be lost in rounding. The limit for it is {most}.',
			{ exponent, most: MAX_ROUNDED_EXPONENT }
		)
	);
}

function wholePower(base: Matrix, exponent: number): Matrix {
	if (exponent === 0) return Matrix.identity(base.rows);
	if (exponent === 1) return base;
	const even = wholePower(base.multiply(base), exponent >> 1);
	return exponent % 2 === 0 ? even : even.multiply(base);
}
