import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { abs, add, c, div, mul, scale, sub } from '../../math/complex.ts';
import type { Complex } from '../../math/complex.ts';
import { Matrix } from '../../math/matrix.ts';
import { requireWithin } from '../limits.ts';
import { quoted } from '../text/position.ts';
import { exp, log, power } from '../typed/values.ts';

const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[a-z_]+|\S/g;
const FRACTION_GLYPH = /[¼-¾⅐-⅞]/;
const CONSTANTS = new Map(Object.entries({ i: c(0, 1), e: c(Math.E), pi: c(Math.PI) }));

/** Quirk ignores an imaginary part this small in an angle. */
const REAL_ENOUGH = 1e-4;

type Prefix = (z: Complex) => Complex;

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

	value(): Complex {
		const value = this.#sum(0);
		if (this.#at < this.#tokens.length || !Number.isFinite(abs(value))) this.#fail();
		return value;
	}

	#sum(depth: number): Complex {
		let value = this.#product(depth);
		for (;;) {
			if (this.#take('+')) value = add(value, this.#product(depth));
			else if (this.#take('-')) value = sub(value, this.#product(depth));
			else return value;
		}
	}

	#product(depth: number): Complex {
		let value = this.#power(depth);
		while (!/^[-+)]$/.test(this.#tokens[this.#at] ?? ')')) {
			const operation = this.#take('/') ? div : mul;
			this.#take('*');
			value = operation(value, this.#power(depth));
		}
		return value;
	}

	#power(depth: number): Complex {
		let value = this.#atom(depth);
		while (this.#take('^')) value = power(value, this.#atom(depth));
		return value;
	}

	#atom(depth: number): Complex {
		requireWithin('nesting', depth);
		const token = this.#tokens[this.#at++] ?? this.#fail();
		const prefix = this.prefixes.get(token);
		if (prefix) return prefix(this.#atom(depth + 1));
		if (token === '(') {
			const value = this.#sum(depth + 1);
			return this.#take(')') ? value : this.#fail();
		}
		if (token === 't') {
			throw new QuantumError(
				'unsupported',
				tr('the formula {text} changes with time, which is not supported.', {
					text: quoted(this.text)
				})
			);
		}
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

export function readAngleFormula(text: string): number {
	const { re, im } = new Formula(text, IN_RADIANS).value();
	if (Math.abs(im) <= REAL_ENOUGH) return re;
	throw new QuantumError(
		'syntax',
		tr('the formula {text} is not a real number.', { text: quoted(text) })
	);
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
	return Matrix.from(rows.map((row) => row.map((entry) => new Formula(entry, IN_DEGREES).value())));
}
