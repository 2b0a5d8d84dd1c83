import { describe, expect, test } from 'vitest';
import { Circuit, Parameter } from '$lib/circuit/model.ts';
import { grade, levels, nextStep, type CourseLevel } from '$lib/course/index.ts';
import { seededRandom, shuffled } from '$lib/math/random.ts';
import { SWEEP } from '../../support/sweep.ts';
import { buildingLevels, circuitOf, oneEditAway, randomMoves, sampledLevels } from './circuits.ts';

const SAMPLED_MISTAKES = 12;
const RANDOM_LENGTHS = SWEEP ? [1, 2, 3, 5, 8, 12, 20] : [4];

const published = (id: string) => levels.find((level) => level.id === id)!;

const spelled = ({ instructions }: Circuit) =>
	instructions.map(({ operation: { name, params, condition }, qubits, clbits }) =>
		[
			name,
			params.length > 0 ? `(${params})` : '',
			...qubits,
			clbits.length > 0 ? `>${clbits}` : '',
			condition ? JSON.stringify(condition) : ''
		].join('')
	);

function isOneEditApart(a: string[], b: string[]) {
	let [front, back] = [0, 0];
	const shortest = Math.min(a.length, b.length);
	while (front < shortest && a[front] === b[front]) front++;
	while (front + back < shortest && a.at(-1 - back) === b.at(-1 - back)) back++;
	return Math.max(a.length, b.length) - front - back === 1;
}

/** Every step from a circuit to a solution. Fails on a loop, or on a step that is not one edit. */
function follow(level: CourseLevel, from: Circuit) {
	const steps = [];
	const seen = new Set<string>();
	let circuit = from;
	for (let step; (step = nextStep(level, circuit)); circuit = step.circuit) {
		const [before, after] = [circuit, step.circuit].map(spelled);
		expect(isOneEditApart(before, after), `${before} to ${after}`).toBe(true);
		expect(seen.has(String(before)), `${before} comes twice`).toBe(false);
		expect(steps.length).toBeLessThan(
			from.instructions.length + level.solution!.instructions.length
		);
		seen.add(String(before));
		steps.push(step);
	}
	expect(grade(level, circuit).solved).toBe(true);
	return steps;
}

describe.each(sampledLevels)('$id', (level) => {
	const course = published(level.id);

	test('one edit from the solution is solved, or solved by one step', () => {
		const all = oneEditAway(level);
		const mistakes = SWEEP ? all : shuffled(seededRandom(level.id), all).slice(0, SAMPLED_MISTAKES);
		const unsolved = mistakes
			.map((moves) => circuitOf(level, moves))
			.filter((circuit) => !grade(course, nextStep(course, circuit)?.circuit ?? circuit).solved);
		expect(unsolved.map(spelled)).toEqual([]);
	});

	test('is solved from nothing in at most two steps more than the solution has gates', () => {
		const steps = follow(course, new Circuit(level.numQubits));
		expect(steps.length).toBeLessThanOrEqual(course.solution!.instructions.length + 2);
	});

	test('is reached from its start and from random circuits', () => {
		const random = seededRandom(level.id);
		follow(course, course.start);
		for (const length of RANDOM_LENGTHS) {
			follow(course, circuitOf(level, randomMoves(level, random, length, random() < 0.5)));
		}
	});
});

describe('an approach of the student’s own is continued', () => {
	test.each([
		['swap', new Circuit(2).cx(1, 0).cx(0, 1), 1],
		['or', new Circuit(3).x(0).x(1).ccx(0, 1, 2).x(2), 2],
		['ghz', new Circuit(3).h(2), 2],
		['ry', new Circuit(1).rx(new Parameter('θ'), 0), 2]
	])('in %s', (id, circuit, left) => {
		const steps = follow(published(id), circuit);
		expect(steps).toHaveLength(left);
		expect(steps[left - 1].circuit.instructions).toHaveLength(circuit.instructions.length + left);
	});

	test('by solving for an angle that the solution does not have', () => {
		const [step] = follow(published('s'), new Circuit(1).rz(0.3, 0).x(0).x(0).rz(0.1, 0));
		const angles = step.circuit.instructions.flatMap(({ operation }) => operation.params);
		expect(Number(angles[0]) + Number(angles[1])).toBeCloseTo(Math.PI / 2, 6);
	});
});

test('says so when it finds no way on, and leads back to the worked solution', () => {
	const lost = new Circuit(3).h(0).t(0).cx(0, 1).h(1).t(1).cx(2, 0).h(0).tdg(0).h(0);
	expect(nextStep(published('toffoli'), lost)?.text).toMatch(/found no short way.*worked solution/);
});

test('puts a missing locked gate back', () => {
	const [step] = follow(published('undo'), new Circuit(1).s(0).h(0).tdg(0).h(0).sdg(0));
	expect(step.text).toMatch(/^Put back the locked T on q0, between the H/);
});

test.each([
	[
		'a matrix',
		new Circuit(2)
			.unitary(
				[
					[0, 1],
					[1, 0]
				],
				[0]
			)
			.cx(0, 1)
	],
	['an unknown parameter', new Circuit(2).rz(new Parameter('a'), 0).ry(new Parameter('b'), 1)],
	['barriers and resets', new Circuit(2).barrier().reset(0).cx(0, 1).barrier()],
	['more bits than wires', new Circuit(2, 40).measure(0, 39).measure(1, 7)],
	[
		'a long one',
		circuitOf(
			buildingLevels[1],
			randomMoves(buildingLevels[1], seededRandom(1), SWEEP ? 40 : 8, true)
		)
	]
])('takes a circuit that the editor could not make: %s', (_, circuit) => {
	const before = spelled(circuit);
	for (const id of SWEEP ? ['swap', 'rzz', 'deutsch', 'hand-over'] : ['swap', 'deutsch'])
		follow(published(id), circuit);
	expect(spelled(circuit)).toEqual(before);
});

test('bad arguments are refused with a reason', () => {
	expect(() => nextStep(published('swap'), new Circuit(3))).toThrow(
		'has 3 wires, but the level has 2'
	);
	expect(() => nextStep(published('swap'), [] as never)).toThrow('must be a Circuit');
	expect(() => nextStep(published('kickback'), new Circuit(2))).toThrow('solved by a prediction');
	expect(() => nextStep({} as never, new Circuit(2))).toThrow('one of the entries of `levels`');
});
