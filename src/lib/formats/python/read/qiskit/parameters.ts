import { combine, type Expression, type Operator } from '../../../../circuit/angles/expression.ts';
import { ParameterExpression, type AngleInput } from '../../../../circuit/model.ts';
import { range } from '../../../../math/bits.ts';
import { asReal, isReal, PyComplex } from '../runtime/numbers.ts';
import type { Run } from '../runtime/run.ts';
import { Sequence } from '../runtime/sequences.ts';
import { PyObject, type Value } from '../runtime/values.ts';

const OPERATORS = new Map<string, Operator>(
	Object.entries({ '+': '+', '-': '-', '*': '*', '/': '/', '**': '^' } as const)
);

/** A `Parameter`, or a formula in some. */
export class PyAngle extends PyObject {
	readonly typeName = 'Parameter';

	constructor(readonly expression: Expression) {
		super();
	}

	get symbol(): string | undefined {
		const { expression } = this;
		return typeof expression === 'object' && 'symbol' in expression ? expression.symbol : undefined;
	}

	override attribute(name: string): Value | undefined {
		return name === 'name' ? this.symbol : undefined;
	}

	override combined(sign: string, other: Value, isRight: boolean): Value | undefined {
		if (sign === '==')
			return other instanceof PyAngle && !!this.symbol && other.symbol === this.symbol;
		const operator = OPERATORS.get(sign);
		if (!operator || !(isReal(other) || other instanceof PyAngle)) return undefined;
		const [own, its] = [
			this.expression,
			other instanceof PyAngle ? other.expression : Number(other)
		];
		return new PyAngle(isRight ? combine(operator, its, own) : combine(operator, own, its));
	}
}

export function parameterVector(name: string, length: number, run: Run): Sequence {
	run.allocate((8 + name.length) * length);
	return new Sequence(
		'tuple',
		range(Math.max(0, length)).map((at) => new PyAngle({ symbol: `${name}[${at}]` }))
	);
}

export function asAngle(value: Value): AngleInput {
	if (value instanceof PyAngle) return ParameterExpression.of(value.expression);
	return ParameterExpression.of(
		value instanceof PyComplex && value.im === 0 ? value.re : asReal(value)
	);
}

export function fromAngle(angle: AngleInput): Value {
	return typeof angle === 'number' ? angle : new PyAngle(angle.expression);
}

/** By code point, except that the members of one vector go by their index. */
export function inQiskitOrder(names: readonly string[]): string[] {
	const parts = (name: string): [string, number] => {
		const [, stem = name, index = -1] = /^(.*)\[(\d+)\]$/s.exec(name) ?? [];
		return [stem, Number(index)];
	};
	return [...names].sort((a, b) => {
		const [[stemA, indexA], [stemB, indexB]] = [parts(a), parts(b)];
		return stemA === stemB ? indexA - indexB : stemA < stemB ? -1 : 1;
	});
}
