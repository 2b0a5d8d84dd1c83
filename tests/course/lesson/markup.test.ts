import fc from 'fast-check';
import { expect, test } from 'vitest';
import { searchGlossary } from '../../../src/lib/course/lesson/glossary.ts';
import { literally, plainText, readMarkup } from '../../../src/lib/course/lesson/markup.ts';

test('reads emphasis, links and kets', () => {
	expect(readMarkup('*Tap* the [[Bloch sphere]] or [[cx|CNOT]]: |01⟩', 'q0-first')).toEqual([
		{ kind: 'emphasis', text: 'Tap' },
		{ kind: 'text', text: ' the ' },
		{ kind: 'term', text: 'Bloch sphere', term: 'bloch-sphere' },
		{ kind: 'text', text: ' or ' },
		{ kind: 'term', text: 'CNOT', term: 'cx' },
		{ kind: 'text', text: ': ' },
		{ kind: 'ket', text: '|01⟩' }
	]);
});

test('lists the wires of a ket in the chosen order, and leaves names alone', () => {
	expect(plainText('|100⟩ |+−⟩ |a a⊕b⟩ |+i⟩ |Φ+⟩', 'q0-last')).toBe('|001⟩ |−+⟩ |a⊕b a⟩ |+i⟩ |Φ+⟩');
});

test('shows a person’s own text exactly as typed', () => {
	const text = fc.string({ unit: fc.constantFrom(...'*[]|⟩\\01 a\n') });
	fc.assert(
		fc.property(text, (typed) => plainText(literally(typed), 'q0-last') === typed),
		{ seed: 1, numRuns: 500 }
	);
});

test('a search of the glossary puts names before mentions', () => {
	const ids = searchGlossary(' Kickback ').map(({ id }) => id);
	expect(ids[0]).toBe('phase-kickback');
	expect(ids).toContain('control');
});

test.each([
	['cnot', 'cx'],
	['CX', 'cx'],
	['phase', 'phase'],
	['s', 's'],
	['blóch  sph', 'bloch-sphere']
])('a search of the glossary for “%s” finds %s first', (query, id) => {
	expect(searchGlossary(query)[0].id).toBe(id);
});
