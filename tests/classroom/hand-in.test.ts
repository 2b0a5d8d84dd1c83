import { describe, expect, test } from 'vitest';
import { laterCopy, revised, sourceFor } from '../../src/lib/classroom/assignment.ts';
import { mergeHandIns } from '../../src/lib/classroom/hand-in.ts';
import { assignment, handIn, SWAP, SWAP_WITH_ONE_FLIPPED, work } from './examples.ts';

describe('a repeated hand-in', () => {
	const older = handIn({
		work: [work('swap', SWAP, { help: 'solution', attempts: [[10, 'solved']] }), work('cz', SWAP)]
	});
	const newer = handIn({
		name: 'Ana Silva',
		sentAt: older.sentAt + 1,
		work: [
			work('swap', SWAP_WITH_ONE_FLIPPED, {
				attempts: [
					[10, 'solved'],
					[12, 'other']
				]
			})
		]
	});

	test('counts the newest answer, and keeps the help and the work that only the older had', () => {
		expect(mergeHandIns(older, newer)).toEqual({
			...newer,
			work: [{ ...newer.work[0], help: 'solution' }, older.work[1]]
		});
	});

	test('gives the same whichever is collected first, and however often', () => {
		const merged = mergeHandIns(older, newer);
		expect(mergeHandIns(newer, older)).toEqual(merged);
		expect(mergeHandIns(mergeHandIns(merged, older), newer)).toEqual(merged);
	});
});

test('a revision counts as later even when the clock has gone back', () => {
	const changed = revised(assignment, { title: 'Week 4' }, 0);
	expect(laterCopy(assignment, changed)).toBe(changed);
	expect(laterCopy(changed, assignment)).toBe(changed);
});

test('a random target differs by student only when the teacher asks for that', () => {
	const shared = {
		id: 'u',
		title: 'U',
		source: { kind: 'course', id: 'random-u', seed: 5 }
	} as const;
	const own = { ...shared, perStudent: true };
	expect(sourceFor(shared, 'ana')).toEqual(sourceFor(shared, 'ben'));
	expect(sourceFor(own, 'ana')).not.toEqual(sourceFor(own, 'ben'));
	expect(sourceFor(own, 'ana')).toEqual(sourceFor(own, 'ana'));
});
