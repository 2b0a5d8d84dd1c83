import { gather, range } from '../../math/bits.ts';
import { plan, type Plan } from '../plan/plan.ts';
import type { Planner } from '../plan/planner.ts';
import type { Wiring } from '../plan/wiring.ts';
import { grayWalk, networkOps, unitParities } from './parity-network.ts';
import { walshCoefficients } from './walsh.ts';

/** Positions in `controls`, those that reach the target most cheaply first. */
export function nearestFirst(
	controls: readonly number[],
	target: number,
	wiring: Wiring
): number[] {
	const costAt = (at: number): number => wiring.cost(controls[at], target);
	return range(controls.length).sort((a, b) => costAt(a) - costAt(b));
}

/**
 * Rz(angles[j]) on the target when the controls spell j, in at most 2^k CNOTs. If `open`, it is
 * followed by a CNOT from the last of `nearestFirst`, which cancels its own last one.
 */
export function planMultiplexedRz(
	angles: readonly number[],
	controls: number[],
	target: number,
	planner: Planner,
	open = false
): Plan {
	const top = controls.length;
	const order = nearestFirst(controls, target, planner.wiring);
	const kept = [...walshCoefficients(angles).entries()].filter(
		([, angle]) => Math.abs(angle) > planner.slack
	);
	const terms = new Map(kept.map(([mask, angle]) => [mask | (1 << top), angle]));
	const goal = unitParities(top + 1);
	if (open) goal[top] |= 1 << order[top - 1];
	const visits = kept.map(([mask]) => gather(mask, order));
	const walk = grayWalk(visits, order, top, gather(goal[top], order));
	return plan('multiplexor', networkOps({ terms, goal }, walk, [...controls, target], planner));
}

/** Rz and CNOT are symmetric matrices, so a multiplexed Rz is the same when run backwards. */
export function mirrored({ kind, parts }: Plan): Plan {
	return plan(kind, [...parts].reverse());
}
