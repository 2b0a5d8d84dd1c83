import type { Angle } from '../document/types.ts';
import { negate, requireNumber, substitute, symbolsOf } from './expression.ts';
import type { Expression } from './expression.ts';
import { parseExpression } from './parse.ts';
import { printExpression } from './print.ts';

export function angleExpression(angle: Angle): Expression {
	return typeof angle === 'number' ? angle : parseExpression(angle);
}

export function toAngle(expression: Expression): Angle {
	return typeof expression === 'number' ? requireNumber(expression) : printExpression(expression);
}

/** An angle from text in the notation of documents, tidied. Throws a QuantumError. */
export function readAngle(text: string): Angle {
	return toAngle(parseExpression(text));
}

/** Text for an input field, at full precision: `3π/4`, `θ/2`, `0.25`. */
export function printAngle(angle: Angle): string {
	return printExpression(angleExpression(angle));
}

export function angleSymbols(angle: Angle): string[] {
	return [...symbolsOf(angleExpression(angle))];
}

/** Radians. Throws `unbound-parameter` when a symbol has no value. */
export function angleValue(angle: Angle, values: Readonly<Record<string, number>> = {}): number {
	return requireNumber(
		substitute(angleExpression(angle), (name) =>
			Object.hasOwn(values, name) ? values[name] : undefined
		)
	);
}

export function negateAngle(angle: Angle): Angle {
	return toAngle(negate(angleExpression(angle)));
}
