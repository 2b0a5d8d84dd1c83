import { standardGates } from '../../circuit/gates/standard.ts';
import { standardGate, type Gate } from '../../circuit/model.ts';
import type { Matrix } from '../../math/matrix.ts';
import { tidyAngle } from '../../synthesis/angles.ts';
import { eulerAngles } from '../../synthesis/euler-angles.ts';
import { EULER_BASES, eulerGates, type EulerBasis } from '../../synthesis/euler.ts';
import { frameOf, productOf, TURN_AXES, type TurnAxis } from './axes.ts';
import { WordTable } from './words.ts';

/** Writes a one-qubit matrix, up to a phase, in gates of a basis; undefined if it cannot. */
export type Speller = (matrix: Matrix) => readonly Gate[] | undefined;

/** Where another speller can write any gate, words need only cover single gates and short products. */
const FEW_WORDS = 24;

/** All the ways that a basis has to write one-qubit gates, and whether they reach every gate. */
export function spellersOf(basis: ReadonlySet<string>): {
	spellers: Speller[];
	isComplete: boolean;
} {
	const fixed = standardGates
		.filter(({ name, qubits, params }) => basis.has(name) && qubits === 1 && params.length === 0)
		.map(({ name }) => name);
	const euler = eulerSpellers(basis);
	const words = new WordTable(fixed, euler.length > 0 ? FEW_WORDS : undefined);
	const byWord: Speller[] =
		fixed.length > 0 || euler.length === 0 ? [(matrix) => words.spell(matrix)] : [];
	if (euler.length > 0) return { spellers: [...byWord, ...euler], isComplete: true };
	const turns = [...TURN_AXES].filter(([name]) => basis.has(name));
	const extra = basis.has('u2') ? [standardGate('u2', [0, Math.PI])] : [];
	const found = turns.map(([name, axis]) => turnSpeller(name, axis, words, extra));
	return {
		spellers: [...byWord, ...found.map(({ speller }) => speller)],
		isComplete: found.some(({ isComplete }) => isComplete)
	};
}

/** Any gate that turns about z will do for the one that an Euler basis names. */
function eulerSpellers(basis: ReadonlySet<string>): Speller[] {
	const zTurn = [...TURN_AXES].find(([name, axis]) => axis === 'z' && basis.has(name))?.[0];
	const available = (name: string): string | undefined =>
		basis.has(name) ? name : TURN_AXES.get(name) === 'z' ? zTurn : undefined;
	const usable = (Object.keys(EULER_BASES) as EulerBasis[]).filter((key) =>
		EULER_BASES[key].every(available)
	);
	const isRedundant = (key: EulerBasis): boolean =>
		key === 'PSX' ||
		key === 'U1X' ||
		(key === 'ZSX' && usable.includes('ZSXX')) ||
		(key === 'U3' && usable.includes('U321'));
	return usable
		.filter((key) => !isRedundant(key))
		.map(
			(key) => (matrix) =>
				eulerGates(matrix, key).gates.map(({ name, params }) =>
					standardGate(available(name) ?? name, params)
				)
		);
}

/**
 * One axis of free turns, and fixed gates. A fixed word that tips that axis by a quarter turn
 * does the job of `sx` in Rz·sx·Rz·sx·Rz. Without one, only turns about the axis can be written.
 */
function turnSpeller(
	name: string,
	axis: TurnAxis,
	words: WordTable,
	extra: readonly Gate[]
): { speller: Speller; isComplete: boolean } {
	const frame = productOf(frameOf(axis));
	const anglesOf = (matrix: Matrix): ReturnType<typeof eulerAngles> =>
		eulerAngles(frame.adjoint().multiply(matrix).multiply(frame));
	const turn = (angle: number): Gate[] =>
		tidyAngle(angle) === 0 ? [] : [standardGate(name, [tidyAngle(angle)])];
	const tips = (gates: readonly Gate[]): boolean =>
		anglesOf(productOf(gates)).theta === Math.PI / 2;
	const tip = words.find(({ gates }) => tips(gates))?.gates ?? (tips(extra) ? extra : undefined);
	const own = tip && anglesOf(productOf(tip));
	const speller: Speller = (matrix) => {
		const { theta, phi, lambda } = anglesOf(matrix);
		if (theta === 0) return turn(phi + lambda);
		if (!tip || !own) return undefined;
		if (theta === Math.PI / 2)
			return [...turn(lambda - own.lambda), ...tip, ...turn(phi - own.phi)];
		// Ry(θ) ∝ Rz(π/2)·Ry(π/2)·Rz(θ + π)·Ry(π/2)·Rz(π/2)
		return [
			...turn(lambda + Math.PI / 2 - own.lambda),
			...tip,
			...turn(theta + Math.PI - own.phi - own.lambda),
			...tip,
			...turn(phi + Math.PI / 2 - own.phi)
		];
	};
	return { speller, isComplete: tip !== undefined };
}
