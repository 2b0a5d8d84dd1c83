import { describe, expect, test } from 'vitest';
import { advise } from '$lib/course/coach/advice.ts';
import { customLevel } from '$lib/course/custom/custom-level.ts';
import { levelOfForm, type ExerciseForm } from '$lib/course/custom/exercise-form.ts';
import { evaluate } from '$lib/course/grading/evaluate.ts';
import { plainText } from '$lib/course/lesson/markup.ts';
import { layOut } from '$lib/course/model/layout.ts';
import { cx, h, measure, swap, x, type Move } from '$lib/course/model/moves.ts';
import type { Target } from '$lib/course/model/source.ts';

const drawn = (...moves: Move[]) => layOut(moves, { numQubits: 2, numClbits: 2 });
const circuit = (...moves: Move[]): Target => ({ kind: 'circuit', circuit: drawn(...moves) });
const real = (values: number[]) => values.map((value) => [value, 0] as [number, number]);
const BELL: Target = { kind: 'state', amplitudes: real([Math.SQRT1_2, 0, 0, Math.SQRT1_2]) };
const CZ: Target = {
	kind: 'matrix',
	matrix: [
		[1, 0, 0, 0],
		[0, 1, 0, 0],
		[0, 0, 1, 0],
		[0, 0, 0, -1]
	].map(real)
};

const open = (target: Target, toolbox: string[], more: Partial<ExerciseForm> = {}, seed = 0) =>
	customLevel(levelOfForm({ title: 'Homework', instructions: '', target, toolbox, ...more }), seed);

describe('an exercise without a solution gets one', () => {
	test.each([
		['a state', BELL, ['h', 'cx'], 2],
		['a matrix', CZ, ['h', 'cx'], 3],
		['a circuit of gates that are not on offer', circuit(swap(0, 1)), ['cx'], 3],
		['a circuit that can be shortened', circuit(x(0), h(1), x(0)), ['x', 'h'], 1]
	])('by search: %s', async (_, target, toolbox, par) => {
		const level = await open(target, toolbox);
		expect(level.par).toMatchObject({ value: par, proven: false });
		expect(evaluate(level, level.worked!).solved).toBe(true);
	});

	test.each([
		['random-gate', 1, ['rz', 'sx']],
		['random-gate', 2, ['rz', 'ry', 'cx']],
		['random-state', 3, ['rz', 'ry', 'cz']]
	] as const)(
		'by synthesis, which the coach can lead to: %s on %i',
		async (kind, numQubits, toolbox) => {
			const [level, other] = await Promise.all(
				[1, 2].map((seed) => open({ kind, numQubits }, [...toolbox], {}, seed))
			);
			expect(level.goal).not.toEqual(other.goal);
			let document = level.start;
			for (let left = level.par!.value; left > 0; left--)
				document = advise(level, document)?.document ?? document;
			expect(evaluate(level, document).solved).toBe(true);
		}
	);

	test('that keeps to the links', async () => {
		const level = await open({ kind: 'random-gate', numQubits: 2 }, ['rz', 'ry', 'cx'], {
			limits: { links: [[1, 0]] }
		});
		const pairs = level.worked!.placements.filter(({ gate }) => gate === 'cx');
		expect(pairs.map(({ qubits }) => qubits)).toEqual([
			[1, 0],
			[1, 0],
			[1, 0]
		]);
	});
});

test('a teacher’s own solution sets par', async () => {
	const level = await open(BELL, ['h', 'x', 'cx'], { solution: drawn(x(1), x(1), h(0), cx(0, 1)) });
	expect(evaluate(level, drawn(h(0), cx(0, 1)))).toMatchObject({ solved: true, overPar: -2 });
});

test('instructions stay text', async () => {
	const instructions = 'Use *no* [[qubit]] and |01⟩ \\ <b>';
	const level = await open(BELL, ['h', 'cx'], { instructions });
	expect(plainText(level.intro, 'q0-last')).toBe(instructions);
});

test.each<[RegExp, Target, string[], Partial<ExerciseForm>?]>([
	[/No solution was found/, BELL, ['x', 'cx']],
	[/has 3 gates; the limit is 2/, CZ, ['h', 'cx'], { limits: { maxGates: 2 } }],
	[/does not match the target/, BELL, ['h', 'cx'], { solution: drawn(h(0)) }],
	[/H is not in this level’s toolbox/, BELL, ['cx'], { solution: drawn(h(0), cx(0, 1)) }],
	[/gates only/, circuit(h(0), measure(0)), ['h']],
	[/empty circuit already solves/, circuit(x(0), x(0)), ['x']],
	[/from 1 to 5 qubits/, { kind: 'circuit', circuit: { ...drawn(h(0)), numQubits: 6 } }, ['h']],
	[/random target has at most 3 qubits/, { kind: 'random-state', numQubits: 4 }, ['rz', 'ry', 'cx']]
])('an exercise is refused with %s', async (reason, target, toolbox, more) => {
	await expect(open(target, toolbox, more)).rejects.toThrow(reason);
});
