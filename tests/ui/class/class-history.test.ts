// Random histories of a class, run on the real records and screens' logic beside a plain model.
import fc from 'fast-check';
import { afterAll, expect, test, vi } from 'vitest';
import { loadLevel } from '$lib/course/load-level.ts';
import { writeBackup } from '$lib/storage/backup/backup-file.ts';
import { bringBack } from '$lib/storage/bring-back.ts';
import { profiles } from '$lib/storage/profiles.svelte.ts';
import { binRecords } from '$lib/storage/records/bin.ts';
import { readAssignmentWork } from '$lib/ui/class/student/exercise-work.ts';
import { reviewWork } from '$lib/ui/class/student/handing-in.ts';
import { hideReceived, openReceived } from '$lib/ui/class/student/received.ts';
import { removeTaught, teach } from '$lib/ui/class/teacher/taught.ts';
import { Teaching } from '$lib/ui/class/teacher/teaching.svelte.ts';
import { circuit } from '../../classroom/examples.ts';
import { SWEEP } from '../../support/sweep.ts';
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
vi.useFakeTimers({ toFake: ['Date'], now: homework.revisedAt });
afterAll(() => vi.useRealTimers());

/** Each student's listed name, and then another that they may sign with. */
const NAMES = [
	['Ana', 'Nita'],
	['Ana', 'ana'],
	['Dev Patel', 'Dev'],
	['Dev Singh', 'Singh, Dev']
];
const EXERCISES = [0, 1];

/** Each student builds in steps of their own, so that any answer tells whose it is. */
const STEPS_EACH = 10;
const authorOf = (answer) => Math.floor(answer.placements[0].step / STEPS_EACH);
const signed = (answer, author) => ({
	...answer,
	placements: answer.placements.map((gate) => ({ ...gate, step: gate.step + author * STEPS_EACH }))
});

// The model's grader. A "try" says in plain terms what was built, and a "task" what is asked.
const solves = (attempt, task) =>
	attempt.exercise === 0
		? attempt.control === task.control && attempt.gates <= task.maxGates
		: attempt.isRight && attempt.perStudent === task.perStudent;
const anySolves = (tries, exercise, task) =>
	tries.some((attempt) => attempt.exercise === exercise && solves(attempt, task));
const later = (a, b) => (!a || b.version > a.version ? b : a);
const union = (a, b) => [...new Set([...a, ...b])];

let serial = 0;

async function newClass() {
	const task = { version: 0, control: 0, maxGates: 3, perStudent: true };
	const run = ++serial;
	const model = {
		students: NAMES.map((_, who) => ({
			who,
			// Namesakes share a tablet.
			device: `${run}-tablet-${Math.floor(who / 2)}`,
			profile: `student-${who}`,
			task,
			/** Solutions that must not be lost, and everything that was ever built. */
			kept: [],
			built: [],
			canvases: [],
			target: undefined,
			backup: undefined
		})),
		desks: [0, 1].map((at) => ({
			device: `${run}-desk-${at}`,
			task,
			handIns: [],
			backup: undefined
		})),
		tries: new Map(),
		moves: 0
	};
	for (const desk of model.desks) {
		await atDesk(desk);
		await teach(homework);
		(await Teaching.open(homework.id)).setClassList(NAMES.map(([name]) => name));
	}
	const file = await assignmentFile();
	for (const student of model.students) {
		await asStudent(student);
		await openFile(file);
	}
	return model;
}

const atDesk = ({ device }) => pickUp(device, 'teacher');
const asStudent = ({ device, profile }) => pickUp(device, profile);

/** Holds that no solution is lost or invented, and that the list and the hand-in agree. */
async function checkStudent(model, student) {
	await asStudent(student);
	const received = await openReceived(homework.id);
	for (const other of model.students) {
		if (other.device === student.device) student.task = later(student.task, other.task);
	}
	const list = (await readAssignmentWork(received)).map(({ solved }) => solved);
	const handIn = (await reviewWork(received)).map(({ mark }) => mark.status === 'solved');
	expect(handIn).toEqual(list);
	for (const at of EXERCISES) {
		if (anySolves(student.kept, at, student.task)) expect(list[at]).toBe(true);
		if (!anySolves(student.built, at, student.task)) expect(list[at]).toBe(false);
	}
	return list;
}

/** Holds that every hand-in is there, marked as the model marks it, and under nobody else's name. */
async function checkReport(desk) {
	await atDesk(desk);
	const report = await openReport();
	const { people } = report.teaching.roster;
	const sentIn = (row) =>
		row.senders.flatMap(({ handIns }) =>
			handIns.map((handIn) => desk.handIns.find(({ sentAt }) => sentAt === handIn.sentAt))
		);
	expect(new Set(report.rows.flatMap(sentIn))).toEqual(new Set(desk.handIns));
	for (const row of report.rows.filter(({ handIn }) => handIn)) {
		const sent = sentIn(row);
		const who = row.person ? people.indexOf(row.person) : sent[0].who;
		expect(sent.map((one) => one.who)).toEqual(sent.map(() => who));
		for (const [at, { mark, work }] of row.results.entries()) {
			if (work?.answer?.placements.length) expect(authorOf(work.answer)).toBe(who);
			const tries = sent.flatMap((one) => one.tries);
			expect(mark.status === 'solved').toBe(anySolves(tries, at, desk.task));
		}
	}
	for (const row of report.rows.filter(({ standing }) => standing === 'missing')) {
		const who = people.indexOf(row.person);
		expect(desk.handIns.filter((one) => one.who === who && one.name === row.person.name)).toEqual(
			[]
		);
	}
	return { ...report, sentIn };
}

/** Makes a change that the teacher may be warned of, and holds that the warning names every mark. */
async function changeTask(desk, task, agreed, change) {
	const { rows, sentIn, teaching } = await checkReport(desk);
	const flips = rows.flatMap((row) => {
		const tries = sentIn(row).flatMap((one) => one.tries);
		const differs = (at) => anySolves(tries, at, desk.task) !== anySolves(tries, at, task);
		return EXERCISES.filter(differs).map((at) => `${row.name}: ${homework.exercises[at].id}`);
	});
	const { changes, saved } = await answering(change(teaching), agreed);
	expect(changes.map(({ student, exercise }) => `${student}: ${exercise.id}`).sort()).toEqual(
		flips.sort()
	);
	expect(saved).toBe(agreed || flips.length === 0);
	if (saved) desk.task = task;
	await checkReport(desk);
}

async function play(model, student, attempt, answerTo, inHaste) {
	await checkStudent(model, student);
	const player = await openPlayer(attempt.exercise);
	const canvas = student.canvases[attempt.exercise];
	if (canvas) expect(player.session.answer).toEqual(canvas);
	if (attempt.exercise === 1 && student.task.perStudent) {
		expect(player.source).toEqual((student.target ??= player.source));
	}
	const answer = signed(await answerTo(player.source), student.who);
	await build(player, answer, inHaste);
	const made = { ...attempt, perStudent: student.task.perStudent, inHaste };
	model.tries.set(JSON.stringify(answer.placements, ['gate', 'step', 'qubits', 'params']), made);
	student.canvases[attempt.exercise] = answer;
	student.built = [...student.built, made];
	if (solves(made, student.task)) student.kept = [...student.kept, made];
	await checkStudent(model, student);
}

async function bringBackLatest() {
	const entries = await binRecords.list();
	expect(await bringBack(entries.sort((a, b) => b.data.deletedAt - a.data.deletedAt)[0])).toBe(
		'back'
	);
}

const who = fc.nat(3);
const where = fc.nat(1);
const flag = fc.boolean();

/** Each step of a history: what is drawn for it, how often it comes, and what it does. */
const STEPS = {
	revise: [
		[fc.nat(1), fc.constantFrom(1, 3), flag],
		2,
		(model, control, maxGates, agreed) => {
			const [desk] = model.desks;
			const task = { ...desk.task, version: ++model.moves, control, maxGates };
			return changeTask(desk, task, agreed, (teaching) =>
				teaching.saveExercise(ownExercise(control, maxGates))
			);
		}
	],
	switchSharing: [
		[flag],
		1,
		(model, agreed) => {
			const [desk] = model.desks;
			const task = { ...desk.task, version: ++model.moves, perStudent: !desk.task.perStudent };
			return changeTask(desk, task, agreed, (teaching) =>
				teaching.setPerStudent(teaching.assignment.exercises[1], task.perStudent)
			);
		}
	],
	collectHere: [
		[flag],
		1,
		async ({ desks: [first, second] }, agreed) => {
			await atDesk(first);
			const { assignment } = await Teaching.open(homework.id);
			await changeTask(second, first.task, agreed, () => teach(assignment));
		}
	],
	giveOut: [
		[who, where],
		3,
		async (model, who, where) => {
			const [student, desk] = [model.students[who], model.desks[where]];
			await atDesk(desk);
			const file = await assignmentFile();
			await asStudent(student);
			await openFile(file);
			student.task = later(student.task, desk.task);
			await checkStudent(model, student);
		}
	],
	buildOwn: [
		[who, fc.nat(1), fc.constantFrom(1, 3), flag],
		4,
		(model, who, control, gates, inHaste) => {
			const answer = circuit(...Array(gates).fill(['cx', control, 1 - control]));
			return play(
				model,
				model.students[who],
				{ exercise: 0, control, gates },
				() => answer,
				inHaste
			);
		}
	],
	buildDrawn: [
		[who, flag, flag],
		3,
		(model, who, isRight, inHaste) => {
			const answerTo = async (source) => {
				const { worked } = await loadLevel(source);
				return isRight
					? worked
					: {
							...worked,
							placements: worked.placements.map((gate) => ({
								...gate,
								params: gate.params.map(() => 1)
							}))
						};
			};
			return play(model, model.students[who], { exercise: 1, isRight }, answerTo, inHaste);
		}
	],
	handIn: [
		[who, fc.nat(1), where],
		5,
		async (model, who, nameAt, where) => {
			const [student, desk, name] = [model.students[who], model.desks[where], NAMES[who][nameAt]];
			const list = await checkStudent(model, student);
			const file = await handInFile(name);
			const { sentAt, work } = JSON.parse(file).data;
			const tries = work.map(({ answer }) =>
				model.tries.get(JSON.stringify(answer.placements, ['gate', 'step', 'qubits', 'params']))
			);
			expect(EXERCISES.map((at) => anySolves(tries, at, student.task))).toEqual(list);
			await atDesk(desk);
			await openFile(file);
			desk.handIns = [...desk.handIns, { who, name, sentAt, tries }];
			await checkReport(desk);
		}
	],
	rename: [
		[who, fc.nat(1)],
		1,
		async (model, who, nameAt) => {
			await asStudent(model.students[who]);
			await profiles.rename(profiles.current.id, NAMES[who][nameAt]);
		}
	],
	removeAndReopen: [
		[who],
		1,
		async (model, who) => {
			const student = model.students[who];
			await checkStudent(model, student);
			const before = await openReceived(homework.id);
			await hideReceived(before, student.profile);
			expect(await openReceived(homework.id)).toEqual(before);
			await checkStudent(model, student);
		}
	],
	backUp: [
		[who],
		1,
		async (model, who) => {
			const student = model.students[who];
			await asStudent(student);
			student.backup = await writeBackup(student.profile);
		}
	],
	restoreOlder: [
		[who],
		1,
		async (model, who) => {
			const student = model.students[who];
			await asStudent(student);
			if (student.backup) await restore(student.backup);
			await checkStudent(model, student);
		}
	],
	/** On the new tablet they may first start afresh, solve and hand in, and only then restore. */
	changeTablet: [
		[who, flag],
		2,
		async (model, who, startsAfresh) => {
			const student = model.students[who];
			await checkStudent(model, student);
			const backup = await writeBackup(student.profile);
			const old = { ...student };
			// The profile stays on the old tablet, where its copy of the assignment still serves others.
			model.students.push(old);
			Object.assign(student, {
				device: `${old.device}-${++model.moves}`,
				profile: `moved-${model.moves}`
			});
			if (startsAfresh) {
				Object.assign(student, {
					task: { version: -1 },
					kept: [],
					built: [],
					canvases: [],
					target: undefined
				});
				await STEPS.giveOut[2](model, who, 0);
				vi.advanceTimersByTime(1000);
				await STEPS.buildDrawn[2](model, who, true, false);
				await STEPS.handIn[2](model, who, 0, 0);
				// Where both profiles have a canvas, only one of the two stays.
				const kept = union(
					old.kept.filter(({ inHaste }) => !inHaste),
					student.kept
				);
				const task = later(old.task, student.task);
				Object.assign(student, {
					task,
					kept,
					built: union(old.built, student.built),
					canvases: [],
					target: undefined
				});
			}
			await asStudent(student);
			await restore(backup);
			await checkStudent(model, student);
		}
	],
	confirmNames: [
		[where],
		2,
		async (model, where) => {
			const desk = model.desks[where];
			const { teaching, rows, sentIn } = await checkReport(desk);
			for (const row of rows.filter(({ person }) => !person)) {
				teaching.confirm(row.senders[0], teaching.roster.people[sentIn(row)[0].who].id);
			}
			expect((await checkReport(desk)).rows).toHaveLength(NAMES.length);
		}
	],
	renameListed: [
		[where, flag],
		1,
		async (model, where, inFull) => {
			await atDesk(model.desks[where]);
			const teaching = await Teaching.open(homework.id);
			teaching.setClassList(['Ana', 'Ana', 'Dev Patel', inFull ? 'Devinder Singh' : 'Dev Singh']);
			await checkReport(model.desks[where]);
		}
	],
	backUpDesk: [
		[where],
		2,
		async (model, where) => {
			const desk = model.desks[where];
			await atDesk(desk);
			desk.backup = { text: await writeBackup('teacher'), task: desk.task, handIns: desk.handIns };
		}
	],
	restoreDesk: [
		[where, where],
		2,
		async (model, from, to) => {
			const [{ backup }, desk] = [model.desks[from], model.desks[to]];
			if (!backup) return;
			await atDesk(desk);
			await restore(backup.text);
			desk.task = later(desk.task, backup.task);
			desk.handIns = union(desk.handIns, backup.handIns);
			await checkReport(desk);
		}
	],
	deleteHandIn: [
		[where, fc.nat(), flag],
		1,
		async (model, where, pick, regrets) => {
			const desk = model.desks[where];
			const { collection, rows, sentIn } = await checkReport(desk);
			const senders = rows.flatMap((row) => row.senders);
			const sender = senders[pick % senders.length];
			if (!sender) return;
			const [all, gone] = [desk.handIns, sentIn({ senders: [sender] })];
			await collection.remove(sender);
			desk.handIns = all.filter((one) => !gone.includes(one));
			await checkReport(desk);
			if (!regrets) return;
			await bringBackLatest();
			desk.handIns = all;
			await checkReport(desk);
		}
	],
	deleteAndBringBack: [
		[where],
		1,
		async (model, where) => {
			const { teaching, rows } = await checkReport(model.desks[where]);
			await removeTaught(teaching.assignment);
			expect(await Teaching.open(homework.id)).toBeUndefined();
			await bringBackLatest();
			expect((await checkReport(model.desks[where])).rows).toEqual(rows);
		}
	]
};

const stepsRun = new Set();
const commands = Object.entries(STEPS).flatMap(([name, [drawn, weight, run]]) =>
	Array(weight).fill(
		fc.tuple(...drawn).map((values) => ({
			check: () => true,
			run(model) {
				vi.advanceTimersByTime(60_000);
				stepsRun.add(name);
				return run(model, ...values);
			},
			toString: () => `${name}(${values})`
		}))
	)
);

const SEEDS = SWEEP ? [12, 13, 14, 15, 16, 17] : [12];

test.each(SEEDS)(
	'no history of a class loses a solution, misplaces a mark, or sets its screens at odds: seed %i',
	async (seed) => {
		stepsRun.clear();
		const history = fc.commands(commands, { maxCommands: 60, size: 'max' });
		await fc.assert(
			fc.asyncProperty(history, async (steps) => {
				const model = await newClass();
				await fc.asyncModelRun(() => ({ model, real: undefined }), steps);
				for (const student of model.students.slice(0, NAMES.length))
					await checkStudent(model, student);
				for (const desk of model.desks) await checkReport(desk);
			}),
			{ seed, numRuns: 8 }
		);
		expect([...stepsRun].sort()).toEqual(Object.keys(STEPS).sort());
	}
);
