// A turn about x passes through the target of a CNOT. So Vₖ may become Rx(−tₖ₊₁)·Vₖ·Rx(tₖ) for any
// angles t, and the right ones leave most of the Vₖ needing one `sx` instead of two, or none.
import { rx } from '../../circuit/gates/rotations.ts';
import type { Matrix } from '../../math/matrix.ts';
import type { PassStep } from './program.ts';

/** For each two-qubit gate, the positions of the qubits on which it commutes with X. */
const X_POSITIONS = new Map([
	['cx', [1]],
	['ecr', [1]],
	['rzx', [1]],
	['crx', [1]],
	['csx', [1]],
	['rxx', [0, 1]]
]);

/** How many choices of the angles so far are carried along. */
const BEAM_WIDTH = 4;

/** A component of a unit vector this small is rounding, and the spelling will drop it too. */
const NEGLIGIBLE = 1e-14;

/** The angle passed on after a gate, the pulses spent so far, and the choice before. */
interface Choice {
	readonly angle: number;
	readonly pulses: number;
	readonly before?: Choice;
}

type Vector = [x: number, y: number, z: number];

export function letsXThrough({ operation, isSealed }: PassStep, position: number): boolean {
	return !isSealed && (X_POSITIONS.get(operation.record?.name ?? '')?.includes(position) ?? false);
}

/** Gates that do the same between them with fewer pulses; undefined if none were found. */
export function withFewerPulses(gates: readonly Matrix[]): Matrix[] | undefined {
	let beam: Choice[] = [{ angle: 0, pulses: 0 }];
	for (const [at, gate] of gates.entries()) {
		const next = gates.at(at + 1);
		const helpingNext = next ? usefulAngles(imageOfZ(next.adjoint(), 0)) : [];
		const choices = beam.flatMap((before) => {
			const image = imageOfZ(gate, before.angle);
			const angles = next ? [0, ...usefulAngles(image), ...helpingNext] : [0];
			return angles.map((angle) => ({
				angle,
				pulses: before.pulses + pulsesFor(image, angle),
				before
			}));
		});
		beam = fittest(choices);
	}
	const angles: number[] = [];
	for (let choice: Choice | undefined = beam[0]; choice; choice = choice.before)
		angles.push(choice.angle);
	angles.reverse();
	const plainPulses = gates.reduce((sum, gate) => sum + pulsesFor(imageOfZ(gate, 0), 0), 0);
	if (beam[0].pulses >= plainPulses) return undefined;
	return gates.map((gate, at) =>
		rx
			.matrix([-angles[at + 1]])
			.multiply(gate)
			.multiply(rx.matrix([angles[at]]))
	);
}

/** The cheapest choice for each of the best angles. Passing nothing on always stays possible. */
function fittest(choices: Choice[]): Choice[] {
	const byAngle = new Map<number, Choice>();
	for (const choice of choices.sort((a, b) => a.pulses - b.pulses)) {
		const hasRoom = byAngle.size < BEAM_WIDTH || choice.angle === 0;
		if (hasRoom && !byAngle.has(choice.angle)) byAngle.set(choice.angle, choice);
	}
	return [...byAngle.values()];
}

/** Where gate·Rx(angle) takes |0⟩ on the Bloch sphere. */
function imageOfZ({ data }: Matrix, angle: number): Vector {
	const [cos, sin] = [Math.cos(angle / 2), Math.sin(angle / 2)];
	const [aRe, aIm] = [data[0] * cos + data[3] * sin, data[1] * cos - data[2] * sin];
	const [bRe, bIm] = [data[4] * cos + data[7] * sin, data[5] * cos - data[6] * sin];
	return [
		2 * (aRe * bRe + aIm * bIm),
		2 * (aRe * bIm - aIm * bRe),
		aRe ** 2 + aIm ** 2 - bRe ** 2 - bIm ** 2
	];
}

/** The turns about x that, undone, bring a vector nearest to the pole or onto the equator. */
function usefulAngles([, y, z]: Vector): number[] {
	const toPole = Math.atan2(-y, z);
	return [toPole, toPole + Math.PI / 2, toPole - Math.PI / 2];
}

/** A gate that keeps |0⟩ is free; one that takes it to the equator or to |1⟩ is one pulse. */
function pulsesFor([x, y, z]: Vector, angle: number): number {
	const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
	const height = z * cos - y * sin;
	if (Math.hypot(x, y * cos + z * sin) <= NEGLIGIBLE) return height > 0 ? 0 : 1;
	return Math.abs(height) <= NEGLIGIBLE ? 1 : 2;
}
