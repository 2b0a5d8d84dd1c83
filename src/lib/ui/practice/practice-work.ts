import { PRACTICE_PREFIX } from '$lib/course/practice/suggest.ts';
import { draftRecords } from '$lib/storage/records/draft.ts';
import { progressRecords } from '$lib/storage/records/progress.ts';

/** Enough to survive a reload or a few steps back. The exercises are endless, and storage is not. */
const KEPT_EXERCISES = 20;

/** Drops the circuits of all but the latest exercises, sparing the one that is open. */
export async function forgetOldPractice(openKey: string): Promise<void> {
	const played = (await progressRecords.list(PRACTICE_PREFIX)).filter(({ id }) => id !== openKey);
	const old = played.sort((a, b) => b.data.playedAt - a.data.playedAt).slice(KEPT_EXERCISES);
	await Promise.all(old.flatMap(({ id }) => [draftRecords.remove(id), progressRecords.remove(id)]));
}
