import { expect, test } from 'vitest';
import { readTable, writeCsv } from '../../../src/lib/formats/text/csv.ts';

const cells = (text: string) => readTable(text).map((row) => row.cells);

test.each([
	'"Lovelace, Ada",7\nEmmy,8',
	'Lovelace, Ada;7;\r\n;;\r\nEmmy;8;\r\n',
	'Lovelace, Ada\t7\n\nEmmy\t8\n',
	'sep=|\nLovelace, Ada|7\nEmmy|8'
])('finds the delimiter of %j', (text) => {
	expect(cells(text)).toEqual([
		['Lovelace, Ada', '7'],
		['Emmy', '8']
	]);
});

test('rows know their line', () => {
	expect(readTable('a\n\n"b\nc"\nd').map((row) => row.line)).toEqual([1, 3, 5]);
});

test('an open quote is reported with its line', () => {
	expect(() => readTable('a,b\n"c,d\ne,f')).toThrow(/Line 2/);
});

test('text never becomes a formula, and numbers stay numbers', () => {
	expect(writeCsv([['=1+1', '@a\nb', -0.5, 'a,b']], 'en')).toBe(
		`\ufeff"'=1+1","'@a\nb",-0.5,"a,b"\r\n`
	);
});

test('where decimals take a comma, cells are set apart by semicolons', () => {
	expect(writeCsv([['a,b', 'c;d', -0.5, 3]], 'de')).toBe('\ufeffa,b;"c;d";-0,5;3\r\n');
});
