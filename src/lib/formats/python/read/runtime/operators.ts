import { tr } from '../../../../language/translate.ts';
import { isReal, isScalar, scalarResult } from './numbers.ts';
import type { Run } from './run.ts';
import { areEqual, order } from './sequences.ts';
import { Table } from './tables.ts';
import { interpolated, joined, sized } from './text.ts';
import { asIndex, asText, invalid, isTrue, itemsOf, known, PyObject, typeOf } from './values.ts';
import type { Value } from './values.ts';

function ownResult(operator: string, a: Value, b: Value, run: Run): Value | undefined {
	const left = a instanceof PyObject ? a.combined?.(operator, b, false, run) : undefined;
	return left ?? (b instanceof PyObject ? b.combined?.(operator, a, true, run) : undefined);
}

function textResult(operator: string, text: string, other: Value, run: Run): Value | undefined {
	if (operator === '%') return interpolated(text, other, run);
	if (operator === '+' && typeof other === 'string') return joined([text, other], '', run);
	if (operator !== '*' || !isReal(other)) return undefined;
	return text && text.repeat(sized(text.length * asIndex(other), run) / text.length);
}

export function binary(operator: string, a: Value, b: Value, run: Run): Value {
	known(a);
	known(b);
	let result: Value | undefined;
	if (isScalar(a) && isScalar(b)) result = scalarResult(operator, a, b, run);
	else if (typeof a === 'string') result = textResult(operator, a, b, run);
	else if (typeof b === 'string' && operator === '*') result = textResult(operator, b, a, run);
	else result = ownResult(operator, a, b, run);
	if (result !== undefined) return result;
	const types = { operator, left: typeOf(a), right: typeOf(b) };
	throw invalid(tr('The operator {operator} cannot join {left} and {right}.', types));
}

export function unary(operator: string, operand: Value, run: Run): Value {
	if (operator === 'not') return !isTrue(operand);
	if (operator === '~') return binary('^', operand, -1n, run);
	return binary('*', operator === '-' ? -1n : 1n, operand, run);
}

function contains(whole: Value, part: Value, run: Run): boolean {
	if (whole instanceof Table) return whole.find(part, run) !== undefined;
	if (typeof whole === 'string')
		return sized(whole.length, run) >= 0 && whole.includes(asText(part));
	return itemsOf(whole, run).some((item) => areEqual(item, part, run));
}

/** A bool, or for an array, an array of them. */
export function compare(operator: string, a: Value, b: Value, run: Run): Value {
	if (operator.startsWith('is')) return (known(a) === known(b)) === (operator === 'is');
	if (operator.endsWith('in')) return contains(b, a, run) === (operator === 'in');
	if ([known(a), known(b)].some((side) => typeOf(side) === 'ndarray'))
		return binary(operator, a, b, run);
	if (operator === '==' || operator === '!=') return areEqual(a, b, run) === (operator === '==');
	const sign = order(a, b, run);
	return (sign === 0 && operator.endsWith('=')) || (operator.startsWith('<') ? sign < 0 : sign > 0);
}

export function folded(operator: string, values: readonly Value[], start: Value, run: Run): Value {
	return values.reduce<Value>((sum, value) => binary(operator, sum, value, run), start);
}
