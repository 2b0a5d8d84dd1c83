import { laterCopy, type Assignment } from '$lib/classroom/assignment.ts';
import { profiles } from '$lib/storage/profiles.svelte.ts';
import { mergeReceived, receivedRecords, type Received } from '$lib/storage/records/classroom.ts';

/** A student has one id for all their assignments: that of their first, or else their profile's. */
async function studentIdOf(profile: string): Promise<string> {
	const all = (await receivedRecords.of(profile).list()).map(({ data }) => data);
	return all.sort((a, b) => a.receivedAt - b.receivedAt)[0]?.student ?? profile;
}

/** Puts an assignment on a profile's list, or brings the copy there up to date. */
export async function receive(assignment: Assignment, profile: string): Promise<void> {
	const records = receivedRecords.of(profile);
	const known = await records.read(assignment.id);
	const student = known?.student ?? (await studentIdOf(profile));
	const arrived = { assignment, student, receivedAt: known?.receivedAt ?? Date.now() };
	const merge = (saved: Received = arrived): Received => mergeReceived(saved, arrived, 'restored');
	await records.update(assignment.id, merge, merge(known));
}

/** Takes an assignment off a profile's list. The work on it stays, and so does the student's id. */
export async function hideReceived(received: Received, profile: string): Promise<void> {
	const hide = (saved = received): Received => ({ ...saved, hidden: true });
	await receivedRecords.of(profile).update(received.assignment.id, hide, hide());
}

/** What the other profiles on this device were given, the latest first. */
export async function assignmentsOfOthers(): Promise<Assignment[]> {
	const others = profiles.all.filter(({ id }) => id !== profiles.current.id);
	const lists = await Promise.all(others.map(({ id }) => receivedRecords.of(id).list()));
	const latest = new Map<string, Assignment>();
	for (const { id, data } of lists.flat().filter(({ data }) => !data.hidden)) {
		latest.set(id, laterCopy(latest.get(id) ?? data.assignment, data.assignment));
	}
	return [...latest.values()].sort((a, b) => b.revisedAt - a.revisedAt);
}

/** This profile's copy of an assignment. On a shared tablet, one student's scan serves them all. */
export async function openReceived(id: string): Promise<Received | undefined> {
	const profile = profiles.current.id;
	const records = receivedRecords.of(profile);
	const own = await records.read(id);
	const shared = (await assignmentsOfOthers()).find((assignment) => assignment.id === id);
	const latest = own && shared ? laterCopy(own.assignment, shared) : (own?.assignment ?? shared);
	if (!latest || (latest === own?.assignment && !own.hidden)) return own;
	await receive(latest, profile);
	return records.read(id);
}
