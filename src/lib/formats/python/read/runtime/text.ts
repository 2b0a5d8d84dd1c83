// Strings: their methods, and values written as text. What is not covered is unknown, not an error,
// since most text is only printed.
import { tr } from '../../../../language/translate.ts';
import { Builtin, methodOf, type Methods } from './builtin.ts';
import { isReal } from './numbers.ts';
import type { Run } from './run.ts';
import { list, Sequence } from './sequences.ts';
import { asIndex, asText, invalid, itemsOf, known, NotKnown, Unknown } from './values.ts';
import type { Arguments, Value } from './values.ts';

const RADIX = new Map(Object.entries({ b: 2, o: 8, d: 10, x: 16 }));
const FORMAT = /^(?:(.)?([<>]))?(#)?(0)?(\d+)?(?:\.(\d\d?))?([bodxfs])?$/su;

const notCovered = (): NotKnown => new NotKnown(new Unknown('format'));

/** Pays for a string of that length before it is made. */
export function sized(length: number, run: Run): number {
	run.spend(Math.max(0, length));
	return Math.max(0, length);
}

/** `str(value)`, or with `asCode`, `repr(value)`. */
export function written(value: Value, run: Run, asCode = false): string {
	run.spend();
	if (typeof value === 'string' && !asCode) return value;
	if (typeof value === 'string' && !/['\\\n\t]/.test(value)) return `'${value}'`;
	if (value === null) return 'None';
	if (typeof value === 'boolean') return value ? 'True' : 'False';
	if (typeof value === 'bigint') return String(value);
	if (
		typeof value === 'number' &&
		(value === 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e16))
	) {
		return Number.isInteger(value) ? value.toFixed(1) : String(value);
	}
	if (!(known(value) instanceof Sequence) || (value as Sequence).typeName !== 'list')
		throw notCovered();
	const items = itemsOf(value, run).map((item) => written(item, run, true));
	return joined(['[', joined(items, ', ', run), ']'], '', run);
}

export function joined(pieces: readonly string[], between: string, run: Run): string {
	sized(
		pieces.reduce((sum, piece) => sum + piece.length + between.length, 0),
		run
	);
	return pieces.join(between);
}

/** `format(value, spec)`. */
export function formatted(value: Value, spec: string, run: Run): string {
	if (spec === '') return written(value, run);
	const match = FORMAT.exec(spec);
	if (!match || !(isReal(known(value)) || typeof value === 'string')) throw notCovered();
	const [, fill, align, prefixed, zeros, width = 0, decimals, type = ''] = match;
	const radix = RADIX.get(type);
	if ((radix && typeof value === 'number') || (decimals && type !== 'f')) throw notCovered();
	let body = written(value, run);
	if (isReal(value) && radix) body = BigInt(value).toString(radix);
	if (isReal(value) && type === 'f') body = Number(value).toFixed(Number(decimals ?? 6));
	const sign = isReal(value) && body.startsWith('-') ? '-' : '';
	const [head, digits] = [
		sign + (prefixed && radix !== 10 ? `0${type}` : ''),
		body.slice(sign.length)
	];
	const length = sized(Number(width), run);
	if (zeros && !align && isReal(value)) return head + digits.padStart(length - head.length, '0');
	const pad = (align ?? (isReal(value) ? '>' : '<')) === '>' ? 'padStart' : 'padEnd';
	return (head + digits)[pad](length, fill ?? zeros ?? ' ');
}

/** `template % values`. */
export function interpolated(template: string, values: Value, run: Run): string {
	const rest =
		values instanceof Sequence && values.typeName === 'tuple' ? [...values.values] : [values];
	const pieces = template.split(/%([\d.]*.)/s).map((piece, at) => {
		if (at % 2 === 0 || piece === '%') return piece;
		const value = rest.shift();
		if (value === undefined || !/^([\d.]*[dixof]|s)$/.test(piece)) throw notCovered();
		return formatted(value, piece.replace('i', 'd').replace('s', ''), run);
	});
	return joined(pieces, '', run);
}

/** `template.format(…)`. */
function filled(template: string, { listed, named }: Arguments, run: Run): string {
	let next = 0;
	const field = (text: string): string => {
		const [, name = '', spec = ''] = /^([^:]*)(?::(.*))?$/s.exec(text) ?? [];
		const value = /^\d*$/.test(name) ? listed.at(name ? Number(name) : next++) : named.get(name);
		if (value === undefined) throw notCovered();
		return formatted(
			value,
			spec.replace(/\{(\w*)\}/g, (_, inner: string) => field(inner)),
			run
		);
	};
	const pieces = template
		.split(/(\{\{|\}\}|\{(?:[^{}]|\{\w*\})*\})/)
		.map((piece, at) =>
			at % 2 === 0 ? piece : /^(\{\{|\}\})$/.test(piece) ? piece[0] : field(piece.slice(1, -1))
		);
	return joined(pieces, '', run);
}

function stripped(text: string, letters: Value, ends: 'start' | 'end' | 'both'): string {
	const goes = (letter: string): boolean =>
		letters === null ? /\s/.test(letter) : asText(letters).includes(letter);
	let [from, to] = [0, text.length];
	while (ends !== 'end' && from < to && goes(text[from])) from++;
	while (ends !== 'start' && to > from && goes(text[to - 1])) to--;
	return text.slice(from, to);
}

const METHODS: Methods<string> = {
	upper: ['', (text) => text.toUpperCase()],
	lower: ['', (text) => text.toLowerCase()],
	isdigit: ['', (text) => /^\d+$/.test(text)],
	strip: ['chars?', (text, [letters]) => stripped(text, letters, 'both')],
	lstrip: ['chars?', (text, [letters]) => stripped(text, letters, 'start')],
	rstrip: ['chars?', (text, [letters]) => stripped(text, letters, 'end')],
	startswith: ['prefix', (text, [start]) => text.startsWith(asText(start))],
	endswith: ['suffix', (text, [end]) => text.endsWith(asText(end))],
	find: ['sub', (text, [part]) => BigInt(text.indexOf(asText(part)))],
	count: ['sub', (text, [part]) => BigInt(text.split(asText(part)).length - 1)],
	zfill: ['width', (text, [width], run) => text.padStart(sized(asIndex(width), run), '0')],
	rjust: [
		'width fill?',
		(text, [width, fill], run) => text.padStart(sized(asIndex(width), run), asText(fill ?? ' '))
	],
	ljust: [
		'width fill?',
		(text, [width, fill], run) => text.padEnd(sized(asIndex(width), run), asText(fill ?? ' '))
	],
	join: ['items', (text, [items], run) => joined(itemsOf(items, run).map(asText), text, run)],
	replace: [
		'old new',
		(text, [old, fresh], run) => joined(text.split(asText(old)), asText(fresh), run)
	],
	split: [
		'sep?',
		(text, [between], run) => {
			run.allocate(text.length);
			return list(
				between === null ? text.split(/\s+/).filter(Boolean) : text.split(asText(between))
			);
		}
	],
	index: [
		'sub',
		(text, [part]) => {
			if (text.includes(asText(part))) return BigInt(text.indexOf(asText(part)));
			throw invalid(tr('This text is not in the string.'));
		}
	]
};

export function textAttribute(text: string, name: string, run: Run): Value | undefined {
	sized(text.length, run);
	if (name !== 'format') return methodOf(METHODS, name, text);
	return new Builtin((args) => run.orUnknown(() => filled(text, args, run)));
}
