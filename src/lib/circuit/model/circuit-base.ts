import { QuantumError } from '../../errors.ts';
import { msg, tr } from '../../language/translate.ts';
import { range } from '../../math/bits.ts';
import type { Matrix } from '../../math/matrix.ts';
import { combine, negate, requireNumber, symbolsOf } from '../angles/expression.ts';
import type { Substitution } from '../angles/expression.ts';
import { readFlag, readOptions, requireCount, requireText, show } from '../arguments.ts';
import { BASIS_TURNS, type Basis } from '../gates/standard.ts';
import { MAX_CLBITS, MAX_WIRES } from '../limits.ts';
import { isPassive } from '../operations/kinds.ts';
import { QuantumChannel } from './channel.ts';
import { circuitMatrix } from './circuit-matrix.ts';
import type { Circuit, Gate } from './classes.ts';
import { GateMethods } from './gate-methods.ts';
import { circuitDepth, countOperations, firstNonUnitary, notUnitary } from './inspect.ts';
import type { UnitaryUse } from './inspect.ts';
import {
	broadcastInstructions,
	checkedInstruction,
	copyInstruction,
	NO_BITS,
	openedInstructions,
	placedInstructions
} from './instruction.ts';
import type { Instruction } from './instruction.ts';
import { controlModifier, controlValues, type CtrlState } from './modifier.ts';
import { Barrier, Measure, Postselect, Reset } from './non-unitary.ts';
import { isGate, Operation } from './operation.ts';
import {
	expressionOf,
	ParameterExpression,
	parametersNamed,
	readValues,
	requireAngle,
	substituteAngle
} from './parameter.ts';
import type { AngleInput, Parameter, ParameterValues } from './parameter.ts';
import { PhaseTotal } from './phase-total.ts';
import type { PreparedState, StatePreparationOptions } from './prepared-state.ts';
import { readCondition, type ConditionInput, type ConditionValue } from './read-condition.ts';
import { wireList, type Wires } from './wires.ts';

/** The part of `Circuit` that makes no gate: keeping, copying and rearranging its instructions. */
export abstract class CircuitBase extends GateMethods {
	readonly name: string;
	readonly numQubits: number;
	/** Only `measureAll` changes it. */
	readonly numClbits: number;
	readonly instructions: readonly Instruction[];
	/** Notes about the circuit, which no method reads. The compiler states its findings here. */
	metadata: {
		error?: number;
		optimal?: boolean;
		layout?: { initial: number[]; final: number[] };
		[note: string]: unknown;
	} = {};
	#list: Instruction[] = [];
	#phase: AngleInput = 0;
	/** Where the instructions of the latest call begin, for `cIf`. */
	#latest = 0;

	constructor(
		numQubits: number,
		numClbits = 0,
		options?: { name?: string; globalPhase?: AngleInput }
	) {
		super();
		const { name = 'circuit', globalPhase = 0 } = readOptions(options);
		this.name = requireText(name, msg('The name of a circuit'));
		this.numQubits = requireCount(
			numQubits,
			msg('The number of qubits'),
			[0, MAX_WIRES],
			'invalid-qubits'
		);
		this.numClbits = requireClbitCount(numClbits);
		this.instructions = this.#list;
		this.globalPhase = globalPhase;
	}

	get globalPhase(): AngleInput {
		return this.#phase;
	}

	set globalPhase(angle: AngleInput) {
		this.#phase = requireAngle(angle);
	}

	/** The free parameters, in alphabetical order. */
	get parameters(): Parameter[] {
		const names = symbolsOf(expressionOf(this.#phase));
		for (const { operation } of this.#list) operation.addSymbols(names);
		return parametersNamed(names);
	}

	/** Each entry of `qubits` is one argument of the operation; a list there is broadcast. */
	append(
		operation: Operation | Circuit,
		qubits: readonly Wires[],
		clbits: readonly Wires[] = NO_BITS
	): this {
		if (isCircuit(operation)) {
			if (firstNonUnitary(operation) >= 0)
				return this.compose(operation, qubits as number[], clbits as number[]);
			return this.append(operation.toGate(), qubits, operation.numClbits > 0 ? NO_BITS : clbits);
		}
		if (!(operation instanceof Operation)) {
			throw new QuantumError(
				'unknown-gate',
				tr('Only a gate can be appended, not {operation}.', { operation: show(operation) })
			);
		}
		return this.#extend(broadcastInstructions(this, operation, qubits, clbits));
	}

	/** Adds the other circuit's instructions and phase to this one, on the given wires. */
	compose(other: Circuit, qubits?: readonly number[], clbits?: readonly number[]): this {
		requireCircuit(other, 'compose');
		return this.#extend(placedInstructions(this, other, qubits, clbits)).addPhase(other.#phase);
	}

	/** Puts a condition on what the latest call added: `circuit.x(1).cIf(0, 1)`. */
	cIf(classical: ConditionInput, value?: ConditionValue): this {
		if (this.#latest === this.#list.length) {
			throw new QuantumError('invalid-circuit', tr('cIf must follow the gate that it is for.'));
		}
		const condition = readCondition(classical, value);
		const changed = this.#list
			.slice(this.#latest)
			.map(({ operation, qubits, clbits }) =>
				checkedInstruction(this, operation.withCondition(condition), qubits, clbits)
			);
		this.#list.length = this.#latest;
		return this.#extend(changed);
	}

	/** In X or Y, gates turn that axis onto z and back, so 0 stands for |+⟩ or |i⟩. */
	measure(qubit: Wires, clbit: Wires, options?: { basis?: Basis }): this {
		const { basis = 'Z' } = readOptions(options);
		if (!Object.hasOwn(BASIS_TURNS, basis)) {
			throw new QuantumError(
				'invalid-option',
				tr('A measurement is in the basis X, Y or Z, not {basis}.', { basis: show(basis) })
			);
		}
		const readings = broadcastInstructions(this, new Measure(), [qubit], [clbit]);
		const [before = [], after = []] = BASIS_TURNS[basis].map((name) =>
			[...new Set(wireList(qubit))].map((wire) =>
				checkedInstruction(this, this.standardGate(name, []), [wire])
			)
		);
		return this.#extend([...before, ...readings, ...after]);
	}

	/** Throws away each run in which the qubit is not `value`, unless its controls do not fire. */
	postselect(
		qubit: Wires,
		value: 0 | 1,
		options?: { controls?: Wires; ctrlState?: CtrlState }
	): this {
		const { controls = [], ctrlState } = readOptions(options);
		const wires = wireList(controls);
		const fires = controlValues(controlModifier(wires.length, ctrlState));
		return this.append(new Postselect(value, fires), [...wires, qubit]);
	}

	reset(qubit: Wires): this {
		return this.append(new Reset(), [qubit]);
	}

	/** Across the given qubits, or across all. */
	barrier(...qubits: Wires[]): this {
		const wires = qubits.length ? [...new Set(qubits.flatMap(wireList))] : range(this.numQubits);
		return this.append(new Barrier(wires.length), wires);
	}

	/** Measures every qubit into new classical bits, or with `addBits: false` into bits 0, 1, … */
	measureAll(options?: { addBits?: boolean }): this {
		const addBits = readFlag('addBits', readOptions(options).addBits) ?? true;
		const [qubits, first] = [range(this.numQubits), addBits ? this.numClbits : 0];
		if (this.numQubits === 0) return this;
		if (addBits) Object.assign(this, { numClbits: requireClbitCount(first + this.numQubits) });
		return this.measure(
			qubits,
			qubits.map((qubit) => first + qubit)
		);
	}

	/** Resets the qubits, then prepares the state on them. */
	initialize(state: PreparedState, qubits?: Wires, options?: StatePreparationOptions): this {
		const [prepared] = this.emptyCopy().prepareState(state, qubits, options).#list;
		const resets = prepared.qubits.map((wire) => checkedInstruction(this, new Reset(), [wire]));
		return this.#extend([...resets, prepared]);
	}

	/** The longest chain of operations that share a qubit or a classical bit. Barriers count 0. */
	depth(): number {
		return circuitDepth(this);
	}

	/** The number of operations, without barriers. */
	size(): number {
		return this.#list.filter(({ operation }) => !isPassive(operation)).length;
	}

	countOps(): Record<string, number> {
		return countOperations(this);
	}

	toMatrix(): Matrix {
		return circuitMatrix(this.requireUnitary('matrix'));
	}

	copy(name = this.name): Circuit {
		const copy = this.#holding(this.#list.map(copyInstruction), name);
		copy.metadata = { ...this.metadata };
		return copy;
	}

	inverse(): Circuit {
		const inverse = this.requireUnitary('inverse').#mapGates((gate) => gate.inverse());
		inverse.#list.reverse();
		inverse.#phase = ParameterExpression.of(negate(expressionOf(this.#phase)));
		return inverse;
	}

	/** The operations in reverse order, inside composite gates too, but not inverted. */
	reverseOps(): Circuit {
		const reversed = this.#mapGates((gate) => gate.reverseOps());
		reversed.#list.reverse();
		return reversed;
	}

	/** A new circuit in which each gate that has a definition is replaced by it, one level deep. */
	decompose(): Circuit {
		const phase = new PhaseTotal();
		const opened = openedInstructions(this.#list, phase);
		return this.#holding(opened).addPhase(phase.total);
	}

	/** A new circuit with values, or other expressions, in place of some or all parameters. */
	assignParameters(values: ParameterValues): Circuit {
		return this.substituted(readValues(values, this.parameters));
	}

	/** @internal */
	substituted(replace: Substitution): Circuit {
		const result = this.#mapOperations((operation) => {
			if (operation instanceof QuantumChannel) return operation.substituted(replace);
			return isGate(operation) ? operation.substituted(replace) : operation;
		});
		result.#phase = substituteAngle(this.#phase, replace);
		return result;
	}

	/** @internal The same wires and global phase, with no operations. */
	abstract emptyCopy(name?: string): Circuit;

	/** @internal */
	addPhase(angle: AngleInput): this {
		this.#phase = ParameterExpression.of(
			combine('+', expressionOf(this.#phase), expressionOf(angle))
		);
		return this;
	}

	/** @internal The global phase as a number. Throws `unbound-parameter` if it is symbolic. */
	phaseValue(): number {
		return requireNumber(expressionOf(this.#phase));
	}

	/** @internal */
	requireUnitary(wanted: UnitaryUse): this {
		const index = firstNonUnitary(this);
		if (index < 0) return this;
		throw notUnitary(this.#list[index].operation, index, wanted);
	}

	/** A circuit like this one with other instructions, to which a following `cIf` does not apply. */
	#holding(instructions: readonly Instruction[], name = this.name): Circuit {
		return this.emptyCopy(name).#extend(instructions).#extend([]);
	}

	#mapGates(change: (gate: Gate) => Gate): Circuit {
		return this.#mapOperations((operation) => (isGate(operation) ? change(operation) : operation));
	}

	#mapOperations(change: (operation: Operation) => Operation): Circuit {
		return this.#holding(
			this.#list.map(({ operation, qubits, clbits }) =>
				copyInstruction({ operation: change(operation), qubits, clbits })
			)
		);
	}

	#extend(instructions: readonly Instruction[]): this {
		this.#latest = this.#list.length;
		for (const instruction of instructions) this.#list.push(instruction);
		return this;
	}
}

function requireClbitCount(count: number): number {
	return requireCount(
		count,
		msg('The number of classical bits'),
		[0, MAX_CLBITS],
		'invalid-clbits'
	);
}

/** `Circuit` is the only class built on this one. */
function isCircuit(value: unknown): value is Circuit {
	return value instanceof CircuitBase;
}

export function requireCircuit(value: unknown, neededBy: string): void {
	if (isCircuit(value)) return;
	throw new QuantumError(
		'invalid-circuit',
		tr('{name} needs a Circuit, not {value}.', { name: neededBy, value: show(value) })
	);
}
