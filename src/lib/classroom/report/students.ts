import { attemptAt, including } from '../../course/attempts/attempt.ts';
import { loadedCatalogue, tr } from '../../language/translate.ts';
import type { Assignment } from '../assignment.ts';
import { mergeWork, studentTag, targetIdOf, type HandIn, type Work } from '../hand-in.ts';
import { identify, newestOf, type Sender } from '../roster/identify.ts';
import type { Person, Roster } from '../roster/roster.ts';
import type { Mark } from './mark.ts';

export interface MarkedHandIn {
	readonly handIn: HandIn;
	/** In the order of the assignment's exercises. */
	readonly marks: readonly Mark[];
}

export interface Result {
	readonly mark: Mark;
	readonly work?: Work;
	/** The student id whose target it was marked against. */
	readonly drawnFor: string;
}

/**
 * - `known`: a listed person who has handed in, or anyone where there is no list.
 * - `missing`: a listed person whom no hand-in fits.
 * - `in-question`: a listed person who may be one of the `unconfirmed`.
 * - `unconfirmed`: a hand-in that may be a listed person's. Its marks are nobody's yet.
 * - `unlisted`: a hand-in that fits nobody on the list.
 */
export type Standing = 'known' | 'missing' | 'in-question' | 'unconfirmed' | 'unlisted';

export interface StudentRow {
	/** No two rows have the same: a second Ana is "Ana (2)". */
	readonly name: string;
	readonly standing: Standing;
	readonly person?: Person;
	/** More than one where a person worked on several tablets. */
	readonly senders: readonly Sender[];
	/** The newest; left out for a listed person who has none. */
	readonly handIn?: HandIn;
	/** One for each exercise; none without a hand-in. */
	readonly results: readonly Result[];
	readonly solved: number;
}

type Exercises = Pick<Assignment, 'exercises'>;

export function resultsOf(
	{ exercises }: Exercises,
	handIn: Pick<HandIn, 'student' | 'otherIds' | 'work'>,
	marks: readonly Mark[]
): Result[] {
	const byExercise = new Map(handIn.work.map((work) => [work.exercise, work]));
	return exercises.map(({ id }, index) => {
		const work = byExercise.get(id);
		return { mark: marks[index], work, drawnFor: targetIdOf(handIn, work) };
	});
}

export function countSolved(results: readonly Result[]): number {
	return results.filter(({ mark }) => mark.status === 'solved').length;
}

const WORTH: Readonly<Record<Mark['status'], number>> = {
	blank: 0,
	unmarked: 1,
	wrong: 1,
	solved: 2
};

/** The newer answer counts, but never in place of a solution, and a blank never in place of a try. */
function mergeResults(older: Result, newer: Result): Result {
	const keepsOlder = WORTH[older.mark.status] > WORTH[newer.mark.status];
	const [other, counting] = keepsOlder ? [newer, older] : [older, newer];
	const work = other.work && counting.work && mergeWork(other.work, counting.work);
	return { ...counting, work: work ?? counting.work ?? other.work };
}

/** A mistake that was handed in stays on record when it is mended. Version 1 hand-ins lack it. */
function withMistakeOnRecord(result: Result, sentAt: number): Result {
	const { mark, work } = result;
	if (!work || mark.status !== 'wrong' || !mark.mistake) return result;
	const attempts = including(work.attempts, attemptAt(sentAt, mark.mistake, 'handed-in'));
	return { ...result, work: { ...work, attempts } };
}

function withDistinctNames(rows: readonly StudentRow[]): StudentRow[] {
	const taken = new Set(rows.map(({ name }) => name));
	const lastNumber = new Map<string, number>();
	return rows.map((row) => {
		let number = (lastNumber.get(row.name) ?? 0) + 1;
		while (number > 1 && taken.has(`${row.name} (${number})`)) number++;
		lastNumber.set(row.name, number);
		return number === 1 ? row : { ...row, name: `${row.name} (${number})` };
	});
}

/** Says in the name itself that it is not a listed person's, so that no export can lose that. */
function nameOfUnmatched(name: string, standing: Standing, listed: ReadonlySet<string>): string {
	if (standing === 'unconfirmed') return tr('“{name}” (not confirmed)', { name });
	return listed.has(name) ? tr('“{name}” (someone else)', { name }) : name;
}

/**
 * A row for everyone who handed in or is on the class list, in order of name. Listed namesakes are
 * numbered in the list's order, and others in the order of `marked`, which is that of arrival.
 */
export function studentRows(
	assignment: Exercises,
	marked: readonly MarkedHandIn[],
	roster: Roster
): StudentRow[] {
	const places = new Map(marked.map(({ handIn }, place) => [handIn, place]));
	const placeOf = (handIn: HandIn): number => places.get(handIn) ?? 0;
	const arrival = ({ handIns }: Sender): number => Math.min(...handIns.map(placeOf));
	const all = identify([...places.keys()], roster).sort((a, b) => arrival(a) - arrival(b));

	function workOf(senders: readonly Sender[]): Omit<StudentRow, 'name' | 'standing'> {
		const handIns = senders.flatMap((sender) => sender.handIns).sort((a, b) => a.sentAt - b.sentAt);
		const [first = [], ...later] = handIns.map((handIn) =>
			resultsOf(assignment, handIn, marked[placeOf(handIn)].marks).map((result) =>
				withMistakeOnRecord(result, handIn.sentAt)
			)
		);
		const results = first.map((result, index) =>
			later.reduce((sofar, next) => mergeResults(sofar, next[index]), result)
		);
		return { senders, handIn: handIns.at(-1), results, solved: countSolved(results) };
	}

	const suggested = new Set(all.flatMap(({ suggestions }) => suggestions));
	const listed = roster.people.map((person): StudentRow => {
		const senders = all.filter((sender) => sender.person === person);
		const absence = suggested.has(person) ? 'in-question' : 'missing';
		const standing = senders.length > 0 ? 'known' : absence;
		return { name: person.name, standing, person, ...workOf(senders) };
	});
	const listedNames = new Set(roster.people.map(({ name }) => name));
	const namesInDoubt = all.flatMap((one) => (one.suggestions.length > 0 ? newestOf(one).name : []));
	const others = all
		.filter(({ person }) => !person)
		.map((sender): StudentRow => {
			const doubt = sender.suggestions.length > 0 ? 'unconfirmed' : 'unlisted';
			const standing = listed.length > 0 ? doubt : 'known';
			const { name: typed, student } = newestOf(sender);
			// Numbers would seem to pair them with the listed "Ana" and "Ana (2)".
			const name =
				namesInDoubt.indexOf(typed) < namesInDoubt.lastIndexOf(typed) && standing === 'unconfirmed'
					? tr('“{name}” (tag {tag}, not confirmed)', { name: typed, tag: studentTag(student) })
					: nameOfUnmatched(typed, standing, listedNames);
			return { name, standing, ...workOf([sender]) };
		});
	const { compare } = new Intl.Collator(loadedCatalogue()?.locale, { numeric: true });
	return withDistinctNames([...listed, ...others]).sort((a, b) => compare(a.name, b.name));
}
