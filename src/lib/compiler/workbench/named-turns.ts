import { standardGate, type Circuit, type Gate } from '../../circuit/model.ts';
import { WordTable } from '../basis/words.ts';
import { arg, expi } from '../../math/complex.ts';
import { Matrix } from '../../math/matrix.ts';
import { tidyAngle } from '../../synthesis/angles.ts';

const NAMED = new WordTable(['h', 'x', 'y', 'z', 's', 'sdg', 't', 'tdg', 'sx', 'sxdg'], 200);
const MAX_GATES_FOR_A_TURN = 2;
/** A name must not add to the circuit's error: this is rounding. */
const SAME_TURN = 1e-13;

/** The same circuit with H for U(π/2, 0, π), and so on, wherever a student would know the name. */
export function withNamedTurns(circuit: Circuit): Circuit {
	const result = circuit.emptyCopy();
	for (const { operation, qubits } of circuit.instructions) {
		const named = operation.name === 'u' ? spelled(operation.params.map(Number)) : undefined;
		for (const gate of named?.gates ?? [operation]) result.append(gate, qubits);
		if (named) result.addPhase(named.phase);
	}
	return result;
}

/** One named gate comes before a turn about an axis, and that before two named gates. */
function spelled([theta, phi, lambda]: number[]):
	{ gates: readonly Gate[]; phase: number } | undefined {
	const matrix = standardGate('u', [theta, phi, lambda]).toMatrix();
	const word = NAMED.spell(matrix);
	const candidates = [
		...(word && word.length <= MAX_GATES_FOR_A_TURN ? [word] : []),
		[standardGate('rz', [tidyAngle(phi + lambda)])],
		...['ry', 'rx'].flatMap((axis) => [theta, -theta].map((angle) => [standardGate(axis, [angle])]))
	];
	for (const gates of candidates.sort((a, b) => a.length - b.length)) {
		const product = gates.reduce(
			(before, gate) => gate.toMatrix().multiply(before),
			Matrix.identity(2)
		);
		const phase = arg(product.overlap(matrix));
		if (product.scale(expi(phase)).distance(matrix) <= SAME_TURN) return { gates, phase };
	}
}
