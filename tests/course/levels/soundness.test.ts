// Searches every level for wrong circuits that pass, and right ones that fail.
import { describe, expect, test } from 'vitest';
import { findGate } from '$lib/circuit/gates/standard.ts';
import { evaluate } from '$lib/course/grading/evaluate.ts';
import { courseLevels } from '$lib/course/levels/all.generated.ts';
import type { Amplitudes } from '$lib/course/model/goal.ts';
import type { Level } from '$lib/course/model/level.ts';
import { measure, move, when, x, type Move } from '$lib/course/model/moves.ts';
import { range } from '$lib/math/bits.ts';
import { pick, seededRandom, shuffled, type Random } from '$lib/math/random.ts';
import { referenceState } from '../../support/reference-simulator.ts';
import { SWEEP } from '../../support/sweep.ts';
import { judgeOf } from './claims.ts';

/** For each level and each way of changing its solution. */
const TRIES = SWEEP ? 200 : 8;

/** A limit on measurements guards its encoded state, so its rows alone do not. */
const GUARDED_BY_A_RULE = ['find-phase-flip'];

const SYMMETRIC = ['cz', 'cs', 'csdg', 'cp', 'swap'];
const OWN_INVERSE = ['x', 'y', 'z', 'h', 'cx', 'cz', 'ch', 'swap', 'ccx', 'cswap'];

const spliced = (moves: readonly Move[], at: number, removed: number, ...added: Move[]) => [
	...moves.slice(0, at),
	...added,
	...moves.slice(at + removed)
];

const verdictOn = (level: Level, moves: readonly Move[]) =>
	evaluate(level, { ...level.start, placements: moves.map((gate, step) => ({ ...gate, step })) });

const written = (moves: readonly Move[]) =>
	moves
		.map(({ gate, params = [], qubits, condition }) =>
			[gate, ...params, `q${qubits}`, JSON.stringify(condition)].join(' ').trim()
		)
		.join('; ');

/** Any gate of the toolbox on any wires, whatever the level's other rules say. */
function anyMove({ toolbox, start, numQubits, rules, worked }: Level, random: Random): Move {
	const gate = pick(random, toolbox);
	const wires = shuffled(random, range(numQubits));
	if (gate === 'measure') return measure(wires[0]);
	const box = start.customGates?.[gate];
	if (box?.kind === 'opaque') return move(gate, ...wires.slice(0, box.numQubits));
	const { qubits, params } = findGate(gate)!;
	const angles = [Math.PI, -Math.PI / 2, ...worked!.placements.flatMap((one) => one.params ?? [])];
	const plain = {
		gate,
		qubits: wires.slice(0, qubits),
		params: params.map(() => pick(random, angles))
	};
	const isConditioned = rules.conditions && random() < 0.5;
	return isConditioned ? when([pick(random, wires)], pick(random, [0, 1]), plain) : plain;
}

/** Circuits that may or may not be right. */
function suspects(level: Level, random: Random): Move[][] {
	const solution: readonly Move[] = level.worked!.placements;
	const { locked, opening, closing } = level.rules;
	const [places, wires] = [range(solution.length + 1), range(level.numQubits)];
	const own = range(solution.length).filter((at) => !solution[at].locked);
	const tries = (make: () => Move[]) => range(TRIES).map(make);
	const some = (most: number) =>
		range(1 + pick(random, range(most))).map(() => anyMove(level, random));
	const between = (moves: Move[]) => [
		...locked.slice(0, locked.length - closing),
		...moves,
		...locked.slice(locked.length - closing)
	];
	const anywhere = (make: (wire: number) => Move) =>
		shuffled(
			random,
			places.flatMap((at) => wires.map((wire) => spliced(solution, at, 0, make(wire))))
		).slice(0, TRIES);
	const fixedAnswer = () =>
		wires.flatMap((wire) => [
			move('reset', wire),
			...(random() < 0.5 ? [x(wire)] : []),
			measure(wire)
		]);
	return [
		...anywhere(measure),
		...anywhere((wire) => move('reset', wire)),
		...wires.map((wire) => [...solution, measure(wire)]),
		...own.map((at) => spliced(solution, at, 1)),
		...tries(() => solution.filter((gate) => gate.locked || random() < 0.6)),
		...tries(() => spliced(solution, pick(random, own), 1, ...some(2))),
		...tries(() => spliced(solution, pick(random, places.slice(opening)), 0, ...some(3))),
		...tries(() => between(some(6))),
		...range(3).map(() => between(fixedAnswer()))
	];
}

/** Other ways to write the solution, all of them within the level's rules. */
function rewordings({ worked, rules }: Level): Move[][] {
	const solution: readonly Move[] = worked!.placements;
	const hasRoom = !(rules.maxGates ?? rules.maxDepth ?? rules.maxUses);
	const withAngles = (change: (angle: number) => number) =>
		solution.map((gate) => ({
			...gate,
			params: gate.params?.map((angle) => (typeof angle === 'number' ? change(angle) : angle))
		}));
	return [
		withAngles((angle) => Number(angle.toFixed(3))),
		withAngles((angle) => angle - 4 * Math.PI),
		...solution.flatMap((gate, at) => {
			if (gate.locked) return [];
			const next = solution[at + 1];
			const isApart =
				next && !next.condition && !next.qubits.some((wire) => gate.qubits.includes(wire));
			return [
				SYMMETRIC.includes(gate.gate) &&
					spliced(solution, at, 1, { ...gate, qubits: [...gate.qubits].reverse() }),
				hasRoom && OWN_INVERSE.includes(gate.gate) && spliced(solution, at, 0, gate, gate),
				hasRoom && gate.gate === 'measure' && spliced(solution, at, 0, gate),
				isApart && !gate.condition && spliced(solution, at, 2, next, gate)
			].filter((moves) => Array.isArray(moves));
		})
	];
}

describe.each(courseLevels.filter(({ worked }) => worked))('$id', (level) => {
	test('passes the circuits that do what its text says, and no others', () => {
		const judge = judgeOf(level);
		expect(judge(level.worked!.placements)).toBe('right');
		const judged = suspects(level, seededRandom(level.id)).map((moves) => ({
			circuit: written(moves),
			truth: judge(moves),
			...verdictOn(level, moves)
		}));
		const looksRight = ({ solved, matchRate }: (typeof judged)[number]) =>
			GUARDED_BY_A_RULE.includes(level.id) ? solved : matchRate === 1;
		const [wrong, right] = ['wrong', 'right'].map((wanted) =>
			judged.filter(({ truth }) => truth === wanted)
		);
		expect(wrong.length).toBeGreaterThan(0);
		expect(wrong.filter(looksRight).map(({ circuit }) => circuit)).toEqual([]);
		expect(right.filter(({ matchRate }) => matchRate < 1).map(({ circuit }) => circuit)).toEqual(
			[]
		);
	});

	test('passes its solution, however that is written', () => {
		const failing = rewordings(level).filter((moves) => !verdictOn(level, moves).solved);
		expect(failing.map(written)).toEqual([]);
	});
});

test.each(
	courseLevels.flatMap((level) =>
		level.goal.kind === 'predict' ? [{ ...level, goal: level.goal }] : []
	)
)('$id fails a prediction with one part added, dropped or turned', (level) => {
	const gates = level.start.placements.map(({ gate, qubits }) => ({ name: gate, qubits }));
	const outputs = level.goal.inputs.map((input): Amplitudes => {
		const state = referenceState({ numQubits: level.numQubits, gates }, input);
		return input.map((_, at) => [state[2 * at], state[2 * at + 1]]);
	});
	const parts = outputs.flat().filter((part) => Math.hypot(...part) > 0.01);
	const slips = outputs.flat().flatMap((part) => {
		const [re, im] = part;
		// Turning the only part of a whole table is a global phase.
		const turned =
			parts.length > 1
				? [
						[-re, -im],
						[-im, re]
					]
				: [];
		return (parts.includes(part) ? [[0, 0], ...turned] : [[0.5, 0]]).map((slip) =>
			outputs.map((row) => row.map((other) => (other === part ? slip : other)) as Amplitudes)
		);
	});
	expect(evaluate(level, { outputs }).solved).toBe(true);
	expect(slips.filter((slip) => evaluate(level, { outputs: slip }).solved)).toEqual([]);
});
