import type { Advice } from '$lib/course/coach/advice.ts';
import type { Diagnosis } from '$lib/course/coach/diagnosis.ts';
import { isCircuit } from '$lib/course/model/answer.ts';
import type { Answer } from '$lib/course/model/goal.ts';
import type { LevelSource } from '$lib/course/model/source.ts';
import { messageOf } from '$lib/errors.ts';
import type { BitOrder } from '$lib/math/bits.ts';
import { coachWorker } from './coach-worker.ts';

/** The steps of help that are about one answer, in the order in which they are given. */
export const SPOKEN_STEPS = ['what', 'where', 'edit'] as const;

export type SpokenStep = (typeof SPOKEN_STEPS)[number];

/** What the coach has said about one answer. A new answer gets a new consultation. */
export class Consultation {
	/** The furthest step that has been answered. */
	step: SpokenStep | undefined = $state();
	diagnosis: Diagnosis | undefined = $state.raw();
	advice: Advice | undefined = $state.raw();
	busy = $state(false);
	failure: string | undefined = $state();
	readonly where = $derived(this.diagnosis?.where ?? this.advice?.where);

	readonly answer: Answer;
	readonly #source: LevelSource;
	readonly #order: BitOrder;

	constructor(source: LevelSource, answer: Answer, order: BitOrder) {
		this.answer = answer;
		this.#source = source;
		this.#order = order;
	}

	/** Resolves to whether the step could be given. */
	async ask(step: SpokenStep): Promise<boolean> {
		[this.busy, this.failure] = [true, undefined];
		try {
			this.diagnosis ??= await coachWorker.call(
				'diagnosis',
				this.#source,
				this.answer,
				this.#order
			);
			const needsSearch = step === 'edit' || (step === 'where' && !this.where);
			if (needsSearch && isCircuit(this.answer)) {
				this.advice ??= await coachWorker.call('advice', this.#source, this.answer);
			}
			this.step = step;
		} catch (error) {
			this.failure = messageOf(error);
		}
		this.busy = false;
		return this.step === step;
	}
}
