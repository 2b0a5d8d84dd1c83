// What each level's text claims, judged on the reference simulator with none of the grader's code.
// Where the text says "any state", the claim is tried on random states, not on the level's rows.
import { angleValue } from '$lib/circuit/angles/angle.ts';
import type { Condition } from '$lib/circuit/condition.ts';
import type { Amplitudes, Scenario } from '$lib/course/model/goal.ts';
import type { Level } from '$lib/course/model/level.ts';
import { move, rx, type Move } from '$lib/course/model/moves.ts';
import { range } from '$lib/math/bits.ts';
import { seededRandom } from '$lib/math/random.ts';
import { applyReferenceGate } from '../../support/reference-simulator.ts';

/** Not normalized: its squared length is its chance. */
type Branch = { state: Float64Array; bits: (number | undefined)[] };

interface Claim {
	input: Float64Array;
	boxes?: Scenario['boxes'];
	angles?: Record<string, number>;
	/** How far the branches are from what is claimed, as a chance. */
	miss(branches: Branch[]): number;
}

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
const chanceOf = (state: Float64Array) => state.reduce((total, part) => total + part * part, 0);
const unit = (state: Float64Array) => state.map((part) => part / Math.sqrt(chanceOf(state)));
const flat = (state: Amplitudes) => Float64Array.from(state.flat());
const zeros = (wires: number) => Float64Array.from(range(2 << wires), (at) => Number(at === 0));

function holds(condition: Condition, { bits }: Branch) {
	if (!('bits' in condition)) throw new Error('The search makes only plain conditions.');
	return sum(condition.bits.map((bit, at) => (bits[bit] ?? 0) << at)) === condition.value;
}

function after(branch: Branch, step: Move, claim: Omit<Claim, 'miss'>): Branch[] {
	const { gate, qubits, params = [], clbits = [], condition } = step;
	if (condition && !holds(condition, branch)) return [branch];
	if (gate === 'measure' || gate === 'reset') {
		return [0, 1].flatMap((result) => {
			const state = branch.state.map((part, at) =>
				((at >> (qubits[0] + 1)) & 1) === result ? part : 0
			);
			if (gate === 'reset' && result) applyReferenceGate(state, { name: 'x', qubits });
			const bits = [...branch.bits];
			if (gate === 'measure') bits[clbits[0]] = result;
			return chanceOf(state) > 1e-18 ? [{ state, bits }] : [];
		});
	}
	const state = branch.state.slice();
	for (const inner of claim.boxes?.[gate] ?? [{ gate, params, qubits: range(qubits.length) }]) {
		applyReferenceGate(state, {
			name: inner.gate,
			qubits: inner.qubits.map((wire) => qubits[wire]),
			params: inner.params?.map((angle) => angleValue(angle, claim.angles))
		});
	}
	return [{ ...branch, state }];
}

function run(moves: readonly Move[], claim: Omit<Claim, 'miss'>) {
	return moves.reduce<Branch[]>(
		(branches, step) => branches.flatMap((branch) => after(branch, step, claim)),
		[{ state: claim.input, bits: [] }]
	);
}

const output = (moves: readonly Move[], input: Float64Array, angles?: Claim['angles']) =>
	run(moves, { input, angles })[0].state;

/** The chance that a test for `due` on these wires fails. */
const leaves = (wires: readonly number[], due: Float64Array) => (branches: Branch[]) => {
	const mask = sum(wires.map((wire) => 1 << wire));
	const fidelities = branches.map(({ state }) => {
		const overlaps = new Float64Array(state.length);
		for (const index of range(state.length / 2)) {
			const at = 2 * sum(wires.map((wire, bit) => ((index >> wire) & 1) << bit));
			const [re, im] = state.subarray(2 * index);
			overlaps[2 * (index & ~mask)] += due[at] * re + due[at + 1] * im;
			overlaps[2 * (index & ~mask) + 1] += due[at] * im - due[at + 1] * re;
		}
		return chanceOf(overlaps);
	});
	return 1 - sum(fidelities);
};

const chanceOfReading = (branches: Branch[], read: readonly number[], answers: readonly number[]) =>
	sum(
		branches
			.filter(({ bits }) => read.every((bit) => bits[bit] !== undefined))
			.filter(({ bits }) => answers.includes(sum(read.map((bit, at) => bits[bit]! << at))))
			.map(({ state }) => chanceOf(state))
	);

const reads =
	(bits: readonly number[], answers: readonly number[], chance = 1) =>
	(branches: Branch[]) =>
		Math.abs(chance - chanceOfReading(branches, bits, answers));

const both =
	(...misses: Claim['miss'][]) =>
	(branches: Branch[]) =>
		Math.max(...misses.map((miss) => miss(branches)));

const random = seededRandom('claims');
const randomParts = (length: number) => Float64Array.from({ length }, () => random() - 0.5);
const anyQubits = () => range(3).map(() => unit(randomParts(4)));

/** q0 in this state, and every other wire at 0. */
const padded = (state: Float64Array, wires: number) =>
	Float64Array.from(range(2 << wires), (at) => state[at] ?? 0);

/** Σ weight · state, with complex weights. */
function combined(weights: Float64Array, states: Float64Array[]) {
	return states[0].map((_, at) =>
		sum(
			states.map((state, k) => {
				const [re, im] = state.subarray(at - (at % 2));
				const [a, b] = weights.subarray(2 * k);
				return at % 2 ? a * im + b * re : a * re - b * im;
			})
		)
	);
}

const chances =
	(...wanted: number[]) =>
	({ numQubits }: Level): Claim[] => [
		{
			input: zeros(numQubits),
			miss: (branches) =>
				sum(
					branches.map(({ state }) =>
						sum(
							wanted.map((chance, index) =>
								Math.abs(
									chanceOf(state.subarray(2 * index, 2 * index + 2)) - chance * chanceOf(state)
								)
							)
						)
					)
				)
		}
	];

const carries =
	(to: number, noises: Claim['boxes'][] = [undefined]) =>
	({ numQubits }: Level) =>
		noises.flatMap((boxes) =>
			anyQubits().map((qubit) => ({
				input: padded(qubit, numQubits),
				boxes,
				miss: leaves([to], qubit)
			}))
		);

const oneError = (gate: string) => [[], ...range(3).map((wire) => [move(gate, wire)])];
const boxed = (noises: Move[][]) => noises.map((noise) => ({ noise }));
const ENCODE = [move('cx', 0, 1), move('cx', 0, 2)];
const MIX = range(3).map((wire) => move('h', wire));
const hit = (noise: Move[], wire: number) => Number(noise[0]?.qubits[0] === wire);

/** Some unknown state, encoded on three wires, with each of the errors. */
const encoded =
	(
		encoding: Move[],
		noises: Move[][],
		claim: (state: Float64Array, noise: Move[]) => Claim['miss']
	) =>
	({ numQubits }: Level) =>
		noises.flatMap((noise) =>
			anyQubits().map((qubit) => {
				const state = output(encoding, padded(qubit, 3));
				return { input: padded(state, numQubits), boxes: { noise }, miss: claim(state, noise) };
			})
		);

/** A test wire at 0, and then the two states. */
function pairOf(first: Float64Array, second: Float64Array) {
	const on = (wire2: number) =>
		Float64Array.from(range(16), (at) =>
			at >> 3 === wire2 && !(at & 2) ? first[((at >> 1) & 2) + (at % 2)] : 0
		);
	return combined(second, [on(0), on(1)]);
}

const opposite = ([a, b, c, d]: Float64Array) => Float64Array.of(-c, d, a, -b);

/** Written from each level's text, where that says more than a list of rows can, or less. */
const FROM_TEXT: Record<string, (level: Level) => Claim[]> = {
	coin: chances(1 / 2, 1 / 2),
	'two-coins': chances(1 / 4, 1 / 4, 1 / 4, 1 / 4),
	'biased-coin': chances(3 / 4, 1 / 4),
	reset: () => anyQubits().map((input) => ({ input, miss: leaves([0], zeros(1)) })),
	'hand-over': carries(1),
	teleportation: carries(2),
	'mend-bit-flip': carries(0, boxed(oneError('x'))),
	'mend-phase-flip': carries(0, boxed(oneError('z'))),
	'mend-by-syndrome': encoded(ENCODE, [...oneError('x'), [rx(0.7, 0)], [rx(2, 2)]], (state) =>
		leaves([0, 1, 2], state)
	),
	'find-bit-flip': encoded(ENCODE, oneError('x'), (state, noise) =>
		both(
			reads([3, 4], [(hit(noise, 0) ^ hit(noise, 1)) + 2 * (hit(noise, 1) ^ hit(noise, 2))]),
			leaves([0, 1, 2], output(noise, state))
		)
	),
	'find-phase-flip': encoded([...ENCODE, ...MIX], oneError('z'), (_, noise) =>
		both(
			reads([1, 2], [(hit(noise, 0) ^ hit(noise, 1)) + 2 * (hit(noise, 0) ^ hit(noise, 2))]),
			// Nothing has collapsed while there is only one way for the run to go.
			(branches) => 1 - Math.max(...branches.map(({ state }) => chanceOf(state)))
		)
	),
	'swap-test': () =>
		anyQubits().flatMap((qubit) => [
			{ input: pairOf(qubit, qubit), miss: reads([0], [0]) },
			{ input: pairOf(qubit, opposite(qubit)), miss: reads([0], [1], 1 / 2) }
		])
};

/** A gate, or a table of states, must hold for superpositions of its inputs too. */
function fromGoal({ goal, numQubits, start }: Level): Claim[] {
	const onEveryWire = (state: Float64Array) => leaves(range(numQubits), unit(state));
	switch (goal.kind) {
		case 'gate':
			return range(3).map(() => {
				const input = unit(randomParts(2 << numQubits));
				const names = Object.keys(start.parameters ?? {});
				const angles = Object.fromEntries(names.map((name) => [name, 12 * random() - 6]));
				const custom = goal.target.customGates?.target;
				if (custom?.kind !== 'matrix') {
					return {
						input,
						angles,
						miss: onEveryWire(output(goal.target.placements, input, angles))
					};
				}
				const state = input.slice();
				applyReferenceGate(state, { name: '', qubits: range(numQubits), matrix: custom.matrix });
				return { input, miss: onEveryWire(state) };
			});
		case 'state':
			return range(3).map(() => {
				const weights = randomParts(2 * goal.cases.length);
				const mixed = (end: 'input' | 'output') =>
					combined(
						weights,
						goal.cases.map((row) => flat(row[end]))
					);
				return { input: unit(mixed('input')), miss: onEveryWire(mixed('output')) };
			});
		case 'black-box':
			return goal.cases.map(({ input, boxes, answers, confidence, chance }) => ({
				input: input ? flat(input) : zeros(numQubits),
				boxes,
				miss: confidence
					? (branches) => Math.max(0, confidence - chanceOfReading(branches, goal.bits, answers))
					: reads(goal.bits, answers, chance)
			}));
		case 'protocol':
			return goal.cases.map(({ input, boxes, output }) => ({
				input: input ? flat(input) : zeros(numQubits),
				boxes,
				miss: leaves(goal.wires, flat(output))
			}));
		case 'predict':
			throw new Error('A prediction is no circuit.');
	}
}

/** A judge of circuits. One that is nearly right is `unclear`, and says nothing about the grader. */
export function judgeOf(level: Level) {
	const claims = (FROM_TEXT[level.id] ?? fromGoal)(level);
	return (moves: readonly Move[]) => {
		let worst = 0;
		for (const claim of claims) {
			worst = Math.max(worst, claim.miss(run(moves, claim)));
			if (worst > 0.02) return 'wrong';
		}
		return worst < 1e-9 ? 'right' : 'unclear';
	};
}
