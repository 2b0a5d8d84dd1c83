import type { Exercise } from '$lib/classroom/assignment.ts';
import { DEFAULT_TITLES, isRandom, type Draft } from '$lib/classroom/authoring/draft.ts';
import type { Review } from '$lib/classroom/authoring/review.ts';
import { levelOfForm, type ExerciseForm } from '$lib/course/custom/exercise-form.ts';
import { sortedJson } from '$lib/course/model/source.ts';
import { messageOf } from '$lib/errors.ts';
import { trStored } from '$lib/language/translate.ts';
import { freshSeed, randomInteger, seededRandom } from '$lib/math/random.ts';
import { newId } from '$lib/storage/ids.ts';
import { profiles } from '$lib/storage/profiles.svelte.ts';
import { exerciseDraftRecords } from '$lib/storage/records/exercise-draft.ts';
import { settings } from '$lib/storage/settings.svelte.ts';
import { EngineWorker } from '$lib/worker/engine-worker.ts';
import type { Teaching } from '../teacher/teaching.svelte.ts';
import { draftOf } from './draft-of.ts';

/**
 * Where the form of an exercise may be stored; it is written to the first. That key comes from the
 * exercise's content, so a form never undoes a change that was made on another device.
 */
function formKeys({ assignment }: Teaching, id: string): string[] {
	const plain = `${assignment.id}/${id}`;
	const exercise = assignment.exercises.find((one) => one.id === id);
	if (exercise?.source.kind !== 'custom') return [plain];
	const content = sortedJson([exercise.source.level, exercise.maxHelp]);
	const key = `${plain}/${randomInteger(seededRandom(content), 2 ** 31)}`;
	// The first release used the plain key, and knew no revisions.
	return exercise.revision ? [key] : [key, plain];
}

/** A teacher's own exercise in the making: saved on every change, and checked in a worker. */
export class Authoring {
	draft: Draft;
	review = $state.raw<Review>();
	/** The review is of an earlier draft. */
	checking = $state(true);

	readonly existing?: Exercise;
	/** Made once, so that saving twice adds one exercise. */
	readonly #id: string;
	readonly #teaching: Teaching;
	readonly #keys: readonly string[];
	readonly #records = exerciseDraftRecords.of(profiles.current.id);
	readonly #engine = new EngineWorker<typeof import('$lib/worker/services/authoring.ts')>(
		'authoring'
	);

	constructor(teaching: Teaching, id: string, stored?: Draft) {
		this.#teaching = teaching;
		this.#keys = formKeys(teaching, id);
		this.existing = teaching.assignment.exercises.find((exercise) => exercise.id === id);
		this.#id = this.existing?.id ?? newId();
		this.draft = $state.raw(stored ?? draftOf(this.existing, settings.bitOrder));
	}

	static async open(teaching: Teaching, id: string): Promise<Authoring> {
		const reads = formKeys(teaching, id).map((key) => exerciseDraftRecords.read(key));
		return new Authoring(teaching, id, (await Promise.all(reads)).find(Boolean));
	}

	/** Starts checking. Returns the way to stop. */
	start(): () => void {
		void this.#check();
		return () => this.#engine.dispose();
	}

	/** For the fields that have no bearing on the solution. */
	reword(changes: Partial<Pick<Draft, 'title' | 'instructions' | 'maxHelp'>>): void {
		this.#store(changes);
	}

	change(changes: Partial<Draft>): void {
		this.#store(changes);
		void this.#check();
	}

	/** Puts the exercise into the assignment, if it has a solution and its effect on marks is accepted. */
	async finish(): Promise<boolean> {
		if (this.checking) await this.#check();
		const task = this.review?.exercise;
		if (!task || this.checking) return false;
		const exercise = this.#exerciseOf(task);
		if (!(await this.#teaching.saveExercise(exercise))) return false;
		void this.discard();
		await this.#records.write(formKeys(this.#teaching, exercise.id)[0], this.draft);
		return true;
	}

	/** Forgets what was changed since the exercise was last put into the assignment. */
	async discard(): Promise<void> {
		await Promise.all(this.#keys.map((key) => this.#records.remove(key)));
	}

	/** Takes `discard` back. */
	async keep(): Promise<void> {
		await this.#records.write(this.#keys[0], this.draft);
	}

	#exerciseOf(task: ExerciseForm): Exercise {
		const { instructions, maxHelp } = this.draft;
		const title = this.draft.title.trim() || trStored(DEFAULT_TITLES[this.draft.kind]);
		const level = levelOfForm({ ...task, title, instructions });
		const random = isRandom(this.draft) || undefined;
		const source = { kind: 'custom', level, seed: random && freshSeed() } as const;
		return { id: this.#id, title, maxHelp, source, perStudent: random };
	}

	#store(changes: Partial<Draft>): void {
		this.draft = { ...this.draft, ...changes };
		void this.keep();
	}

	async #check(): Promise<void> {
		this.checking = true;
		const review = await this.#engine
			.latest('reviewDraft', this.draft)
			.catch((error): Review => ({ problem: { field: 'solution', message: messageOf(error) } }));
		if (!review) return;
		this.review = review;
		this.checking = false;
	}
}
