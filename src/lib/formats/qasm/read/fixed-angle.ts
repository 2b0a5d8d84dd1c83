// The arithmetic of OpenQASM 3's `angle` type, which is that of unsigned integers of its width.
import type { FixedAngle } from './values.ts';

const TURN = 2 * Math.PI;
/** A float says nothing about the bits below these. */
const FLOAT_BITS = 64;

export function fixedAngle(steps: bigint, width: number): FixedAngle {
	return { kind: 'angle', steps: BigInt.asUintN(width, steps), width };
}

export function nearestAngle(radians: number, width: number): FixedAngle {
	const known = Math.min(width, FLOAT_BITS);
	const steps = BigInt(Math.round(((radians / TURN) % 1) * 2 ** known));
	return fixedAngle(steps << BigInt(width - known), width);
}

export function radiansOf({ steps, width }: FixedAngle): number {
	const known = Math.min(width, FLOAT_BITS);
	return (Number(steps >> BigInt(width - known)) / 2 ** known) * TURN;
}
