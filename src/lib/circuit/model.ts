// The classes of model/, for the rest of the project.
export {
	AnnotatedGate,
	Circuit,
	ControlledGate,
	Gate,
	listCircuit,
	ModifiedGate,
	SingleQubitUnitary,
	standardGate,
	StatePreparation,
	UGate,
	UnitaryGate
} from './model/classes.ts';
export { QuantumChannel } from './model/channel.ts';
export { requireCircuit } from './model/circuit-base.ts';
export type { Instruction } from './model/instruction.ts';
export { splitControls } from './model/modified-body.ts';
export type { Modifier } from './model/modifier.ts';
export { Barrier, Measure, Postselect, Reset } from './model/non-unitary.ts';
export { Operation } from './model/operation.ts';
export { Parameter, ParameterExpression, type AngleInput } from './model/parameter.ts';
export { ScalableGate } from './model/scalable-gate.ts';
export { block, BlockGate, splitInverse, type BlockName } from './model/block-gate.ts';
