import type { QuantumError } from '../../../errors.ts';
import { tr } from '../../../language/translate.ts';
import { expectedText, type Expected } from '../../text/expected.ts';
import { errorAt, quoted, withAdvice, wordAt } from '../../text/position.ts';
import { KEYWORDS, keywordLike, type Version } from '../words.ts';

/** Where the generated parser stopped, and what it would have taken there. */
export interface ParserFailure {
	/** A description is the quoted name of a rule in grammar.peggy. */
	expected: { type: string; text?: string; description?: string }[];
	location: { start: { offset: number } };
}

/** The first word of a statement, and the first of what it assigns. */
const LEADING_WORDS = /(?<=^\s*|=\s*)[A-Za-z]+\b/g;

/** `isKnown` tells the names that the program has so far, which are no mistyped keywords. */
export function syntaxError(
	text: string,
	version: Version,
	{ expected, location }: ParserFailure,
	isKnown: (name: string) => boolean
): QuantumError {
	const at = location.start.offset;
	const fail = (problem: string, place = at): QuantumError =>
		errorAt(text, place, 'syntax', problem);
	if (text.startsWith('/*', at)) return fail(tr('this comment is never closed.'));
	// The parser gets past a “#”, which may start a pragma.
	const hash = [at - 1, at].find((offset) => text[offset] === '#');
	if (hash !== undefined)
		return fail(tr('a comment in OpenQASM starts with “//”, not with “#”.'), hash);

	const [before] = /[^;{}\n]*$/.exec(text.slice(Math.max(0, at - 200), at)) ?? [''];
	const statement = before + (/^\w*/.exec(text.slice(at, at + 20)) ?? '');
	const words = [...statement.matchAll(LEADING_WORDS)];
	for (const { 0: word, index } of words) {
		const meant = isKnown(word) || KEYWORDS[3].has(word) ? undefined : keywordLike(word, version);
		if (!meant) continue;
		const problem = tr('{word} is not known. Did you mean “{meant}”?', {
			word: quoted(word),
			meant
		});
		return fail(problem, at - before.length + index);
	}

	const [wanted, signs] = summarize(expected);
	const found = wordAt(text, at);
	const isReserved =
		(wanted === 'name' || wanted === 'nameOrSign') && KEYWORDS[version].has(found ?? '');
	const problem = isReserved
		? tr('expected a name, but found the reserved word {found}.', { found: quoted(found ?? '') })
		: expectedText(wanted, found, signs);
	const isLineStart = /\n[ \t]*$/.test(text.slice(Math.max(0, at - 200), at));
	if (signs.includes(';') && isLineStart)
		return fail(withAdvice(problem, tr('Is a “;” missing before this line?')));
	const word = words[0]?.[0] ?? '';
	const isNewer = version === 2 && KEYWORDS[3].has(word) && !KEYWORDS[2].has(word);
	return fail(
		withAdvice(problem, isNewer ? tr('“{word}” needs OpenQASM 3.', { word }) : undefined)
	);
}

/** Dozens of keywords and signs can start a statement or a value; one word stands for them all. */
function summarize(expected: ParserFailure['expected']): [Expected, signs: string[]] {
	const signs = [
		...new Set(expected.flatMap(({ type, text = '' }) => (type === 'literal' ? text : [])))
	].sort();
	const rules = new Set(expected.map(({ description }) => description));
	if (signs.includes('reset'))
		return signs.includes('}') ? ['statementOrSign', ['}']] : ['statement', []];
	if (rules.has('number')) return ['operand', []];
	if (rules.has('name')) {
		const others = signs.filter((sign) => /\W/.test(sign));
		return [others.length > 0 ? 'nameOrSign' : 'name', others];
	}
	if (signs.includes('uint')) return ['type', []];
	if (rules.has('version')) return ['version', []];
	if (rules.has('file')) return ['file', []];
	if (signs.length === 0) return ['statement', []];
	return [rules.has('operator') ? 'operator' : 'signs', signs];
}
