import { tr } from '$lib/language/translate.ts';
import { formatPercent } from '$lib/math/notation.ts';

export type BlochPoint = readonly [x: number, y: number, z: number];

/** Shorter than any arrow that rounding alone could shorten, and visibly inside the sphere. */
const PURE_LENGTH = 0.995;
const ON_AXIS = 0.9999;
const POLES = [
	['|+⟩', '|−⟩'],
	['|+i⟩', '|−i⟩'],
	['|0⟩', '|1⟩']
];

export function isEntangled(point: BlochPoint): boolean {
	return Math.hypot(...point) < PURE_LENGTH;
}

/** The state's name, if its arrow lies along an axis. */
export function poleKet(point: BlochPoint): string | undefined {
	const axis = point.findIndex((part) => Math.abs(part) > ON_AXIS);
	return axis < 0 ? undefined : POLES[axis][point[axis] > 0 ? 0 : 1];
}

/** The text equivalent of a Bloch sphere. */
export function describeBloch(point: BlochPoint): string {
	const [x, y, z] = point.map((part) => (Number(part.toFixed(2)) + 0).toString().replace('-', '−'));
	const place = { x, y, z, chance: formatPercent((1 - point[2]) / 2) };
	if (isEntangled(point))
		return tr('entangled or mixed; x {x}, y {y}, z {z}; {chance} chance of 1', place);
	return poleKet(point) ?? tr('x {x}, y {y}, z {z}; {chance} chance of 1', place);
}
