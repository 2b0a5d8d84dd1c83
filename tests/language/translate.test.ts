import { afterEach, expect, test } from 'vitest';
import { listed, msg, setCatalogue, tr, trn, trStored } from '$lib/language/translate.ts';

afterEach(() => setCatalogue());

test('English needs no catalogue', () => {
	expect(tr('Deleted {name}.', { name: 'Bell' })).toBe('Deleted Bell.');
	expect([0, 1, 2].map((n) => trn(n, '{n} gate', '{n} gates'))).toEqual([
		'0 gates',
		'1 gate',
		'2 gates'
	]);
	expect(listed(['H', 'X', 'Z'], 'or')).toBe('H, X or Z');
});

test("braces in a user's text are not placeholders", () => {
	expect(tr('{a} then {b}', { a: '{b}', b: '$&' })).toBe('{b} then $&');
	expect(tr('{constructor}', {})).toBe('{constructor}');
	expect(trStored('constructor')).toBe('constructor');
});

test('a catalogue chooses the words, their order and the plural form', () => {
	setCatalogue({
		locale: 'ar',
		direction: 'rtl',
		messages: {
			'{a} before {b}': '{b} after {a}',
			Undo: 'undone',
			'{n} gate': { zero: 'none', two: 'a pair', few: '{n} few', other: '{n} other' }
		}
	});
	expect(tr('{a} before {b}', { a: 1, b: 2 })).toBe('2 after 1');
	expect(trStored(msg('Undo'))).toBe('undone');
	expect(tr('Redo')).toBe('Redo');
	// Arabic's category for 11 is `many`, which this catalogue leaves to `other`.
	expect([0, 2, 3, 11].map((n) => trn(n, '{n} gate', '{n} gates'))).toEqual([
		'none',
		'a pair',
		'3 few',
		'11 other'
	]);
});
