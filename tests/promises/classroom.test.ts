import { readFileSync } from 'node:fs';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { markHandIns } from '../../src/lib/classroom/report/mark-hand-ins.ts';
import { PartGatherer } from '../../src/lib/classroom/transfer/qr-sequence.ts';
import { readParcels } from '../../src/lib/classroom/transfer/read-parcels.ts';
import { levelSourceSchema } from '../../src/lib/course/model/source-schema.ts';

const sample = (name: string) => readFileSync(`tests/promises/samples/${name}`, 'utf8');
const released = JSON.parse(sample('assignment-1.json')).data;
const assignment = {
	...released,
	exercises: released.exercises.map((exercise) => ({
		...exercise,
		source: v.parse(levelSourceSchema, exercise.source)
	}))
};
const handIn = JSON.parse(sample('hand-in-1.json')).data;

describe.each([
	{ kind: 'assignment', assignment },
	{ kind: 'hand-in', handIn }
])('a version 1 $kind opens', (parcel) => {
	test.each(['1.json', 'link-1.txt'])('from %s', (ending) => {
		expect(readParcels(sample(`${parcel.kind}-${ending}`))).toEqual([parcel]);
	});

	test('from a cycle of QR codes', () => {
		const gatherer = new PartGatherer();
		const parts = sample(`${parcel.kind}-codes-1.txt`).trim().split(/\s+/);
		const payload = parts.map((part) => gatherer.add(part)).at(-1)?.payload ?? '';
		expect(readParcels(payload)).toEqual([parcel]);
	});
});

test('the hand-in keeps its marks, so seeds still draw the targets that the student saw', async () => {
	const [marks] = await markHandIns(assignment, [handIn]);
	expect(marks.map(({ status }) => status)).toEqual(['wrong', ...Array(6).fill('solved')]);
});

describe('version 2', () => {
	const [assignment, handIn] = ['assignment', 'hand-in'].map(
		(kind) => JSON.parse(sample(`${kind}-2.json`)).data
	);

	test.each(['2.json', 'link-2.txt'])('opens from %s', (ending) => {
		expect(readParcels(sample(`assignment-${ending}`))).toEqual([
			{ kind: 'assignment', assignment }
		]);
		expect(readParcels(sample(`hand-in-${ending}`))).toEqual([{ kind: 'hand-in', handIn }]);
	});

	test('keeps the marks of an earlier revision, and of a joined profile’s target', async () => {
		const [marks] = await markHandIns(assignment, [handIn]);
		expect(marks.map(({ status }) => status)).toEqual(['solved', 'solved', 'blank']);
	});
});
