import { plainWords } from './names.ts';

/**
 * What a column's heading says of its cells. `person` is a heading such as "Student", which may as
 * well stand over numbers. `leading-family` is a family name that is written before the given name.
 */
export type Heading =
	'whole' | 'person' | 'given' | 'family' | 'second-family' | 'leading-family' | 'role';

/** In lower case, without accents, spaces or punctuation. */
/* eslint-disable language/no-bare-text -- words to recognize, which are never shown */
const WORDS: Readonly<Record<Heading, string>> = {
	given: `first firstname firstnames givenname givennames forename forenames christianname vorname
		vornamen rufname prenom prenoms primeironome nomeproprio nombredepila voornaam roepnaam fornamn
		fornavn etunimi imie imiona krestnijmeno keresztnev utonev prenume ad adi ten namadepan имя імя
		ονομα 名 名字 الاسمالاول שםפרטי पहलानाम प्रथमनाम`,
	family: `last lastname lastnames surname surnames familyname nachname familienname nomdefamille
		apellido apellidos primerapellido apellido1 apellidopaterno cognom cognoms primercognom cognome
		sobrenome apelido ultimonome achternaam efternamn etternavn efternavn sukunimi nazwisko prijmeni
		priezvisko numedefamilie soyad soyadi namabelakang фамилия прізвище επωνυμο اسمالعايلة
		الاسمالاخير اللقب שםמשפחה उपनाम अंतिमनाम`,
	'second-family': 'segundoapellido apellido2 apellidomaterno segoncognom secondsurname',
	'leading-family': 'vezeteknev csaladnev ho hodem hovatendem 姓 姓氏 苗字 성',
	whole: `name names fullname displayname sortablename lastfirst firstlast lastnamefirstname
		firstnamelastname firstnamesurname surnameforename forenamesurname nameandsurname
		vollstandigername anzeigename namevorname vornamenachname nachnamevorname schulername nom
		nomcomplet nomprenom prenomnom nometprenom nomdeleleve nombre nombres nombrecompleto
		nombreyapellidos nombreyapellido apellidosynombre apellidosnombre nombredelalumno
		nombredelestudiante nome nomecompleto nomedoaluno cognomeenome nomeecognome naam volledigenaam
		namn navn nimi imieinazwisko nazwiskoiimie jmeno nev nume adsoyad adisoyadi isim hoten hovaten
		nama namalengkap фио піб ονοματεπωνυμο 姓名 学生姓名 學生姓名 氏名 名前 이름 성명 الاسم
		الاسمالكامل اسمالطالب שם שםמלא नाम पूरानाम छात्रकानाम`,
	person: `student students pupil pupils learner learners participant participants schuler schulerin
		schulerinnen teilnehmer teilnehmerin eleve eleves etudiant etudiants alumno alumna alumnos alumnas
		alumnoa estudiante estudiantes aluno aluna alunos alunas studente studenti alunno leerling
		leerlingen elev uczen ученик 学生 學生 生徒 학생 الطالب`,
	role: 'role roles rolle rollen rol ruolo papel funcao 角色 役割'
};

/* eslint-enable language/no-bare-text */

const HEADINGS = new Map(
	Object.entries(WORDS).flatMap(([heading, words]) =>
		words.split(/\s+/).map((word) => [word, heading as Heading] as const)
	)
);

/** Also names, or parts of names. Each is a heading only beside the other half of its pair. */
const HALF_HEADINGS = ['first', 'last', 'ad', 'adi', 'ho', 'ten', '名', '성'];

const QUALIFIER = /^(?:students?|pupils?|learner|child|legal|preferred|chosen)+/;

function wordOf(cell: string): string {
	return plainWords(cell.replace(/\(.*\)/, '')).join('');
}

function headingOf(word: string): Heading | undefined {
	return HEADINGS.get(word) ?? HEADINGS.get(word.replace(QUALIFIER, ''));
}

/** What each cell of a row would say, if it is the row of headings. */
export function headingsOf(cells: readonly string[]): (Heading | undefined)[] {
	const words = cells.map(wordOf);
	const headings = words.map(headingOf);
	const isPair =
		new Set(headings.filter((one) => one && one !== 'role' && one !== 'person')).size > 1;
	return headings.map((heading, at) =>
		isPair || !HALF_HEADINGS.includes(words[at]) ? heading : undefined
	);
}
