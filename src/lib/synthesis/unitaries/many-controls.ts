import type { Matrix } from '../../math/matrix.ts';
import { tidyAngle, wrapAngle } from '../angles.ts';
import { planControlledRz } from '../networks/controlled-rz.ts';
import { phaseTerms } from '../networks/phase-terms.ts';
import { pauliX, phaseShift } from '../one-qubit-matrices.ts';
import { cnot, inverse, plan, turn, type Part, type Plan } from '../plan/plan.ts';
import { ROUNDING, type Planner } from '../plan/planner.ts';
import { Wiring } from '../plan/wiring.ts';
import { bitsOf, itemsAt } from '../subsets.ts';
import { cheapEigenbasis } from './eigenbasis.ts';
import { planUnitary } from './plan-unitary.ts';

/** A sign on fewer qubits is as cheap without an idle wire. */
const MIN_QUBITS_TO_BORROW = 5;

/**
 * base = V·D·V† under any number of controls, with no large matrix. Only the turns of D need the
 * controls: without them, everything else cancels. The `idle` wires may be in any state.
 */
export function planManyControls(
	base: Matrix,
	controls: number[],
	targets: number[],
	idle: number[]
): Plan {
	const wiring = new Wiring(controls.length + targets.length + idle.length);
	const planner = {
		wiring,
		slack: ROUNDING,
		thorough: false,
		networks: new Map(),
		advance: () => {}
	};
	const { vectors, phases } = cheapEigenbasis(base, ROUNDING);
	const change = planUnitary(vectors, targets, planner, true);
	const signed = phases.findIndex(isSign);
	const isReflection =
		phases.length === 2 && signed >= 0 && Math.abs(phases[1 - signed]) <= ROUNDING;
	if (isReflection && idle.length > 0) {
		const flips = signed === 0 ? [turn(targets[0], pauliX())] : [];
		const sign = controlledPhase(Math.PI, [...controls, ...targets], idle, planner);
		return plan('controlled', [inverse(change), ...flips, ...sign, ...flips, change]);
	}
	const { constant, terms } = phaseTerms(phases, ROUNDING);
	const rotations = [...terms].filter(([, angle]) => Math.abs(angle) > ROUNDING);
	const turns = rotations.flatMap(([mask, angle]) => {
		const [target, ...others] = itemsAt(targets, bitsOf(mask));
		const parity = others.map((other) => cnot(other, target));
		const spare = [...targets.filter((other) => other !== target), ...idle];
		return [...parity, planControlledRz(angle, controls, target, spare, planner), ...parity];
	});
	const phase = rotations.reduce((sum, [, angle]) => sum + angle / 2, constant);
	return plan('controlled', [
		inverse(change),
		...turns,
		...controlledPhase(tidyAngle(phase), controls, [...targets, ...idle], planner),
		change
	]);
}

/** e^{i·angle} when all the qubits are 1: an Rz on the last, and half the phase on the others. */
function controlledPhase(
	angle: number,
	qubits: number[],
	idle: number[],
	planner: Planner
): Part[] {
	if (Math.abs(angle) <= ROUNDING) return [];
	if (qubits.length === 1) return [turn(qubits[0], phaseShift(angle))];
	if (isSign(angle) && idle.length > 0 && qubits.length >= MIN_QUBITS_TO_BORROW) {
		// A whole turn is −1, whatever the state of the wire that turns.
		return [planControlledRz(2 * Math.PI, qubits, idle[0], idle.slice(1), planner)];
	}
	const [rest, last] = [qubits.slice(0, -1), qubits[qubits.length - 1]];
	return [
		planControlledRz(angle, rest, last, idle, planner),
		...controlledPhase(angle / 2, rest, [last, ...idle], planner)
	];
}

function isSign(angle: number): boolean {
	return Math.abs(wrapAngle(angle - Math.PI)) <= ROUNDING;
}
