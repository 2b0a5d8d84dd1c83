import { Matrix } from '../../math/matrix.ts';
import { angleExpression } from '../angles/angle.ts';
import { substitute, type Substitution } from '../angles/expression.ts';
import { LETTER_GATES } from '../gates/standard.ts';
import { Barrier, Circuit, Gate, Measure, ParameterExpression, Reset } from '../model.ts';
import {
	BlockGate,
	Postselect,
	QuantumChannel,
	ScalableGate,
	standardGate,
	StatePreparation,
	UnitaryGate
} from '../model.ts';
import type { AngleInput, Operation } from '../model.ts';
import { unhandledKind } from '../operations/kinds.ts';
import type { ScalableRecord } from '../operations/record.ts';
import { findOperation } from '../operations/table.ts';
import { requireCustomGate } from './custom-gates.ts';
import { wiresOf } from './edit-geometry.ts';
import { DEFAULT_LABELS } from './labels.ts';
import type { Angle, CircuitDocument, CustomGate, Placement } from './types.ts';

export interface ToCircuitOptions {
	/** Put in the document's current parameter values. By default its symbols stay free. */
	bind?: boolean;
}

/** Start states become the first gates. After them comes one instruction for each placement. */
export function documentToCircuit(
	document: CircuitDocument,
	options: ToCircuitOptions = {}
): Circuit {
	const values = options.bind ? valuesOf(document) : undefined;
	return new DocumentReader(document, values).circuit();
}

/** The values of an enclosing document come first, as its sliders are the ones on screen. */
function valuesOf({ parameters = {} }: CircuitDocument, outer?: Substitution): Substitution {
	return (name) =>
		outer?.(name) ?? (Object.hasOwn(parameters, name) ? parameters[name] : undefined);
}

/** Checking a matrix is costly, and a document is read again after every edit. */
const fixedGates = new WeakMap<CustomGate, Gate>();

class DocumentReader {
	readonly #document: CircuitDocument;
	readonly #values?: Substitution;
	readonly #composites = new Map<string, Gate>();

	constructor(document: CircuitDocument, values?: Substitution) {
		this.#document = document;
		this.#values = values;
	}

	circuit(): Circuit {
		const { numQubits, numClbits, globalPhase = 0, startStates = [], placements } = this.#document;
		const circuit = new Circuit(numQubits, numClbits, { globalPhase: this.#angle(globalPhase) });
		for (const [qubit, letter] of startStates.entries()) {
			for (const name of LETTER_GATES.get(letter) ?? [])
				circuit.append(standardGate(name), [qubit]);
		}
		for (const placement of placements) {
			const operation = this.#operation(placement);
			const { condition, clbits } = placement;
			circuit.append(condition ? operation.cIf(condition) : operation, wiresOf(placement), clbits);
		}
		return circuit;
	}

	#angle(angle: Angle): AngleInput {
		const expression = angleExpression(angle);
		return ParameterExpression.of(this.#values ? substitute(expression, this.#values) : expression);
	}

	#operation(placement: Placement): Operation {
		const { gate: name, label, qubits, params = [], controls = [] } = placement;
		const angles = params.map((angle) => this.#angle(angle));
		const record = findOperation(name);
		switch (record?.kind) {
			case undefined:
				return withModifiers(this.#custom(name, angles), placement);
			case 'gate':
				return withModifiers(standardGate(name, angles), placement);
			case 'scalable':
				return withModifiers(this.#scalable(record, qubits.length), placement);
			case 'measure':
				return new Measure({ label });
			case 'reset':
				return new Reset({ label });
			case 'postselect':
				return new Postselect(
					record.value,
					controls.map(({ open }) => !open),
					{ label }
				);
			case 'channel': {
				const { paulis } = placement;
				const kraus = placement.kraus?.map((rows) => Matrix.from(rows));
				return new QuantumChannel(record.channelName, qubits.length, angles, {
					label,
					paulis,
					kraus
				});
			}
			case 'barrier':
				return new Barrier(qubits.length, { label });
			default:
				return unhandledKind(record);
		}
	}

	/** One object for each width, so that an export defines it once. */
	#scalable(record: ScalableRecord, width: number): Gate {
		const key = `${record.name}:${width}`;
		const gate = this.#composites.get(key) ?? new ScalableGate(record, width);
		this.#composites.set(key, gate);
		return gate;
	}

	#custom(name: string, angles: AngleInput[]): Gate {
		const custom = requireCustomGate(name, this.#document.customGates);
		const label = custom.label === name ? undefined : custom.label;
		if (custom.kind === 'opaque') return new Gate(name, custom.numQubits, angles, { label });
		if (custom.kind !== 'circuit') return fixedGate(custom);
		const values = this.#values && valuesOf(custom.body, this.#values);
		const gate =
			this.#composites.get(name) ??
			new DocumentReader(custom.body, values).circuit().toGate({ name, label });
		this.#composites.set(name, gate);
		return gate;
	}
}

function fixedGate(custom: CustomGate & { kind: 'matrix' | 'state' | 'block' }): Gate {
	const gate =
		fixedGates.get(custom) ??
		(custom.kind === 'block'
			? new BlockGate(custom.family, custom.settings, custom.label)
			: typedGate(custom));
	fixedGates.set(custom, gate);
	return gate;
}

function typedGate(custom: CustomGate & { kind: 'matrix' | 'state' }): Gate {
	const label = custom.label === DEFAULT_LABELS[custom.kind] ? undefined : custom.label;
	return custom.kind === 'matrix'
		? new UnitaryGate(custom.matrix, { label })
		: new StatePreparation(custom.amplitudes, { label });
}

function withModifiers(base: Gate, placement: Placement): Gate {
	const { inverse, power = 1, repeat = 1, controls = [], label } = placement;
	let gate = base;
	// A standard gate has a standard inverse; any other keeps its name and label underneath.
	if (inverse) gate = gate.record ? gate.inverse() : gate.annotated({ kind: 'inverse' });
	if (power !== 1) gate = gate.power(power, { annotated: true });
	if (repeat !== 1) gate = gate.repeat(repeat);
	if (controls.length > 0) {
		const ctrlState = controls.reduce((bits, { open }) => (open ? '0' : '1') + bits, '');
		gate = gate.control(controls.length, { ctrlState });
	}
	return label === undefined ? gate : gate.withNotes({ label });
}
