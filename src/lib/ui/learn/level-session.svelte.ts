import type { CircuitDocument } from '$lib/circuit/document/types.ts';
import type { HelpStep } from '$lib/course/coach/help.ts';
import type { TraceFrame, Verdict } from '$lib/course/grading/verdict.ts';
import type { Answer, Prediction } from '$lib/course/model/goal.ts';
import type { LevelSource } from '$lib/course/model/source.ts';
import type { LevelView } from '$lib/course/model/view.ts';
import { UNPLAYED, withHelp, withSolution, type Progress } from '$lib/course/progress.ts';
import { messageOf } from '$lib/errors.ts';
import { settings } from '$lib/storage/settings.svelte.ts';
import { EngineWorker } from '$lib/worker/engine-worker.ts';
import { toast } from '../controls/messages.svelte.ts';
import { EditorState } from '../editor/editor-state.svelte.ts';
import { reuseEqual } from './reuse-equal.ts';
import { SavedWork } from './saved-work.ts';

/** One worker serves every level, so that the next one opens at once. */
const levelWorker = new EngineWorker<typeof import('$lib/worker/services/level.ts')>('level');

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

	readonly #work: SavedWork;
	#closed = false;

	/** With no `workKey`, nothing is stored. */
	static async open(source: LevelSource, workKey?: string): Promise<LevelSession> {
		const work = new SavedWork(workKey);
		const [view, draft, progress] = await Promise.all([
			levelWorker.call('describe', source),
			work.readDraft(),
			work.readProgress()
		]);
		const session = new LevelSession(source, view, work);
		session.progress = progress ?? UNPLAYED;
		const saved = draft ?? progress?.best?.answer;
		if (saved && session.#fits(saved)) session.#show(saved, 'reset');
		await session.check();
		return session;
	}

	private constructor(source: LevelSource, view: LevelView, work: SavedWork) {
		this.source = source;
		this.view = view;
		this.#work = work;
		this.editor = new EditorState(view.start, () => this.#edited());
	}

	get answer(): Answer {
		return this.view.kind === 'predict' ? this.prediction : this.editor.document;
	}

	/** Keeps up with other tabs until the returned function is called. */
	attach(): () => void {
		const stop = this.#work.watch(
			(draft) => {
				if (!this.#fits(draft) || JSON.stringify(draft) === JSON.stringify(this.answer)) return;
				this.#show(draft, 'undoable');
				void this.check();
				toast('This level was changed in another tab.', {
					label: 'Keep mine',
					run: () => this.editor.undo()
				});
			},
			(progress) => (this.progress = progress)
		);
		return () => {
			this.#closed = true;
			stop();
		};
	}

	predict(prediction: Prediction): void {
		this.prediction = prediction;
		this.#edited();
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

	/** An empty canvas with no history, and another chance at the star for solving it unaided. */
	startAfresh(): void {
		this.#show(this.view.kind === 'predict' ? { outputs: [] } : this.view.start, 'reset');
		this.#changeProgress((progress) => ({ ...progress, sawAnswer: false }));
		this.#edited();
	}

	restoreBest(): void {
		const best = this.progress.best?.answer;
		if (!best || !this.#fits(best)) return;
		this.#show(best, 'undoable');
		this.#edited();
	}

	async check(): Promise<void> {
		const { answer } = this;
		try {
			const checked = await levelWorker.latest(
				'check',
				this.source,
				answer,
				this.followed,
				settings.bitOrder
			);
			if (!checked || this.#closed) return;
			const newlySolved = checked.verdict.solved && answer !== this.graded?.answer;
			this.graded = { answer, verdict: reuseEqual(checked.verdict, this.graded?.verdict) };
			this.frames = reuseEqual(checked.frames, this.frames);
			this.failure = undefined;
			if (newlySolved && (this.touched || !this.progress.best)) {
				const now = Date.now();
				this.#changeProgress((progress) => withSolution(progress, answer, checked.verdict, now));
			}
		} catch (error) {
			this.failure = messageOf(error);
		}
	}

	#edited(): void {
		void this.check();
		this.#work.writeDraft(this.answer);
		if (this.touched) return;
		this.touched = true;
		const playedAt = Date.now();
		this.#changeProgress((progress) => ({ ...progress, playedAt, skipped: false }));
	}

	#changeProgress(change: (progress: Progress) => Progress): void {
		this.progress = change(this.progress);
		this.#work.changeProgress(change, this.progress);
	}

	#fits(answer: Answer): boolean {
		if ('outputs' in answer) return this.view.kind === 'predict';
		return this.view.kind !== 'predict' && answer.numQubits === this.view.numQubits;
	}

	/** Puts an answer on screen without counting it as the student's edit. */
	#show(answer: Prediction | CircuitDocument, how: 'reset' | 'undoable'): void {
		if ('outputs' in answer) this.prediction = answer;
		else if (how === 'reset') this.editor.reset(answer);
		else {
			const { onchange } = this.editor;
			this.editor.onchange = undefined;
			this.editor.apply(answer);
			this.editor.onchange = onchange;
		}
	}
}
