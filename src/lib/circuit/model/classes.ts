// The public classes that make one another: a gate's definition is a Circuit, a circuit's methods
// make gates, and a gate's methods make its subclasses. They share a module so that no import runs
// in a circle. The files beside this one do the work, and know these classes only as types.
import { QuantumError } from '../../errors.ts';
import { msg, tr } from '../../language/translate.ts';
import { range } from '../../math/bits.ts';
import { expi, toPair, type ComplexPair } from '../../math/complex.ts';
import type { Matrix, MatrixInput } from '../../math/matrix.ts';
import type { Statevector } from '../../math/statevector.ts';
import type { GateList } from '../../synthesis/gate-list.ts';
import type { Substitution } from '../angles/expression.ts';
import { isList, readFlag, readOptions, requireCount, show } from '../arguments.ts';
import { followRecipe } from '../gates/recipe.ts';
import { rz, u } from '../gates/rotations.ts';
import { findControlledGate } from '../gates/standard.ts';
import { MAX_GATE_DEPTH, requireMatrixWidth } from '../limits.ts';
import type { GateRecord } from '../operations/record.ts';
import { addGateList, requireRecord } from './bodies.ts';
import { CircuitBase } from './circuit-base.ts';
import { controlledBody, controlledName } from './controlled-body.ts';
import { equivalentsOf } from './equivalences.ts';
import { GateBase, levelsAbove, type ControlOptions, type GateOptions } from './gate-base.ts';
import {
	addMatrixGates,
	readTwoByTwo,
	readUnitary,
	readUpToDiagonal,
	requireMatrixParameter,
	zyzAngles,
	zyzBody
} from './matrix-gates.ts';
import type { SingleQubitUnitaryOptions } from './matrix-gates.ts';
import { isAppliedAsMatrix, modifiedBody } from './modified-body.ts';
import {
	controlModifier,
	controlValues,
	MAX_POWER_QUBITS,
	modifyMatrix,
	readModifier
} from './modifier.ts';
import type { ControlModifier, Modifier } from './modifier.ts';
import type { OperationOptions } from './notes.ts';
import { ParameterExpression, requireAngle, type AngleInput } from './parameter.ts';
import type { Param } from './params.ts';
import {
	addPreparation,
	DEFAULT_STATE_LABEL,
	readPreparedState,
	readStateParameter,
	requireMultipliable
} from './prepared-state.ts';
import type { PreparedState, StatePreparationOptions } from './prepared-state.ts';
import { joinWires, wireList, type Application, type Wires } from './wires.ts';

/** A unitary operation. Made directly, it is a named circuit, or a black box if given none. */
export class Gate extends GateBase {
	constructor(name: string, numQubits: number, params?: readonly unknown[], options?: GateOptions) {
		super(name, numQubits, params, options);
		if (new.target === Gate) Object.freeze(this);
	}

	/** All definitions end in `u` and `cx`, each of which is its own. A black box has none. */
	override get definition(): Circuit | null {
		const { body, record } = this;
		if (body || !record) return body?.copy() ?? null;
		const itself = this.withCondition(undefined);
		return this.emptyBody().append(itself, range(this.numQubits));
	}

	/** The circuits that the compiler may use in this gate's place. */
	get decompositions(): Circuit[] {
		return equivalentsOf(this);
	}

	/** A UnitaryGate. Eigenphases are taken in (−π, π], so the square root of Z is S. */
	power(exponent: number, options?: { annotated?: boolean }): Gate {
		const modifier = readModifier({ kind: 'power', exponent });
		if (readFlag('annotated', readOptions(options).annotated))
			return this.derive((gate) => gate.annotated(modifier));
		requireCount(this.numQubits, msg('The width of a gate raised to a power'), [
			0,
			MAX_POWER_QUBITS
		]);
		const matrix = modifyMatrix(this.toMatrix(), modifier);
		return this.derive(() => new UnitaryGate(matrix, { label: `${this.name}^${exponent}` }));
	}

	repeat(count: number): Gate {
		const modifier = readModifier({ kind: 'repeat', count });
		return this.derive((gate) => gate.withModifiers([modifier], `${gate.name}*${count}`));
	}

	/** The new controls are the first qubits of the result. */
	control(numCtrlQubits = 1, options?: ControlOptions): Gate {
		const { ctrlState, label, ...rest } = readOptions(options);
		const annotated = readFlag('annotated', rest.annotated);
		const modifier = controlModifier(numCtrlQubits, ctrlState);
		if (numCtrlQubits === 0) return this.copy();
		return this.derive((gate) =>
			annotated ? gate.annotated(modifier, label) : gate.withControls(modifier, label)
		);
	}

	/** @internal */
	override emptyBody(numQubits = this.numQubits): Circuit {
		return new Circuit(numQubits);
	}

	/** @internal The inverse of a gate that has no condition. */
	inverted(annotated: boolean): Gate {
		if (this.record?.inverse) {
			const [{ name, angles }] = followRecipe(this.record.inverse, this.record, this.expressions);
			return standardGate(name, angles.map(ParameterExpression.of));
		}
		if (annotated) return this.annotated({ kind: 'inverse' });
		return this.withModifiers([{ kind: 'inverse' }], `${this.name}_dg`);
	}

	/** @internal */
	withModifiers(modifiers: readonly Modifier[], name: string): Gate {
		return new ModifiedGate(this, modifiers, name);
	}

	/** @internal */
	withControls(modifier: ControlModifier, label?: string): Gate {
		return controlledGate(this, modifier, label);
	}

	/** @internal */
	annotated(modifier: Modifier, label?: string): Gate {
		return new AnnotatedGate(this, [modifier], { label });
	}
}

/** A gate that remembers which gate it was made from, and how. Nothing is computed until asked. */
export class ModifiedGate extends Gate {
	readonly baseGate: Gate;
	/** In the order in which they apply. */
	readonly modifiers: readonly Modifier[];

	/** @internal */
	constructor(
		baseGate: Gate,
		modifiers: readonly Modifier[],
		name: string,
		options?: GateOptions,
		params = baseGate.params
	) {
		const controls = modifiers.reduce(
			(sum, modifier) => sum + (modifier.kind === 'control' ? modifier.numCtrlQubits : 0),
			0
		);
		super(name, baseGate.numQubits + controls, [], options);
		Object.assign(this, { params, levels: levelsAbove([baseGate]) });
		this.baseGate = baseGate;
		this.modifiers = Object.freeze(modifiers);
		for (const modifier of modifiers) Object.freeze(modifier);
		Object.freeze(this);
	}

	/** This class is not exported, so its instances report `Gate`. */
	override get baseClass(): Gate['baseClass'] {
		return super.baseClass === ModifiedGate ? Gate : super.baseClass;
	}

	override toMatrix(): Matrix {
		requireMatrixWidth(this.numQubits);
		const isRaised = this.modifiers.some(({ kind }) => kind === 'power' || kind === 'repeat');
		if (isRaised && this.numQubits > MAX_POWER_QUBITS) return this.requireBody().toMatrix();
		return this.modifiers.reduce(modifyMatrix, this.baseGate.toMatrix());
	}

	override validateParameter(parameter: unknown): Gate['params'][number] {
		return this.baseGate.validateParameter(parameter);
	}

	/** @internal */
	override qasmCall(): string {
		return this.record || this.baseGate.qasm().includes('(') ? super.qasmCall() : this.name;
	}

	override reverseOps(): Gate {
		const baseGate = this.baseGate.reverseOps();
		if (baseGate === this.baseGate || this.record) return this;
		return this.cloneWith({ name: `${this.name}_reverse`, baseGate });
	}

	/** @internal */
	override get hasMatrix(): boolean {
		return isAppliedAsMatrix(this);
	}

	/** @internal */
	override buildBody(): Circuit | null {
		return modifiedBody(this);
	}

	/** @internal */
	override inverted(annotated: boolean): Gate {
		const [only, ...rest] = this.modifiers;
		return only?.kind === 'inverse' && rest.length === 0
			? this.baseGate
			: super.inverted(annotated);
	}

	/** @internal */
	override addSymbols(found: Set<string>): Set<string> {
		return this.baseGate.addSymbols(found);
	}

	/** @internal */
	override substituted(replace: Substitution): Gate {
		if (!this.isParameterized()) return this;
		return super.substituted(replace).cloneWith({ baseGate: this.baseGate.substituted(replace) });
	}
}

/** A base gate and its modifiers, synthesized only when its definition is asked for. */
export class AnnotatedGate extends ModifiedGate {
	constructor(baseGate: Gate, modifiers: readonly Modifier[], options?: OperationOptions) {
		if (!(baseGate instanceof Gate) || baseGate.condition || !isList(modifiers)) {
			throw new QuantumError(
				'invalid-parameter',
				tr(
					'An annotated gate needs a gate with no condition and a list of modifiers, not {baseGate} and {modifiers}.',
					{ baseGate: show(baseGate), modifiers: show(modifiers) }
				)
			);
		}
		super(baseGate, Array.from(modifiers, readModifier), 'annotated', options);
		requireCount(modifiers.length, msg('The number of modifiers'), [0, MAX_GATE_DEPTH]);
	}

	override control(...[count, options]: Parameters<Gate['control']>): Gate {
		const given = readOptions(options);
		return super.control(count, { ...given, annotated: given.annotated ?? true });
	}

	/** @internal */
	override inverted(): Gate {
		return this.annotated({ kind: 'inverse' });
	}

	/** @internal */
	override annotated(modifier: Modifier, label?: string): Gate {
		return new AnnotatedGate(this.baseGate, [...this.modifiers, modifier], { label });
	}
}

/** Applies `baseGate` to its last qubits when the first ones spell `ctrlState`. */
export class ControlledGate extends ModifiedGate {
	/** @internal */
	constructor(
		baseGate: Gate,
		modifiers: readonly [ControlModifier],
		name: string,
		options?: GateOptions,
		params?: readonly Param[]
	) {
		super(baseGate, modifiers, name, options, params);
	}

	get numCtrlQubits(): number {
		return this.modifier.numCtrlQubits;
	}

	/** Bit k is the value that control k must have. */
	get ctrlState(): number {
		return parseInt(this.modifier.ctrlState, 2);
	}

	/** @internal */
	get modifier(): ControlModifier {
		return this.modifiers[0] as ControlModifier;
	}

	/** @internal */
	override buildBody(): Circuit | null {
		if (this.record?.name === 'cx') return null;
		return controlledBody(this.baseGate, controlValues(this.modifier));
	}

	/** @internal */
	override inverted(annotated: boolean): Gate {
		if (this.record || annotated) return super.inverted(annotated);
		return controlledGate(this.baseGate.inverted(false), this.modifier);
	}
}

/** Controls on a controlled gate join those that it has: a controlled `cx` is `ccx`. */
function controlledGate(gate: Gate, modifier: ControlModifier, label?: string): Gate {
	if (gate instanceof ControlledGate) {
		const state = gate.modifier.ctrlState + modifier.ctrlState;
		return controlledGate(gate.baseGate, controlModifier(state.length, state), label);
	}
	const { numCtrlQubits: count, ctrlState } = modifier;
	const record =
		gate.record && count <= 2 ? findControlledGate(gate.record.name, count) : undefined;
	const params = record?.name === 'cu' ? Object.freeze([...gate.params, 0]) : gate.params;
	const isOpen = ctrlState.includes('0');
	if (record && !isOpen && gate.label === undefined) {
		return standardGate(record.name, params as readonly number[], { label });
	}
	const name =
		(record?.name ?? controlledName(gate, count)) + (isOpen ? `_o${BigInt(`0b${ctrlState}`)}` : '');
	const options = { label, record: isOpen ? undefined : record };
	return new ControlledGate(gate, [modifier], name, options, params);
}

/** Any one-qubit gate, by three Euler angles. Its matrix is Qiskit's, with a real top left entry. */
export class UGate extends Gate {
	constructor(theta: AngleInput, phi: AngleInput, lambda: AngleInput, options?: OperationOptions) {
		super('u', 1, [theta, phi, lambda], { ...readOptions(options), record: u });
		if (new.target === UGate) Object.freeze(this);
	}

	/** One control always gives `cu`. With more, free parameters make the result annotated. */
	override control(numCtrlQubits = 1, options?: ControlOptions): Gate {
		const given = readOptions(options);
		const isAsked = readFlag('annotated', given.annotated) ?? this.isParameterized();
		const annotated = isAsked && numCtrlQubits !== 1;
		return super.control(numCtrlQubits, { ...given, annotated });
	}
}

const singletons = new Map<GateRecord, Gate>();
const closedControls: (readonly [ControlModifier])[] = [];

/** The standard gate with this OpenQASM name, such as `standardGate('rz', [0.5])`. */
export function standardGate(
	name: string,
	params: readonly AngleInput[] = [],
	options?: OperationOptions
): Gate {
	const record = requireRecord(name, params);
	const isPlain = Object.values(readOptions(options)).every((value) => value === undefined);
	if (params.length > 0 || !isPlain) return buildStandard(record, params, options);
	const shared = singletons.get(record) ?? buildStandard(record, params);
	singletons.set(record, shared);
	return shared;
}

function buildStandard(
	record: GateRecord,
	params: readonly AngleInput[],
	options?: OperationOptions
): Gate {
	if (record === u) return new UGate(params[0], params[1], params[2], options);
	if (!record.base) return new Gate(record.name, record.qubits, params, { ...options, record });
	const modifiers = (closedControls[record.controls] ??= [controlModifier(record.controls)]);
	if (record.name !== 'cu') {
		return new ControlledGate(standardGate(record.base, params), modifiers, record.name, {
			...options,
			record
		});
	}
	const angles = Object.freeze(Array.from(params, requireAngle));
	return new ControlledGate(phasedU(angles), modifiers, 'cu', { ...options, record }, angles);
}

/** What `cu` applies: e^{iγ}·U(θ, φ, λ). */
function phasedU([theta, phi, lambda, gamma]: readonly AngleInput[]): Gate {
	const gate = new UGate(theta, phi, lambda);
	if (gamma === 0) return gate;
	if (typeof gamma === 'number' && !gate.isParameterized()) {
		return new UnitaryGate(gate.toMatrix().scale(expi(gamma)));
	}
	return new Circuit(1, 0, { globalPhase: gamma }).append(gate, [0]).toGate({ name: 'phased_u' });
}

/** A gate given by its matrix. Bit k of an index belongs to the gate's k-th qubit. */
export class UnitaryGate extends Gate {
	/** `data` may also be a gate or a circuit, whose matrix is taken. */
	constructor(data: MatrixInput | { toMatrix(): Matrix }, options?: OperationOptions) {
		const matrix = readUnitary(data);
		super('unitary', Math.log2(matrix.rows), [matrix], options);
		if (new.target === UnitaryGate) Object.freeze(this);
	}

	override toMatrix(): Matrix {
		return this.params[0] as Matrix;
	}

	override validateParameter(parameter: unknown): Matrix {
		return requireMatrixParameter(parameter);
	}

	adjoint(): UnitaryGate {
		return this.withMatrix(this.toMatrix().adjoint());
	}

	conjugate(): UnitaryGate {
		return this.withMatrix(this.toMatrix().conjugate());
	}

	transpose(): UnitaryGate {
		return this.withMatrix(this.toMatrix().transpose());
	}

	/** @internal */
	override get hasMatrix(): boolean {
		return this.numQubits > 0;
	}

	/** @internal */
	override buildBody(): Circuit {
		return addMatrixGates(this.emptyBody(), this.toMatrix());
	}

	/** @internal */
	override inverted(): Gate {
		return this.adjoint();
	}

	/** @internal The new matrix is as unitary as the old, so it is not checked again. */
	withMatrix(matrix: Matrix): UnitaryGate {
		const notes = { condition: this.condition };
		return this.cloneWith({ name: 'unitary', params: Object.freeze([matrix]), notes });
	}
}

/** A 2×2 unitary u as Rz, Ry, Rz. The gate applies u′, where u = D·u′ exactly and D is `diag`. */
export class SingleQubitUnitary extends Gate {
	readonly mode = 'ZYZ';
	readonly upToDiagonal: boolean;

	constructor(matrix: MatrixInput, options?: SingleQubitUnitaryOptions) {
		const upToDiagonal = readUpToDiagonal(options);
		super('squ', 1, [readTwoByTwo(matrix)], options);
		this.upToDiagonal = upToDiagonal;
		if (new.target === SingleQubitUnitary) Object.freeze(this);
	}

	/** The two entries of D. */
	get diag(): [ComplexPair, ComplexPair] {
		const angle = this.omittedAngle;
		return [toPair(expi(-angle / 2)), toPair(expi(angle / 2))];
	}

	override toMatrix(): Matrix {
		return this.upToDiagonal
			? rz.matrix([-this.omittedAngle]).multiply(this.unitary)
			: this.unitary;
	}

	override validateParameter(parameter: unknown): Matrix {
		return requireMatrixParameter(parameter);
	}

	/** @internal */
	get unitary(): Matrix {
		return this.params[0] as Matrix;
	}

	/** @internal */
	get omittedAngle(): number {
		return this.upToDiagonal ? zyzAngles(this.unitary)[2] : 0;
	}

	/** @internal */
	override get hasMatrix(): boolean {
		return true;
	}

	/** @internal */
	override buildBody(): Circuit {
		return zyzBody(this);
	}

	/** @internal As in Qiskit, the inverse has no parameters. */
	override inverted(annotated: boolean): Gate {
		const inverse = super.inverted(annotated);
		return annotated ? inverse : inverse.cloneWith({ params: Object.freeze([]) });
	}
}

/** Takes |0…0⟩ to a state, global phase included. What it does to other inputs is not promised. */
export class StatePreparation extends Gate {
	/** @internal The amplitudes, or a letter for each qubit with qubit 0 last. */
	readonly state: Statevector | string;
	/** @internal */
	readonly isInverse: boolean;

	constructor(params: PreparedState, options?: StatePreparationOptions) {
		const { inverse, label, duration, unit, ...reading } = readOptions(options);
		const { state, width, stored } = readPreparedState(params, reading);
		super('state_preparation', width, stored, {
			label: label ?? DEFAULT_STATE_LABEL,
			duration,
			unit
		});
		this.state = state;
		this.isInverse = false;
		if (readFlag('inverse', inverse)) Object.assign(this, this.inverted());
		if (new.target === StatePreparation) Object.freeze(this);
	}

	override validateParameter(parameter: unknown): Param {
		return readStateParameter(parameter);
	}

	/** The lists are joined into one application, and classical bits are ignored. */
	override broadcastArguments(qargs: readonly Wires[]): Application[] {
		return joinWires(qargs, this.numQubits, this.name);
	}

	/** @internal */
	override qasmCall(): string {
		return this.name;
	}

	/** @internal */
	override bodyToMultiply(): Circuit {
		requireMultipliable(this.state);
		return super.bodyToMultiply();
	}

	/** @internal */
	override buildBody(): Circuit {
		const body = addPreparation(this.emptyBody(), this.state);
		return this.isInverse ? body.inverse() : body;
	}

	/** @internal */
	override inverted(): Gate {
		const isInverse = !this.isInverse;
		const { label = '' } = this;
		return this.cloneWith({
			isInverse,
			name: isInverse ? 'state_preparation_dg' : 'state_preparation',
			notes: { ...this.notes, label: isInverse ? `${label} Dg` : label.replace(/ Dg$/, '') }
		});
	}
}

/** A list of operations on numbered wires. Methods that add to it return it, so calls chain. */
export class Circuit extends CircuitBase {
	toGate(options?: OperationOptions & { name?: string }): Gate {
		const { name = this.name, ...notes } = readOptions(options);
		return new Gate(name, this.numQubits, this.parameters, { ...notes, definition: this });
	}

	/** A new circuit that applies this one under controls, which become its first qubits. */
	control(numCtrlQubits = 1, options?: ControlOptions): Circuit {
		const gate = this.toGate().control(numCtrlQubits, options);
		return new Circuit(gate.numQubits).append(gate, range(gate.numQubits));
	}

	unitary(matrix: MatrixInput, qubits: Wires, options?: OperationOptions): this {
		const gate = new UnitaryGate(matrix, options);
		return this.append(gate, gate.numQubits === 1 ? [qubits] : wireList(qubits));
	}

	squ(matrix: MatrixInput, qubit: Wires, options?: SingleQubitUnitaryOptions): this {
		return this.append(new SingleQubitUnitary(matrix, options), [qubit]);
	}

	/** On the given qubits, or on all. They are taken to be in |0…0⟩. */
	prepareState(state: PreparedState, qubits?: Wires, options?: StatePreparationOptions): this {
		const wires = wireList(qubits ?? range(this.numQubits));
		const isInteger = typeof state === 'number' || typeof state === 'bigint';
		const numQubits = isInteger ? wires.length : undefined;
		return this.append(new StatePreparation(state, { numQubits, ...readOptions(options) }), wires);
	}

	/** @internal */
	override emptyCopy(name = this.name): Circuit {
		return new Circuit(this.numQubits, this.numClbits, { name, globalPhase: this.globalPhase });
	}

	/** @internal */
	override standardGate(name: string, angles: readonly AngleInput[]): Gate {
		return standardGate(name, angles);
	}
}

/** The circuit of a synthesized list of gates. */
export function listCircuit(numQubits: number, list: GateList): Circuit {
	return addGateList(new Circuit(numQubits), list);
}
