import * as v from 'valibot';
import { expect, test } from 'vitest';
import { collide } from '$lib/circuit/document/edit-geometry.ts';
import { documentSchema } from '$lib/circuit/document/schema.ts';
import { advise } from '$lib/course/coach/advice.ts';
import { explain } from '$lib/course/coach/explain.ts';
import { evaluate } from '$lib/course/grading/evaluate.ts';
import { layOut } from '$lib/course/model/layout.ts';
import {
	ccx,
	cx,
	h,
	measure,
	rz,
	sdg,
	t,
	tdg,
	when,
	x,
	z,
	type Move
} from '$lib/course/model/moves.ts';
import { seededRandom } from '$lib/math/random.ts';
import { levelById } from '../../support/course.ts';
import { randomMoves, sampledLevels } from './circuits.ts';

test.each<[string, Move[], string]>([
	['cnot', [cx(1, 0)], 'Flip the CNOT in step 1, so that it has control q0 and target q1.'],
	['read-the-table', [x(0)], 'Move the X on q0 in step 1 to q1.'],
	['z', [rz(180, 0)], 'Set the Rz(180) on q0 in step 1 to π.'],
	['nand', [ccx(0, 1, 2)], 'Add X on q2, at the end.'],
	[
		'order-matters',
		[t(0), h(0)],
		'Move the T on q0 in step 1 so that it comes just after the H on q0 in step 2.'
	],
	['undo', [sdg(0), h(0), tdg(0)], 'Put your gates in the opposite order, the last one first.'],
	[
		'teleportation',
		[cx(0, 1), h(0), measure(0), measure(1), x(2), when([0], 1, z(2))],
		'Make the X on q2 in step 5 act only if c1 = 1.'
	],
	[
		'teleportation',
		[cx(0, 1), h(0), measure(0), measure(1), when([1], 1, x(2))],
		'Add Z on q2, at the end. Make the new gate act only if c0 = 1.'
	],
	['x-basis', [h(0)], 'Add Measure on q0, at the end.'],
	[
		'and',
		[ccx(0, 2, 1)],
		'Move the Toffoli in step 1, so that it has controls q0 and q1 and target q2.'
	],
	[
		'cz',
		[h(1), h(1)],
		'Add CNOT with control q0 and target q1, between the H on q1 in step 1 and the H on q1 in step 2.'
	]
])('one change solves %s, and is put in words', (id, moves, words) => {
	const level = levelById(id);
	const advice = advise(level, layOut([...level.rules.locked, ...moves], level.start))!;
	expect(advice.text).toBe(`${words} That solves it.`);
	expect(evaluate(level, advice.document).solved).toBe(true);
});

test('a circuit that is too long loses its gates in pairs, and stays right', () => {
	const level = levelById('own-inverse');
	const advice = advise(level, level.start)!;
	expect(advice.text).toMatch(/^Remove the Z on q0 in step 4 and the Z on q0 in step 5/);
	expect(evaluate(level, advice.document)).toMatchObject({ matchRate: 1, cost: 6 });
});

test.each(sampledLevels)('taking each change on the canvas solves $id', (level) => {
	const own = randomMoves(level, seededRandom(level.id), 3, false).filter(({ gate }) =>
		level.toolbox.includes(gate)
	);
	const { locked } = level.rules;
	for (let document of [level.start, layOut([...locked, ...own], level.start)]) {
		let left = document.placements.length + level.worked!.placements.length;
		expect(JSON.stringify(explain(level, document, 'q0-first') ?? '')).not.toMatch(/undefined|NaN/);
		for (let advice; (advice = advise(level, document)); left--) {
			expect(left).toBeGreaterThan(0);
			document = advice.document;
			const { placements } = v.parse(documentSchema, document);
			const overlaps = placements.filter((a, at) =>
				placements.slice(0, at).some((b) => b.step > a.step || (b.step === a.step && collide(a, b)))
			);
			expect(overlaps).toEqual([]);
			expect(placements.filter((placement) => placement.locked)).toHaveLength(locked.length);
		}
		expect(evaluate(level, document).solved).toBe(true);
	}
});
