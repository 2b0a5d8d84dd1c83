import { combine } from '../../circuit/angles/expression.ts';
import type { Expression } from '../../circuit/angles/expression.ts';
import type { Condition } from '../../circuit/condition.ts';
import type { Control } from '../../circuit/document/types.ts';
import {
	Circuit,
	Gate,
	Postselect,
	QuantumChannel,
	splitControls,
	standardGate
} from '../../circuit/model.ts';
import type { Instruction, Operation } from '../../circuit/model.ts';
import { expressionOf, requireAngle } from '../../circuit/model/parameter.ts';
import { isPassive } from '../../circuit/operations/kinds.ts';
import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { requireWithin } from '../limits.ts';

/** An operation as a writer switches on it. Most have no more to them than their kind. */
type WrittenOperation =
	| { readonly kind: 'gate'; readonly gate: Gate }
	| { readonly kind: 'channel'; readonly channel: QuantumChannel }
	| { readonly kind: 'postselect'; readonly value: 0 | 1 }
	| { [Kind in OtherKind]: { readonly kind: Kind } }[OtherKind];

type OtherKind = Exclude<Operation['kind'], 'gate' | 'postselect' | 'channel'>;

export function byKind(operation: Operation): WrittenOperation {
	if (operation instanceof QuantumChannel) return { kind: 'channel', channel: operation };
	if (operation instanceof Postselect) return { kind: 'postselect', value: operation.value };
	return operation instanceof Gate
		? { kind: 'gate', gate: operation }
		: { kind: operation.kind as OtherKind };
}

/** One operation of a flat program, with its controls set apart. */
export type FlatStep = WrittenOperation & {
	readonly qubits: readonly number[];
	readonly clbits: readonly number[];
	readonly controls: readonly Control[];
	readonly condition?: Condition;
};

interface FlatCircuit {
	readonly steps: readonly FlatStep[];
	readonly globalPhase: Expression;
}

export function cannotWrite(problem: string): QuantumError {
	return new QuantumError('unsupported', problem);
}

export function cannotPostselect(format: string): QuantumError {
	return cannotWrite(
		tr(
			'{format} has no post-selection. Measure the qubit instead, and count only the runs that you want.',
			{ format }
		)
	);
}

export function cannotHoldNoise(format: string, { title }: QuantumChannel): QuantumError {
	return cannotWrite(
		tr('{format} cannot express noise ({name}). Qiskit, Cirq and Gatewright files can.', {
			format,
			name: title
		})
	);
}

/** What a gate is made of. `u` is written as rotations, because its own phase is disputed. */
export function partsOf(gate: Gate): Circuit {
	if (gate.record?.name !== 'u') return gate.requireBody();
	const [theta, phi, lambda] = gate.params.map(requireAngle);
	return new Circuit(1).p(lambda, 0).ry(theta, 0).p(phi, 0);
}

/**
 * For formats that can put controls on anything: opens up each gate until `isNative` takes it.
 * `isFresh` tells that nothing has touched the gate's qubits yet.
 */
export function flatten(
	circuit: Circuit,
	isNative: (gate: Gate, step: FlatStep, isFresh: boolean) => boolean
): FlatCircuit {
	const steps: FlatStep[] = [];
	const symbolicPhases: Expression[] = [];
	const touched = new Set<number>();
	let phase = 0;

	function addCircuit(
		part: Circuit,
		wires: readonly number[] | undefined,
		outer: Pick<FlatStep, 'controls' | 'condition'>
	): void {
		for (const instruction of part.instructions) add(stepOf(instruction, wires, outer));
		const { globalPhase } = part;
		const { controls, condition } = outer;
		if (globalPhase === 0) return;
		const [last] = controls.slice(-1);
		if (last) {
			const on = { kind: 'gate' as const, qubits: [last.qubit], clbits: [], condition };
			const flips = last.open ? [{ ...on, gate: standardGate('x'), controls: [] }] : [];
			const turn = {
				...on,
				gate: standardGate('p', [globalPhase]),
				controls: controls.slice(0, -1)
			};
			[...flips, turn, ...flips].forEach(add);
		} else if (condition) return;
		else if (typeof globalPhase === 'number') phase += globalPhase;
		else requireWithin('nesting', symbolicPhases.push(expressionOf(globalPhase)));
	}

	function add(step: FlatStep): void {
		const { qubits } = step;
		const isFresh = qubits.every((qubit) => !touched.has(qubit));
		if (step.kind === 'gate' && !isNative(step.gate, step, isFresh)) {
			return addCircuit(partsOf(step.gate), qubits, step);
		}
		requireWithin('operations', steps.push(step));
		if (!isPassive(step.kind)) for (const qubit of qubits) touched.add(qubit);
	}

	addCircuit(circuit, undefined, { controls: [] });
	return {
		steps,
		globalPhase: symbolicPhases.reduce((sum, angle) => combine('+', sum, angle), phase)
	};
}

function stepOf(
	{ operation, qubits, clbits }: Instruction,
	wires: readonly number[] | undefined,
	outer: Pick<FlatStep, 'controls' | 'condition'>
): FlatStep {
	const placed = wires ? qubits.map((qubit) => wires[qubit]) : qubits;
	const condition = outer.condition ?? operation.condition;
	const controlsOf = (fires: readonly boolean[]): Control[] => [
		...outer.controls,
		...fires.map((onOne, at) => ({ qubit: placed[at], open: !onOne }))
	];
	if (operation instanceof Postselect) {
		const controls = controlsOf(operation.controls);
		return { ...byKind(operation), qubits: placed.slice(-1), clbits, controls, condition };
	}
	if (!(operation instanceof Gate))
		return { ...byKind(operation), qubits: placed, clbits, controls: [], condition };
	const { controls, base } = splitControls(operation);
	return {
		kind: 'gate',
		gate: base.withCondition(undefined),
		qubits: placed.slice(controls.length),
		clbits,
		controls: controlsOf(controls),
		condition
	};
}
