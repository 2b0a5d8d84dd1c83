import { documentToCircuit } from '../circuit/document/to-circuit.ts';
import type { CircuitDocument } from '../circuit/document/types.ts';
import {
	Circuit,
	StatePreparation,
	splitControls,
	type Gate,
	type Operation,
	type Postselect,
	type QuantumChannel
} from '../circuit/model.ts';
import { BlockGate, splitInverse } from '../circuit/model.ts';
import { unhandledKind } from '../circuit/operations/kinds.ts';
import { QuantumError } from '../errors.ts';
import { tr } from '../language/translate.ts';
import { range } from '../math/bits.ts';
import { lowerDocument, type Fallback } from './lower-document.ts';
import { permuteState } from './permute.ts';
import { narrowed, ProgramBuilder, underControls } from './program-builder.ts';
import type { LoweringOptions, Surroundings } from './program-builder.ts';
import type { MatrixGate, Program } from './program.ts';

/** Deeper than gates can nest, so only a gate that is defined in terms of itself reaches it. */
const MAX_DEPTH = 1500;

/** Opens every definition of a circuit until only controlled matrices are left. Noise is refused. */
export function lower(circuit: Circuit, options: LoweringOptions = {}): Program {
	const builder = new ProgramBuilder(requireSimulable(circuit), options);
	new CircuitLowering(builder).addCircuit(circuit, builder.whole);
	return builder.program;
}

export function requireSimulable(circuit: Circuit): Circuit {
	if (circuit instanceof Circuit) return circuit;
	throw new QuantumError('invalid-circuit', tr('Only a Circuit can be simulated.'));
}

/** `lower` for a circuit or any document, with its powers, repeats and prepared states. */
export function lowerAny(source: Circuit | CircuitDocument, options?: LoweringOptions): Program {
	if (source instanceof Circuit) return lower(source, options);
	return lowerDocument(source, { ...options, fallback: addAsGateObject });
}

const addAsGateObject: Fallback = (builder, gate, { customGates, parameters }, at) => {
	const numQubits = at.wires.length;
	const placements = [{ ...gate, step: 0, qubits: range(numQubits) }];
	const alone = { numQubits, numClbits: 0, placements, customGates, parameters };
	new CircuitLowering(builder).addCircuit(documentToCircuit(alone, { bind: true }), at);
};

/** The amplitudes that a gate makes of |0…0⟩, if it holds them and so needs no synthesis. */
function preparedBy(gate: Gate): Float64Array | undefined {
	if (!(gate instanceof StatePreparation) || gate.isInverse) return undefined;
	return typeof gate.state === 'string' ? undefined : gate.state.data;
}

function permutedBy(gate: Gate): MatrixGate['permute'] {
	const { base, isInverse } = splitInverse(gate);
	const permutation = base instanceof BlockGate && base.isIntact && base.plan.permutation;
	if (!permutation) return undefined;
	return (state, placed) => permuteState(state, placed, permutation(isInverse));
}

export class CircuitLowering {
	protected readonly builder: ProgramBuilder;
	readonly #matrices = new Map<Gate, Float64Array>();
	#depth = 0;

	constructor(builder: ProgramBuilder) {
		this.builder = builder;
	}

	addCircuit(circuit: Circuit, outer: Surroundings): void {
		if (++this.#depth > MAX_DEPTH) {
			throw new QuantumError(
				'too-large',
				tr('Gates lie within gates more than {most} deep.', { most: MAX_DEPTH })
			);
		}
		this.builder.addPhase(circuit.phaseValue(), outer);
		for (const { operation, qubits, clbits } of circuit.instructions) {
			this.builder.countOperation();
			this.addOperation(operation, clbits[0], narrowed(outer, qubits, operation.condition));
		}
		this.#depth--;
	}

	protected addOperation(operation: Operation, clbit: number, at: Surroundings): void {
		switch (operation.kind) {
			case 'gate':
				this.addGate(operation as Gate, at);
				break;
			case 'measure':
				this.builder.addMeasurement(clbit, at);
				break;
			case 'reset':
				this.builder.addReset(at);
				break;
			case 'postselect': {
				const { value, controls } = operation as Postselect;
				this.builder.addPostselection(value, underControls(at, controls));
				break;
			}
			case 'channel':
				this.addChannel(operation as QuantumChannel, at);
				break;
			case 'barrier':
				break;
			default:
				unhandledKind(operation.kind);
		}
	}

	protected addChannel({ title }: QuantumChannel, { wires }: Surroundings): void {
		throw new QuantumError(
			'not-unitary',
			tr('This circuit has noise ({name}) on q{wire}, so it has no single state to show.', {
				name: title,
				wire: wires[0]
			})
		);
	}

	addGate(gate: Gate, outer: Surroundings): void {
		const { controls, base } = splitControls(gate);
		const at = underControls(outer, controls);
		const column = this.builder.areZero(at.wires) ? preparedBy(base) : undefined;
		const permute = permutedBy(base);
		if (permute) this.builder.addPermutation(permute, at);
		else if (column) this.builder.addMatrix(column, at, true);
		else if (base.hasMatrix) this.builder.addMatrix(this.#matrixOf(base), at);
		else this.addCircuit(base.requireBody(), at);
	}

	#matrixOf(gate: Gate): Float64Array {
		let matrix = this.#matrices.get(gate);
		if (!matrix) this.#matrices.set(gate, (matrix = gate.toMatrix().data));
		return matrix;
	}
}
