import { describe, expect, test } from 'vitest';
import { grade, levels } from '../../../src/lib/course/index.ts';
import { Circuit, Gate, Parameter } from '../../../src/lib/index.ts';

const level = (id: string) => levels.find((entry) => entry.id === id)!;

test.each(levels.filter(({ solution }) => solution))(
	'a copy of the solution solves $id',
	(entry) => {
		const copy = new Circuit(entry.numQubits, entry.solution!.numClbits);
		expect(grade(entry, copy).solved).toBe(false);
		for (const { operation, qubits, clbits } of entry.solution!.instructions) {
			copy.append(operation, qubits, clbits);
		}
		expect(grade(entry, copy)).toMatchObject({
			solved: true,
			matchRate: 1,
			cost: entry.par!.value
		});
	}
);

test('every level is of a kind that the published type names', () => {
	expect(new Set(levels.map(({ kind }) => kind))).toEqual(
		new Set(['gate', 'state', 'black-box', 'protocol', 'predict'])
	);
});

test('a free angle is matched by its name', () => {
	const sandwich = (name: string) => new Circuit(1).h(0).rz(new Parameter(name), 0).h(0);
	expect(grade(level('rx'), sandwich('θ')).solved).toBe(true);
	expect(grade(level('rx'), sandwich('α')).solved).toBe(false);
});

describe('a gate of a program’s own', () => {
	test('runs, but breaks the toolbox', () => {
		const circuit = new Circuit(2).unitary(new Circuit(2).swap(0, 1).toMatrix(), [0, 1]);
		expect(grade(level('swap'), circuit)).toMatchObject({
			solved: false,
			matchRate: 1,
			brokenRules: ['The custom gate “unitary” is not in this level’s toolbox.']
		});
	});

	test('cannot take the name of a gate on offer', () => {
		const fake = new Gate('cx', 2, [], { definition: new Circuit(2).swap(0, 1) });
		expect(grade(level('swap'), new Circuit(2).append(fake, [0, 1])).solved).toBe(false);
	});
});

test('a predict level takes states, and no circuit solves it', () => {
	const entry = level('toss-twice');
	expect(entry.solution).toBeUndefined();
	expect(
		grade(entry, [
			[1, 0],
			[0, 1]
		]).solved
	).toBe(true);
	expect(grade(entry, entry.start).solved).toBe(false);
});

test('bad arguments are refused with a reason', () => {
	const refusal = (code: string) => expect.objectContaining({ name: 'QuantumError', code });
	expect(() => grade(null as never, new Circuit(2))).toThrow(refusal('unknown-level'));
	expect(() => grade(level('swap'), 'cx' as never)).toThrow(refusal('invalid-circuit'));
	expect(grade(level('swap'), new Circuit(3)).brokenRules).toEqual([
		'The circuit has 3 wires, but the level has 2.'
	]);
});

test('changing a level’s solution leaves the level as it was', () => {
	const level = levels.find(({ id }) => id === 'swap')!;
	expect(grade(level, level.solution!.h(0)).solved).toBe(false);
	expect(grade(level, level.solution!).solved).toBe(true);
});
