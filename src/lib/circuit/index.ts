export type { BlockSettings } from './blocks/settings.ts';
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
	type ParameterExpression
} from './model.ts';
