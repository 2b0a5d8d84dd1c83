import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { reportCsv } from '../../src/lib/classroom/report/report-csv.ts';
import { studentRows } from '../../src/lib/classroom/report/students.ts';
import { identify, plainSuggestions } from '../../src/lib/classroom/roster/identify.ts';
import { EMPTY_ROSTER, mergeRosters, relisted } from '../../src/lib/classroom/roster/roster.ts';
import { rosterOfNames, withMatch } from '../../src/lib/classroom/roster/roster.ts';
import { assignment, handIn } from './examples.ts';

let clock = 0;
const from = (student: string, name: string, rest = {}) =>
	handIn({ student, name, sentAt: ++clock, ...rest });
const relist = (roster, names) => relisted(roster, names, () => `p${++clock}`, ++clock);
const confirm = (roster, one, place?: number) =>
	withMatch(roster, [one], roster.people[place ?? -1]?.id, ++clock);

const marks = [{ status: 'solved', rows: 4 }, { status: 'blank' }] as const;
const rowsOf = (handIns, roster) =>
	studentRows(
		assignment,
		handIns.map((handIn) => ({ handIn, marks })),
		roster
	);

/** For each row's name: whose hand-ins it has, or else its standing. */
const report = (handIns, roster) =>
	Object.fromEntries(
		rowsOf(handIns, roster).map(({ name, standing, senders }) => {
			const ids = senders.flatMap((sender) => sender.handIns.map(({ student }) => student));
			return [name, [...new Set(ids)].join() || standing];
		})
	);

describe('a name', () => {
	test('that is exact matches, whatever other names differ from it only by accents or order', () => {
		const names = ['Lê Thị Hạ', 'Lê Thị Hà', 'James Thomas', 'Thomas James'];
		const handIns = [1, 0, 3, 2].map((at) => from(`s${at}`, names[at]));
		expect(report(handIns, rosterOfNames(names))).toEqual(
			Object.fromEntries(names.map((name, at) => [name, `s${at}`]))
		);
	});

	test('is exact in any case, and with or without spaces in Chinese', () => {
		const handIns = [from('a', 'ben  OKAFOR'), from('b', '王小明')];
		expect(report(handIns, rosterOfNames(['Ben Okafor', '王 小明']))).toEqual({
			'Ben Okafor': 'a',
			'王 小明': 'b'
		});
	});

	test.each([
		['Lukasz', ['Łukasz Nowak']],
		['GARCIA, Jose', ['José García']],
		['Jose Garica', ['José García']],
		['Ana', ['Ana Silva', 'Ana Torres']],
		['Ana T.', ['Ana Torres']],
		['小明', ['王小明']],
		['B', []],
		['Student 1', []]
	])('that is less than exact is only a suggestion: %s', (name, suggested) => {
		const list = [
			'Łukasz Nowak',
			'José García',
			'Ana Silva',
			'Ana Torres',
			'王小明',
			'Ben Li',
			'Student 10'
		];
		const [sender] = identify([from('a', name)], rosterOfNames(list));
		expect(sender.person).toBeUndefined();
		expect(sender.suggestions.map((person) => person.name)).toEqual(suggested);
	});
});

describe('a short name from a second tablet', () => {
	const roster = rosterOfNames(['Dev Patel', 'Dev Singh', 'Eli Wu']);
	const handIns = [from('a', 'Dev Patel'), from('b', 'Dev')];

	test('gives no mark to an absent classmate, in the report or the CSV', () => {
		const csv = reportCsv(assignment, rowsOf(handIns, roster));
		expect(Papa.parse(csv, { header: true, skipEmptyLines: true }).data).toMatchObject([
			{ Student: '“Dev” (not confirmed)', Solved: '1' },
			{ Student: 'Dev Patel', Solved: '1' },
			{ Student: 'Dev Singh', 'Handed in': 'Name to confirm', Solved: '', '1. Swap': '' },
			{ Student: 'Eli Wu', 'Handed in': 'Missing' }
		]);
		expect(plainSuggestions(identify(handIns, roster))).toEqual([]);
	});

	test('joins its owner’s row once it is confirmed', () => {
		expect(report(handIns, confirm(roster, handIns[1], 0))).toEqual({
			'Dev Patel': 'a,b',
			'Dev Singh': 'missing',
			'Eli Wu': 'missing'
		});
	});
});

describe('two listed namesakes', () => {
	const listed = rosterOfNames(['Ana', 'Ana', 'Bo']);
	const handIns = [from('a', 'Ana'), from('b', 'Ana')];
	const roster = confirm(confirm(listed, handIns[0], 1), handIns[1], 0);

	test('are neither matched nor missing until the teacher says who is who', () => {
		expect(report(handIns, listed)).toMatchObject({ Ana: 'in-question', 'Ana (2)': 'in-question' });
		expect(report(handIns, roster)).toEqual({ Ana: 'b', 'Ana (2)': 'a', Bo: 'missing' });
	});

	test('are told apart by their tags until then, and not by a number that the list has too', () => {
		expect(report(handIns, listed)).toMatchObject({
			'“Ana” (tag a, not confirmed)': 'a',
			'“Ana” (tag b, not confirmed)': 'b'
		});
	});

	test('stay matched by id under a new name, and through an edit of the list', () => {
		const later = [...handIns, from('a', 'Nita')];
		expect(report(later, relist(roster, ['Cy', 'Ana', 'Ana']))).toEqual({
			Ana: 'b',
			'Ana (2)': 'a',
			Cy: 'missing'
		});
	});

	test('are asked about again when one of them leaves the list', () => {
		expect(report([handIns[0]], relist(roster, ['Ana'])).Ana).toBe('in-question');
	});

	test('do not get the work that a classmate hands in from their profile', () => {
		const rows = rowsOf([...handIns, from('a', 'Bo')], roster);
		expect(rows.map(({ name, handIn }) => [name, handIn?.name])).toEqual([
			['“Bo” (not confirmed)', 'Bo'],
			['Ana', 'Ana'],
			['Ana (2)', 'Ana'],
			['Bo', undefined]
		]);
	});

	test('stay apart even if one joins the other’s profile to her own', () => {
		const joined = [...handIns, from('a', 'Ana', { otherIds: ['b'] })];
		expect(report(joined, roster)).toMatchObject({ Ana: 'b', 'Ana (2)': 'a' });
	});
});

test('a listed name that two students use goes to neither, until one is said to be someone else', () => {
	const roster = rosterOfNames(['Ana']);
	const handIns = [from('a', 'Ana'), from('b', 'Ana')];
	expect(report(handIns, roster).Ana).toBe('in-question');
	expect(report(handIns, confirm(roster, handIns[0]))).toEqual({
		Ana: 'b',
		'“Ana” (someone else)': 'a'
	});
});

test('a student whose two profiles were joined has one row', () => {
	const handIns = [from('a', 'Ana'), from('b', 'Ana'), from('a', 'Ana', { otherIds: ['b'] })];
	expect(report(handIns, rosterOfNames(['Ana']))).toEqual({ Ana: 'a,b' });
});

test('an older copy of a list brings back no replaced name, and loses no match', () => {
	const ben = from('b', 'Benny');
	const older = confirm(relist(EMPTY_ROSTER, ['Ana Garica', 'Ben']), ben, 1);
	const newer = relist(EMPTY_ROSTER, ['Ana García', 'Ben']);
	for (const merged of [mergeRosters(older, newer), mergeRosters(newer, older)]) {
		expect(report([ben], merged)).toEqual({ 'Ana García': 'missing', Ben: 'b' });
		expect(mergeRosters(merged, older)).toEqual(merged);
	}
});
