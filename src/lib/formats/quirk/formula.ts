import {
	callFunction,
	combine,
	isFunctionName,
	negate,
	requireNumber
} from '../../circuit/angles/expression.ts';
import type { Expression, Operator } from '../../circuit/angles/expression.ts';
import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { abs, add, c, div, mul, scale, sub } from '../../math/complex.ts';
import type { Complex } from '../../math/complex.ts';
import { Matrix } from '../../math/matrix.ts';
import { numberCode } from '../export/angles.ts';
import { requireWithin } from '../limits.ts';
import { quoted } from '../text/position.ts';
import { exp, log, power } from '../typed/values.ts';
import { CLOCK, clockLine } from './clock.ts';

const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[a-z_]+|\S/g;
const FRACTION_GLYPH = /[¼-¾⅐-⅞]/;
const CONSTANTS = new Map(Object.entries({ i: c(0, 1), e: c(Math.E), pi: c(Math.PI) }));

/** Quirk ignores an imaginary part this small in an angle. */
const REAL_ENOUGH = 1e-4;

type Prefix = (z: Complex) => Complex;

/** A number, or a real formula in the clock. */
type Value = Complex | Exclude<Expression, number>;

const OPERATIONS = { '+': add, '-': sub, '*': mul, '/': div, '^': power };
const OTHER_NAMES = new Map(Object.entries({ '√': 'sqrt', arcsin: 'asin', arccos: 'acos' }));

/** `unit` is the size of an angle of 1, in radians. */
function prefixes(unit: number): Map<string, Prefix> {
	const turn = (z: Complex, sign: number): Complex => exp(mul(z, c(0, sign * unit)));
	const cos: Prefix = (z) => scale(add(turn(z, 1), turn(z, -1)), 0.5);
	const sin: Prefix = (z) => mul(sub(turn(z, 1), turn(z, -1)), c(0, -0.5));
	const sqrt: Prefix = (z) => power(z, c(0.5));
	const tan: Prefix = (z) => div(sin(z), cos(z));
	const [asin, acos, atan] = [Math.asin, Math.acos, Math.atan].map(
		(inverse): Prefix =>
			(z) =>
				c(inverse(z.re) / unit)
	);
	const signs = { '+': (z: Complex) => z, '-': (z: Complex) => sub(c(0), z), '√': sqrt };
	return new Map(
		Object.entries({
			...signs,
			sqrt,
			exp,
			ln: log,
			sin,
			cos,
			tan,
			asin,
			acos,
			atan,
			arcsin: asin,
			arccos: acos
		})
	);
}

const IN_RADIANS = prefixes(1);
const IN_DEGREES = prefixes(Math.PI / 180);

/** Quirk's own rules: a prefix binds tightest, so -2^2 is 4, and every operator groups to the left. */
class Formula {
	readonly #tokens: string[];
	#at = 0;

	constructor(
		readonly text: string,
		readonly prefixes: Map<string, Prefix>
	) {
		this.#tokens = text.toLowerCase().match(TOKEN) ?? [];
		if (/^[-+*/^]$/.test(this.#tokens.at(-1) ?? '')) this.#tokens.pop();
	}

	number(): Complex {
		const value = this.#whole();
		return 're' in value ? value : this.#fail();
	}

	angle(): Expression {
		return this.#real(this.#whole());
	}

	#whole(): Value {
		const value = this.#sum(0);
		if (this.#at < this.#tokens.length || ('re' in value && !Number.isFinite(abs(value))))
			this.#fail();
		return value;
	}

	#real(value: Value): Expression {
		if (!('re' in value)) return value;
		if (!Number.isFinite(abs(value))) this.#fail();
		if (Math.abs(value.im) <= REAL_ENOUGH) return value.re;
		throw new QuantumError(
			'syntax',
			tr('the formula {text} is not a real number.', { text: quoted(this.text) })
		);
	}

	#combine(operator: Operator, left: Value, right: Value): Value {
		if ('re' in left && 're' in right) return OPERATIONS[operator](left, right);
		return asValue(combine(operator, this.#real(left), this.#real(right)));
	}

	#sum(depth: number): Value {
		let value = this.#product(depth);
		for (;;) {
			if (this.#take('+')) value = this.#combine('+', value, this.#product(depth));
			else if (this.#take('-')) value = this.#combine('-', value, this.#product(depth));
			else return value;
		}
	}

	#product(depth: number): Value {
		let value = this.#power(depth);
		while (!/^[-+)]$/.test(this.#tokens[this.#at] ?? ')')) {
			const operator = this.#take('/') ? '/' : '*';
			this.#take('*');
			value = this.#combine(operator, value, this.#power(depth));
		}
		return value;
	}

	#power(depth: number): Value {
		let value = this.#atom(depth);
		while (this.#take('^')) value = this.#combine('^', value, this.#atom(depth));
		return value;
	}

	#atom(depth: number): Value {
		requireWithin('nesting', depth);
		const token = this.#tokens[this.#at++] ?? this.#fail();
		const prefix = this.prefixes.get(token);
		if (prefix) {
			const argument = this.#atom(depth + 1);
			if ('re' in argument) return prefix(argument);
			const name = OTHER_NAMES.get(token) ?? token;
			if (isFunctionName(name)) return asValue(callFunction(name, argument));
			return token === '-' ? asValue(negate(argument)) : argument;
		}
		if (token === '(') {
			const value = this.#sum(depth + 1);
			return this.#take(')') ? value : this.#fail();
		}
		// In a formula, Quirk's time runs from −1 to 1.
		if (token === CLOCK) return asValue(clockLine(2, -1));
		const [top, bottom = 1] = (FRACTION_GLYPH.test(token) ? token.normalize('NFKD') : token)
			.split('⁄')
			.map(Number);
		return CONSTANTS.get(token) ?? c(top / bottom);
	}

	#take(token: string): boolean {
		return this.#tokens[this.#at] === token && ++this.#at > 0;
	}

	#fail(): never {
		throw new QuantumError(
			'syntax',
			tr('the formula {text} is not a number in Quirk’s notation.', { text: quoted(this.text) })
		);
	}
}

function asValue(expression: Expression): Value {
	return typeof expression === 'number' ? c(expression) : expression;
}

export function readAngleFormula(text: string): Expression {
	return new Formula(text, IN_RADIANS).angle();
}

/** The reverse of reading. Each part is in brackets, as Quirk's precedence is its own. */
export function angleFormula(angle: Expression): string {
	if (typeof angle === 'number') return numberCode(angle, 'pi');
	const part = (inner: Expression): string => `(${angleFormula(inner)})`;
	if ('negated' in angle) return `-${part(angle.negated)}`;
	if ('call' in angle) return angle.call + part(angle.argument);
	if ('operator' in angle) return part(angle.left) + angle.operator + part(angle.right);
	return angle.symbol === CLOCK ? '(t+1)/2' : String(requireNumber(angle));
}

/** Reads `{{a,b},{c,d}}`, in which angles are in degrees. */
export function readQuirkMatrix(text: string): Matrix {
	const [, inside] = /^\{\{(.*)\}\}$/.exec(text.replace(/\s/g, '')) ?? [];
	const rows = inside?.split('},{', 17).map((row) => row.split(',', 17)) ?? [];
	if (![2, 4, 8, 16].includes(rows.length) || rows.some((row) => row.length !== rows.length)) {
		throw new QuantumError(
			'invalid-matrix',
			tr('{text} is not a square matrix of side 2, 4, 8 or 16.', { text: quoted(text) })
		);
	}
	return Matrix.from(
		rows.map((row) => row.map((entry) => new Formula(entry, IN_DEGREES).number()))
	);
}
