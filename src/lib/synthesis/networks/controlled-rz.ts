// Rz(θ) under k controls in at most 12k − 48 CNOTs from k = 7, and in 8k − 20 with enough idle wires.
//
// Let F flip the target when the first few controls are 1, and M turn it by θ/2 when the others are.
// F†·M†·F·M is Rz(θ) when both act, and the identity otherwise. So M need only be right while the
// first controls are 1, and can use them as workspace of a known value: they are "conditionally
// clean" (Khattar and Gidney, arXiv 2407.17966). Every flip is later undone, so its phases are free
// (Maslov, arXiv 1508.03273).
import { range } from '../../math/bits.ts';
import { pauliX, ry } from '../one-qubit-matrices.ts';
import { cz, inverse, plan, turn, type Part, type Plan } from '../plan/plan.ts';
import type { Planner } from '../plan/planner.ts';
import { planMultiplexedRz } from './multiplexor.ts';

/** Up to here a multiplexor's 2^k CNOTs are the fewest. */
const MAX_MULTIPLEXED_CONTROLS = 3;

/** A control costs 8 CNOTs in F and 12 in M, but F takes more than these only with idle wires. */
const FLIP_CONTROLS = MAX_MULTIPLEXED_CONTROLS + 1;

/** The `idle` wires may be in any state, and are left in it. */
export function planControlledRz(
	angle: number,
	controls: number[],
	target: number,
	idle: number[],
	planner: Planner
): Plan {
	if (controls.length <= MAX_MULTIPLEXED_CONTROLS) {
		const size = 2 ** controls.length;
		const angles = range(size).map((value) => (value === size - 1 ? angle : 0));
		return planMultiplexedRz(angles, controls, target, planner);
	}
	const cut = Math.min(FLIP_CONTROLS + idle.length, controls.length - 2);
	const [first, others] = [controls.slice(0, cut), controls.slice(cut)];
	const flip = looseFlip(first, target, idle, planner);
	const direct = others.slice(0, Math.min(others.length, MAX_MULTIPLEXED_CONTROLS) - 1);
	const { gathering, wire } = conjunction(others.slice(direct.length), first.slice(-2), planner);
	const half = plan('controlled', [
		gathering,
		planControlledRz(angle / 2, [...direct, wire], target, [], planner),
		inverse(gathering)
	]);
	return plan('controlled', [half, flip, inverse(half), inverse(flip)]);
}

/**
 * Flips the target when two or more controls are all 1, with stray phases, and may flip idle wires
 * too. It is a Z under all controls but the last, which that one turns into an X with two H gates.
 */
function looseFlip(controls: number[], target: number, idle: number[], planner: Planner): Plan {
	const rest = controls.slice(0, -1);
	const controlledH = [
		turn(target, ry(-Math.PI / 4)),
		...cz(controls[rest.length], target),
		turn(target, ry(Math.PI / 4))
	];
	const controlledZ = (): Part[] => {
		if (rest.length === 1) return cz(rest[0], target);
		if (rest.length <= MAX_MULTIPLEXED_CONTROLS)
			return [planControlledRz(Math.PI, rest, target, [], planner)];
		// The two CZs cancel unless the borrowed wire flips between them.
		const [borrowed, ...spare] = idle;
		const flip = looseFlip(rest, borrowed, spare, planner);
		return [...cz(borrowed, target), flip, ...cz(borrowed, target)];
	};
	return plan('controlled', [...controlledH, ...controlledZ(), ...controlledH]);
}

/**
 * Leaves the AND of `wires` on one wire, given two wires that are 1. Where a pair's AND is 1, that
 * pair is the next workspace; where it is 0, what follows does not count.
 */
function conjunction(
	wires: number[],
	ones: number[],
	planner: Planner
): { gathering: Plan; wire: number } {
	if (wires.length === 1) return { gathering: plan('controlled', []), wire: wires[0] };
	const store = (pair: number[], wire: number): Plan =>
		plan('controlled', [turn(wire, pauliX()), looseFlip(pair, wire, [], planner)]);
	const pair = wires.slice(0, 2);
	if (wires.length === 2) return { gathering: store(pair, ones[0]), wire: ones[0] };
	const inner = conjunction(wires.slice(2), pair, planner);
	const parts = [store(pair, ones[0]), inner.gathering, store([ones[0], inner.wire], ones[1])];
	return { gathering: plan('controlled', parts), wire: ones[1] };
}
