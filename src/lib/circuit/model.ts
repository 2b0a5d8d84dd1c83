// The one way in to the classes of model/. Importing from here guarantees that they are linked.
import { Circuit } from './model/circuit.ts';
import { controlledGate } from './model/controlled-gate.ts';
import { derived } from './model/derived.ts';
import { AnnotatedGate, ModifiedGate } from './model/modified-gate.ts';
import { standardGate } from './model/standard-gate.ts';
import { UnitaryGate } from './model/unitary-gate.ts';

Object.assign(derived, {
	Circuit,
	AnnotatedGate,
	ModifiedGate,
	UnitaryGate,
	controlledGate,
	standardGate
} satisfies typeof derived);

export { AnnotatedGate, Circuit, ModifiedGate, standardGate, UnitaryGate };
export { ControlledGate, splitControls } from './model/controlled-gate.ts';
export { Gate } from './model/gate.ts';
export type { Instruction } from './model/instruction.ts';
export type { Modifier } from './model/modifier.ts';
export { Barrier, Measure, Reset } from './model/non-unitary.ts';
export { Operation } from './model/operation.ts';
export { Parameter, ParameterExpression, type AngleInput } from './model/parameter.ts';
export { scalableCircuit, ScalableGate } from './model/scalable-gate.ts';
export { SingleQubitUnitary } from './model/single-qubit-unitary.ts';
export { StatePreparation } from './model/state-preparation.ts';
export { UGate } from './model/standard-gate.ts';
