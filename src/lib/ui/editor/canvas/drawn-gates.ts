import type { CustomGate, Placement } from '$lib/circuit/document/types.ts';
import { customGateOf, type CustomGates } from '$lib/circuit/drawing/gate-face.ts';
import type { Columns } from '$lib/circuit/drawing/geometry.ts';
import { looksAlike, unlessUnchanged } from './unchanged.ts';

export interface Emphasis {
	readonly selected?: boolean;
	readonly highlighted?: boolean;
	/** Not placed yet. */
	readonly tentative?: boolean;
}

export interface DrawnGate extends Emphasis {
	/** A gate that is pushed along or given a new angle keeps its `qubits` array, and so its key. */
	readonly key?: unknown;
	/** Of its column, in pixels. */
	readonly left: number;
	readonly width: number;
	/** A pushed gate keeps this object, old step and all, so that it is moved and not drawn again. */
	readonly placement: Placement;
	readonly custom?: CustomGate;
}

/** The gates in view. What has not changed since `before` comes back as the same objects. */
export function drawnGates(
	placements: readonly Placement[],
	gates: CustomGates,
	columns: Columns,
	emphasisOf: (placement: Placement) => Emphasis,
	before: readonly DrawnGate[]
): DrawnGate[] {
	const known = new Map(before.map((drawn) => [drawn.key, drawn]));
	const owners = new Map(placements.map((placement, at) => [placement.qubits, at]));
	return placements.map((now, at) => {
		const { gate, qubits, step } = now;
		const key = owners.get(qubits) === at ? qubits : `${step} ${qubits} ${at}`;
		const old = known.get(key);
		const placement = old && looksAlike(old.placement, now) ? old.placement : now;
		const [left, width] = [columns.start(step), columns.width(step)];
		return unlessUnchanged<DrawnGate>(
			{ key, left, width, placement, custom: customGateOf(gate, gates), ...emphasisOf(now) },
			old
		);
	});
}
