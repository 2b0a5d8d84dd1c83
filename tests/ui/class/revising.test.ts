import Papa from 'papaparse';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { describeRevision } from '$lib/classroom/report/describe.ts';
import { reportCsv } from '$lib/classroom/report/report-csv.ts';
import { tallyMistakes } from '$lib/classroom/report/summary.ts';
import { loadLevel } from '$lib/course/load-level.ts';
import { UNPLAYED } from '$lib/course/progress.ts';
import { writeBackup } from '$lib/storage/backup/backup-file.ts';
import { profiles } from '$lib/storage/profiles.svelte.ts';
import { readAttemptLog, recordAttempt } from '$lib/storage/records/attempts.ts';
import { draftRecords } from '$lib/storage/records/draft.ts';
import { progressRecords } from '$lib/storage/records/progress.ts';
import { exerciseDraftRecords } from '$lib/storage/records/exercise-draft.ts';
import { Authoring } from '$lib/ui/class/author/authoring.svelte.ts';
import { readAssignmentWork } from '$lib/ui/class/student/exercise-work.ts';
import { nameToSign } from '$lib/ui/class/student/handing-in.ts';
import { hideReceived, openReceived, receive } from '$lib/ui/class/student/received.ts';
import { blankAssignment, listTaught, teach } from '$lib/ui/class/teacher/taught.ts';
import { Teaching } from '$lib/ui/class/teacher/teaching.svelte.ts';
import { AttemptRecorder, readSettledLog } from '$lib/ui/coach/attempt-recorder.ts';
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

test('nor is it one where the new target has a further wire', async () => {
	await build(await openPlayer(0), SHORT);
	await revise(ownExercise(1, 3, 3));
	await giveOut();
	(await openPlayer(0)).leave();
	await collect();
	expect((await openReport()).rows[0].results[0].mark).toMatchObject({ excuse: 'other-target' });
});

test('looking at a canvas that was built for an earlier target records no mistake', async () => {
	async function visit() {
		const { session, source, leave } = await openPlayer(0);
		const { view, answer, inherited } = session;
		const end = new AttemptRecorder('own', source, view, answer, inherited).attach();
		await readSettledLog();
		end();
		leave();
		return (await readSettledLog()).own?.map(([, outcome]) => outcome);
	}
	await build(await openPlayer(0), SHORT);
	for (const maxGates of [3, 4]) {
		await revise(ownExercise(1, maxGates));
		await giveOut();
		expect([await visit(), await visit()]).toEqual([undefined, undefined]);
	}
	await build(await openPlayer(0), circuit(['cx', 1, 0]));
	await build(await openPlayer(0), SHORT);
	expect(await visit()).toEqual(['control-target']);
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

test('a mistake that was handed in stays counted once mended, in version 1 files too', async () => {
	await build(await openPlayer(0), circuit(['cx', 1, 0]));
	const first = JSON.parse(await handInFile('Ana'));
	first.data.work[0].attempts = [];
	const solved = { ...first.data.work[0], answer: SHORT, attempts: [[29_000_000, 'solved']] };
	const second = { ...first.data, sentAt: first.data.sentAt + 1, work: [solved] };
	await asTeacher();
	for (const data of [first.data, second])
		await openFile(JSON.stringify({ ...first, version: 1, data }));
	expect(tallyMistakes([(await openReport()).rows[0].results])).toEqual([
		{ kind: 'control-target', students: 1, unmended: 0 }
	]);
});

test('a mistake that was put right stays so when the target changes', async () => {
	await build(await openPlayer(0), circuit(['cx', 1, 0]));
	await handInFile('Ana');
	await build(await openPlayer(0), SHORT);
	await recordAttempt('class/week3/own', 'solved');
	await collect();
	await revise(ownExercise(1, 3));
	expect(tallyMistakes([(await openReport()).rows[0].results])).toEqual([
		{ kind: 'control-target', students: 1, unmended: 0 }
	]);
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

describe('the form of an exercise', () => {
	const openForm = async () => Authoring.open(await Teaching.open(homework.id), 'own');
	beforeEach(() => asTeacher());

	test('does not undo a correction that was made on another device', async () => {
		const form = await openForm();
		form.change({ matrix: 'typed', limits: { gates: '5', cnots: '', depth: '' } });
		await form.finish();
		expect((await openForm()).draft.matrix).toBe('typed');
		const first = (await Teaching.open(homework.id)).assignment;

		await asTeacher('second');
		await teach(first);
		const second = await Teaching.open(homework.id);
		await second.saveExercise(ownExercise(1, 2));
		await asTeacher();
		await teach(second.assignment);
		expect((await openForm()).draft).toMatchObject({
			circuit: circuit(['cx', 1, 0]),
			limits: { gates: '2' }
		});
	});

	test('opens as the first release stored it, and can be had back once discarded', async () => {
		await exerciseDraftRecords.write('week3/own', { ...(await openForm()).draft, title: 'Typed' });
		const form = await openForm();
		await form.discard();
		expect((await openForm()).draft.title).toBe('Own');
		await form.keep();
		expect((await openForm()).draft.title).toBe('Typed');
	});
});

test('an assignment with no title is listed as soon as it holds any work', async () => {
	await asTeacher('second');
	const [empty, ...begun] = [0, 1, 2, 3].map(blankAssignment);
	for (const one of [empty, ...begun]) await teach(one);
	const [first, second, third] = await Promise.all(begun.map(({ id }) => Teaching.open(id)));
	(await Authoring.open(first, 'new')).reword({ title: 'Half done' });
	second.addExercises(homework.exercises);
	second.removeExercises(homework.exercises);
	third.revise({ instructions: 'By Friday' });
	expect((await listTaught()).map(({ assignment }) => assignment.id).sort()).toEqual(
		begun.map(({ id }) => id).sort()
	);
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
