import { messageOf } from '$lib/errors.ts';
import { EngineWorker } from '$lib/worker/engine-worker.ts';
import type { SynthesisJob, MethodId, SynthesisResult } from '$lib/compiler/workbench/types.ts';
import { APPROXIMATING } from './methods.ts';

type SynthesisService = typeof import('$lib/worker/services/synthesize.ts');

export type Run =
	| { status: 'waiting' | 'cancelled' }
	| { status: 'running'; progress?: number }
	| { status: 'done'; outcome: SynthesisResult; seconds: number }
	| { status: 'failed'; message: string };

export type Question = Omit<SynthesisJob, 'method'>;

/** Each method's run for the current input and device. They take turns in a worker of their own. */
export class Runs {
	#runs: Partial<Record<MethodId, Run>> = $state.raw({});
	#question?: Question;
	#wanted: readonly MethodId[] = [];
	#busyWith?: MethodId;
	/** Changes whenever the run under way is given up. */
	#turn = 0;
	readonly #worker = new EngineWorker<SynthesisService>('synthesize');

	of(method: MethodId): Run {
		return this.#runs[method] ?? { status: 'waiting' };
	}

	/** Answers are kept until the question changes. The first method that is wanted runs first. */
	ask(question: Question | undefined, wanted: readonly MethodId[]): void {
		const before = this.#question;
		if (question?.goal !== before?.goal || question?.device !== before?.device) this.#runs = {};
		else if (question?.tolerance !== before?.tolerance) {
			for (const method of APPROXIMATING) this.#set(method, { status: 'waiting' });
		}
		[this.#question, this.#wanted] = [question, wanted];
		this.#advance();
	}

	cancel(): void {
		for (const method of this.#unfinished) this.#set(method, { status: 'cancelled' });
		this.#advance();
	}

	retry(method: MethodId): void {
		this.#set(method, { status: 'waiting' });
		this.#advance();
	}

	dispose(): void {
		this.#turn++;
		this.#worker.dispose();
	}

	get #unfinished(): MethodId[] {
		return this.#wanted.filter((method) => ['waiting', 'running'].includes(this.of(method).status));
	}

	#set(method: MethodId, run: Run): void {
		this.#runs = { ...this.#runs, [method]: run };
	}

	#advance(): void {
		const [next] = this.#question ? this.#unfinished : [];
		if (next && this.of(next).status === 'running') return;
		this.#turn++;
		if (this.#busyWith) {
			if (this.of(this.#busyWith).status === 'running')
				this.#set(this.#busyWith, { status: 'waiting' });
			// A next run replaces this one by itself, and spares the worker if it can.
			if (!next) this.#worker.cancel();
		}
		this.#busyWith = next;
		if (next && this.#question) void this.#run({ ...this.#question, method: next });
	}

	async #run(job: SynthesisJob): Promise<void> {
		const [turn, start] = [this.#turn, performance.now()];
		const report = (run: Run): void => void (turn === this.#turn && this.#set(job.method, run));
		report({ status: 'running' });
		try {
			const outcome = await this.#worker.latest('run', job, (progress) => {
				// The last report of progress travels apart from the result, and can come after it.
				if (this.of(job.method).status === 'running') report({ status: 'running', progress });
			});
			if (outcome) report({ status: 'done', outcome, seconds: (performance.now() - start) / 1000 });
		} catch (error) {
			report({ status: 'failed', message: messageOf(error) });
		}
		if (turn !== this.#turn) return;
		this.#busyWith = undefined;
		this.#advance();
	}
}
