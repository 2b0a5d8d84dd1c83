import type { HelpStep } from '$lib/course/coach/help.ts';
import type { TraceFrame, Verdict } from '$lib/course/grading/verdict.ts';
import { blankAnswer, fitsLevel, isCircuit } from '$lib/course/model/answer.ts';
import type { Answer, Prediction } from '$lib/course/model/goal.ts';
import type { LevelSource } from '$lib/course/model/source.ts';
import type { LevelView } from '$lib/course/model/view.ts';
import { UNPLAYED, withHelp, withSolution, type Progress } from '$lib/course/progress.ts';
import { messageOf } from '$lib/errors.ts';
import { tr } from '$lib/language/translate.ts';
import { contentOf, type DatedAnswer } from '$lib/storage/records/draft.ts';
import { settings } from '$lib/storage/settings.svelte.ts';
import { dismissToast, toastWithId } from '../controls/messages.svelte.ts';
import { EditorState } from '../editor/editor-state.svelte.ts';
import { Grader, levelWorker, type Question } from './grader.ts';
import { reuseEqual } from './reuse-equal.ts';
import { SavedWork } from './saved-work.svelte.ts';

/** One level being played: each edit is graded in the worker, and saved on the side. */
export class LevelSession {
	readonly source: LevelSource;
	readonly view: LevelView;
	readonly editor: EditorState;
	prediction: Prediction = $state.raw({ outputs: [] });
	progress: Progress = $state.raw(UNPLAYED);
	/** The newest verdict, with the answer that it judged. */
	graded: { answer: Answer; verdict: Verdict } | undefined = $state.raw();
	frames: readonly TraceFrame[] = $state.raw([]);
	followed = $state(0);
	/** Why the newest edit could not be graded. */
	failure: string | undefined = $state();
	/** Whether the student has changed anything since the level opened. */
	touched = $state(false);
	/** Settles once the newest edit has its verdict, and a solution is in the progress. */
	checking: Promise<void> = Promise.resolve();

	readonly #work: SavedWork;
	readonly #grader = new Grader();
	/** What this tab last showed of its own, before another tab's answer took its place. */
	#mine?: Answer;
	/** The toast that offers the answer before this one. Any further change ends the offer. */
	#offer?: number;

	/** With no `workKey`, nothing is stored. */
	static async open(source: LevelSource, workKey?: string): Promise<LevelSession> {
		const work = new SavedWork(workKey);
		const [view, progress] = await Promise.all([
			levelWorker.call('describe', source),
			work.readProgress(),
			work.loadDraft()
		]);
		const session = new LevelSession(source, view, work);
		session.progress = progress ?? UNPLAYED;
		const saved = work.draft?.answer ?? progress?.best?.answer;
		if (saved && fitsLevel(view, saved)) session.#show(saved, 'reset');
		await session.check();
		return session;
	}

	private constructor(source: LevelSource, view: LevelView, work: SavedWork) {
		this.source = source;
		this.view = view;
		this.#work = work;
		this.editor = new EditorState(view.start, () => this.#edited(this.#clearedSeveral()));
		this.editor.onforesee = (document) => this.#grader.foresee(...this.#questionOf(document));
	}

	get answer(): Answer {
		return this.view.answerForm === 'circuit' ? this.editor.document : this.prediction;
	}

	/** Whether the level is as it first opens. */
	get isAtStart(): boolean {
		const { answer, view } = this;
		if (!isCircuit(answer)) return answer.outputs.flat(2).every((part) => part === 0);
		const isAsLong = answer.placements.length === view.start.placements.length;
		return isAsLong && contentOf(answer) === contentOf(view.start);
	}

	/** The student's solution, where it can be put on screen. */
	get best(): Answer | undefined {
		const answer = this.progress.best?.answer;
		return answer && fitsLevel(this.view, answer) ? answer : undefined;
	}

	/** Answers that were replaced whole, here or in another tab. */
	get earlier(): DatedAnswer[] {
		return this.#work.draft?.earlier?.filter(({ answer }) => fitsLevel(this.view, answer)) ?? [];
	}

	/** The answer on screen, if it was built for another target and has not been edited since. */
	get inherited(): Answer | undefined {
		return this.#work.draft?.inherited && this.#work.draft.answer;
	}

	/** Keeps up with other tabs until the returned function is called. */
	attach(): () => void {
		const stop = this.#work.watch(
			(answer) => this.#takeFromOtherTab(answer),
			(progress) => (this.progress = progress)
		);
		return () => {
			stop();
			this.#endOffer();
			// The next level's first check would replace this one's last, which may be a solution.
			if (this.graded?.answer !== this.answer) void this.#recordIfSolved(this.answer);
		};
	}

	predict(prediction: Prediction): void {
		this.prediction = prediction;
		this.#edited(false);
	}

	follow(row: number): void {
		this.followed = row;
		void this.check();
	}

	noteHelp(step: HelpStep): void {
		this.#changeProgress((progress) => withHelp(progress, step));
	}

	skip(): void {
		const playedAt = Date.now();
		this.#changeProgress((progress) => ({ ...progress, playedAt, skipped: !progress.best }));
	}

	/** Puts another answer on screen, and keeps the present one among the earlier answers. */
	replace(answer: Answer): void {
		const keepsLast = !this.isAtStart;
		this.#show(answer, 'undoable');
		this.#edited(keepsLast);
	}

	/** Brings back the starting circuit, or an empty prediction. */
	startAgain(): void {
		const before = this.answer;
		this.replace(blankAnswer(this.view));
		// A circuit's own Undo is always in view.
		const undo = isCircuit(before)
			? undefined
			: { label: tr('Undo'), run: () => this.predict(before) };
		this.#offer = toastWithId(tr('Started again.'), undo);
	}

	/** The start with no history, and another chance at the star for solving it unaided. */
	playAgain(): void {
		const isBest = this.best !== undefined && contentOf(this.best) === contentOf(this.answer);
		this.#show(blankAnswer(this.view), 'reset');
		this.#changeProgress((progress) => ({ ...progress, sawAnswer: false }));
		this.#edited(!isBest);
	}

	check(): Promise<void> {
		return (this.checking = this.#grade(this.answer));
	}

	async #grade(answer: Answer): Promise<void> {
		try {
			const checked = await this.#grader.check(...this.#questionOf(answer));
			if (!checked) return;
			const isNew = answer !== this.graded?.answer && (this.touched || !this.progress.best);
			this.graded = { answer, verdict: reuseEqual(checked.verdict, this.graded?.verdict) };
			this.frames = reuseEqual(checked.frames, this.frames);
			this.failure = undefined;
			if (isNew && checked.verdict.solved) this.#record(answer, checked.verdict);
		} catch (error) {
			this.failure = messageOf(error);
		}
	}

	/** For an answer that is not on screen. Undefined if the worker fails. */
	async #verdictOn(answer: Answer): Promise<Verdict | undefined> {
		const asking = levelWorker.call('check', ...this.#questionOf(answer));
		return (await asking.catch(() => undefined))?.verdict;
	}

	async #recordIfSolved(answer: Answer): Promise<void> {
		const verdict = await this.#verdictOn(answer);
		if (verdict?.solved) this.#record(answer, verdict);
	}

	#record(answer: Answer, verdict: Verdict): void {
		const [before, now] = [this.progress.best?.answer, Date.now()];
		// Fetching the stored solution earns no further star.
		if (answer === before) return;
		this.#changeProgress((progress) => withSolution(progress, answer, verdict, now));
		if (before && this.progress.best?.answer === before) void this.#renewBest(answer, verdict.cost);
	}

	/** The exercise may have changed since the best answer solved it. One that solves it takes over. */
	async #renewBest(answer: Answer, cost: number | undefined): Promise<void> {
		const { best } = this;
		if (best && (await this.#verdictOn(best))?.solved !== false) return;
		this.#changeProgress((progress) => ({
			...progress,
			best: progress.best && { ...progress.best, answer, cost }
		}));
	}

	#questionOf(answer: Answer): Question {
		return [this.source, answer, this.followed, settings.bitOrder];
	}

	#takeFromOtherTab(answer: Answer): void {
		if (!fitsLevel(this.view, answer) || contentOf(answer) === contentOf(this.answer)) return;
		const mine = (this.#mine ??= this.answer);
		this.#show(answer, 'undoable');
		void this.check();
		this.#endOffer();
		this.#offer = toastWithId(tr('This level was changed in another tab.'), {
			label: tr('Keep mine'),
			run: () => this.replace(mine)
		});
	}

	#endOffer(): void {
		if (this.#offer !== undefined) dismissToast(this.#offer);
		this.#offer = undefined;
	}

	/** Whether the edit just made took several gates off at once and left none, as Clear does. */
	#clearedSeveral(): boolean {
		const last = this.#work.draft?.answer;
		if (!last || !isCircuit(last) || this.editor.canClear) return false;
		return last.placements.length > this.editor.document.placements.length + 1;
	}

	#edited(keepsLast: boolean): void {
		void this.check();
		const last = this.#work.draft?.answer;
		// A draft that does not fit was made for another revision of the exercise, which may come back.
		this.#work.writeDraft(this.answer, keepsLast || (!!last && !fitsLevel(this.view, last)));
		this.#mine = undefined;
		this.#endOffer();
		if (this.touched) return;
		this.touched = true;
		const playedAt = Date.now();
		this.#changeProgress((progress) => ({ ...progress, playedAt, skipped: false }));
	}

	#changeProgress(change: (progress: Progress) => Progress): void {
		this.progress = change(this.progress);
		this.#work.changeProgress(change, this.progress);
	}

	/** Puts an answer on screen without counting it as the student's edit. */
	#show(answer: Answer, how: 'reset' | 'undoable'): void {
		if (!isCircuit(answer)) this.prediction = answer;
		else if (how === 'reset') this.editor.reset(answer);
		else {
			const { onchange } = this.editor;
			this.editor.onchange = undefined;
			this.editor.apply(answer);
			this.editor.onchange = onchange;
		}
	}
}
