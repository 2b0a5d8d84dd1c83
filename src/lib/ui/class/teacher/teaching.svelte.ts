import {
	MAX_EXERCISES,
	revised,
	type Assignment,
	type Exercise
} from '$lib/classroom/assignment.ts';
import { succeeding, withDrawsOf } from '$lib/classroom/revision.ts';
import type { Sender } from '$lib/classroom/roster/identify.ts';
import { mergeRosters, relisted, withMatch, type Roster } from '$lib/classroom/roster/roster.ts';
import { newId } from '$lib/storage/ids.ts';
import { profiles } from '$lib/storage/profiles.svelte.ts';
import { taughtRecords, withAssignment, type Taught } from '$lib/storage/records/classroom.ts';
import { markWarning } from './mark-warning.svelte.ts';

/** An assignment that is open on the teacher's screen. Each change is saved as it is made. */
export class Teaching {
	#taught: Taught;
	// Bound now: an Undo may be tapped after a switch of profile.
	readonly #records = taughtRecords.of(profiles.current.id);

	constructor(taught: Taught) {
		this.#taught = $state.raw(taught);
	}

	static async open(id: string): Promise<Teaching | undefined> {
		const taught = await taughtRecords.read(id);
		return taught && new Teaching(taught);
	}

	get assignment(): Assignment {
		return this.#taught.assignment;
	}

	get roster(): Roster {
		return this.#taught.roster;
	}

	get removed(): readonly Exercise[] {
		return this.#taught.removed;
	}

	get generated(): boolean {
		return this.#taught.generated;
	}

	/** Follows what other tabs change. Returns the way to stop. */
	watch(): () => void {
		return this.#records.watch(async (id) => {
			if (id === this.assignment.id) this.#taught = (await this.#records.read(id)) ?? this.#taught;
		});
	}

	/** With `copied`, another assignment's roster, its people keep their ids and their matches. */
	setClassList(names: readonly string[], copied?: Roster): void {
		const [ids, now] = [names.map(() => newId()), Date.now()];
		this.#changeRoster((own) => {
			const listedAt = Math.max(now, own.listedAt + 1);
			const roster = copied ? mergeRosters({ ...copied, listedAt }, own) : own;
			return relisted(roster, names, (place) => ids[place], now);
		});
	}

	/** Records who a sender is: a listed person, or with no `person` nobody on the list. */
	confirm({ handIns }: Sender, person: string | undefined): void {
		const now = Date.now();
		this.#changeRoster((roster) => withMatch(roster, handIns, person, now));
	}

	revise(changes: Partial<Assignment>): void {
		this.#revise(() => changes);
	}

	/** Adds those that are not there yet, at `place` or else at the end. One that was removed returns as it was. */
	addExercises(added: readonly Exercise[], place = MAX_EXERCISES): void {
		this.#revise(({ assignment: { exercises }, removed }) => {
			const fresh = added
				.filter(({ id }) => !exercises.some((exercise) => exercise.id === id))
				.map((exercise) => removed.find(({ id }) => id === exercise.id) ?? exercise)
				.slice(0, MAX_EXERCISES - exercises.length);
			return { exercises: [...exercises.slice(0, place), ...fresh, ...exercises.slice(place)] };
		});
	}

	removeExercises(removed: readonly Exercise[]): void {
		this.#changeExercises((all) => all.filter(({ id }) => !removed.some((one) => one.id === id)));
	}

	moveUp({ id }: Exercise): void {
		this.#changeExercises((all) => {
			const at = all.findIndex((exercise) => exercise.id === id);
			return at > 0 ? [...all.slice(0, at - 1), all[at], all[at - 1], ...all.slice(at + 1)] : all;
		});
	}

	/**
	 * Adds an exercise, or revises the one with its id. Resolves to false if that would change marks
	 * and the teacher decides against it.
	 */
	async saveExercise(edited: Exercise): Promise<boolean> {
		const before = this.assignment.exercises.find(({ id }) => id === edited.id);
		if (before) return this.#replace(before, withDrawsOf(before, edited));
		this.addExercises([edited]);
		return this.assignment.exercises.some(({ id }) => id === edited.id);
	}

	/** Resolves as `saveExercise` does. */
	setPerStudent(exercise: Exercise, perStudent: boolean): Promise<boolean> {
		return this.#replace(exercise, { ...exercise, perStudent });
	}

	async #replace(before: Exercise, edited: Exercise): Promise<boolean> {
		const now = Date.now();
		const replaced = (all: readonly Exercise[]): Exercise[] =>
			all.map((one) => (one.id === before.id ? succeeding(one, edited, now) : one));
		const next = { ...this.assignment, exercises: replaced(this.assignment.exercises) };
		if (!(await markWarning.allows(this.#taught, next))) return false;
		this.#changeExercises(replaced);
		return true;
	}

	#changeExercises(change: (exercises: readonly Exercise[]) => readonly Exercise[]): void {
		this.#revise(({ assignment }) => ({ exercises: change(assignment.exercises) }));
	}

	#changeRoster(change: (roster: Roster) => Roster): void {
		this.#change((taught) => ({ ...taught, roster: change(taught.roster) }));
	}

	#revise(changesTo: (taught: Taught) => Partial<Assignment>): void {
		const now = Date.now();
		this.#change((taught) =>
			withAssignment(taught, revised(taught.assignment, changesTo(taught), now))
		);
	}

	#change(change: (taught: Taught) => Taught): void {
		const before = this.#taught;
		this.#taught = change(before);
		void this.#records.update(this.assignment.id, (saved = before) => change(saved), this.#taught);
	}
}
