export type { BlockSettings } from './blocks/settings.ts';
export {
	amplitudeDampingError,
	depolarizingError,
	krausError,
	pauliError,
	phaseDampingError,
	thermalRelaxationError
} from './channels/errors.ts';
export type { Condition } from './condition.ts';
export {
	AnnotatedGate,
	block,
	Circuit,
	Gate,
	Parameter,
	SingleQubitUnitary,
	standardGate,
	StatePreparation,
	UGate,
	UnitaryGate,
	type AngleInput,
	type BlockName,
	type ControlledGate,
	type Instruction,
	type Modifier,
	type Operation,
	type ParameterExpression,
	type QuantumChannel
} from './model.ts';
