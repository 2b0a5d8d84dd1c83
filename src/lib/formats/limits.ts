import { MAX_NESTING, MAX_OPERATIONS, MAX_WIRES } from '../circuit/limits.ts';
import { QuantumError } from '../errors.ts';
import type { SourcePosition } from '../errors.ts';
import { formatCount, msg, tr, trStored } from '../language/translate.ts';

const MB = 2 ** 20;

/**
 * What no reader goes past, so that a hostile or mistaken file cannot freeze a tablet. A writer
 * refuses to make a file that would.
 */
export const LIMITS = {
	bytes: { most: 10 * MB, problem: msg('This is past the limit of 10 MB of text.') },
	/** Room for a million gates, each with its place and an angle. */
	circuitFile: {
		most: 100 * MB,
		problem: msg('This is past the limit of 100 MB for a Gatewright file.')
	},
	wires: { most: MAX_WIRES, problem: msg('This is past the limit of {most} wires.') },
	bits: { most: 100_000, problem: msg('This is past the limit of {most} classical bits.') },
	operations: {
		most: MAX_OPERATIONS,
		problem: msg('This is past the limit of a million operations.')
	},
	turns: { most: 1_000_000, problem: msg('This is past the limit of a million loop turns.') },
	nesting: {
		most: MAX_NESTING,
		problem: msg('This is past the limit of {most} levels of nesting.')
	},
	entries: {
		most: 2 ** 20,
		problem: msg(
			'This is past the limit of {most} entries (a 10-qubit matrix or a 20-qubit state).'
		)
	},
	terms: {
		most: 2_500_000,
		problem: msg('This is past the limit of 2.5 million terms in definitions and in one statement.')
	},
	/** Little text can ask for much arithmetic without ever adding an operation. */
	steps: {
		most: 30_000_000,
		problem: msg('This is past the limit of 30 million steps of calculation.')
	}
} as const;

export type Limit = keyof typeof LIMITS;

export function tooLarge(limit: Limit, position: SourcePosition = {}): QuantumError {
	const { line } = position;
	const problem = trStored(LIMITS[limit].problem, { most: formatCount(LIMITS[limit].most) });
	const message = line === undefined ? problem : tr('Line {line}: {problem}', { line, problem });
	return new QuantumError('too-large', message, position);
}

export function requireWithin(limit: Limit, amount: number): void {
	if (amount > LIMITS[limit].most) throw tooLarge(limit);
}

/** Runs a reader's checks on what a writer made, so that no file is saved that cannot be opened. */
export function requireReadable(check: () => unknown): void {
	try {
		check();
	} catch (error) {
		if (!(error instanceof QuantumError)) throw error;
		throw new QuantumError(
			error.code,
			tr('This is not written, because Gatewright could not open it again. {reason}', {
				reason: error.message
			}),
			{ cause: error }
		);
	}
}
