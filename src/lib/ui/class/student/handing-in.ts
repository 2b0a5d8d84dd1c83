import type { HandIn, Work } from '$lib/classroom/hand-in.ts';
import { outcomeOfMark } from '$lib/classroom/report/describe.ts';
import { resultsOf, type Result } from '$lib/classroom/report/students.ts';
import { attemptAt, including } from '$lib/course/attempts/attempt.ts';
import { attemptsAt } from '$lib/course/attempts/log.ts';
import { profiles } from '$lib/storage/profiles.svelte.ts';
import { readAttemptLog, recordAttempt } from '$lib/storage/records/attempts.ts';
import { receivedRecords, type Received } from '$lib/storage/records/classroom.ts';
import { classEngine } from '../engine.ts';
import { exerciseKey, readAssignmentWork } from './exercise-work.ts';

/** What a hand-in would hold for each exercise, marked as the teacher's device will mark it. */
export async function reviewWork(received: Received): Promise<Result[]> {
	const { assignment, student, otherIds } = received;
	const [log, saved] = await Promise.all([readAttemptLog(), readAssignmentWork(received)]);
	const work = assignment.exercises
		.map((exercise, index): Work => {
			const { counting, progress } = saved[index];
			return {
				exercise: exercise.id,
				answer: counting?.answer,
				revision: counting?.revision,
				drawnFor: counting?.drawnFor === student ? undefined : counting?.drawnFor,
				help: progress?.help ?? 'none',
				attempts: attemptsAt(log, exerciseKey(received, exercise))
			};
		})
		.filter(({ answer, help }) => answer || help !== 'none');
	const [marks] = await classEngine.call('markHandIns', assignment, [{ student, otherIds, work }]);
	return resultsOf(assignment, { student, otherIds, work }, marks);
}

/** The name on this profile's last hand-in, unless the profile has been renamed since. */
export async function nameToSign(): Promise<string> {
	const { name } = profiles.current;
	const all = (await receivedRecords.list()).map(({ data }) => data);
	const signed = all.sort((a, b) => (b.sentAt ?? 0) - (a.sentAt ?? 0))[0]?.signed;
	return signed?.profileName === name ? signed.name : name;
}

/** Makes the hand-in of reviewed work. Its wrong answers count as mistakes from here on. */
export function signHandIn(received: Received, results: readonly Result[], name: string): HandIn {
	const { assignment, student, otherIds } = received;
	const { id, title, revisedAt, exercises } = assignment;
	// Later than the last one, even if the tablet's clock has been set back since.
	const sentAt = Math.max(Date.now(), (received.sentAt ?? 0) + 1);
	const profile = profiles.current;
	if (!profile.name) void profiles.rename(profile.id, name);
	const signed = { name, profileName: profile.name || name };
	const sign = (saved = received): Received => ({ ...saved, sentAt, signed });
	void receivedRecords.update(id, sign, sign());

	const work = results.flatMap(({ mark, work }, index) => {
		const outcome = mark.status === 'wrong' && outcomeOfMark(mark);
		if (!work || !outcome) return work ?? [];
		void recordAttempt(exerciseKey(received, exercises[index]), outcome, 'handed-in');
		return { ...work, attempts: including(work.attempts, attemptAt(sentAt, outcome, 'handed-in')) };
	});
	return { assignment: id, title, revisedAt, student, otherIds, name, sentAt, work };
}
