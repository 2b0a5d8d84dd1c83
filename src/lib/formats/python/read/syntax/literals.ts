import { inside, type SyntaxNode } from './nodes.ts';
import type { Expression, TextPart } from './tree.ts';

const ESCAPES = new Map(Object.entries({ n: '\n', t: '\t', r: '\r', b: '\b', f: '\f', '\n': '' }));
/** Python's own limit on the digits of a whole number. */
const MOST_DIGITS = 4300;

export function readNumber({ text, from: at }: SyntaxNode): Expression {
	const digits = text.replaceAll('_', '');
	if (/j$/i.test(digits)) return { kind: 'imaginary', at, value: Number(digits.slice(0, -1)) };
	if (!/^(0x[\da-f]+|0o[0-7]+|0b[01]+|\d+)$/i.test(digits)) {
		return { kind: 'constant', at, value: Number(digits) };
	}
	if (digits.length > MOST_DIGITS) return { kind: 'unread', at, word: digits };
	return { kind: 'constant', at, value: BigInt(digits) };
}

function unescaped(text: string): string {
	return text.replace(
		/\\(?:x([\da-f]{2})|u([\da-f]{4})|([^]))/g,
		(whole, byte?: string, unit?: string, letter: string = '') =>
			(byte ?? unit)
				? String.fromCharCode(parseInt(byte ?? unit ?? '', 16))
				: (ESCAPES.get(letter) ?? (/['"\\]/.test(letter) ? letter : whole))
	);
}

/** The text between `from` and `to`, with the node's `{…}` fields in their places. */
function partsBetween(
	node: SyntaxNode,
	[from, to]: [number, number],
	clean: (text: string) => string,
	read: (nodes: SyntaxNode[]) => Expression
): TextPart[] {
	const parts: TextPart[] = [];
	for (const field of node.children.filter(({ name }) => name === 'FormatReplacement')) {
		const named = (name: string): SyntaxNode | undefined =>
			field.children.find((child) => child.name === name);
		const [spec, label] = [named('FormatSpec'), named('FormatSelfDoc')];
		parts.push(clean(node.source.slice(from, field.from)));
		if (label) parts.push(node.source.slice(field.from + 1, label.to));
		parts.push({
			value: read(inside(field).filter(({ name }) => !/^Format(Spec|SelfDoc|Conv)/.test(name))),
			format: spec ? partsBetween(spec, [spec.from + 1, spec.to], clean, read) : [],
			asCode: named('FormatConversion')?.text === '!r' || (!!label && !spec)
		});
		from = field.to;
	}
	return [...parts, clean(node.source.slice(from, to))];
}

/** A string, an f-string, or several side by side. */
export function readText(node: SyntaxNode, read: (nodes: SyntaxNode[]) => Expression): Expression {
	const parts = (node.name === 'ContinuedString' ? node.children : [node]).flatMap((piece) => {
		const [opening = '', prefix = '', quote = ''] = /^(\w*)("""|'''|.)/.exec(piece.text) ?? [];
		const clean = (text: string): string => {
			const plain = /f/i.test(prefix) ? text.replace(/\{\{|\}\}/g, ([brace]) => brace) : text;
			return /r/i.test(prefix) ? plain : unescaped(plain);
		};
		return partsBetween(piece, [piece.from + opening.length, piece.to - quote.length], clean, read);
	});
	return parts.every((part) => typeof part === 'string')
		? { kind: 'constant', at: node.from, value: parts.join('') }
		: { kind: 'text', at: node.from, parts };
}
