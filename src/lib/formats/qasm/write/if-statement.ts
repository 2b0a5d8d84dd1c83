// Conditions in OpenQASM 3. All bits are in one register, so the canvas's bit ck is always c[k].
import type { BitsEqual, Condition } from '../../../circuit/condition.ts';
import { conditionCode, wantedBits, type LogicStyle } from '../../export/conditions.ts';

/** More `if`s inside one another are harder to read than a test on a slice. */
const MOST_NESTED_IFS = 4;

/**
 * The statements under their condition. Qiskit's importer tests only a bit, or bits against a
 * number, so “and” is written as nested `if`s and “not” as an `else`. `onRefused` hears of the rest.
 */
export function underCondition(
	statements: string,
	condition: Condition,
	numClbits: number,
	onRefused: (feature: string) => void
): string {
	const bitCode = ([bit, isSet]: [number, boolean]): string => `${isSet ? '' : '!'}c[${bit}]`;
	const equals = (test: BitsEqual): string => {
		const { bits, value } = test;
		if (bits.length === 1) return bitCode(wantedBits(test)[0]);
		if (!isRun(bits)) return `c[{${bits.join(', ')}}] == ${value}`;
		return `${bits.length === numClbits ? 'c' : `c[${bits[0]}:${bits.at(-1)}]`} == ${value}`;
	};
	const wrap = (inner: string, test: Condition): string => {
		if ('not' in test && 'bits' in test.not)
			return `if (${equals(test.not)}) { } else { ${inner} }`;
		if ('all' in test && test.all.length > 0 && test.all.length <= MOST_NESTED_IFS)
			return test.all.reduceRight(wrap, inner);
		if ('bits' in test) {
			const isWhole = test.bits.length === numClbits && isRun(test.bits);
			const tests =
				isWhole || test.bits.length > MOST_NESTED_IFS
					? [equals(test)]
					: wantedBits(test).map(bitCode);
			return tests.reduceRight((body, code) => `if (${code}) { ${body} }`, inner);
		}
		onRefused('compound conditions');
		return `if (${conditionCode(test, logicWith(equals))}) { ${inner} }`;
	};
	return wrap(statements, condition);
}

function isRun(bits: readonly number[]): boolean {
	return bits.every((bit, place) => bit === bits[0] + place);
}

function logicWith(equals: LogicStyle['equals']): LogicStyle {
	const grouped = (operand: string): string => (operand.includes(' ') ? `(${operand})` : operand);
	return {
		equals,
		not: (operand) => `!${grouped(operand)}`,
		all: (operands) => operands.map(grouped).join(' && ') || 'true',
		any: (operands) => operands.map(grouped).join(' || ') || 'false'
	};
}
