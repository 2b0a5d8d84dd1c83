import { proxy, wrap, type Remote } from 'comlink';
import { QuantumError } from '../errors.ts';
import { tr, loadedCatalogue } from '../language/translate.ts';
import type { Reply, WorkerHost } from './protocol.ts';

/** An idle worker answers within a frame or two. Silence for this long means that it is gone. */
const SILENCE_MS = 3000;

export class WorkerLost extends Error {
	constructor() {
		super(tr('The calculation stopped unexpectedly. Your circuit is safe; try again.'));
	}
}

/** The life of one Worker. Comlink never settles a call to a dead worker, so this class does. */
export class Connection {
	readonly #worker = new Worker(new URL('./engine.worker.ts', import.meta.url), { type: 'module' });
	readonly #host: Remote<WorkerHost> = wrap(this.#worker);
	readonly #waiting = new Set<(reason: Error) => void>();
	closed = false;

	constructor() {
		this.#worker.onerror = () => this.close();
	}

	/** Loads the service. That waits on the network, so it has no deadline. */
	async start(service: string): Promise<void> {
		try {
			await this.#unlessClosed(this.#host.load(service, loadedCatalogue()));
		} catch {
			this.close();
			throw new WorkerLost();
		}
	}

	/** Closes unless the idle worker answers in time. Calls need not wait for that answer. */
	checkAlive(): void {
		const deadline = setTimeout(() => this.close(), SILENCE_MS);
		const stopWaiting = (): void => clearTimeout(deadline);
		this.#unlessClosed(this.#host.ping()).then(stopWaiting, stopWaiting);
	}

	async invoke(method: string, args: unknown[]): Promise<unknown> {
		const sendable = args.map((arg) => (typeof arg === 'function' ? proxy(arg) : arg));
		const pending: Promise<Reply> = this.#host.invoke(method, ...sendable);
		const reply = await this.#unlessClosed(pending);
		if ('value' in reply) return reply.value;
		const { code, message, line, column } = reply.failure;
		throw code ? new QuantumError(code, message, { line, column }) : new Error(message);
	}

	close(): void {
		this.closed = true;
		this.#worker.terminate();
		for (const reject of this.#waiting) reject(new WorkerLost());
		this.#waiting.clear();
	}

	#unlessClosed<T>(answer: Promise<T>): Promise<T> {
		return new Promise((resolve, reject) => {
			if (this.closed) return reject(new WorkerLost());
			this.#waiting.add(reject);
			void answer.then(resolve, reject).finally(() => this.#waiting.delete(reject));
		});
	}
}
