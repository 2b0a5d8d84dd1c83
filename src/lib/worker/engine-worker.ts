import { QuantumError } from '../errors.ts';
import { tr } from '../language/translate.ts';
import { Connection, WorkerLost } from './connection.ts';

type Arguments<F> = F extends (...args: infer A) => unknown ? A : never;
type Result<F> = F extends (...args: never[]) => infer R ? Awaited<R> : never;

interface Job {
	method: string;
	args: unknown[];
	/** A newer `latest` call of the same method replaces this one. */
	replaceable: boolean;
	/** Its caller has had an answer, or wants none any more. */
	settled: boolean;
	resolve(value: unknown): void;
	reject(reason: unknown): void;
}

/** Starting a worker costs about this much, so a stale run that ends sooner is left to finish. */
const STALE_RUN_GRACE_MS = 250;

/**
 * Runs the functions of one file in `services/` in a Worker of its own, one call at a time.
 * Arguments and results are plain data; a function argument becomes a progress callback.
 * The worker starts on first use, and again after it is cancelled or dies.
 */
export class EngineWorker<Service> {
	readonly #service: string;
	#connection?: Connection;
	#queue: Job[] = [];
	#running?: Job;
	#stopStaleRun?: () => void;
	#disposed = false;

	constructor(service: string) {
		this.#service = service;
	}

	/** Runs after the calls before it. Rejects with the code `cancelled` if it is cancelled. */
	call<Method extends keyof Service & string>(
		method: Method,
		...args: Arguments<Service[Method]>
	): Promise<Result<Service[Method]>> {
		return this.#enqueue(method, args, false) as Promise<Result<Service[Method]>>;
	}

	/** Replaces earlier `latest` calls of this method, which then resolve to undefined. */
	latest<Method extends keyof Service & string>(
		method: Method,
		...args: Arguments<Service[Method]>
	): Promise<Result<Service[Method]> | undefined> {
		this.#abandon((job) => job.replaceable && job.method === method);
		if (this.#running?.settled) this.#stopStaleRun?.();
		return this.#enqueue(method, args, true) as Promise<Result<Service[Method]> | undefined>;
	}

	/** Drops every call and ends the worker at once, which gives its memory back. */
	cancel(): void {
		this.#abandon(() => true);
		this.#connection?.close();
	}

	/** Cancels for good: for when the component that owns this is destroyed. */
	dispose(): void {
		this.#disposed = true;
		this.cancel();
	}

	#enqueue(method: string, args: unknown[], replaceable: boolean): Promise<unknown> {
		return new Promise((resolve, reject) => {
			this.#queue.push({ method, args, replaceable, settled: false, resolve, reject });
			if (this.#disposed) this.cancel();
			else void this.#drain();
		});
	}

	#abandon(unwanted: (job: Job) => boolean): void {
		for (const job of [this.#running, ...this.#queue]) {
			if (!job || !unwanted(job)) continue;
			job.settled = true;
			if (job.replaceable) job.resolve(undefined);
			else job.reject(new QuantumError('cancelled', tr('The calculation was cancelled.')));
		}
		this.#queue = this.#queue.filter((job) => !job.settled);
	}

	async #drain(): Promise<void> {
		if (this.#running) return;
		while ((this.#running = this.#queue.shift())) {
			const job = this.#running;
			// One retry on a fresh worker: a second loss means that the job itself kills it.
			await this.#run(job)
				.catch((error) => {
					if (error instanceof WorkerLost && !job.settled) return this.#run(job);
					throw error;
				})
				.then(job.resolve, job.reject);
			job.settled = true;
		}
	}

	async #run(job: Job): Promise<unknown> {
		// A live worker gets the job in this same task, and computes while the page draws the edit.
		const connection = this.#connection?.closed === false ? this.#connection : new Connection();
		if (connection === this.#connection) connection.checkAlive();
		else {
			this.#connection = connection;
			await connection.start(this.#service);
			if (job.settled) return;
		}

		let timer: ReturnType<typeof setTimeout> | undefined;
		this.#stopStaleRun = () => (timer ??= setTimeout(() => connection.close(), STALE_RUN_GRACE_MS));
		const args = job.args.map((arg) =>
			typeof arg === 'function'
				? (...values: unknown[]) => void (job.settled || arg(...values))
				: arg
		);
		try {
			return await connection.invoke(job.method, args);
		} finally {
			clearTimeout(timer);
			this.#stopStaleRun = undefined;
		}
	}
}
