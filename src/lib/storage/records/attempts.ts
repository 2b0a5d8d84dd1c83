import * as v from 'valibot';
import { attemptAt, attemptsSchema } from '../../course/attempts/attempt.ts';
import type { AttemptOutcome, Occasion } from '../../course/attempts/attempt.ts';
import { mergeLogs, withAttempt } from '../../course/attempts/log.ts';
import type { AttemptLog } from '../../course/attempts/log.ts';
import { defineRecord } from '../record.ts';

/** One record for each profile, so that the bound on its size holds over all exercises. */
const ID = 'log';

export const attemptsRecord = defineRecord<AttemptLog>({
	kind: 'attempts',
	version: 2,
	schema: v.record(v.string(), attemptsSchema),
	// A wrong answer of version 1 has no occasion, and that is what marks it as unconfirmed.
	migrations: { 1: (log) => log },
	merge: mergeLogs
});

export async function readAttemptLog(): Promise<AttemptLog> {
	return (await attemptsRecord.read(ID)) ?? {};
}

/** Changes nothing if the exercise has that outcome on record. A wrong answer needs its occasion. */
export async function recordAttempt(
	key: string,
	outcome: AttemptOutcome,
	occasion?: Occasion,
	time = Date.now()
): Promise<void> {
	const attempt = attemptAt(time, outcome, occasion);
	await attemptsRecord.update(ID, (log) => withAttempt(log ?? {}, key, attempt));
}
