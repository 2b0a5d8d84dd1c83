import { QuantumError } from '../../errors.ts';
import { msg, tr } from '../../language/translate.ts';
import { range } from '../../math/bits.ts';
import type { Matrix } from '../../math/matrix.ts';
import type { Substitution } from '../angles/expression.ts';
import { isList, readOptions, requireCount, show } from '../arguments.ts';
import { MAX_GATE_DEPTH, requireMatrixWidth } from '../limits.ts';
import type { Circuit } from './circuit.ts';
import { derived } from './derived.ts';
import { Gate, levelsAbove, type GateOptions } from './gate.ts';
import { MAX_POWER_QUBITS, modifyMatrix, readModifier, type Modifier } from './modifier.ts';
import type { OperationOptions } from './notes.ts';

/** A whole power up to this is written out as copies, which needs no matrix. */
const MAX_WRITTEN_POWER = 16;

/** Up to this width, squaring a matrix is cheaper than applying a gate many times. */
const MAX_SQUARED_QUBITS = 5;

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

	/** This class is not published, so its own gates pass for plain ones. */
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

	override qasm(): string {
		return this.record || this.baseGate.qasm().includes('(') ? super.qasm() : this.name;
	}

	override reverseOps(): Gate {
		const baseGate = this.baseGate.reverseOps();
		if (baseGate === this.baseGate || this.record) return this;
		return this.cloneWith({ name: `${this.name}_reverse`, baseGate });
	}

	/** @internal */
	override get hasMatrix(): boolean {
		if (this.record) return true;
		if (this.modifiers.some(({ kind }) => kind === 'control')) return false;
		return this.baseGate.hasMatrix || this.modifiers.some((one) => needsMatrix(one, this.baseGate));
	}

	/** @internal */
	override buildBody(): Circuit | null {
		const [first, ...rest] = this.modifiers;
		const all = range(this.numQubits);
		const circuit = new derived.Circuit(this.numQubits);
		if (first?.kind === 'inverse' && rest.length === 0 && !this.baseGate.record?.inverse) {
			return this.baseGate.body?.inverse() ?? null;
		}
		if (first?.kind === 'repeat' && rest.length === 0) {
			for (let copy = 0; copy < first.count; copy++) circuit.append(this.baseGate, all);
			return circuit;
		}
		return circuit.append(this.modifiers.reduce(applyModifier, this.baseGate), all);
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

function needsMatrix(modifier: Modifier, gate: Gate): boolean {
	if (modifier.kind !== 'power') return false;
	if (!Number.isInteger(modifier.exponent)) return true;
	const isSmall = gate.numQubits <= MAX_SQUARED_QUBITS && !gate.isParameterized();
	return Math.abs(modifier.exponent) > MAX_WRITTEN_POWER && isSmall;
}

function applyModifier(gate: Gate, modifier: Modifier): Gate {
	switch (modifier.kind) {
		case 'inverse':
			return gate.inverted(false);
		case 'repeat':
			return gate.repeat(modifier.count);
		case 'control':
			return modifier.numCtrlQubits ? derived.controlledGate(gate, modifier) : gate;
		case 'power':
			return needsMatrix(modifier, gate)
				? gate.power(modifier.exponent)
				: wholePower(gate, modifier.exponent);
	}
}

function wholePower(gate: Gate, exponent: number): Gate {
	if (exponent !== 0)
		return (exponent < 0 ? gate.inverted(false) : gate).repeat(Math.abs(exponent));
	return new derived.Circuit(gate.numQubits).toGate({ name: 'identity' });
}
