import { angleValue } from '$lib/circuit/angles/angle.ts';
import type { Angle, CircuitDocument } from '$lib/circuit/document/types.ts';
import type { GateFace } from '$lib/circuit/drawing/gate-face.ts';

/** A new gate starts at a quarter turn, which changes something visible for every rotation. */
export function firstAngles({ params }: GateFace): number[] {
	return params.map((_, at) => (at === 0 ? Math.PI / 2 : 0));
}

/** Undefined when the angle has no one value, as with a level's free θ. */
export function radiansOf(angle: Angle, values: CircuitDocument['parameters']): number | undefined {
	try {
		return angleValue(angle, values);
	} catch {
		return undefined;
	}
}
