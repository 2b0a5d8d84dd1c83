import type { Occasion } from '$lib/course/attempts/attempt.ts';
import type { Answer } from '$lib/course/model/goal.ts';
import type { LevelSource } from '$lib/course/model/source.ts';
import { profiles } from '$lib/storage/profiles.svelte.ts';
import { recordAttempt } from '$lib/storage/records/attempts.ts';
import { coachWorker } from './coach-worker.ts';

function isEmpty(answer: Answer): boolean {
	if ('outputs' in answer) return answer.outputs.length === 0;
	return answer.placements.every(({ locked }) => locked);
}

/** Records how one visit to an exercise goes. The log sees to it that nothing counts twice. */
export class AttemptRecorder {
	readonly #key: string | undefined;
	readonly #source: LevelSource;
	readonly #profile = profiles.current.id;
	#answer: Answer;
	#solved = false;

	/** With no key, nothing is recorded. */
	constructor(key: string | undefined, source: LevelSource, opened: Answer) {
		this.#key = key;
		this.#source = source;
		this.#answer = opened;
	}

	/** Takes each answer as it is graded. A wrong one is only remembered. */
	follow(answer: Answer, solved: boolean): void {
		const isNew = answer !== this.#answer;
		[this.#answer, this.#solved] = [answer, solved];
		if (solved && isNew && this.#key !== undefined) void recordAttempt(this.#key, 'solved');
	}

	/** Records the mistake in the latest answer, if it has one and the worker can say which. */
	async count(occasion: Occasion): Promise<void> {
		if (this.#key === undefined || this.#solved || isEmpty(this.#answer)) return;
		const outcome = await coachWorker
			.call('outcome', this.#source, this.#answer)
			.catch(() => undefined);
		// The tablet may have passed to another student while the worker was busy.
		if (!outcome || profiles.current.id !== this.#profile) return;
		await recordAttempt(this.#key, outcome, occasion);
	}
}
