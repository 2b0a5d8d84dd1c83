/** Covers every multiple of π/64 and of π/12. */
const ROUND_STEPS = 192;

/** An angle this near a round one is that angle plus rounding. */
const ROUNDING = 2e-14;

/** Unrelated angles, at which a gate shows no symmetry that it does not always have. */
export const ANY_ANGLES = [0.3, 0.7, 1.3, 1.9];

/** The same direction in [−π, π]. */
export function wrapAngle(angle: number): number {
	return angle - 2 * Math.PI * Math.round(angle / (2 * Math.PI));
}

/** Whether a person would write the angle as a fraction of π. */
export function isRoundAngle(angle: number): boolean {
	const steps = Math.round((angle / Math.PI) * ROUND_STEPS);
	return Math.abs(angle - (steps / ROUND_STEPS) * Math.PI) <= ROUNDING;
}

/** The same direction in (−π, π], with rounding noise taken off a round angle such as 3π/4. */
export function tidyAngle(angle: number): number {
	const wrapped = wrapAngle(angle);
	if (!isRoundAngle(wrapped)) return wrapped;
	const steps = Math.round((wrapped / Math.PI) * ROUND_STEPS);
	if (Math.abs(steps) === ROUND_STEPS) return Math.PI;
	// In lowest terms, so that the result is the very number that `2 * Math.PI / 3` gives.
	const common = greatestCommonDivisor(Math.abs(steps), ROUND_STEPS);
	return ((steps / common) * Math.PI) / (ROUND_STEPS / common) + 0;
}

function greatestCommonDivisor(a: number, b: number): number {
	return b === 0 ? a : greatestCommonDivisor(b, a % b);
}
