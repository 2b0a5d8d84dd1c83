import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { sourceFor } from '../../src/lib/classroom/assignment.ts';
import { markHandIns } from '../../src/lib/classroom/report/mark-hand-ins.ts';
import { reportCsv } from '../../src/lib/classroom/report/report-csv.ts';
import { studentRows } from '../../src/lib/classroom/report/students.ts';
import {
	attemptsOf,
	summarizeExercise,
	tallyMistakes
} from '../../src/lib/classroom/report/summary.ts';
import { rosterOfNames } from '../../src/lib/classroom/roster/roster.ts';
import { sampleClass } from '../../src/lib/classroom/sample/sample-class.ts';
import { parcelFile } from '../../src/lib/classroom/transfer/parcel.ts';
import { readParcels } from '../../src/lib/classroom/transfer/read-parcels.ts';
import { loadLevel } from '../../src/lib/course/load-level.ts';
import { assignment, circuit, handIn, SWAP, SWAP_WITH_ONE_FLIPPED, work } from './examples.ts';

async function report(handIns, classList: string[] = [], set = assignment) {
	const marks = await markHandIns(set, handIns);
	const marked = handIns.map((handIn, index) => ({ handIn, marks: marks[index] }));
	return studentRows(set, marked, rosterOfNames(classList));
}

const markOf = async (answer) =>
	(await markHandIns(assignment, [handIn({ work: [work('swap', answer)] })]))[0][0];

describe('marking', () => {
	test('a hand-in edited to claim a solved exercise is marked by its circuit', async () => {
		const honest = handIn({ work: [work('swap', SWAP_WITH_ONE_FLIPPED)] });
		const file = JSON.parse(parcelFile({ kind: 'hand-in', handIn: honest }));
		Object.assign(file.data, { solved: 2, marks: [{ status: 'solved' }] });
		Object.assign(file.data.work[0], { solved: true, matchRate: 1, attempts: [[5, 'solved']] });
		const [edited] = readParcels(JSON.stringify(file));
		const [row] = await report([edited.kind === 'hand-in' && edited.handIn]);
		expect(row.solved).toBe(0);
		// Three like CNOTs are one CNOT, which agrees with a swap on |00⟩ alone.
		expect(row.results[0].mark).toMatchObject({
			status: 'wrong',
			rows: 4,
			mistake: 'control-target'
		});
		expect(new Set(row.results[0].mark['wrongRows'])).toEqual(new Set(['|01⟩', '|10⟩', '|11⟩']));
	});

	test('a gate from outside the toolbox does not pass, however it is dressed up', async () => {
		const swap = circuit(['swap', 0, 1]);
		const locked = { ...swap, placements: [{ ...swap.placements[0], locked: true }] };
		const renamed = {
			...circuit(['cx', 0, 1]),
			customGates: { cx: { kind: 'circuit', label: 'CNOT', body: swap } }
		};
		for (const answer of [swap, locked, renamed])
			expect((await markOf(answer)).status).toBe('wrong');
	});

	test('an empty circuit is not tried, and an enormous one is set aside', async () => {
		expect(await markOf(circuit())).toEqual({ status: 'blank' });
		expect(await markOf(circuit(...Array(1001).fill(['x', 0])))).toMatchObject({
			status: 'unmarked'
		});
	});

	test('an exercise that cannot be built spoils no other', async () => {
		const broken = { id: 'cz', title: '?', source: { kind: 'course', id: 'gone' } } as const;
		const set = { ...assignment, exercises: [assignment.exercises[0], broken] };
		const [marks] = await markHandIns(set, [
			handIn({ work: [work('swap', SWAP), work('cz', SWAP)] })
		]);
		expect(marks.map(({ status }) => status)).toEqual(['solved', 'unmarked']);
	});

	test('an answer copied from a friend fails where targets differ', async () => {
		const exercise = {
			id: 'u',
			title: 'U',
			perStudent: true,
			source: { kind: 'course', id: 'random-u' }
		} as const;
		const { worked } = await loadLevel(sourceFor(exercise, 'ana'));
		const both = ['ana', 'ben'].map((student) => handIn({ student, work: [work('u', worked)] }));
		const marks = await markHandIns({ ...assignment, exercises: [exercise] }, both);
		expect(marks.map(([{ status }]) => status)).toEqual(['solved', 'wrong']);
	});
});

describe('the report', () => {
	const struggled = work('swap', SWAP, {
		help: 'where',
		attempts: [
			[1, 'control-target', 'asked'],
			[2, 'control-target', 'asked'],
			[3, 'solved']
		]
	});
	const handIns = [
		handIn({ student: 'z', work: [struggled] }),
		handIn({ student: 'a', work: [work('swap', SWAP_WITH_ONE_FLIPPED)] }),
		handIn({ student: 'b', name: '=1+1', work: [] })
	];

	test('keeps namesakes apart where there is no list', async () => {
		const rows = await report(handIns);
		expect(rows.map((row) => [row.name, row.handIn?.student, row.solved])).toEqual([
			['=1+1', 'b', 0],
			['Ana', 'z', 1],
			['Ana (2)', 'a', 0]
		]);
	});

	test('keeps a solution that a later hand-in lacks, with the help of both', async () => {
		const later = handIn({
			sentAt: handIn().sentAt + 1,
			work: [work('swap', SWAP_WITH_ONE_FLIPPED, { help: 'what' }), work('cz', SWAP)]
		});
		const [row, ...others] = await report([later, handIn()]);
		expect(others).toEqual([]);
		expect(row.results).toMatchObject([
			{ mark: { status: 'solved' }, work: { answer: SWAP, help: 'what' } },
			{ mark: { status: 'wrong' } }
		]);
	});

	test('counts no unfinished answer and no unconfirmed record as a mistake', async () => {
		const begun = work('swap', circuit(['cx', 0, 1]), { attempts: [[1, 'control-target']] });
		const rows = await report([handIn({ work: [begun] })]);
		expect(attemptsOf(rows)).toEqual([]);
		expect(summarizeExercise(rows, 0).mistakes).toEqual([]);
		const [line] = Papa.parse(reportCsv(assignment, rows), { header: true }).data;
		expect(line).toMatchObject({ '1. Swap: mistake': 'Unfinished', '1. Swap: attempts': '0' });
	});

	test('does not say that a student put a mistake right by giving up', async () => {
		const givenUp = work('swap', circuit(), { attempts: [[1, 'control-target', 'asked']] });
		const { mistakes } = summarizeExercise(await report([handIn({ work: [givenUp] })]), 0);
		expect(mistakes).toEqual([{ kind: 'control-target', students: 1, unmended: 1 }]);
	});

	test('counts students, not attempts, for each mistake and wrong row', async () => {
		const summary = summarizeExercise(await report(handIns, ['Ben']), 0);
		expect(summary).toMatchObject({ solved: 1, handedIn: 3 });
		expect(summary.mistakes).toEqual([{ kind: 'control-target', students: 2, unmended: 1 }]);
		expect(summary.wrongRows.map(({ students }) => students)).toEqual([1, 1, 1]);
	});

	test('charts a mistake that was handed in before any attempt was recorded', async () => {
		const outcomes = attemptsOf(await report(handIns)).map(([, outcome]) => outcome);
		expect(outcomes.sort()).toEqual([...Array(2).fill('control-target'), 'solved']);
	});

	test('as CSV has a row for each student, and no cell that a spreadsheet would run', async () => {
		const csv = reportCsv(assignment, await report(handIns, ['Ben']));
		const { data, errors } = Papa.parse(csv, { header: true, skipEmptyLines: true });
		expect(errors).toEqual([]);
		expect(data).toMatchObject([
			{ Student: "'=1+1", Solved: '0', '1. Swap': 'Not tried' },
			{ Student: 'Ana', Solved: '1', 'Out of': '2', '1. Swap: help': 'was shown where' },
			{ '1. Swap: rows right': '1 of 4', '1. Swap: mistake': 'Control and target exchanged' },
			{ Student: 'Ben', 'Handed in': 'Missing', Solved: '' }
		]);
	});
});

test('the sample class is 30 valid hand-ins whose records agree with their marks', async () => {
	const sample = await sampleClass(1_780_000_000_000);
	const rows = await report(sample.handIns, [], sample.assignment);
	expect(rows.map(({ name }) => name)).toEqual(
		Array.from({ length: 30 }, (_, at) => `Student ${at + 1}`)
	);
	for (const { handIn, results } of rows) {
		const parcel = { kind: 'hand-in', handIn: handIn! } as const;
		expect(readParcels(parcelFile(parcel))).toEqual([parcel]);
		for (const { mark, work } of results) {
			expect(mark.status === 'solved').toBe(work?.attempts.at(-1)?.[1] === 'solved');
		}
	}
	expect(tallyMistakes(rows.map(({ results }) => results)).length).toBeGreaterThan(3);
});
