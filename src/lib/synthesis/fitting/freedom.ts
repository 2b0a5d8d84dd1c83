import type { Matrix } from '../../math/matrix.ts';
import { pick, randomInteger, type Random } from '../../math/random.ts';
import type { Link } from '../options.ts';
import { countEquations, countParameters, fillJacobian } from './linearize.ts';
import { NormalEquations } from './normal-equations.ts';
import { randomTemplate } from './template.ts';

/** Changes tried for each CZ of a pattern. After that, the pattern is used as it is. */
const CHANGES_PER_LINK = 6;

/**
 * Changes one link of a pattern at a time, until its angles move the result in every direction
 * that the target could lie in. A state wastes many patterns, whose early CZs meet little
 * entanglement. This test costs one step of a descent, where a failed descent costs forty.
 */
export function freestPattern(
	start: Link[],
	links: readonly Link[],
	target: Matrix,
	random: Random
): Link[] {
	let [pattern, missing] = [start, missingDirections(start, target, random)];
	for (let left = CHANGES_PER_LINK * start.length; left > 0 && missing > 0; left--) {
		const changed = [...pattern];
		changed[randomInteger(random, changed.length)] = pick(random, links);
		const still = missingDirections(changed, target, random);
		if (still <= missing) [pattern, missing] = [changed, still];
	}
	return pattern;
}

/** How far the Jacobian is short of full rank at random angles, and so at almost all. */
function missingDirections(pattern: Link[], target: Matrix, random: Random): number {
	const template = randomTemplate(Math.log2(target.rows), pattern, random);
	const system = new NormalEquations(countParameters(template), countEquations(target));
	fillJacobian(system.jacobian, template, target);
	system.update();
	return countEquations(target) - system.rank();
}
