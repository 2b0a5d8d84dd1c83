import type { CircuitDocument } from '$lib/circuit/document/types.ts';
import { QuantumError, messageOf } from '$lib/errors.ts';
import { tr } from '$lib/language/translate.ts';
import { EngineWorker } from '$lib/worker/engine-worker.ts';
import type { Findings, Request } from '$lib/worker/services/sandbox.ts';

/** A run younger than this may finish, so that a slider moves the displays while it is dragged. */
const PATIENCE_MS = 150;
/** A progress bar that shows for less than this is only a flicker. */
const SLOW_MS = 400;
/** From here on a state is 8 MB or more, and ending the worker is the sure way to give that back. */
const HEAVY_QUBITS = 19;
/** From here on two states at once could be more than the device has. */
const HUGE_QUBITS = 23;
const IDLE_MS = 3000;

/** Why a run gave nothing. A `final` cause lies in the circuit, so running it again is no use. */
interface RunFailure {
	readonly text: string;
	readonly cause: 'stopped' | 'device' | 'final';
}

type Timer = ReturnType<typeof setTimeout>;

/** Keeps the worker's findings in step with the circuit. The newest question always wins. */
export class LiveFindings {
	findings?: Findings = $state.raw();
	failure?: RunFailure = $state.raw();
	/** Set while a slow run is under way. */
	progress?: number = $state();

	readonly #engine = new EngineWorker<typeof import('$lib/worker/services/sandbox.ts')>('sandbox');
	#asked?: [CircuitDocument, Request];
	#waiting?: [CircuitDocument, Request];
	#patience?: Timer;
	#slow?: Timer;
	#idle?: Timer;

	ask(document: CircuitDocument, request: Request): void {
		if (this.#asked?.[0] === document && covers(this.#asked[1], request)) return;
		this.#asked = this.#waiting = [document, request];
		if (this.#patience === undefined) this.#startWaiting();
	}

	retry(): void {
		this.failure = undefined;
		this.#waiting = this.#asked;
		this.#startWaiting();
	}

	stop(): void {
		this.#waiting = undefined;
		this.#engine.cancel();
		this.#settle(undefined, { text: tr('The run was stopped.'), cause: 'stopped' });
	}

	dispose(): void {
		this.#waiting = undefined;
		this.#engine.dispose();
		for (const timer of [this.#patience, this.#slow, this.#idle]) clearTimeout(timer);
	}

	#startWaiting(): void {
		clearTimeout(this.#patience);
		this.#patience = undefined;
		if (this.#waiting) void this.#run(...this.#waiting);
	}

	async #run(document: CircuitDocument, request: Request): Promise<void> {
		this.#waiting = undefined;
		clearTimeout(this.#idle);
		this.#patience = setTimeout(() => this.#startWaiting(), PATIENCE_MS);
		this.#slow ??= setTimeout(() => (this.progress ??= 0), SLOW_MS);
		const onprogress = (fraction: number): void => {
			if (this.progress !== undefined) this.progress = fraction;
		};
		try {
			const findings = await this.#engine.latest('examine', document, request, onprogress);
			if (!findings) return;
			this.#settle(findings);
		} catch (error) {
			this.#settle(undefined, runFailureOf(error));
		}
		this.#release(document.numQubits);
		this.#startWaiting();
	}

	#settle(findings: Findings | undefined, failure?: RunFailure): void {
		clearTimeout(this.#slow);
		this.#slow = undefined;
		this.progress = undefined;
		this.findings = findings;
		this.failure = failure;
	}

	#release(numQubits: number): void {
		if (numQubits >= HUGE_QUBITS) this.#engine.cancel();
		else if (numQubits >= HEAVY_QUBITS)
			this.#idle = setTimeout(() => this.#engine.cancel(), IDLE_MS);
	}
}

/** Whether the answer to one request holds all that another asks, so that no run is needed. */
function covers(asked: Request, wanted: Request): boolean {
	const isSame = (part: keyof Request): boolean =>
		JSON.stringify(asked[part]) === JSON.stringify(wanted[part]);
	const extras = ['densityOf', 'shots', 'wantsTable', 'target'] as const;
	return (
		isSame('stepsDone') &&
		isSame('given') &&
		(!wanted.target || isSame('startOnly')) &&
		extras.every((part) => !wanted[part] || isSame(part))
	);
}

function runFailureOf(error: unknown): RunFailure {
	const isFinal = error instanceof QuantumError && error.code !== 'out-of-memory';
	return { text: messageOf(error), cause: isFinal ? 'final' : 'device' };
}
