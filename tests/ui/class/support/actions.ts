// What students and teachers do, through the code that the screens call.
import { vi } from 'vitest';
import { sourceFor } from '$lib/classroom/assignment.ts';
import { studentRows } from '$lib/classroom/report/students.ts';
import { parcelFile } from '$lib/classroom/transfer/parcel.ts';
import { readParcels } from '$lib/classroom/transfer/read-parcels.ts';
import { levelOfForm } from '$lib/course/custom/exercise-form.ts';
import { readBackup } from '$lib/storage/backup/backup-file.ts';
import { contentsOf } from '$lib/storage/backup/contents.ts';
import { restoreRecords } from '$lib/storage/backup/restore.ts';
import { saveAll } from '$lib/storage/outbox.ts';
import { profiles } from '$lib/storage/profiles.svelte.ts';
import { fileParcel } from '$lib/ui/class/receive/file-parcel.ts';
import { openExercise } from '$lib/ui/class/student/exercise-work.ts';
import { reviewWork, signHandIn } from '$lib/ui/class/student/handing-in.ts';
import { openReceived } from '$lib/ui/class/student/received.ts';
import { Collection } from '$lib/ui/class/teacher/collection.svelte.ts';
import { markWarning } from '$lib/ui/class/teacher/mark-warning.svelte.ts';
import { Teaching } from '$lib/ui/class/teacher/teaching.svelte.ts';
import { LevelSession } from '$lib/ui/learn/level-session.svelte.ts';
import { assignment, circuit } from '../../../classroom/examples.ts';
import { useDatabaseOf } from './devices.ts';

/** A CNOT from wire `control`, to be built in `maxGates` gates at most. */
export function ownExercise(control: number, maxGates: number, numQubits = 2) {
	const target = { ...circuit(['cx', control, 1 - control]), numQubits };
	const level = levelOfForm({
		title: 'Own',
		instructions: '',
		target: { kind: 'circuit', circuit: target },
		toolbox: ['cx', 'x'],
		limits: { maxGates },
		solution: target
	});
	return { id: 'own', title: 'Own', source: { kind: 'custom', level } } as const;
}

/** From a continuum, so that no two draws are the same. */
const drawn = levelOfForm({
	title: 'U',
	instructions: '',
	target: { kind: 'random-gate', numQubits: 1 },
	toolbox: ['rz', 'ry']
});

export const homework = {
	...assignment,
	exercises: [
		ownExercise(0, 3),
		{ id: 'drawn', title: 'U', source: { kind: 'custom', level: drawn, seed: 5 }, perStudent: true }
	]
} as const;

/** Picks a device up in a profile, which is made if it is new there. */
export async function pickUp(device: string, profile: string) {
	await saveAll();
	profiles.ready = false;
	useDatabaseOf(device);
	await profiles.refresh();
	await profiles.switchTo(profile);
}

export const openFile = (file: string) => fileParcel(readParcels(file)[0]);

export async function assignmentFile() {
	const { assignment } = await Teaching.open(homework.id);
	return parcelFile({ kind: 'assignment', assignment });
}

export async function openPlayer(index: number) {
	const received = await openReceived(homework.id);
	const exercise = received.assignment.exercises[index];
	const { key, student } = await openExercise(received, exercise);
	const source = sourceFor(exercise, student);
	const session = await LevelSession.open(source, key);
	return { session, source, leave: session.attach() };
}

/** Builds an answer and leaves: in haste, before its verdict has come. */
export async function build({ session, leave }, answer, inHaste = false) {
	session.editor.apply(answer);
	if (inHaste) leave();
	await session.check();
	leave();
}

export async function handInFile(name: string) {
	const received = await openReceived(homework.id);
	const handIn = signHandIn(received, await reviewWork(received), name);
	return parcelFile({ kind: 'hand-in', handIn });
}

export async function openReport() {
	const teaching = await Teaching.open(homework.id);
	const collection = new Collection(teaching.assignment);
	await collection.refresh();
	const rows = studentRows(teaching.assignment, collection.marked, teaching.roster);
	return { teaching, collection, rows };
}

/** Answers the warning that a change may bring, and returns the marks that it named. */
export async function answering(change: Promise<boolean>, agreed: boolean) {
	let saved;
	void change.then((result) => (saved = result));
	await vi.waitUntil(() => saved !== undefined || markWarning.changes, {
		interval: 1,
		timeout: 60_000
	});
	const changes = markWarning.changes ?? [];
	markWarning.answer(agreed);
	return { changes, saved: await change };
}

/** Restores the one profile of a backup into the current one. */
export async function restore(backup: string) {
	const [{ records }] = contentsOf(await readBackup(new Blob([backup]))).profiles;
	await restoreRecords(records, profiles.current.id, false);
}
