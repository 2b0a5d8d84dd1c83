// Who each hand-in is from. It depends on the hand-ins and the roster alone, and not on the order
// of collecting, so two devices that hold the same ones agree.
import { studentIdsOf, type HandIn } from '../hand-in.ts';
import { nameKey } from './names.ts';
import type { Match, Person, Roster } from './roster.ts';
import { nameComparer } from './similar-names.ts';

/** The hand-ins that came from one profile, under names that do not contradict one another. */
export interface Sender {
	/** Oldest first. */
	readonly handIns: readonly HandIn[];
	/**
	 * `exact`: the name is one listed person's, and nobody else uses it. `confirmed`: the teacher has
	 * said who it is, or that they are not listed. `open`: neither.
	 */
	readonly standing: 'exact' | 'confirmed' | 'open';
	readonly person?: Person;
	/** Who an open sender may be, the likeliest first. */
	readonly suggestions: readonly Person[];
	/** The name under which the same profile handed in first, if that was another. */
	readonly sharesProfileWith?: string;
}

/** Looks names up on a class list. */
class ListedNames {
	readonly similar = nameComparer();
	readonly #people: readonly Person[];
	readonly #byKey = new Map<string, Person[]>();

	constructor(people: readonly Person[]) {
		this.#people = people;
		for (const person of people) {
			const key = nameKey(person.name);
			this.#byKey.set(key, [...(this.#byKey.get(key) ?? []), person]);
		}
	}

	exactly(name: string): readonly Person[] {
		return this.#byKey.get(nameKey(name)) ?? [];
	}

	/** The people whom a name fits best: exactly, else by its words, else allowing for slips. */
	nearest(name: string): readonly Person[] {
		const exact = this.exactly(name);
		if (exact.length > 0) return exact;
		const byWords = this.#people.filter((person) => this.similar(name, person.name));
		if (byWords.length > 0) return byWords;
		return this.#people.filter((person) => this.similar(name, person.name, true));
	}
}

interface Group {
	readonly handIns: HandIn[];
	match?: Match;
	readonly sharesProfileWith?: string;
}

/** A match holds for its student id under any name, except one that points to somebody else. */
function matchFor(
	{ student, name }: HandIn,
	{ matches }: Roster,
	list: ListedNames
): Match | undefined {
	const latestFirst = matches.filter((match) => match.student === student).reverse();
	const asked = latestFirst.find((match) => nameKey(match.name) === nameKey(name));
	if (asked || latestFirst.length === 0) return asked;
	const fits = list.nearest(name);
	if (fits.length > 0) {
		return latestFirst.find(({ person }) => fits.some(({ id }) => id === person));
	}
	const [{ person }] = latestFirst;
	return person && latestFirst.every((match) => match.person === person)
		? latestFirst[0]
		: undefined;
}

function belongsTo(
	group: Group,
	{ name }: HandIn,
	match: Match | undefined,
	list: ListedNames
): boolean {
	if (group.match && match && group.match.person !== match.person) return false;
	if (group.match?.person && match) return true;
	const exact = list.exactly(name);
	const decided = group.match?.person ?? match?.person;
	return group.handIns.every((other) => {
		const [mine, theirs] = [exact, list.exactly(other.name)];
		const undecided = match ? theirs : mine;
		if (decided && undecided.length > 0 && !undecided.some(({ id }) => id === decided))
			return false;
		const namesTwoPeople = mine.length > 0 && theirs.length > 0 && mine !== theirs;
		return !namesTwoPeople && list.similar(name, other.name);
	});
}

function groupsOf(handIns: readonly HandIn[], roster: Roster, list: ListedNames): Group[] {
	const groups: Group[] = [];
	const byStudent = new Map<string, Group[]>();
	const oldestFirst = [...handIns].sort(
		(a, b) => a.sentAt - b.sentAt || (a.student + a.name < b.student + b.name ? -1 : 1)
	);
	for (const handIn of oldestFirst) {
		const ids = studentIdsOf(handIn);
		const match = matchFor(handIn, roster, list);
		const sameProfile = [...new Set(ids.flatMap((id) => byStudent.get(id) ?? []))];
		const [own, ...linked] = sameProfile.filter((group) => belongsTo(group, handIn, match, list));
		const group = own ?? { handIns: [], sharesProfileWith: sameProfile[0]?.handIns[0].name };
		if (!own) groups.push(group);
		group.match ??= match;
		// After a restore, one hand-in can show that two earlier ones came from one student.
		for (const other of linked) {
			if (!other.handIns.every((one) => belongsTo(group, one, other.match, list))) continue;
			group.handIns.push(...other.handIns.splice(0));
			group.match ??= other.match;
		}
		group.handIns.push(handIn);
		for (const id of new Set(group.handIns.flatMap(studentIdsOf))) {
			const others = (byStudent.get(id) ?? []).filter(
				(one) => one !== group && one.handIns.length > 0
			);
			byStudent.set(id, [...others, group]);
		}
	}
	return groups.filter((group) => group.handIns.length > 0);
}

export function identify(handIns: readonly HandIn[], roster: Roster): Sender[] {
	const list = new ListedNames(roster.people);
	const people = new Map(roster.people.map((person) => [person.id, person]));
	const groups = groupsOf(handIns, roster, list).map((group) => {
		const confirmed = people.get(group.match?.person ?? '');
		const isDecided = group.match && (confirmed || !group.match.person);
		const exact = [...new Set(group.handIns.flatMap(({ name }) => list.exactly(name)))];
		const claims = exact.filter((person) => !isDecided || person === confirmed);
		return { ...group, confirmed, isDecided, claims };
	});
	const claimants = new Map<Person, number>();
	for (const person of groups.flatMap(({ claims }) => claims)) {
		claimants.set(person, (claimants.get(person) ?? 0) + 1);
	}
	return groups.map(
		({ confirmed, isDecided, claims, match, sharesProfileWith, ...group }): Sender => {
			const handIns = group.handIns.sort((a, b) => a.sentAt - b.sentAt);
			const sender = { handIns, sharesProfileWith, suggestions: [] };
			if (isDecided) return { ...sender, standing: 'confirmed', person: confirmed };
			// A match to someone who has since left the list must not pass to a namesake.
			const isPlain = !match && sharesProfileWith === undefined;
			if (isPlain && claims.length === 1 && claimants.get(claims[0]) === 1) {
				return { ...sender, standing: 'exact', person: claims[0] };
			}
			const names = [...handIns.map(({ name }) => name).reverse(), sharesProfileWith ?? []].flat();
			const suggestions = [...new Set(names.flatMap((name) => list.nearest(name)))];
			return { ...sender, standing: 'open', suggestions };
		}
	);
}

export function newestOf({ handIns }: Sender): HandIn {
	return handIns[handIns.length - 1];
}

/** The open senders who can be one person only, where no other sender can be that person. */
export function plainSuggestions(senders: readonly Sender[]): Sender[] {
	const mayBe = ({ person, suggestions }: Sender): readonly Person[] =>
		person ? [person] : suggestions;
	const all = senders.flatMap(mayBe);
	return senders.filter(
		({ suggestions: [only, ...more], sharesProfileWith }) =>
			only && more.length === 0 && !sharesProfileWith && all.indexOf(only) === all.lastIndexOf(only)
	);
}
