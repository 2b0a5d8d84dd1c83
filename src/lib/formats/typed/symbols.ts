// The names of an angle's parameters, among the words that every formula knows.
import type { Cursor } from './cursor.ts';
import { FUNCTIONS } from './vocabulary.ts';

/** Tablet keyboards have no Greek letters. */
const GREEK = new Map(
	Object.entries({
		alpha: 'α',
		beta: 'β',
		gamma: 'γ',
		theta: 'θ',
		lambda: 'λ',
		phi: 'φ',
		varphi: 'φ',
		ϕ: 'φ'
	})
);

/** These mean the same in an angle as in a matrix. An angle is real, so `i` is free to be a name. */
const SHARED_WORD =
	/^(?:[Pp][Ii]|e|[Dd]egree)$|^(?:sqrt|exp|ln|log|(?:a|arc)?(?:sin|cos|tan))(?:\d*|pi)$/;
const SUBSCRIPT = /\[\d+\]|_\{\w+\}|_\w+/y;

/** Takes the name at the cursor if it is a parameter's. */
export function takeSymbol(cursor: Cursor): string | undefined {
	const { kind, text, end } = cursor.token;
	if (kind === 'quoted-name') return cursor.next().text.replaceAll('``', '`');
	const isCall = FUNCTIONS.has(text.toLowerCase()) && /[([]/.test(cursor.text[end] ?? '');
	if (isCall || SHARED_WORD.test(text)) return undefined;
	SUBSCRIPT.lastIndex = end;
	const [subscript] = SUBSCRIPT.exec(cursor.text) ?? [''];
	cursor.jumpTo(end + subscript.length);
	const isIndexed = subscript.startsWith('[');
	return ((!isIndexed && GREEK.get(text.toLowerCase())) || text) + subscript.replace(/[{}]/g, '');
}
