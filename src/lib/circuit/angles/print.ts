import type { Expression } from './expression.ts';
import { isPlainName } from './parse.ts';

/** How tightly a printed part holds together, loosest first. */
const [SUM, PRODUCT, POWER, ATOM] = [0, 1, 2, 3];
const BINDING = { '+': SUM, '-': SUM, '*': PRODUCT, '/': PRODUCT, '^': POWER };

/** Whole degrees, the steps of a dial and the angles of a Fourier transform. */
const DENOMINATORS = [1, 2, 3, 4, 5, 6, 8, 9, 10, 12, 16, 18, 24, 32, 36, 64, 128, 256, 512, 1024];
const MAX_NUMERATOR = 99;
/** A few roundings, so that reading the text back changes nothing that could be measured. */
const SAME_NUMBER = 4 * Number.EPSILON;

/** Text that `parseExpression` reads back as the same value. */
export function printExpression(expression: Expression): string {
	return print(expression, SUM);
}

function print(expression: Expression, atLeast: number): string {
	const [text, binding] = printBare(expression);
	return binding >= atLeast ? text : `(${text})`;
}

function printBare(expression: Expression): [text: string, binding: number] {
	if (typeof expression === 'number') {
		const text = piFraction(expression) ?? String(expression);
		return [text, /^-|\dπ|\//.test(text) ? PRODUCT : ATOM];
	}
	if ('symbol' in expression) return [printSymbol(expression.symbol), ATOM];
	if ('negated' in expression) return [`-${print(expression.negated, PRODUCT)}`, PRODUCT];
	if ('call' in expression) return [`${expression.call}(${print(expression.argument, SUM)})`, ATOM];
	const binding = BINDING[expression.operator];
	const left = print(expression.left, binding === POWER ? ATOM : binding);
	const right = print(expression.right, binding + 1);
	if (binding === SUM) return [`${left} ${expression.operator} ${right}`, SUM];
	const implied = expression.operator === '*' && /^-?[\d.]+$/.test(left) && /^[α-ω]/.test(right);
	return [left + (implied ? '' : expression.operator) + right, binding];
}

function printSymbol(name: string): string {
	// Typed into a field again, these would be read as a number or a function.
	const isWord = /^(?:e|log|arc(?:sin|cos|tan))$/.test(name);
	return isPlainName(name) && !isWord ? name : `\`${name.replaceAll('`', '``')}\``;
}

function piFraction(value: number): string | undefined {
	const size = Math.abs(value);
	for (const denominator of DENOMINATORS) {
		const numerator = Math.round((size * denominator) / Math.PI);
		if (numerator === 0 || numerator > MAX_NUMERATOR) continue;
		if (Math.abs((numerator * Math.PI) / denominator - size) > SAME_NUMBER * size) continue;
		const top = `${value < 0 ? '-' : ''}${numerator === 1 ? '' : numerator}π`;
		return denominator === 1 ? top : `${top}/${denominator}`;
	}
}
