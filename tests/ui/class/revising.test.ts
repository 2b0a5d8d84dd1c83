import Papa from 'papaparse';
import { beforeEach, expect, test, vi } from 'vitest';
import { describeRevision } from '$lib/classroom/report/describe.ts';
import { reportCsv } from '$lib/classroom/report/report-csv.ts';
import { tallyMistakes } from '$lib/classroom/report/summary.ts';
import { loadLevel } from '$lib/course/load-level.ts';
import { UNPLAYED } from '$lib/course/progress.ts';
import { writeBackup } from '$lib/storage/backup/backup-file.ts';
import { profiles } from '$lib/storage/profiles.svelte.ts';
import { readAttemptLog } from '$lib/storage/records/attempts.ts';
import { draftRecords } from '$lib/storage/records/draft.ts';
import { progressRecords } from '$lib/storage/records/progress.ts';
import { Authoring } from '$lib/ui/class/author/authoring.svelte.ts';
import { readAssignmentWork } from '$lib/ui/class/student/exercise-work.ts';
import { nameToSign } from '$lib/ui/class/student/handing-in.ts';
import { hideReceived, openReceived, receive } from '$lib/ui/class/student/received.ts';
import { teach } from '$lib/ui/class/teacher/taught.ts';
import { Teaching } from '$lib/ui/class/teacher/teaching.svelte.ts';
import { circuit } from '../../classroom/examples.ts';
import { answering, assignmentFile, build, handInFile, homework } from './support/actions.ts';
import {
	openFile,
	openPlayer,
	openReport,
	ownExercise,
	pickUp,
	restore
} from './support/actions.ts';

vi.mock(
	'$lib/storage/other-tabs.ts',
	async () => (await import('./support/devices.ts')).noOtherTabs
);
vi.mock('$lib/storage/connection.ts', async () => (await import('./support/devices.ts')).databases);
vi.mock('$lib/worker/engine-worker.ts', () => import('./support/devices.ts'));

const SHORT = circuit(['cx', 0, 1]);
const LONG = circuit(['cx', 0, 1], ['cx', 0, 1], ['cx', 0, 1]);

let run = 0;
const asTeacher = (device = 'desk') => pickUp(`${run}-${device}`, 'teacher');
const asAna = (profile = 'ana') => pickUp(`${run}-tablet-of-${profile}`, profile);
const solvedList = async () =>
	(await readAssignmentWork(await openReceived(homework.id))).map(({ solved }) => solved);

async function giveOut() {
	await asTeacher();
	const file = await assignmentFile();
	await asAna();
	await openFile(file);
}

async function collect() {
	const file = await handInFile('Ana');
	await asTeacher();
	await openFile(file);
}

async function revise(exercise, agreed = true) {
	await asTeacher();
	return answering((await Teaching.open(homework.id)).saveExercise(exercise), agreed);
}

const statuses = async () => (await openReport()).rows[0].results.map(({ mark }) => mark.status);

beforeEach(async () => {
	run++;
	await asTeacher();
	await teach(homework);
	await giveOut();
});

test('a raised limit keeps every mark and canvas, and the report says what was answered', async () => {
	await build(await openPlayer(0), LONG);
	await collect();
	expect(await revise(ownExercise(0, 4))).toEqual({ changes: [], saved: true });

	const { rows, teaching } = await openReport();
	expect(describeRevision(rows[0].results[0].work, teaching.assignment.exercises[0])).toBe(
		'Answered revision 1, and marked under revision 2.'
	);
	const [line] = Papa.parse(reportCsv(teaching.assignment, rows), { header: true }).data;
	expect(line).toMatchObject({ '1. Own': 'Solved', '1. Own: revision answered': '1' });

	await giveOut();
	expect(await solvedList()).toEqual([true, false]);
	expect((await openPlayer(0)).session.answer).toEqual(LONG);
});

test('a lowered limit is saved only with consent, and raising it brings the mark back', async () => {
	await build(await openPlayer(0), LONG);
	await collect();
	expect(await revise(ownExercise(0, 1), false)).toMatchObject({
		changes: [{ student: 'Ana', from: 'solved', to: 'wrong' }],
		saved: false
	});
	expect(await statuses()).toEqual(['solved', 'blank']);
	await revise(ownExercise(0, 1));
	expect(await statuses()).toEqual(['wrong', 'blank']);
	await revise(ownExercise(0, 3));
	expect(await statuses()).toEqual(['solved', 'blank']);
});

test('a right answer to an earlier target is never reported as a mistake', async () => {
	await build(await openPlayer(0), SHORT);
	await revise(ownExercise(1, 3));
	await giveOut();
	(await openPlayer(0)).leave();
	await collect();
	const { results } = (await openReport()).rows[0];
	expect(results[0].mark).toMatchObject({ status: 'wrong', excuse: 'other-target' });
	expect(tallyMistakes([results])).toEqual([]);
});

test('a canvas survives a further wire', async () => {
	await build(await openPlayer(0), LONG);
	await revise(ownExercise(0, 3, 3));
	await giveOut();
	expect((await openPlayer(0)).session.answer).toEqual({ ...LONG, numQubits: 3 });
});

test('a wrong answer counts as a mistake when it is handed in, and once', async () => {
	await build(await openPlayer(0), circuit(['cx', 1, 0]));
	await handInFile('Ana');
	const { work } = JSON.parse(await handInFile('Ana')).data;
	const once = [[expect.any(Number), 'control-target', 'handed-in']];
	expect(work[0].attempts).toEqual(once);
	expect(Object.values(await readAttemptLog())).toEqual([once]);
});

test('collecting on a second device takes up a correction', async () => {
	await asTeacher('second');
	await teach(homework);
	await revise(ownExercise(1, 3));
	const { assignment } = await Teaching.open(homework.id);
	await asTeacher('second');
	for (const copy of [assignment, homework]) await teach(copy);
	expect((await Teaching.open(homework.id)).assignment).toEqual(assignment);
});

test('a removed exercise of one’s own can be put back, with its marks', async () => {
	await build(await openPlayer(0), SHORT);
	await collect();
	(await Teaching.open(homework.id)).removeExercises([homework.exercises[0]]);
	const teaching = await Teaching.open(homework.id);
	teaching.addExercises(teaching.removed);
	expect(await statuses()).toEqual(['blank', 'solved']);
});

test('an exercise that is added twice at once is there once', async () => {
	await asTeacher();
	const teaching = await Teaching.open(homework.id);
	const authoring = await Authoring.open(teaching, 'new');
	authoring.change({ circuit: SHORT });
	expect(await Promise.all([authoring.finish(), authoring.finish()])).toEqual([true, true]);
	expect(teaching.assignment.exercises).toHaveLength(3);
});

test('a student keeps their id and target in another profile, after removing and reopening', async () => {
	const { source } = await openPlayer(1);
	const backup = await writeBackup('ana');
	await asAna('other');
	await restore(backup);
	await hideReceived(await openReceived(homework.id), 'other');
	for (const id of [homework.id, 'next-week']) {
		await receive({ ...homework, id }, 'other');
		expect((await openReceived(id)).student).toBe('ana');
	}
	expect((await openPlayer(1)).source).toEqual(source);
});

test('work that the first release stored on a student’s own target is still solved', async () => {
	const { source } = await openPlayer(1);
	const { worked } = await loadLevel(source);
	await draftRecords.write('class/week3/drawn', { answer: worked });
	expect(await solvedList()).toEqual([false, true]);
	expect((await openPlayer(1)).session.progress.best.answer).toEqual(worked);
});

test('a recorded solution that no longer is one gives way to a dearer one', async () => {
	const best = { answer: circuit(['x', 0]), cost: 1, solvedAt: 1, unaided: true, atPar: true };
	await progressRecords.write('class/week3/own', { ...UNPLAYED, best });
	expect(await solvedList()).toEqual([false, false]);
	await build(await openPlayer(0), LONG);
	await build(await openPlayer(0), circuit());
	expect(await solvedList()).toEqual([true, false]);
});

test('a corrected name is offered again, until the profile is renamed', async () => {
	await profiles.rename('ana', 'Ana Garica');
	await handInFile('Ana García');
	expect(await nameToSign()).toBe('Ana García');
	await profiles.rename('ana', 'Ana López');
	expect(await nameToSign()).toBe('Ana López');
});
