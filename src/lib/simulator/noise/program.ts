// A program that may hold noise. It has a type of its own, so that no runner of pure states can be
// handed a channel and pass over it.
import { actionOf, type ChannelAction } from '../../circuit/channels/action.ts';
import type { Condition } from '../../circuit/condition.ts';
import { Gate, splitControls, StatePreparation } from '../../circuit/model.ts';
import type { Circuit, Operation, QuantumChannel } from '../../circuit/model.ts';
import { isMeasurement } from '../../circuit/operations/kinds.ts';
import { CircuitLowering, requireSimulable } from '../lower.ts';
import { ProgramBuilder, type Surroundings } from '../program-builder.ts';
import {
	joinBlocks,
	type MatrixGate,
	type Postselection,
	type Program,
	type Step
} from '../program.ts';
import type { Misreading, NoiseModel } from './model.ts';

export interface ChannelStep {
	readonly kind: 'channel';
	readonly action: ChannelAction;
	readonly qubits: readonly number[];
	readonly condition?: Condition;
}

export type NoisyStep = Step | ChannelStep;

export interface NoisyProgram extends Omit<Program, 'steps'> {
	readonly steps: readonly NoisyStep[];
	/** By qubit; undefined where a measurement always reads what it finds. */
	readonly misreadings: readonly (Misreading | undefined)[];
}

/** The circuit with its own channels and those of the model. */
export function lowerNoisy(circuit: Circuit, model?: NoiseModel): NoisyProgram {
	const builder = new ProgramBuilder(requireSimulable(circuit), {});
	const lowering = new NoisyLowering(builder, model);
	lowering.addCircuit(circuit, builder.whole);
	const misreadings = builder.whole.wires.map((qubit) => model?.misreadingOf(qubit));
	return { ...builder.program, steps: lowering.finish(), misreadings };
}

/** The same program for the runners of pure states; undefined if it has any noise. */
export function asIdeal({ steps, misreadings, ...sizes }: NoisyProgram): Program | undefined {
	const isIdeal = (step: NoisyStep): step is Step =>
		step.kind !== 'channel' && !(step.kind === 'measure' && misreadings[step.qubit]);
	return steps.every(isIdeal) ? { ...sizes, steps: joinBlocks(steps) } : undefined;
}

/** Multiplies by 0 the amplitudes that a post-selection throws away. */
export function projector({ mask, value }: Postselection): MatrixGate {
	return { matrix: new Float64Array(2), targets: [], controlMask: mask, controlValue: value };
}

class NoisyLowering extends CircuitLowering {
	readonly #model?: NoiseModel;
	/** Knows no model, so that the gates within a gate that is run whole get no noise. */
	readonly #ideal = new CircuitLowering(this.builder);
	readonly #steps: NoisyStep[] = [];
	readonly #actions = new Map<QuantumChannel, ChannelAction>();

	constructor(builder: ProgramBuilder, model?: NoiseModel) {
		super(builder);
		this.#model = model;
	}

	finish(): NoisyStep[] {
		return this.#steps.concat(this.builder.takeSteps([]));
	}

	/** A block that the model names gets its noise whole. Any other gets it gate by gate. */
	protected override addOperation(operation: Operation, clbit: number, at: Surroundings): void {
		const errors = this.#model?.errorsOf(operation.name, at.wires);
		if (this.#model && !errors && isBlock(operation))
			return this.addCircuit(operation.requireBody(), at);
		const addErrors = (): void => errors?.forEach((error) => this.addChannel(error, at));
		if (isMeasurement(operation)) addErrors();
		if (operation instanceof Gate) this.#ideal.addGate(operation, at);
		else super.addOperation(operation, clbit, at);
		if (!isMeasurement(operation)) addErrors();
	}

	protected override addChannel(channel: QuantumChannel, { wires, condition }: Surroundings): void {
		const action = this.#actions.get(channel) ?? actionOf(channel);
		this.#actions.set(channel, action);
		for (const step of this.builder.takeSteps(wires)) this.#steps.push(step);
		this.#steps.push({ kind: 'channel', action, qubits: wires, condition });
	}
}

/** A gate that is made of other gates, and not given by a name, a matrix or a state. */
function isBlock(operation: Operation): operation is Gate {
	if (!(operation instanceof Gate) || operation.record) return false;
	const { base } = splitControls(operation);
	return !base.record && !base.hasMatrix && !(base instanceof StatePreparation);
}
