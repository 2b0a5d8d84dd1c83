import type { Expression, FunctionName } from '../../circuit/angles/expression.ts';
import { printExpression } from '../../circuit/angles/print.ts';

/** How one language spells the parts of a formula. */
interface FormulaStyle {
	readonly pi: string;
	symbol(name: string): string;
	call(name: FunctionName): string;
}

const [SUM, PRODUCT, POWER, ATOM] = [0, 1, 2, 3];
const BINDING = { '+': SUM, '-': SUM, '*': PRODUCT, '/': PRODUCT, '^': POWER };

/** Full precision, and `3*pi/4` where that is exact. */
export function numberCode(value: number, pi: string): string {
	const text = printExpression(value);
	if (text.includes('π')) return text.replace(/(\d)π/, '$1*π').replace('π', pi);
	// OpenQASM 2 wants a point in every real number.
	return text.replace(/^(-?\d+)e/, '$1.0e');
}

/** An angle in the notation that OpenQASM 3 and Python share. */
export function angleCode(expression: Expression, style: FormulaStyle, atLeast = SUM): string {
	const [text, binding] = bareCode(expression, style);
	return binding >= atLeast ? text : `(${text})`;
}

function bareCode(expression: Expression, style: FormulaStyle): [text: string, binding: number] {
	if (typeof expression === 'number') {
		const text = numberCode(expression, style.pi);
		return [text, /^-|[*/]/.test(text) ? PRODUCT : ATOM];
	}
	if ('symbol' in expression) return [style.symbol(expression.symbol), ATOM];
	if ('negated' in expression) return [`-${angleCode(expression.negated, style, POWER)}`, PRODUCT];
	if ('call' in expression) {
		return [`${style.call(expression.call)}(${angleCode(expression.argument, style)})`, ATOM];
	}
	const binding = BINDING[expression.operator];
	const left = angleCode(expression.left, style, binding === POWER ? ATOM : binding);
	const right = angleCode(expression.right, style, binding + 1);
	if (binding === SUM) return [`${asReal(left)} ${expression.operator} ${asReal(right)}`, SUM];
	const sign = expression.operator.replace('^', '**');
	return [left + sign + right, binding];
}

/** OpenQASM 3 cannot add a whole number to an angle. */
function asReal(code: string): string {
	return /^-?\d+$/.test(code) ? `${code}.0` : code;
}
