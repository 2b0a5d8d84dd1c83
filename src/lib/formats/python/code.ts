import type { Expression } from '../../circuit/angles/expression.ts';
import type { Circuit } from '../../circuit/model.ts';
import type { Matrix } from '../../math/matrix.ts';
import type { ComplexPair } from '../../math/complex.ts';
import { numberCode } from '../export/angles.ts';
import { Names } from '../export/names.ts';
import type { SliderValues } from '../writer.ts';

export type AngleCode = (expression: Expression) => string;

/** Python's keywords, and the names that our programs use themselves. */
const RESERVED = (
	'and as assert async await break class continue def del elif else except finally for from global ' +
	'if import in is lambda nonlocal not or pass raise return try while with yield print range ' +
	'np pi cirq sympy expr library noise circuit q c'
).split(' ');

/** A Python string that holds any text as text. */
export function stringCode(text: string): string {
	return JSON.stringify(text);
}

/** A variable for each of the circuit's free parameters. */
export function parameterVariables({ parameters }: Circuit): Map<string, string> {
	const names = new Names(RESERVED);
	return new Map(parameters.map(({ name }) => [name, names.ascii(name, 'parameter')]));
}

/** Gives the parameters the values of their sliders, so that the program runs as it stands. */
export function bindingCode(
	variables: ReadonlyMap<string, string>,
	values: SliderValues = {},
	bind: (dictionary: string) => string
): string[] {
	const entries = [...variables]
		.filter(([name]) => Object.hasOwn(values, name))
		.map(([name, variable]) => `${variable}: ${numberCode(values[name], 'np.pi')}`);
	if (entries.length === 0) return [];
	return [
		'# The values of the sliders. Delete the next line to leave the parameters free.',
		`circuit = ${bind(`{${entries.join(', ')}}`)}`
	];
}

export function listCode(items: readonly (string | number)[]): string {
	return `[${items.join(', ')}]`;
}

export function complexCode([re, im]: Readonly<ComplexPair>): string {
	if (im === 0) return String(re);
	return re === 0 ? `${im}j` : `${re}${im < 0 ? '' : '+'}${im}j`;
}

export function matrixCode(matrix: Matrix): string {
	const rows = matrix.toArray().map((row) => `    ${listCode(row.map(complexCode))},\n`);
	return `np.array([\n${rows.join('')}])`;
}
