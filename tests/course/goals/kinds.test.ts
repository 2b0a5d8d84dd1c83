import * as v from 'valibot';
import { afterEach, describe, expect, test } from 'vitest';
import { formOfLevel, levelOfForm } from '$lib/course/custom/exercise-form.ts';
import { evaluate } from '$lib/course/grading/evaluate.ts';
import { courseLevels } from '$lib/course/levels/all.generated.ts';
import { loadLevel } from '$lib/course/load-level.ts';
import { ket } from '$lib/course/model/kets.ts';
import { layOut } from '$lib/course/model/layout.ts';
import { cx, h, move, rz, x } from '$lib/course/model/moves.ts';
import { levelSourceSchema } from '$lib/course/model/source-schema.ts';
import { goalKeyOf, taskOf } from '$lib/course/model/source.ts';
import { describeLevel } from '$lib/course/model/view.ts';
import { setCatalogue } from '$lib/language/translate.ts';
import { levelById } from '../../support/course.ts';

const received = (source: unknown) =>
	v.parse(levelSourceSchema, JSON.parse(JSON.stringify(source)));
const copyOf = (id: string, changes = {}) => ({
	kind: 'custom',
	level: { ...levelById(id), ...changes }
});

test.each(courseLevels)('$id, sent as a teacher’s level, is marked alike', async (level) => {
	const copy = await loadLevel(received(copyOf(level.id)));
	for (const answer of [level.start, level.worked ?? { outputs: [ket('0')] }]) {
		expect(JSON.stringify(evaluate(copy, answer), roundedNumbers)).toBe(
			JSON.stringify(evaluate(level, answer), roundedNumbers)
		);
	}
});

function roundedNumbers(_: string, value: unknown) {
	return typeof value === 'number' ? Number(value.toFixed(9)) : value;
}

describe('a level is refused as it is read', () => {
	const { goal: deutsch } = levelById('deutsch');
	const { goal: teleportation } = levelById('teleportation');
	test.each([
		[/no goal of the kind “essay”/, 'swap', { goal: { kind: 'essay' } }],
		[/no goal of the kind/, 'swap', { goal: null }],
		[/no gate called “cnot”/, 'swap', { toolbox: ['cnot'] }],
		[/at least one gate/, 'swap', { toolbox: [] }],
		[/from 1 to 5 qubits/, 'swap', { numQubits: 6 }],
		[/does not fit/, 'swap', { goal: levelById('ghz').goal }],
		[/does not fit/, 'deutsch', { goal: { ...deutsch, bits: [2] } }],
		[/does not fit/, 'teleportation', { goal: { ...teleportation, wires: [1, 2] } }],
		[/listed twice/, 'deutsch', { goal: { ...deutsch, bits: [0, 0] } }],
		[
			/length 1/,
			'kickback',
			{
				goal: {
					kind: 'predict',
					inputs: [
						[
							[1, 0],
							[1, 0],
							[0, 0],
							[0, 0]
						]
					]
				}
			}
		],
		[/as wide as the level/, 'swap', { worked: levelById('ghz').worked }],
		[/than are locked/, 'swap', { rules: { locked: [], opening: 1, closing: 0 } }],
		[/cannot come with a solution/, 'swap', { goal: { kind: 'random-gate' } }],
		[/<=0.1/, 'swap', { tolerance: 2 }]
	])('with %s', (reason, id, changes) => {
		expect(() => received(copyOf(id, changes))).toThrow(reason);
	});
});

test('a level whose own circuit cannot be run is refused as it is loaded', async () => {
	const start = layOut([move('reset', 0)], levelById('kickback').start);
	await expect(loadLevel(received(copyOf('kickback', { start })))).rejects.toThrow('cannot be run');
});

describe('an exercise of the first version', () => {
	const canvas = { numQubits: 2, numClbits: 0 };
	const first = (target: unknown, more = {}) => ({
		kind: 'custom',
		exercise: {
			title: 'Mine',
			instructions: 'Use *few* gates',
			target,
			toolbox: ['x', 'h', 'rz', 'ry', 'cx'],
			...more
		}
	});
	const formOf = (source: ReturnType<typeof received>) =>
		source.kind === 'custom' && formOfLevel(source.level);

	test.each([
		{ kind: 'circuit', circuit: layOut([cx(0, 1)], canvas) },
		{ kind: 'matrix', matrix: [ket('1'), ket('0')] },
		{ kind: 'state', amplitudes: ket('+1') },
		{ kind: 'random-gate', numQubits: 3 }
	])('keeps every field of its form, with a $kind', (target) => {
		const source = first(target, { limits: { maxGates: 9, maxUses: { cx: 2 }, links: [[0, 1]] } });
		expect(formOf(received(source))).toEqual(source.exercise);
		expect(received(received(source))).toEqual(received(source));
	});

	test('has its sliders fixed, and its own gates and powers run', async () => {
		const body = layOut([cx(0, 1)], canvas);
		const circuit = layOut([rz('α', 0), { ...move('sx', 1), power: 2 }, move('mine', 1, 0)], {
			...canvas,
			parameters: { α: 0.4 },
			customGates: { mine: { kind: 'circuit', label: 'Mine', body } }
		});
		const level = await loadLevel(received(first({ kind: 'circuit', circuit })));
		const answer = (angle: number) => layOut([rz(angle, 0), x(1), cx(1, 0)], canvas);
		expect([0.4, 0.5].map((angle) => evaluate(level, answer(angle)).solved)).toEqual([true, false]);
	});

	test.each(['random-gate', 'random-state'])('is refused with a %s on four qubits', (kind) => {
		expect(() => received(first({ kind, numQubits: 4 }))).toThrow('at most 3 qubits');
	});
});

test('the form does not offer to edit a level that it cannot show whole', () => {
	for (const id of ['swap', 'deutsch', 'nand']) {
		const source = received(copyOf(id));
		expect(source.kind === 'custom' && formOfLevel(source.level)).toBeUndefined();
	}
});

test('a task changes with its target and rules, and not with its wording or solution', () => {
	const form = {
		title: '',
		instructions: '',
		toolbox: ['h', 'x'],
		target: { kind: 'state', amplitudes: ket('+') }
	} as const;
	const keysOf = (changes: object) => {
		const source = { kind: 'custom', level: levelOfForm({ ...form, ...changes }) } as const;
		return [goalKeyOf(source), taskOf(source)];
	};
	const changed = (changes: object) => keysOf(changes).map((key, at) => key !== keysOf({})[at]);
	const solution = layOut([h(0)], { numQubits: 1, numClbits: 0 });
	expect(changed({ title: 'New', toolbox: ['x', 'h'], solution })).toEqual([false, false]);
	expect(changed({ limits: { maxGates: 3 } })).toEqual([false, true]);
	expect(changed({ target: { kind: 'state', amplitudes: ket('-') } })).toEqual([true, true]);
});

describe('in another language', () => {
	const messages = {
		'Teleport a qubit': 'Téléporter un qubit',
		'Sending {state}': 'Envoi de {state}',
		message: 'missive',
		'Build a circuit that turns all zeros into the target state.': 'Préparez cet état.'
	};
	afterEach(() => setCatalogue());

	test('our text is translated, and a teacher’s is not', async () => {
		setCatalogue({ locale: 'fr', direction: 'ltr', messages });
		const ours = await loadLevel({ kind: 'course', id: 'teleportation' });
		expect(describeLevel(ours)).toMatchObject({
			title: 'Téléporter un qubit',
			wireNames: ['missive', 'Alice', 'Bob'],
			byTeacher: false
		});
		expect(evaluate(ours, ours.start).rows[0]).toMatchObject({ label: 'Envoi de |0⟩' });

		const target = { kind: 'state', amplitudes: ket('+') } as const;
		const level = levelOfForm({
			title: 'Teleport a qubit',
			instructions: 'message',
			target,
			toolbox: ['h']
		});
		expect(describeLevel(await loadLevel({ kind: 'custom', level }))).toMatchObject({
			title: 'Teleport a qubit',
			intro: 'message',
			task: 'Préparez cet état.',
			byTeacher: true
		});
	});
});
