import { LIMITS, tooLarge } from '../../limits.ts';
import { errorAt, positionAt } from '../../text/position.ts';
import { KEYWORDS } from '../words.ts';
import type { Version } from '../words.ts';
import { msg, trStored } from '../../../language/translate.ts';
import { SyntaxError as ParserError, parse } from './parser.generated.ts';
import { syntaxError, type ParserFailure } from './syntax-error.ts';
import type { Statement } from './syntax.ts';

/** What the grammar's actions see as `options`. */
interface ParserHost {
	readonly version: Version;
	readonly reserved: ReadonlySet<string>;
	run(statement: Statement): void;
	count<Node extends { at: number }>(node: Node): Node;
	enter(at: number): void;
	leave(): void;
	refuse(feature: string, at: number): never;
	numberOf(digits: string): bigint | number;
}

const TIMING = msg('timing is not supported ({feature}).');
const PULSES = msg('pulse-level calibration is not supported ({feature}).');
const REFUSALS: Readonly<Record<string, string>> = {
	extern: msg('calls to outside functions are not supported ({feature}).'),
	complex: msg('complex numbers are not supported ({feature}).'),
	defcalgrammar: PULSES,
	defcal: PULSES,
	cal: PULSES
};

/** Enough digits for the value of the widest register. */
const MOST_DIGITS = LIMITS.bits.most;

/** Hands over each top-level statement as it is read, so that no tree of the whole file is kept. */
export function parseProgram(
	text: string,
	version: Version,
	isKnown: (name: string) => boolean,
	run: ParserHost['run']
): void {
	let depth = 0;
	// The trees of definitions stay in memory; any other is dropped once it has run.
	let [keptNodes, nodes] = [0, 0];
	const host: ParserHost = {
		version,
		reserved: KEYWORDS[version],
		run(statement) {
			run(statement);
			if (statement.kind === 'gate' || statement.kind === 'subroutine') keptNodes = nodes;
			nodes = keptNodes;
		},
		count(node) {
			if (++nodes > LIMITS.terms.most) throw tooLarge('terms', positionAt(text, node.at));
			return node;
		},
		enter(at) {
			if (depth++ > LIMITS.nesting.most) throw tooLarge('nesting', positionAt(text, at));
		},
		leave() {
			depth--;
		},
		refuse(feature, at) {
			throw errorAt(text, at, 'unsupported', trStored(REFUSALS[feature] ?? TIMING, { feature }));
		},
		numberOf(written) {
			const digits = written.replaceAll('_', '');
			const isWhole = digits.length <= MOST_DIGITS && /^(?:\d+$|0[xob])/i.test(digits);
			return isWhole ? BigInt(digits) : Number(digits);
		}
	};
	try {
		parse(text, host);
	} catch (error) {
		if (!(error instanceof ParserError)) throw error;
		throw syntaxError(text, version, error as unknown as ParserFailure, isKnown);
	}
}
