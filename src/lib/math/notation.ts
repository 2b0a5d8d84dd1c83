// Numbers as a textbook writes them (1/√2, −i, π/4), and as decimals otherwise.
import { bitString, indexAt, range, type BitOrder } from './bits.ts';
import type { ComplexPair } from './complex.ts';

/** Far above rounding noise, and far below what an angle typed to three decimals is off by. */
const EXACT = 1e-9;
/** What rounds to zero at three decimals is left out of a sum. */
const INVISIBLE = 5e-4;
const MINUS = '−';

/** A size as top / bottom, either of which may be `1`. */
interface Fraction {
	top: string;
	bottom: string;
}

function asRatio(value: number, denominators: number[]): [number, number] | undefined {
	for (const bottom of denominators) {
		const top = Math.round(value * bottom);
		if (top !== 0 && Math.abs(value - top / bottom) < EXACT) return [top, bottom];
	}
}

function squareRoot(square: number): string {
	const root = Math.sqrt(square);
	return Number.isInteger(root) ? String(root) : `√${square}`;
}

const SQUARED_DENOMINATORS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 16, 25, 32, 64, 128, 256];

function exactSize(size: number): Fraction | undefined {
	const ratio = asRatio(size * size, SQUARED_DENOMINATORS);
	if (!ratio) return;
	const [top, bottom] = ratio.map(squareRoot);
	// Larger roots are left as decimals: 0.968 is easier to read than √15/4.
	return top.startsWith('√') && ratio[0] > 3 ? undefined : { top, bottom };
}

function decimal(value: number): string {
	return String(Number(value.toFixed(3)) + 0).replace('-', MINUS);
}

function over(top: string, bottom: string): string {
	return bottom === '1' ? top : `${top}/${bottom}`;
}

/** ±size·unit, where the unit is empty, `i`, or a bracket. */
function scaled(value: number, unit: string): string {
	const { top, bottom } = exactSize(Math.abs(value)) ?? {
		top: decimal(Math.abs(value)),
		bottom: '1'
	};
	const factor = unit && top === '1' ? unit : top.startsWith('√') ? unit + top : top + unit;
	return (value < 0 ? MINUS : '') + over(factor, bottom);
}

export function formatReal(value: number): string {
	return Math.abs(value) < INVISIBLE ? '0' : scaled(value, '');
}

const ANGLE_DENOMINATORS = [1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 32, 64, 128];

function exactAngle(radians: number): string | undefined {
	const ratio = asRatio(Math.abs(radians) / Math.PI, ANGLE_DENOMINATORS);
	if (!ratio) return;
	return (radians < 0 ? MINUS : '') + over(ratio[0] === 1 ? 'π' : `${ratio[0]}π`, `${ratio[1]}`);
}

export function formatAngle(radians: number): string {
	return exactAngle(radians) ?? decimal(radians);
}

/** `1/√2`, `−i`, `(1+i)/2`, `e^(iπ/4)`, or decimals such as `0.6−0.123i`. */
export function formatComplex([re, im]: Readonly<ComplexPair>): string {
	if (Math.abs(im) < INVISIBLE) return formatReal(re);
	if (Math.abs(re) < INVISIBLE) return scaled(im, 'i');

	const size = exactSize(Math.hypot(re, im));
	const diagonal = Math.abs(Math.abs(re) - Math.abs(im)) < EXACT && exactSize(Math.abs(re));
	if (diagonal && !diagonal.bottom.startsWith('√')) {
		return scaled(re, `(1${re * im > 0 ? '+' : MINUS}i)`);
	}
	const phase = exactAngle(Math.atan2(im, re));
	if (size && phase) {
		const power = `e^(${phase.replace(/\d*π/, (turn) => turn.replace('π', 'iπ'))})`;
		return over(size.top === '1' ? power : `${size.top}·${power}`, size.bottom);
	}
	return `${decimal(re)}${im < 0 ? MINUS : '+'}${decimal(Math.abs(im))}i`;
}

/** A chance from 0 to 1. It says 0% or 100% only when that is exact. */
export function formatPercent(chance: number): string {
	if (chance > EXACT && chance < 0.0005) return '<0.1%';
	if (chance < 1 - EXACT && chance > 0.9995) return '>99.9%';
	return `${Number((100 * chance).toFixed(1)) + 0}%`;
}

export function formatKet(index: number, numQubits: number, order: BitOrder): string {
	return `|${bitString(index, numQubits, order)}⟩`;
}

/** The ket that names a bit order, `|q0 q1⟩`, for a list of wires or a number of them. */
export function orderLabel(wires: number | readonly number[], order: BitOrder): string {
	const all = (typeof wires === 'number' ? range(wires) : wires).map((wire) => `q${wire}`);
	const names = typeof wires === 'number' && wires > 4 ? [all[0], '…', all[wires - 1]] : all;
	return `|${(order === 'q0-first' ? names : names.reverse()).join(' ')}⟩`;
}

/** One amplitude of a state, at its engine index. */
export interface Term {
	index: number;
	amplitude: Readonly<ComplexPair>;
}

/** A term ready to write: `sign` joins it to the one before. */
export interface WrittenTerm extends Term {
	sign: '' | '+' | typeof MINUS;
	coefficient: string;
	ket: string;
}

export function termsOf(amplitudes: readonly Readonly<ComplexPair>[]): Term[] {
	return amplitudes.map((amplitude, index) => ({ index, amplitude }));
}

/** The visible terms of a state, in the order in which `order` lists them. */
export function writeTerms(
	terms: readonly Term[],
	numQubits: number,
	order: BitOrder
): WrittenTerm[] {
	return terms
		.filter(({ amplitude }) => amplitude.some((part) => Math.abs(part) >= INVISIBLE))
		.sort((a, b) => indexAt(a.index, numQubits, order) - indexAt(b.index, numQubits, order))
		.map((term, position) => {
			const text = formatComplex(term.amplitude);
			const isSum = /^−?[\d.]+[+−]/.test(text);
			const negative = !isSum && text.startsWith(MINUS);
			const size = isSum ? `(${text})` : negative ? text.slice(1) : text;
			return {
				...term,
				sign: negative ? MINUS : position === 0 ? '' : '+',
				coefficient: size === '1' ? '' : size,
				ket: formatKet(term.index, numQubits, order)
			};
		});
}

/** Dirac notation: `1/√2 |00⟩ − 1/√2 |11⟩`. */
function formatTerms(terms: readonly Term[], numQubits: number, order: BitOrder): string {
	const written = writeTerms(terms, numQubits, order).map(
		({ sign, coefficient, ket }, position) => {
			const factor = coefficient === '' || coefficient === 'i' ? coefficient : `${coefficient} `;
			return (position === 0 ? sign : ` ${sign} `) + factor + ket;
		}
	);
	return written.join('') || '0';
}

/** Dirac notation for all the amplitudes of a state, given in engine order. */
export function formatState(amplitudes: readonly Readonly<ComplexPair>[], order: BitOrder): string {
	return formatTerms(termsOf(amplitudes), Math.log2(amplitudes.length), order);
}
