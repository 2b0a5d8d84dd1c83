import * as v from 'valibot';
import { randomInteger, seededRandom } from '../../math/random.ts';
import { idSchema, timeSchema } from '../fields.ts';
import { mayBeOnePerson } from './similar-names.ts';

const personSchema = v.object({ id: idSchema, name: v.string() });

/** Someone on a class list. Namesakes have different ids. */
export type Person = v.InferOutput<typeof personSchema>;

const matchSchema = v.object({
	student: idSchema,
	/** The name on the hand-in that the teacher was asked about. */
	name: v.string(),
	/** Left out for someone who is not on the list. */
	person: v.optional(idSchema),
	decidedAt: timeSchema
});

/** The teacher's word on who a student id is. */
export type Match = v.InferOutput<typeof matchSchema>;

export const rosterSchema = v.object({
	people: v.array(personSchema),
	/** When `people` last changed; 0 if that is not known. */
	listedAt: timeSchema,
	matches: v.array(matchSchema)
});

/** A class list with its confirmed matches. Nothing in it belongs to one assignment. */
export type Roster = v.InferOutput<typeof rosterSchema>;

export const EMPTY_ROSTER: Roster = { people: [], listedAt: 0, matches: [] };

/** A list that was stored as bare names. Each device that reads it gives its people the same ids. */
export function rosterOfNames(names: readonly string[]): Roster {
	const people = names.map((name, place) => ({
		id: `${place}-${randomInteger(seededRandom(name), 2 ** 31)}`,
		name
	}));
	return { ...EMPTY_ROSTER, people };
}

function idsByName(people: readonly Person[]): Map<string, string[]> {
	const ids = new Map<string, string[]>();
	for (const { id, name } of people) ids.set(name, [...(ids.get(name) ?? []), id]);
	return ids;
}

/**
 * The roster with these names. An unchanged name keeps its id. Where one of several namesakes has
 * gone, nothing says which, so the others get new ids and the teacher is asked about them again.
 */
export function relisted(
	roster: Roster,
	names: readonly string[],
	newId: (place: number) => string,
	now: number
): Roster {
	const unused = idsByName(roster.people);
	for (const [name, ids] of unused) {
		if (names.filter((other) => other === name).length < ids.length) unused.delete(name);
	}
	const people = names.map((name, place) => ({
		id: unused.get(name)?.shift() ?? newId(place),
		name
	}));
	if (JSON.stringify(people) === JSON.stringify(roster.people)) return roster;
	const known = new Set(roster.people.map(({ id }) => id));
	const added = people.filter(({ id }) => !known.has(id));
	const stillHolds = ({ person, name }: Match): boolean =>
		person !== undefined || !added.some((one) => mayBeOnePerson(one.name, name));
	return {
		people,
		listedAt: Math.max(now, roster.listedAt + 1),
		matches: roster.matches.filter(stillHolds)
	};
}

/** The last word on each student id and name, oldest first. */
function lastWords(matches: readonly Match[]): Match[] {
	const keyOf = ({ student, name }: Match): string => `${student}/${name}`;
	const inOrder = [...matches].sort(
		(a, b) => a.decidedAt - b.decidedAt || (JSON.stringify(a) < JSON.stringify(b) ? -1 : 1)
	);
	const last = new Map(inOrder.map((match) => [keyOf(match), match]));
	return inOrder.filter(
		(match, at) => last.get(keyOf(match)) === match && match !== inOrder[at - 1]
	);
}

/** The roster with the teacher's word that these hand-ins are `person`'s, or nobody's on the list. */
export function withMatch(
	roster: Roster,
	handIns: readonly Pick<Match, 'student' | 'name'>[],
	person: string | undefined,
	now: number
): Roster {
	const decidedAt = Math.max(now, ...roster.matches.map((match) => match.decidedAt + 1));
	const added = handIns.map(({ student, name }) => ({ student, name, person, decidedAt }));
	return { ...roster, matches: lastWords([...roster.matches, ...added]) };
}

/** The list that was saved last, or `first` where that is not known, with the matches of both. */
export function mergeRosters(first: Roster, other: Roster): Roster {
	const isUnset = first.listedAt === 0 && first.people.length === 0;
	const [kept, replaced] =
		other.listedAt > first.listedAt || isUnset ? [other, first] : [first, other];
	// A list that was typed on each of two devices has two ids for everyone.
	const [keptIds, replacedIds] = [idsByName(kept.people), idsByName(replaced.people)];
	const twins = new Map<string | undefined, string>();
	for (const [name, ids] of replacedIds) {
		const sameName = keptIds.get(name);
		if (ids.length === 1 && sameName?.length === 1) twins.set(ids[0], sameName[0]);
	}
	const matches = [...kept.matches, ...replaced.matches].map((match) =>
		twins.has(match.person) ? { ...match, person: twins.get(match.person) } : match
	);
	return { ...kept, matches: lastWords(matches) };
}
