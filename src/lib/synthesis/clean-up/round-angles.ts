import type { Matrix } from '../../math/matrix.ts';
import { isRoundAngle } from '../angles.ts';
import { eulerAngles } from '../euler-angles.ts';
import { hadamard, rx, rz } from '../one-qubit-matrices.ts';
import { isCnot, type Cnot, type Op, type Turn } from '../plan/plan.ts';
import { lowest } from '../subsets.ts';

type End = keyof Cnot;

/**
 * A turn about z slides through controls, and one about x through targets. This slides such turns
 * between one-qubit gates wherever that leaves fewer gates or plainer angles.
 */
export function roundAngles(ops: readonly Op[]): Op[] {
	const result = ops.map((op) => ({ ...op }));
	const latest: { gate: Turn; passed: Set<End> }[] = [];
	for (const op of result) {
		if (isCnot(op)) {
			latest[op.control]?.passed.add('control');
			latest[op.target]?.passed.add('target');
			continue;
		}
		const before = latest[op.qubit];
		if (before?.passed.size === 1) slide(before.gate, op, before.passed.has('control'));
		latest[op.qubit] = { gate: op, passed: new Set() };
	}
	return result;
}

function slide(first: Turn, second: Turn, aboutZ: boolean): void {
	const rotation = aboutZ ? rz : rx;
	const [early, late] = [first, second].map(({ matrix }) =>
		eulerAngles(aboutZ ? matrix : hadamard().multiply(matrix).multiply(hadamard()))
	);
	const trailing = early.theta === 0 ? early.lambda : early.phi;
	const amounts = [0, trailing, -late.lambda, trailing + Math.PI, Math.PI - late.lambda];
	const choices = amounts.map((amount) => [
		rotation(-amount).multiply(first.matrix),
		second.matrix.multiply(rotation(amount))
	]);
	[first.matrix, second.matrix] = lowest(choices, ([a, b]) => clutter(a) + clutter(b));
}

/** Costs, highest first: the gate itself, an angle that is no fraction of π, any other angle. */
function clutter(matrix: Matrix): number {
	const { theta, phi, lambda } = eulerAngles(matrix);
	const angles = [theta, phi, lambda].filter(Boolean);
	return angles.reduce((sum, angle) => sum + (isRoundAngle(angle) ? 1 : 4), angles.length && 12);
}
