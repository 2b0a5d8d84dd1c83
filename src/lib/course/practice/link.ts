import * as v from 'valibot';
import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { SKILLS } from './skills.ts';
import type { Wishes } from './suggest.ts';
import { DIFFICULTIES, TOPIC_NAMES } from './topics.ts';
import type { PracticeSpec } from './topics.ts';

/** Raise this with any change that makes a seed give a different exercise. */
const VERSION = 1;
const MAX_SEED = 2 ** 31 - 1;

function badSeed(): string {
	return tr('Its seed must be a whole number from 0 to {most}.', { most: MAX_SEED });
}

const querySchema = v.object(
	{
		v: v.literal(String(VERSION), () => tr('Its version cannot be read.')),
		topic: v.picklist(TOPIC_NAMES, () =>
			tr('Its topic must be one of {names}.', { names: TOPIC_NAMES.join(', ') })
		),
		difficulty: v.picklist(DIFFICULTIES, () =>
			tr('Its difficulty must be one of {names}.', { names: DIFFICULTIES.join(', ') })
		),
		seed: v.pipe(v.string(), v.digits(badSeed), v.transform(Number), v.maxValue(MAX_SEED, badSeed)),
		then: v.optional(
			v.picklist(['mixed', ...SKILLS], () => tr('It names an unknown kind of practice.'))
		)
	},
	({ path }) =>
		tr('It has no “{field}”, so it may have been cut short.', { field: String(path?.[0].key) })
);

/** One exercise, and the wishes by which those after it are drawn. */
export interface PracticeLink {
	readonly spec: PracticeSpec;
	readonly wishes: Wishes;
}

/** The link to an exercise. Without wishes, more of its topic follow. */
export function practiceHref({ topic, difficulty, seed }: PracticeSpec, wishes?: Wishes): string {
	const then = wishes && !wishes.topic ? `&then=${wishes.skill ?? 'mixed'}` : '';
	// The seed stands in the middle, so that a link cut short is refused and opens no other exercise.
	return `#/practice?v=${VERSION}&seed=${seed}&topic=${topic}&difficulty=${difficulty}${then}`;
}

/** Reads the part of a link after its question mark. */
export function readPracticeLink(query: string): PracticeLink {
	const fields = Object.fromEntries(new URLSearchParams(query));
	if (Number(fields.v) > VERSION) {
		throw new QuantumError(
			'newer-version',
			tr('This link was made by a newer Gatewright. Update the app to open it.')
		);
	}
	const read = v.safeParse(querySchema, fields);
	if (!read.success) {
		throw new QuantumError(
			'invalid-file',
			tr('This practice link is not complete. {reason}', { reason: read.issues[0].message })
		);
	}
	const { topic, difficulty, seed, then } = read.output;
	const wishes = !then ? { topic } : then === 'mixed' ? {} : { skill: then };
	return { spec: { topic, difficulty, seed }, wishes: { difficulty, ...wishes } };
}
