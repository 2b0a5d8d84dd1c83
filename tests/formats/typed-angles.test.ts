import fc from 'fast-check';
import { expect, test } from 'vitest';
import { angleValue, printAngle } from '../../src/lib/circuit/angles/angle.ts';
import { QuantumError } from '../../src/lib/errors.ts';
import { readTypedAngle } from '../../src/lib/formats/typed/angle.ts';
import { readMatrix } from '../../src/lib/index.ts';
import { expectRefusal } from '../circuit/support.ts';

const { PI } = Math;

test.each([
	['pi/4', PI / 4],
	['3π/4', (3 * PI) / 4],
	[' 3 * PI ÷ 4 ', (3 * PI) / 4],
	['90°', PI / 2],
	['−45 deg', -PI / 4],
	['0,5', 0.5],
	['1e-3', 0.001],
	['-2^2', -4],
	['2**-1', 0.5],
	['2 acos(1/√3)', 2 * Math.acos(1 / Math.sqrt(3))]
])('%s is read as %d', (text, value) => {
	expect(readTypedAngle(text)).toBeCloseTo(value, 14);
});

test.each([
	['theta/2', 'θ/2'],
	['-Theta', '-θ'],
	['2*θ', '2θ'],
	['θ+90°', 'θ + π/2'],
	['a-(b-c)', 'a - (b - c)'],
	['a - 2θ - 1', 'a - 2θ - 1'],
	['0.75pi', '3π/4']
])('%s is printed as %s', (text, printed) => {
	expect(printAngle(readTypedAngle(text))).toBe(printed);
});

test.each([
	['', 'syntax', /Type an angle/],
	['pi/', 'syntax', /found the end/],
	['(1', 'syntax', /“\)”, but found the end/],
	['1 2', 'syntax', /found “2”/],
	['sin π/4', 'syntax', /unclear where/],
	['θ/0', 'invalid-parameter', /zero/],
	['sqrt(-1)', 'syntax', /finite/],
	['θ + sqrt(-1)', 'syntax', /finite/],
	['θ*10^999', 'syntax', /finite/],
	['('.repeat(300), 'too-large', /nest/]
])('“%s” is refused', (text, code, message) => {
	expectRefusal(() => readTypedAngle(text), code, message);
});

test('any text gives an angle that can be read again, or a QuantumError', () => {
	const unit = fc.constantFrom(...'01.e+-*/^()°√πθ` ,', 'pi', 'ln(');
	fc.assert(
		fc.property(fc.string({ unit, maxLength: 10 }), (text) => {
			let angle;
			try {
				angle = readTypedAngle(text);
			} catch (error) {
				return error instanceof QuantumError;
			}
			return typeof readTypedAngle(printAngle(angle)) === typeof angle;
		}),
		{ seed: 2, numRuns: 3000 }
	);
});

test.each([
	['\\pi/4', PI / 4],
	['\\frac{3\\pi}{4}', (3 * PI) / 4],
	['½π', PI / 2],
	['sqrt2', Math.SQRT2],
	['2 np.arccos(1/2)', (2 * PI) / 3],
	['45 deg', PI / 4],
	['45º', PI / 4],
	['π²', PI * PI],
	['ln(e)', 1]
])('%s means the same as an angle and as an entry', (text, value) => {
	expect(readTypedAngle(text)).toBeCloseTo(value, 14);
	expect(readMatrix(`[[${text}, 0], [0, 1]]`).get(0, 0).re).toBeCloseTo(value, 14);
});

test('a parameter keeps its name through the field, whatever else the word can mean', () => {
	for (const name of ['i', 'n', 'x[2]', 'cost', 'power', 'θ_1', 'e1', '`e`', '`two words`']) {
		expect(readTypedAngle(`${name}/2`)).toBe(`${name}/2`);
	}
	expect(angleValue(readTypedAngle('\\sin\\theta_{1}'), { θ_1: PI / 6 })).toBeCloseTo(0.5, 14);
});
