// The functions of one number that `math`, `cmath` and NumPy share.
import { callFunction, isFunctionName } from '../../../../circuit/angles/expression.ts';
import { tr } from '../../../../language/translate.ts';
import { range } from '../../../../math/bits.ts';
import { arg, c, type Complex } from '../../../../math/complex.ts';
import { PyAngle } from '../qiskit/parameters.ts';
import { pure } from '../runtime/builtin.ts';
import {
	asComplex,
	asReal,
	complexExp,
	complexLog,
	complexPower,
	PyComplex
} from '../runtime/numbers.ts';
import { sizeOf, truncated } from '../runtime/numbers.ts';
import { binary, folded } from '../runtime/operators.ts';
import type { Run } from '../runtime/run.ts';
import {
	asIndex,
	asInteger,
	invalid,
	itemsOf,
	NotKnown,
	Unknown,
	type Value
} from '../runtime/values.ts';

export const REAL_FUNCTIONS: ReadonlyMap<string, (x: number) => number> = new Map(
	Object.entries({
		...{
			sin: Math.sin,
			cos: Math.cos,
			tan: Math.tan,
			asin: Math.asin,
			acos: Math.acos,
			atan: Math.atan
		},
		...{ sinh: Math.sinh, cosh: Math.cosh, tanh: Math.tanh, exp: Math.exp, sqrt: Math.sqrt },
		...{ log: Math.log, log2: Math.log2, log10: Math.log10, fabs: Math.abs },
		radians: (x: number) => x * (Math.PI / 180),
		degrees: (x: number) => x * (180 / Math.PI)
	})
);

const COMPLEX_FUNCTIONS = new Map<string, (z: Complex) => Complex>([
	['exp', complexExp],
	['log', complexLog],
	['sqrt', (z) => complexPower(z, c(0.5))],
	['cos', ({ re, im }) => c(Math.cos(re) * Math.cosh(im), -Math.sin(re) * Math.sinh(im))],
	['sin', ({ re, im }) => c(Math.sin(re) * Math.cosh(im), Math.cos(re) * Math.sinh(im))]
]);

/** One of `REAL_FUNCTIONS`, of a real or complex number or of a circuit's parameter. */
export function applied(name: string, value: Value): Value {
	const [real, complex] = [REAL_FUNCTIONS.get(name), COMPLEX_FUNCTIONS.get(name)];
	const symbolic = name === 'log' ? 'ln' : name;
	if (value instanceof PyAngle && isFunctionName(symbolic))
		return new PyAngle(callFunction(symbolic, value.expression));
	if (value instanceof PyComplex && complex) return new PyComplex(complex(value));
	if (!real || value instanceof PyComplex) throw new NotKnown(new Unknown(name));
	return real(asReal(value));
}

export function divisor(values: Value[], run: Run): Value {
	return values.map(asInteger).reduce((a, b) => {
		while (b !== 0n) [a, b] = [b, asInteger(binary('%', a, b, run))];
		return a < 0n ? -a : a;
	}, 0n);
}

function factorial(value: Value, run: Run): Value {
	if (asInteger(value) < 0n) throw invalid(tr('A factorial cannot be of a negative number.'));
	run.allocate(asIndex(value));
	return folded(
		'*',
		range(asIndex(value)).map((at) => BigInt(at + 1)),
		1n,
		run
	);
}

const whole = (round: (x: number) => number): Value =>
	pure('x', ([x]) => (typeof x === 'bigint' ? x : truncated(round(asReal(x)))));

export const CONSTANTS = { pi: Math.PI, e: Math.E, inf: Infinity };

export const MATH: ReadonlyMap<string, Value> = new Map<string, Value>([
	...[...REAL_FUNCTIONS.keys()].map(
		(name) => [name, pure('x', ([x]) => applied(name, x))] as const
	),
	...Object.entries({
		...CONSTANTS,
		tau: 2 * Math.PI,
		floor: whole(Math.floor),
		ceil: whole(Math.ceil),
		trunc: whole(Math.trunc),
		log: pure(
			'x base?',
			([x, base]) => Math.log(asReal(x)) / (base === null ? 1 : Math.log(asReal(base)))
		),
		pow: pure('x y', ([x, y]) => asReal(x) ** asReal(y)),
		atan2: pure('y x', ([y, x]) => Math.atan2(asReal(y), asReal(x))),
		hypot: pure('x y', ([x, y]) => Math.hypot(asReal(x), asReal(y))),
		gcd: pure('*', divisor),
		factorial: pure('n', ([n], run) => factorial(n, run)),
		prod: pure('items', ([items], run) => folded('*', itemsOf(items, run), 1n, run)),
		isclose: pure(
			'a b',
			([a, b]) =>
				Math.abs(asReal(a) - asReal(b)) <= 1e-9 * Math.max(asReal(sizeOf(a)), asReal(sizeOf(b)))
		)
	})
]);

export const CMATH: ReadonlyMap<string, Value> = new Map<string, Value>([
	...[...COMPLEX_FUNCTIONS.keys()].map(
		(name) => [name, pure('x', ([x]) => applied(name, new PyComplex(asComplex(x))))] as const
	),
	...Object.entries({ ...CONSTANTS, phase: pure('x', ([x]) => arg(asComplex(x))) })
]);
