import { describe, expect, test } from 'vitest';
import { readClassList, readNameLines } from '../../src/lib/classroom/roster/class-list.ts';
import { outsideCases } from '../support/outside-cases.ts';

const namesIn = (source) => readClassList(source).names;

const CLASS = ['Zoë Müller', 'José García', 'Ben Okafor'];

describe('a class list', () => {
	test.each([
		['one name a line', 'Zoë Müller\nJosé García\n\n  Ben   Okafor '],
		['a heading', 'Name\r\nZoë Müller\r\nJosé García\r\nBen Okafor\r\n'],
		['a title with no heading', 'Class 10B\nZoë Müller\nJosé García\nBen Okafor'],
		['a title that ends in a colon', 'Physics:\nZoë Müller\nJosé García\nBen Okafor'],
		['a title set apart', 'Quantum club\n\nZoë Müller\nJosé García\nBen Okafor'],
		[
			'a fence and a comment',
			'```csv\n# From the office\nZoë Müller\nJosé García\nBen Okafor\n```'
		],
		['a numbered list', '1. Zoë Müller\n2. José García\n3) Ben Okafor'],
		['one line', 'Zoë Müller, José García, Ben Okafor'],
		[
			'a title, other columns and a total',
			'Physics, autumn;;\n;;\nID;Student name;E-mail\n1;Zoë Müller;z@x.org\n2;José García;j@x.org\n3;Ben Okafor;\nTotal;3;'
		],
		['family name first', 'Last name,First name\nMüller,Zoë\nGarcía,José\nOkafor,Ben'],
		['German headings', 'Nr.\tName\tVorname\n1\tMüller\tZoë\n2\tGarcía\tJosé\n3\tOkafor\tBen'],
		['French headings', 'Prénom;Nom\nZoë;Müller\nJosé;García\nBen;Okafor'],
		['two columns and no heading', 'Zoë,Müller\nJosé,García\nBen,Okafor'],
		['numbers beside the names', '17,Zoë Müller,10B\n18,José García,10B\n19,Ben Okafor,10B'],
		[
			'a column that is the same for all',
			'Zoë Müller,Physics\nJosé García,Physics\nBen Okafor,Physics'
		],
		['a second column with no heading', 'Name\nZoë Müller;Red\nJosé García;Blue\nBen Okafor;Green'],
		['two unrelated columns', 'Zoë Müller,Physics\nJosé García,Biology\nBen Okafor,Art'],
		['a student number', 'Student,Full name\n1001,Zoë Müller\n1002,José García\n1003,Ben Okafor'],
		['decomposed accents', 'Zoë Müller\nJosé García\nBen Okafor'.normalize('NFD')]
	])('is read with %s', (_, text) => {
		expect(namesIn(text)).toEqual(CLASS);
	});

	test.each([
		['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
		['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
		['Windows-1252', (text) => Buffer.from(text, 'latin1')]
	])('is read in %s', (_, encode) => {
		expect(namesIn(encode(['Name', ...CLASS].join('\r\n')))).toEqual(CLASS);
	});

	test('leaves out a column under an empty heading, even beside single names', () => {
		expect(namesIn('Name,\nZoë,Red\nBen,Blue')).toEqual(['Zoë', 'Ben']);
	});

	test('keeps a name whole that was typed with a comma', () => {
		expect(namesIn('Name\nGarcía López, Ana\nVan Dijk, Tim')).toEqual([
			'García López Ana',
			'Van Dijk Tim'
		]);
	});

	test('keeps commas in quotes, other scripts, namesakes and odd names as they are', () => {
		const names = ['García, José', '李明', 'Ana', 'Ana', '=1+1', '<b>Bo</b>'];
		expect(namesIn(`Name\n${names.map((name) => `"${name}"`).join('\n')}`)).toEqual(names);
		expect(readNameLines(names.join('\n'))).toEqual(names);
	});

	test.each([
		['Name\n', /No names/],
		['First name,Last name,Class\n', /No names/],
		[`Ana\n${'x'.repeat(81)}`, /Line 2 is too long/],
		['Ana\n'.repeat(1001), /1,000 names at most/],
		[Buffer.from('PK\x03\x04sheet'), /workbook/]
	])('that cannot be used says why (%#)', (source, message) => {
		expect(() => readClassList(source)).toThrow(message);
	});
});

describe('an export', () => {
	test.each([
		[
			'Google Classroom’s grades',
			'Last Name,First Name,Email Address,Overall Grade,Week 1\nDate,,,,12-Oct-2026\nPoints,,,,100\nClass average,,,80%,80\nMüller,Zoë,z@x.org,,9\nGarcía,José,j@x.org,,8\nOkafor,Ben,b@x.org,,7\nLi,Al,a@x.org,,7',
			[...CLASS, 'Al Li'],
			[2, 3, 4]
		],
		[
			'Google Classroom’s list of people',
			'Teachers\nMs Smith\n\nStudents\n3 students\nZoë Müller\nJosé García\nBen Okafor',
			CLASS,
			[1, 2, 5]
		],
		[
			'Moodle in German',
			'Vorname,Nachname,ID-Nummer,E-Mail-Adresse,Rollen\nIna,Roth,,i@x.org,Trainer/in\nZoë,Müller,1,z@x.org,Teilnehmer/in\nJosé,García,2,j@x.org,Teilnehmer/in\nBen,Okafor,3,b@x.org,Teilnehmer/in',
			CLASS,
			[2]
		],
		[
			'Moodle in Spanish',
			'Nombre,Apellido(s),"Número de ID"\nZoë,Müller,1\nJosé,García,2\nBen,Okafor,3',
			CLASS,
			[]
		],
		[
			'Canvas',
			'Student,ID,SIS Login ID,Section,Quiz (1)\n    Points Possible,,,,10\n"Müller, Zoë",1,zm,A,9\n"Okafor, Ben",2,bo,A,8\n"Student, Test",3,x,A,',
			['Müller, Zoë', 'Okafor, Ben'],
			[2, 5]
		],
		[
			'a Teams attendance report',
			'1. Summary\nMeeting title\tPhysics\nAttended participants\t4\n\n2. Participants\nName\tFirst Join\tEmail\tRole\nIna Roth\t9:00\ti@x.org\tOrganizer\nZoë Müller\t9:01\tz@x.org\tAttendee\nJosé García\t9:01\tj@x.org\tAttendee\nBen Okafor\t9:02\tb@x.org\tPresenter\n\n3. In-Meeting Activities\nName\tJoin Time\tRole\nZoë Müller\t9:01\tAttendee',
			CLASS,
			[1, 2, 3, 5, 7, 12, 13, 14]
		],
		[
			'SIMS, over two pages',
			'Legal Surname,Legal Forename,Gender,Reg\nMüller,Zoë,F,10B\nGarcía,José,M,10B\nPage 1 of 2,,,\nLegal Surname,Legal Forename,Gender,Reg\nOkafor,Ben,M,10B',
			CLASS,
			[4, 5]
		],
		[
			'a mail’s recipients',
			'To: Zoë Müller <z@x.org>; "García, José" <j@x.org>, k@x.org,\n \'Ben Okafor\' <b@x.org>',
			['Zoë Müller', 'García, José', 'Ben Okafor'],
			[1]
		],
		[
			'a role and no headings',
			'Zoë Müller,Student\nJosé García,Student\nBen Okafor,Student',
			CLASS,
			[]
		],
		[
			'a whole name beside a part',
			'Name,First name\nZoë Müller,Zoë\nJosé García,José\nBen Okafor,Ben',
			CLASS,
			[]
		],
		[
			'surnames that are also words',
			'Ana,Last\nBen,Ho\nKevin,Sum\nDi,Page',
			['Ana Last', 'Ben Ho', 'Kevin Sum', 'Di Page'],
			[]
		],
		['groups with gaps', 'Ana\n\nBen\nCara\nDev', ['Ana', 'Ben', 'Cara', 'Dev'], []],
		[
			'two surnames',
			'Apellido 1;Apellido 2;Nombre\nGarcía;López;Ana\nRuiz;;Ana',
			['Ana García López', 'Ana Ruiz'],
			[]
		],
		['Vietnamese', 'STT,Họ đệm,Tên\n1,Lê Thị,Hạ\n2,Lê Thị,Hà', ['Lê Thị Hạ', 'Lê Thị Hà'], []],
		['Korean', '이름,성\n민준,김\n서연,이', ['김민준', '이서연'], []],
		['Japanese', '番号,姓,名\n1,山田,さくら\n2,林,翔', ['山田さくら', '林翔'], []],
		['Arabic', 'اسم العائلة,الاسم الأول\nحسن,ليلى\nعلي,عمر', ['ليلى حسن', 'عمر علي'], []],
		[
			'Russian',
			'Фамилия;Имя;Класс\nИванов;Пётр;9А\nОрлова;Анна;9А',
			['Пётр Иванов', 'Анна Орлова'],
			[]
		],
		['Turkish', 'Adı,Soyadı\nAyşe,Yılmaz\nCan,Öz', ['Ayşe Yılmaz', 'Can Öz'], []]
	])('gives its students, and says which lines it left out: %s', (_, text, names, lines) => {
		const reading = readClassList(text);
		expect(reading.names).toEqual(names);
		expect(reading.leftOut.map(({ line }) => line)).toEqual(lines);
	});

	test.each([
		['headings that settle it', 'First name,Last name,Class\nAna,Li,10B', false],
		['one name a line', 'Ana Li\nBen Wu', false],
		['an empty column of names', 'First name,Last name\n,Li\n,Wu', true],
		['no headings', 'Ana\tLi\nBen\tWu', true],
		['two kinds of first name', 'Legal Forename,Preferred Forename,Surname\nBenjamin,Ben,Wu', true],
		['headings in an unknown language', 'Jina,Namba\nAna Li,1\nBen Wu,2', true]
	])('is in doubt or not: %s', (_, text, inDoubt) => {
		expect(readClassList(text).inDoubt).toBe(inDoubt);
	});

	test('is read by the columns that the teacher chooses', () => {
		const text = 'Surname,Legal Forename,Preferred Forename\nWu,Benjamin,Ben\nLi,Anabel,Ana';
		expect(readClassList(text, [0, 2]).names).toEqual(['Ben Wu', 'Ana Li']);
		expect(readClassList('Ana,Ben\nCy,Di', 'every-cell').names).toEqual(['Ana', 'Ben', 'Cy', 'Di']);
	});

	for (const { text, names } of outsideCases('class-lists.json')) {
		test(`from outside is read: ${names}`, () => expect(namesIn(text)).toEqual(names));
	}
});
