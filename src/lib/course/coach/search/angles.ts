import { readAngle } from '../../../circuit/angles/angle.ts';
import type { Angle } from '../../../circuit/document/types.ts';
import { seededRandom } from '../../../math/random.ts';
import type { AngleValues } from '../../grading/setting.ts';

/** Whole multiples of π/16 and π/12 are the angles that people mean. */
const ROUND_DIVISIONS = [16, 12];
/** An angle typed to two decimals is at most this far from the one that was meant. */
const TYPED = 5e-3;
/** A solved angle is this near to the exact one, and a wrong guess at its form hardly ever is. */
const SOLVED = 1e-6;
/** The multiples of a free angle that constructions use, the simplest first. */
const FACTORS = [0, 1, -1, 0.5, -0.5, 2, -2, 0.25, -0.25, 1.5, -1.5];

/** Values for the free angles at which no two expressions in them agree by chance. */
export function genericValues(symbols: readonly string[]): AngleValues {
	// eslint-disable-next-line language/no-bare-text -- a seed
	const random = seededRandom('generic angles');
	return Object.fromEntries(symbols.map((symbol) => [symbol, 0.6 + 1.8 * random()]));
}

function roundAngle(radians: number, reach: number): number | undefined {
	return ROUND_DIVISIONS.map(
		(division) => (Math.round((radians * division) / Math.PI) * Math.PI) / division + 0
	).find((round) => Math.abs(round - radians) <= reach);
}

/** The angle that a student meant by one typed in decimals: one of `known`, or a round one. */
export function intendedAngle(typed: number, known: readonly number[]): number {
	if (known.includes(typed)) return typed;
	const near = known.find((angle) => Math.abs(angle - typed) <= TYPED);
	return near ?? roundAngle(typed, TYPED) ?? typed;
}

/** The angle that differs by whole turns and lies above −π, up to π. */
function withinHalfTurn(radians: number): number {
	return radians - 2 * Math.PI * Math.ceil((radians - Math.PI - SOLVED) / (2 * Math.PI));
}

function* factorLists(count: number): Generator<number[]> {
	if (count === 0) return yield [];
	for (const rest of factorLists(count - 1)) {
		for (const factor of FACTORS) yield [...rest, factor];
	}
}

function termOf(factor: number, symbol: string): string {
	const size = Math.abs(factor);
	const text = size === 1 ? symbol : size < 1 ? `${symbol}/${1 / size}` : `${size}*${symbol}`;
	return (factor < 0 ? '-' : '+') + text;
}

/**
 * A solved angle as a person would write it. With free angles at their `values`, that is a sum such
 * as `θ/2 + π`, found by trying each form. `wrap` drops whole turns.
 */
export function writtenAngle(radians: number, values: AngleValues, wrap: boolean): Angle {
	const symbols = Object.keys(values);
	const reduced = (angle: number): number => (wrap ? withinHalfTurn(angle) : angle);
	for (const factors of factorLists(symbols.length)) {
		const free = factors.reduce((sum, factor, at) => sum + factor * values[symbols[at]], 0);
		const offset = roundAngle(reduced(radians - free), SOLVED);
		if (offset === undefined) continue;
		const terms = factors.flatMap((factor, at) => (factor ? [termOf(factor, symbols[at])] : []));
		if (terms.length === 0) return offset;
		const constant = offset === 0 ? '' : `${offset < 0 ? '-' : '+'}${Math.abs(offset)}`;
		return readAngle(terms.join('').replace(/^\+/, '') + constant);
	}
	return reduced(radians);
}
