import { collide, firstIndexFrom, onWires, placementsIn, wiresOf } from './edit-geometry.ts';
import type { CircuitDocument, Placement } from './types.ts';

function isBlocked(document: CircuitDocument, placement: Placement): boolean {
	return placementsIn(document, placement.step).some((other) => collide(placement, other));
}

/** Moves the steps from `first` to `last` along by `distance`. */
export function shiftSteps(
	document: CircuitDocument,
	first: number,
	last: number,
	distance: number
): CircuitDocument {
	const placements = document.placements.map((placement) =>
		placement.step >= first && placement.step <= last
			? { ...placement, step: placement.step + distance }
			: placement
	);
	return { ...document, placements };
}

function nextEmptyStep({ placements }: CircuitDocument, from: number): number {
	let step = from;
	for (let at = firstIndexFrom(placements, from); placements[at]?.step <= step; at++) {
		step = placements[at].step + 1;
	}
	return step;
}

/**
 * Puts this very object at its step. If something is in the way, the new gate runs before it: that
 * step and those after it move one to the right, as far as the first empty step.
 */
export function insertPlacement(document: CircuitDocument, placement: Placement): CircuitDocument {
	const { step } = placement;
	const { placements } = isBlocked(document, placement)
		? shiftSteps(document, step, nextEmptyStep(document, step), 1)
		: document;
	const at = firstIndexFrom(placements, step + 1);
	return {
		...document,
		placements: [...placements.slice(0, at), placement, ...placements.slice(at)]
	};
}

/** Every other gate stays where it is. */
export function removePlacement(document: CircuitDocument, index: number): CircuitDocument {
	return { ...document, placements: document.placements.filter((_, at) => at !== index) };
}

export function replacePlacement(
	document: CircuitDocument,
	index: number,
	placement: Placement
): CircuitDocument {
	const rest = removePlacement(document, index);
	if (placement.step !== document.placements[index].step || isBlocked(rest, placement)) {
		return insertPlacement(rest, placement);
	}
	const placements = document.placements.map((old, at) => (at === index ? placement : old));
	return { ...document, placements };
}

/**
 * Like reordering a list: a gate moved onto another passes it, whichever way it travels.
 * Also returns the gate as it ended up, which may be one step further than asked.
 */
export function movePlacement(
	document: CircuitDocument,
	index: number,
	target: Placement
): { document: CircuitDocument; placement: Placement } {
	const from = document.placements[index].step;
	let rest = removePlacement(document, index);
	let placement = target;
	if (target.step > from && isBlocked(rest, target)) {
		const leftAGap = placementsIn(rest, from).length === 0;
		if (leftAGap) rest = shiftSteps(rest, from, target.step, -1);
		else placement = { ...target, step: target.step + 1 };
	}
	return { document: insertPlacement(rest, placement), placement };
}

/** Exchanges control and target. On more wires, each role passes to the next wire in turn. */
export function flipped(placement: Placement): Placement {
	const [first, ...others] = wiresOf(placement);
	return onWires(placement, [...others, first]);
}

export function withoutGlobalPhase(document: CircuitDocument): CircuitDocument {
	const plain = { ...document };
	delete plain.globalPhase;
	return plain;
}

/** Removes every gate that is not locked. The global phase goes with the last of them. */
export function clearPlacements(document: CircuitDocument): CircuitDocument {
	const placements = document.placements.filter(({ locked }) => locked);
	return { ...(placements.length > 0 ? document : withoutGlobalPhase(document)), placements };
}
