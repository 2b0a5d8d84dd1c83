import { EngineWorker } from '$lib/worker/engine-worker.ts';
import type { Checked } from '$lib/worker/services/level.ts';

type LevelService = typeof import('$lib/worker/services/level.ts');
export type Question = Parameters<LevelService['check']>;
type Engine = Pick<EngineWorker<LevelService>, 'call' | 'latest'>;

/** One worker serves every level, so that the next one opens at once. */
export const levelWorker = new EngineWorker<LevelService>('level');

/**
 * Grades in the worker, and can start on a gate while the finger that places it is still down. The
 * gate and its verdict are then drawn in one frame, not two.
 */
export class Grader {
	readonly #engine: Engine;
	#ahead?: { question: Question; checked: Promise<Checked | undefined> };
	#asked = 0;

	constructor(engine: Engine = levelWorker) {
		this.#engine = engine;
	}

	foresee(...question: Question): void {
		// A failure matters only if the edit is made, and `check` then asks again.
		const checked = this.#engine.call('check', ...question).catch(() => undefined);
		this.#ahead = { question, checked };
	}

	/** Resolves to undefined when a newer question has been asked. */
	async check(...question: Question): Promise<Checked | undefined> {
		const [turn, ahead] = [++this.#asked, this.#ahead];
		this.#ahead = undefined;
		const isForeseen = ahead?.question.every((part, at) => part === question[at]);
		let checked = isForeseen ? await ahead?.checked : undefined;
		if (turn === this.#asked) checked ??= await this.#engine.latest('check', ...question);
		return turn === this.#asked ? checked : undefined;
	}
}
