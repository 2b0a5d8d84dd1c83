import { QuantumError } from '../../errors.ts';
import { msg, tr } from '../../language/translate.ts';
import { requireNumber, symbolsOf, type Expression } from '../angles/expression.ts';
import { printExpression } from '../angles/print.ts';
import { isList, readOptions, requireCount, requireText, show } from '../arguments.ts';
import { conditionBits, conditionCode, type Condition } from '../condition.ts';
import { MAX_WIRES } from '../limits.ts';
import { clbitsWritten } from '../operations/kinds.ts';
import type { GateRecord, OperationKind } from '../operations/record.ts';
import type { Circuit, Gate } from './classes.ts';
import { readNotes, type Notes, type OperationOptions, type TimeUnit } from './notes.ts';
import { expressionOf, ParameterExpression, requireAngle } from './parameter.ts';
import { isAngle, paramsClose, plainParam, SOFT_TOLERANCE } from './params.ts';
import type { Param, PlainParam } from './params.ts';
import { readCondition, type ConditionInput, type ConditionValue } from './read-condition.ts';
import { requireWireCount, wireLists, zipWires, type Application, type Wires } from './wires.ts';

/** An operation as plain data, fit for JSON. */
export interface AssembledOperation extends OperationOptions {
	name: string;
	numQubits: number;
	numClbits: number;
	params: PlainParam[];
	condition?: Condition;
}

const NO_PARAMS: readonly Param[] = Object.freeze([]);

/**
 * Anything that a circuit can hold: a gate, a measurement, noise, and so on. Circuits share
 * them, so each class freezes its own instances, and leaves a subclass's for it to add fields to.
 */
export abstract class Operation {
	readonly name: string;
	readonly numQubits: number;
	readonly params: readonly Param[];
	/** @internal Set exactly when this is a standard gate. */
	readonly record?: GateRecord;
	/** @internal */
	readonly notes: Notes;

	constructor(
		name: string,
		numQubits: number,
		params: readonly unknown[] = NO_PARAMS,
		options?: OperationOptions
	) {
		this.name = requireText(name, msg('The name of a gate'));
		this.numQubits = requireCount(
			numQubits,
			msg('The number of qubits'),
			[0, MAX_WIRES],
			'invalid-qubits'
		);
		if (!isList(params)) {
			throw new QuantumError(
				'invalid-parameter',
				tr('Parameters go in a list, not {params}.', { params: show(params) })
			);
		}
		this.params = params.length
			? Object.freeze(Array.from(params, (param) => this.validateParameter(param)))
			: NO_PARAMS;
		this.notes = readNotes(readOptions(options));
		this.record = options?.record;
	}

	/** @internal Every `Gate` is of the kind `gate`, however it was made. */
	abstract get kind(): Exclude<OperationKind, 'scalable'>;

	get numClbits(): number {
		return clbitsWritten(this);
	}

	get label(): string | undefined {
		return this.notes.label;
	}

	get duration(): number | undefined {
		return this.notes.duration;
	}

	get unit(): TimeUnit {
		return this.notes.unit ?? 'dt';
	}

	get condition(): Condition | undefined {
		return this.notes.condition;
	}

	get conditionBits(): number[] {
		return this.condition ? conditionBits(this.condition) : [];
	}

	get mutable(): boolean {
		return false;
	}

	get baseClass(): abstract new (...args: never[]) => Operation {
		return Object.getPrototypeOf(this).constructor;
	}

	/** A circuit that does the same, global phase included; null if there is none. */
	get definition(): Circuit | null {
		return null;
	}

	/** A copy that runs only when the bits spell `value`. It replaces any earlier condition. */
	cIf(classical: ConditionInput, value?: ConditionValue): this {
		return this.withNotes({ condition: readCondition(classical, value) });
	}

	copy(name?: string): this {
		return this.cloneWith({ name: requireText(name ?? this.name, msg('The name of a gate')) });
	}

	isParameterized(): boolean {
		return this.addSymbols(new Set()).size > 0;
	}

	/** Returns the parameter as it would be stored, or throws if this gate cannot take it. */
	validateParameter(parameter: unknown): Param {
		return requireAngle(parameter);
	}

	/** Same name and size, and close parameters; symbolic ones and labels are not compared. */
	softCompare(other: Operation): boolean {
		if (!(other instanceof Operation) || other.name !== this.name) return false;
		if (other.numQubits !== this.numQubits || other.numClbits !== this.numClbits) return false;
		if (other.params.length !== this.params.length) return false;
		return this.params.every((param, index) => {
			const pair = [param, other.params[index]] as const;
			return (
				pair.some((one) => one instanceof ParameterExpression) ||
				paramsClose(...pair, SOFT_TOLERANCE)
			);
		});
	}

	/** The applications that lists of wires stand for: `[[0, 1], 2]` is `[0, 2]`, then `[1, 2]`. */
	broadcastArguments(qargs: readonly Wires[], cargs: readonly Wires[] = []): Application[] {
		const qubits = wireLists(qargs, 'qubit', this.name);
		const clbits = wireLists(cargs, 'clbit', this.name);
		requireWireCount(qubits.length, this.numQubits, 'qubit', this.name);
		requireWireCount(clbits.length, this.numClbits, 'clbit', this.name);
		return zipWires([...qubits, ...clbits], this.name).map((wires) => [
			wires.slice(0, this.numQubits),
			wires.slice(this.numQubits)
		]);
	}

	/** The call as OpenQASM 3 writes it, without its wires: `u(pi/2,0,pi)`, `if(c[0]==1) x`. */
	qasm(): string {
		return this.condition
			? `if(${conditionCode(this.condition)}) ${this.qasmCall()}`
			: this.qasmCall();
	}

	assemble(): AssembledOperation {
		const { name, numQubits, numClbits, label, duration, unit, condition } = this;
		return {
			name,
			numQubits,
			numClbits,
			params: this.params.map(plainParam),
			...(label !== undefined && { label }),
			...(duration !== undefined && { duration, unit }),
			...(condition && { condition: readCondition(condition) })
		};
	}

	/** @internal The same without the condition. */
	qasmCall(): string {
		const angles = this.expressions.map((angle) =>
			printExpression(angle)
				.replace(/(?<=\d)(?=[α-ω])/g, '*')
				.replaceAll('π', 'pi')
		);
		return angles.length ? `${this.name}(${angles.join(',')})` : this.name;
	}

	/** @internal The parameters that are angles. */
	get expressions(): Expression[] {
		return this.params.filter(isAngle).map(expressionOf);
	}

	/** @internal The angles as numbers. Throws `unbound-parameter` if one is still symbolic. */
	angles(): number[] {
		return this.expressions.map(requireNumber);
	}

	/** @internal Adds the names of the free parameters to `found`. */
	addSymbols(found: Set<string>): Set<string> {
		for (const param of this.params) {
			if (param instanceof ParameterExpression) symbolsOf(param.expression, found);
		}
		return found;
	}

	/** @internal */
	withNotes(notes: Notes): this {
		return this.cloneWith({ notes: { ...this.notes, ...notes } });
	}

	/** @internal The same operation with this condition, or with none. */
	withCondition(condition: Condition | undefined): this {
		return condition === this.condition ? this : this.withNotes({ condition });
	}

	/** @internal */
	cloneWith(changes: object): this {
		return Object.freeze(Object.assign(Object.create(Object.getPrototypeOf(this)), this, changes));
	}
}

export function isGate(operation: Operation): operation is Gate {
	return operation.kind === 'gate';
}
