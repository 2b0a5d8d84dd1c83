import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { arg, expi } from '../../math/complex.ts';
import { Matrix } from '../../math/matrix.ts';
import { INPUT_TOLERANCE } from '../../math/unitary.ts';
import { tidyAngle } from '../angles.ts';
import { hadamard, phaseShift } from '../one-qubit-matrices.ts';
import type { Synthesis, SynthesisOptions } from '../options.ts';
import type { Stage } from '../stage.ts';
import { unitaryProblem } from '../unitary.ts';
import { nearbyProduct } from './approximate.ts';
import { exactLetters, MAX_EXACT_T_GATES } from './exact.ts';
import { rotationOf, type Rotation } from './rotations.ts';

/** Gates just outside the tolerance of a Clifford take a second here, and far longer below. */
export const MIN_CLIFFORD_T_TOLERANCE = 1e-3;

/** Every gate is within 0.54 of a Clifford, so a wider search finds nothing shorter. */
const MAX_RADIUS = 0.6;

/** Left out of the tolerance for the rounding of some hundred gates. */
const ROUNDING = 1e-12;

const MATRICES = { h: hadamard(), s: phaseShift(Math.PI / 2), t: phaseShift(Math.PI / 4) };

/**
 * A one-qubit unitary in `h`, `s` and `t`: exactly if that can be done, or else within the tolerance
 * in operator norm. Either way no circuit has fewer T gates.
 */
export function cliffordTGates(matrix: Matrix, options: SynthesisOptions = {}): Synthesis {
	const { target, tolerance } = unitaryProblem(matrix, options);
	const rotation = rotationOf(target);
	const exact = exactLetters(rotation, Math.min(tolerance, INPUT_TOLERANCE));
	const letters =
		exact ?? exactLetters(approximation(rotation, tolerance, options), INPUT_TOLERANCE);
	if (!letters)
		throw new QuantumError('synthesis-failed', tr('The product found is too long to spell.'));
	const product = letters.reduce(
		(left, letter) => left.multiply(MATRICES[letter]),
		Matrix.identity(2)
	);
	const globalPhase = tidyAngle(arg(product.overlap(target)));
	const gates = letters.reverse().map((name) => ({ name, qubits: [0], params: [] }));
	const spelling: Stage = { kind: 'clifford-t', qubits: [0], cnots: 0, parts: [], layout: gates };
	options.onProgress?.(1);
	return {
		gates,
		globalPhase,
		error: product.scale(expi(globalPhase)).distance(target),
		trace: exact
			? spelling
			: { ...spelling, kind: 'approximation', parts: [spelling], layout: [{ part: 0 }] }
	};
}

function approximation(
	rotation: Rotation,
	tolerance: number,
	{ onProgress }: SynthesisOptions
): Rotation {
	if (tolerance >= MIN_CLIFFORD_T_TOLERANCE) {
		return nearbyProduct(rotation, Math.min(tolerance - ROUNDING, MAX_RADIUS), onProgress);
	}
	throw new QuantumError(
		'invalid-option',
		tr(
			'This gate is no product of H, S and up to {limit} T gates, so it can only be approximated. That needs a tolerance of at least {least}, but it is {tolerance}.',
			{
				limit: MAX_EXACT_T_GATES,
				least: MIN_CLIFFORD_T_TOLERANCE,
				tolerance: Number(tolerance.toPrecision(3))
			}
		)
	);
}
