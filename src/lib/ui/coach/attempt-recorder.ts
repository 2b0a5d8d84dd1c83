import type { AttemptOutcome } from '$lib/course/attempts/attempt.ts';
import type { AttemptLog } from '$lib/course/attempts/log.ts';
import { isUntouched } from '$lib/course/model/answer.ts';
import type { Answer } from '$lib/course/model/goal.ts';
import type { LevelSource } from '$lib/course/model/source.ts';
import type { LevelView } from '$lib/course/model/view.ts';
import { journalUnsaved } from '$lib/storage/outbox.ts';
import { profiles } from '$lib/storage/profiles.svelte.ts';
import { readAttemptLog, recordAttempt } from '$lib/storage/records/attempts.ts';
import { contentOf } from '$lib/storage/records/draft.ts';
import { leftAnswerRecords } from '$lib/storage/records/left-answer.ts';
import { coachWorker } from './coach-worker.ts';

/** Undefined also when the worker fails, since a mistake needs evidence. */
function judge(source: LevelSource, answer: Answer): Promise<AttemptOutcome | undefined> {
	return coachWorker.call('outcome', source, answer).catch(() => undefined);
}

let judging = Promise.resolve();

/** The tablet may pass to another student while the worker is busy. */
function isInUse(profile: string): boolean {
	return profiles.ready && profiles.current.id === profile;
}

/** The answer under `reopened` is dropped unjudged: the student is back at it, as after a reload. */
function judgeLeftAnswers(reopened?: string): Promise<void> {
	const profile = profiles.current.id;
	const records = leftAnswerRecords.of(profile);
	judging = judging.then(async () => {
		for (const { id, data } of await records.list()) {
			const outcome = id === reopened ? undefined : await judge(data.source, data.answer);
			if (!isInUse(profile)) return;
			if (outcome) await recordAttempt(id, outcome, 'left', data.leftAt);
			await records.remove(id);
		}
	});
	return judging;
}

/** The log, once every answer that was left has been judged. */
export async function readSettledLog(): Promise<AttemptLog> {
	await judgeLeftAnswers();
	return readAttemptLog();
}

/** Records how one visit to an exercise goes. The log sees to it that nothing counts twice. */
export class AttemptRecorder {
	readonly #key: string;
	readonly #source: LevelSource;
	readonly #view: LevelView;
	readonly #profile = profiles.current.id;
	readonly #inherited?: string;
	#answer: Answer;
	#solved = false;

	/** `inherited` was built for another target, so it is never taken for a mistake. */
	constructor(
		key: string,
		source: LevelSource,
		view: LevelView,
		opened: Answer,
		inherited?: Answer
	) {
		this.#key = key;
		this.#source = source;
		this.#view = view;
		this.#answer = opened;
		this.#inherited = inherited && contentOf(inherited);
	}

	/** Begins the visit. The returned function ends it, and so does closing the tab. */
	attach(): () => void {
		const onHide = (): void => {
			this.#noteLeaving();
			journalUnsaved();
		};
		void judgeLeftAnswers(this.#key);
		addEventListener('pagehide', onHide);
		return () => {
			removeEventListener('pagehide', onHide);
			this.#noteLeaving();
			void judgeLeftAnswers();
		};
	}

	/** Takes each answer as it is graded. A wrong one is only remembered. */
	follow(answer: Answer, solved: boolean): void {
		if (solved && answer !== this.#answer) void recordAttempt(this.#key, 'solved');
		[this.#answer, this.#solved] = [answer, solved];
	}

	async noteAsking(): Promise<void> {
		const outcome = this.#mayBeWrong && (await judge(this.#source, this.#answer));
		if (outcome && isInUse(this.#profile)) await recordAttempt(this.#key, outcome, 'asked');
	}

	get #mayBeWrong(): boolean {
		if (this.#solved || isUntouched(this.#view, this.#answer)) return false;
		return contentOf(this.#answer) !== this.#inherited;
	}

	#noteLeaving(): void {
		const isDeleted = !profiles.all.some(({ id }) => id === this.#profile);
		if (isDeleted || !this.#mayBeWrong) return;
		const left = { source: this.#source, answer: this.#answer, leftAt: Date.now() };
		void leftAnswerRecords.of(this.#profile).write(this.#key, left);
	}
}
