import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { writeTable } from '../../src/lib/formats/tables.ts';
import { readStateAs, surveyState } from '../../src/lib/formats/typed/read.ts';
import { readMatrix, readState } from '../../src/lib/index.ts';
import { randomState } from '../../src/lib/math/haar.ts';
import { seededRandom, shuffled } from '../../src/lib/math/random.ts';
import { drawn } from '../circuit/document/drawn-circuits.ts';
import { expectClose } from '../support/closeness.ts';
import { outsideCases } from '../support/outside-cases.ts';
import { errorOf } from './support.ts';

const pairs = (entries) => entries.map((entry) => (Array.isArray(entry) ? entry : [entry, 0]));

describe.each([
	[
		[0.6, 0, 0, 0.8],
		[
			'state,amplitude,probability\n00,0.6,0.36\n11,0.8,0.64',
			'Probability (%),Amplitude,Basis state\n36%,0.6,|00⟩\n64%,0.8,|11⟩\nTotal,,',
			'state,amplitude\n0,0.6\n11,0.8',
			'index,amplitude\n3,0.8\n0,0.6',
			'n;amplitude\n1;0,6\n2;0\n3;0\n4;0,8',
			"My state, 2 qubits\n\nState\tAmplitude\tNotes\n'00\t3/5\tstart\n'11\t4/5",
			'| state | amplitude |\n|---|---|\n| |00⟩ | 0.6 |\n| \\|11⟩ | 0.8 |',
			'  state  amplitude\n0    00        0.6\n1    11        0.8',
			',state,amplitude\n0,00,0.6\n1,11,0.8',
			'# state amplitude\n00 0.6\n11 0.8',
			'Zustand;Wert\n00;0,6\n11;0,8',
			'state,00,11\namplitude,0.6,0.8\nprobability,0.36,0.64',
			'|00⟩,|11⟩\n0.6,0.8'
		]
	],
	[
		[0.6, 0, 0, [0, -0.8]],
		[
			'imag,real,state,notes\n0,0.6,00,start\n-0.8,0,11,end',
			'state,Re(ψ),Im(ψ),phase\n00,0.6,0,0\n11,0,-0.8,270',
			'state,magnitude,phase\n00,0.6,0\n11,0.8,-pi/2',
			'state,|a|,phase (deg)\n00,0.6,0\n11,0.8,270',
			'state,amplitude,phase\n00,0.6,0°\n11,0.8,-90°',
			'bitstring,probability,phase/π\n00,0.36,0\n11,0.64,1.5',
			'00,0.6,0\n11,0,-0.8',
			'state amplitude\n00 0.6 + 0i\n11 0 - 0.8i'
		]
	]
])('the state %j', (state, texts) => {
	test.each(texts)('is read from %j', (text) => expectClose(readState(text), pairs(state)));
});

test.each([
	['state,probability\n00,0.36\n11,0.64', /not their phases/],
	['probabilities\n0.36\n0.64', /not their phases/],
	['state,magnitude,phase\n00,0.6,0\n11,0.8,180', /“phase” could be in degrees or in radians/],
	['index,amplitude\n0,0.6\n11,0.8', /“index” could be written in bits or in ordinary numbers/],
	['state,amplitude,foo\n00,0.6,0\n11,0.8,1', /what column “foo” holds/],
	['state,amplitude,amplitude\n00,0.6,1\n11,0.8,0', /hold the same thing/],
	['Zustand,Chance in Teilen\n00,0.36\n11,0.64', /what column “Chance in Teilen” holds/],
	['00,0.6,0.36\n11,0.8,0.64', /what column 3 holds/],
	['0,0.5\n1,0.5\n10,0.5\n11,-0.5', /what column 1 holds/],
	['0,0.6\n1,0.8', /2×2 matrix/]
])('%j is in doubt, and is refused with the cause', (text, cause) => {
	expect(errorOf(() => readState(text))).toMatchObject({
		code: 'invalid-state',
		message: expect.stringMatching(cause)
	});
	expect(surveyState(text)?.doubt).toMatch(cause);
});

test.each([
	['state,amplitude\n00,0,6\n11,0,8', 2, /more cells than there are headings/],
	['state,amplitude\n00,0.6\n11,', 3, /empty cell/],
	['state,amplitude\n|0⟩,0.6\n|+⟩,0.8', 3, /expected bits/],
	['state,amplitude\n|0⟩,0.6\n|11⟩,0.8', 2, /different lengths/],
	['state,magnitude,phase\n0,0.6,0\n1,-0.8,0', 3, /cannot be negative/]
])('%j is refused at line %i', (text, line, cause) => {
	expect(errorOf(() => readState(text))).toMatchObject({
		line,
		message: expect.stringMatching(cause)
	});
});

test('a person’s choice of columns settles a doubt', () => {
	const text = '00,0.6,0.36\n11,0.8,0.64';
	expectClose(readStateAs(text, ['bits', 'unused', 'probability']), pairs([0.6, 0, 0, 0.8]));
	expect(() => readStateAs(text, ['bits', 'real', 'degrees'])).toThrow(/in one form/);
});

test('what is left out or assumed is said', () => {
	const notices = [];
	readState('Run 4\nstate,amplitude,probability\n0,0.6,0.36\n11,0.8,0.64', {
		onNotice: ({ message }) => notices.push(message)
	});
	expect(notices).toEqual([
		'Line 1 is left out: “Run 4”',
		'Column “probability” is left out.',
		'Labels of fewer than 2 bits are read with zeros in front.',
		'2 basis states are not listed, and have the amplitude 0.'
	]);
});

test('a state’s table is not taken for a matrix of the same shape', () => {
	expect(() => readMatrix('state,amplitude\n0,0.6\n1,0.8')).toThrow(/those of a state/);
});

test.each(['en', 'de'])('our own State table reads back, as written for %s', (locale) => {
	const csv = writeTable('state', drawn('h 0 @0; sdg 0 @1', 2), 'q0-first', locale);
	expectClose(readState(csv), pairs([Math.SQRT1_2, 0, [0, -Math.SQRT1_2], 0]));
});

test('the order of rows and columns, the form and the delimiter change nothing', () => {
	const forms = [
		{ amplitude: ([re, im]) => `${re}+${im}i`.replace('+-', '-') },
		{ real: ([re]) => re, imaginary: ([, im]) => im },
		{ magnitude: (z) => Math.hypot(...z), phase: ([re, im]) => Math.atan2(im, re) }
	];
	const holds = (seed, width, form, delimiter) => {
		const random = seededRandom(seed);
		const state = randomState(width, random).toArray();
		const all = {
			...form,
			state: (_, at) => at.toString(2),
			probability: (z) => Math.hypot(...z) ** 2
		};
		const columns = shuffled(random, Object.entries(all));
		const rows = state.map((z, at) => columns.map(([, cell]) => cell(z, at)));
		const lines = [columns.map(([heading]) => heading), ...shuffled(random, rows)];
		expectClose(readState(lines.map((cells) => cells.join(delimiter)).join('\n')), state);
	};
	fc.assert(
		fc.property(
			fc.nat(),
			fc.integer({ min: 1, max: 4 }),
			fc.constantFrom(...forms),
			fc.constantFrom(',', ';', '\t', '  '),
			holds
		),
		{ seed: 1, numRuns: 150 }
	);
});

for (const { text, state } of outsideCases('state-tables.json')) {
	test(`outside case: ${JSON.stringify(text)}`, () => expectClose(readState(text), state));
}

test('any table gives a state or a QuantumError', () => {
	const unit = fc.constantFrom(
		...',,;\t |\n\n"#%-',
		'state',
		'real',
		'imag',
		'amplitude',
		'phase',
		'probability',
		'total',
		'00',
		'1',
		'0.6',
		'|1⟩',
		'i'
	);
	const isAnswered = (text) => {
		try {
			return readState(text).data.every(Number.isFinite);
		} catch (error) {
			return error.name === 'QuantumError';
		}
	};
	const headed = fc.tuple(
		fc.constantFrom('', 'state,amplitude\n', '| real | phase |\n', 'state,0,1\n'),
		fc.string({ unit, maxLength: 14 })
	);
	fc.assert(
		fc.property(
			headed.map((parts) => parts.join('')),
			isAnswered
		),
		{ seed: 2, numRuns: 2000 }
	);
});
