import { laterCopy, titleOf, type Assignment } from '$lib/classroom/assignment.ts';
import { identify } from '$lib/classroom/roster/identify.ts';
import { EMPTY_ROSTER } from '$lib/classroom/roster/roster.ts';
import { newId } from '$lib/storage/ids.ts';
import { persistOnce } from '$lib/storage/persistence.ts';
import { profiles } from '$lib/storage/profiles.svelte.ts';
import {
	collectedRecords,
	taughtRecords,
	withAssignment,
	type Taught
} from '$lib/storage/records/classroom.ts';
import { exerciseDraftRecords } from '$lib/storage/records/exercise-draft.ts';
import { discard } from '../../bin/discard.ts';
import { classEngine } from '../engine.ts';
import { collect, readCollected } from './collected.ts';
import { markWarning } from './mark-warning.svelte.ts';

function freshlyTaught(assignment: Assignment, generated = false): Taught {
	return { assignment, roster: EMPTY_ROSTER, removed: [], generated };
}

/**
 * Starts to teach an assignment, or takes up a later copy of one. Resolves to false if that would
 * change marks and the teacher decides against it.
 */
export async function teach(assignment: Assignment): Promise<boolean> {
	persistOnce();
	const records = taughtRecords.of(profiles.current.id);
	const known = await records.read(assignment.id);
	const update = (saved = freshlyTaught(assignment)): Taught =>
		withAssignment(saved, laterCopy(saved.assignment, assignment));
	if (known && !(await markWarning.allows(known, update(known).assignment))) return false;
	await records.update(assignment.id, update, update(known));
	return true;
}

export function blankAssignment(): Assignment {
	return {
		id: newId(),
		title: '',
		instructions: '',
		revisedAt: Date.now(),
		maxHelp: 'where',
		exercises: []
	};
}

export interface ListedAssignment extends Taught {
	/** How many students have handed in. */
	readonly handIns: number;
}

/** This profile's assignments, the latest first, without those that were begun and left empty. */
export async function listTaught(): Promise<ListedAssignment[]> {
	const listed = (await taughtRecords.list()).map(async ({ id, data }) => {
		const { assignment, roster, removed } = data;
		const handIns = [...(await readCollected(id)).keys()];
		const forms = await exerciseDraftRecords.list(`${id}/`);
		const { title, instructions, exercises } = assignment;
		const parts = [title, instructions, exercises, removed, roster.people, handIns, forms];
		if (parts.every(({ length }) => length === 0)) return [];
		return { ...data, handIns: identify(handIns, roster).length };
	});
	return (await Promise.all(listed))
		.flat()
		.sort((a, b) => b.assignment.revisedAt - a.assignment.revisedAt);
}

/** Generates the sample class unless it is there, stores it like a real one, and returns its id. */
export async function addSampleClass(): Promise<string> {
	const profile = profiles.current.id;
	const records = taughtRecords.of(profile);
	const { assignment, handIns } = await classEngine.call('sampleClass', Date.now());
	if (await records.read(assignment.id)) return assignment.id;
	await Promise.all([
		records.write(assignment.id, freshlyTaught(assignment, true)),
		...handIns.map((handIn) => collect(handIn, profile))
	]);
	return assignment.id;
}

/** Moves an assignment to the bin, with all that was collected for it. Resolves to whether it went. */
export function removeTaught(assignment: Assignment): Promise<boolean> {
	const { id } = assignment;
	const owned = [collectedRecords, exerciseDraftRecords];
	return discard({
		what: 'assignment',
		title: titleOf(assignment),
		parts: [
			{ records: taughtRecords, id },
			...owned.map((records) => ({ records, idPrefix: `${id}/` }))
		]
	});
}
