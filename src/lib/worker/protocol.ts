import type { ErrorCode } from '../errors.ts';
import type { Catalogue } from '../language/translate.ts';

/** A thrown error as plain data: structured cloning would drop a QuantumError's code and place. */
export interface Failure {
	message: string;
	code?: ErrorCode;
	line?: number;
	column?: number;
}

export type Reply = { value: unknown } | { failure: Failure };

/** What the worker offers through comlink. */
export interface WorkerHost {
	/** A worker has modules of its own, so it is given the page's language. */
	load(service: string, catalogue?: Catalogue): Promise<void>;
	/** Answers before any later call begins. */
	ping(): void;
	invoke(method: string, ...args: unknown[]): Promise<Reply>;
}
