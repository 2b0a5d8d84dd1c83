import { tr } from './language/translate.ts';

/** Stable reasons for refusing input. Programs may branch on these; messages may be reworded. */
export type ErrorCode =
	| 'invalid-request'
	| 'invalid-option'
	| 'invalid-parameter'
	| 'unbound-parameter'
	| 'invalid-qubits'
	| 'invalid-clbits'
	| 'invalid-matrix'
	| 'invalid-state'
	| 'invalid-circuit'
	| 'not-unitary'
	| 'not-normalized'
	| 'unknown-gate'
	| 'unknown-target'
	| 'unknown-plugin'
	| 'unknown-level'
	| 'unknown-format'
	| 'invalid-basis'
	| 'invalid-coupling-map'
	| 'plugin-failed'
	| 'synthesis-failed'
	| 'syntax'
	| 'invalid-program'
	| 'invalid-file'
	| 'newer-version'
	| 'too-large'
	| 'out-of-memory'
	| 'unsupported'
	| 'impossible'
	| 'cancelled';

/** A place in a source text, counted from 1. */
export interface SourcePosition {
	line?: number;
	column?: number;
}

/** What every function of the library throws on bad input. */
export class QuantumError extends Error {
	override readonly name = 'QuantumError';
	readonly code: ErrorCode;
	readonly line?: number;
	readonly column?: number;

	constructor(
		code: ErrorCode,
		message: string,
		details: SourcePosition & { cause?: unknown } = {}
	) {
		super(message, 'cause' in details ? { cause: details.cause } : undefined);
		this.code = code;
		this.line = details.line;
		this.column = details.column;
	}
}

/** The sentence to show a person for anything that was thrown. */
export function messageOf(error: unknown): string {
	try {
		return String(error instanceof Error ? error.message : error);
	} catch {
		return tr('an object that cannot be shown as text');
	}
}
