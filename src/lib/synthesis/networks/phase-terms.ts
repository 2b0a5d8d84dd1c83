import { offsetsOf, popcount, range } from '../../math/bits.ts';
import { wrapAngle } from '../angles.ts';
import { bitsOf, lowest, masksBySize } from '../subsets.ts';
import { walshCoefficients } from './walsh.ts';

/** phase(x) = constant + Σ terms[S] · (the parity of the bits S of x), modulo 2π. */
export interface PhaseTerms {
	constant: number;
	terms: Map<number, number>;
}

/** A term on k bits has 2^{k−1} angles to choose from; on more bits the smallest is taken. */
const MAX_CHOICE_BITS = 5;

/**
 * Writes phases with few parities. A Walsh transform alone would miss them, as one phase that is
 * off by 2π spreads over every term. Coefficients of products of bits do not mind that, so the
 * terms are read from those, the widest first.
 */
export function phaseTerms(phases: readonly number[], slack: number): PhaseTerms {
	const numQubits = Math.log2(phases.length);
	const products = productCoefficients(phases);
	const terms = new Map<number, number>();
	for (const mask of masksBySize(numQubits, numQubits).reverse()) {
		if (popcount(mask) > 1 && vanishes(products[mask], mask, slack)) continue;
		const subsets = offsetsOf(bitsOf(mask)).slice(1);
		const angle = bestAngle(products, mask, subsets, slack);
		for (const subset of subsets)
			products[subset] = wrapAngle(products[subset] - angle * weight(subset));
		terms.set(mask, angle);
	}
	return refitted({ constant: phases[0], terms }, phases);
}

/** A parity of bits is the sum, over their products, of this weight times the product. */
function weight(product: number): number {
	return (-2) ** (popcount(product) - 1);
}

function vanishes(coefficient: number, product: number, slack: number): boolean {
	return Math.abs(wrapAngle(coefficient) / weight(product)) <= slack;
}

/** The Möbius transform: phase(x) is the sum of the coefficients of the subsets of x. */
function productCoefficients(phases: readonly number[]): number[] {
	const result = [...phases];
	for (let bit = 1; bit < result.length; bit *= 2) {
		for (let mask = 0; mask < result.length; mask++) {
			if (mask & bit) result[mask] = wrapAngle(result[mask] - result[mask ^ bit]);
		}
	}
	return result;
}

/** Of the angles that account for the product `mask`, the one that leaves the fewest others. */
function bestAngle(products: number[], mask: number, subsets: number[], slack: number): number {
	const count = popcount(mask) > MAX_CHOICE_BITS ? 1 : Math.abs(weight(mask));
	const angles = range(count).map((turns) => (products[mask] + 2 * Math.PI * turns) / weight(mask));
	const entangling = subsets.filter((subset) => popcount(subset) > 1);
	const remaining = (angle: number): number[] =>
		entangling.filter(
			(subset) => !vanishes(products[subset] - angle * weight(subset), subset, slack)
		);
	return lowest(angles, (angle) => remaining(angle).length);
}

/** Least squares on the chosen terms, which spreads what was dropped and undoes rounding. */
function refitted({ constant, terms }: PhaseTerms, phases: readonly number[]): PhaseTerms {
	const angles = phases.map((_, mask) => terms.get(mask) ?? 0);
	const signed = walshCoefficients(angles).map((mean) => mean * phases.length);
	const misses = phases.map((phase, x) =>
		wrapAngle(phase - constant - (signed[0] - signed[x]) / 2)
	);
	const corrections = walshCoefficients(misses);
	const masks = [...terms.keys()];
	return {
		constant: masks.reduce((sum, mask) => sum + corrections[mask], constant + corrections[0]),
		terms: new Map(masks.map((mask) => [mask, wrapAngle(angles[mask] - 2 * corrections[mask])]))
	};
}
