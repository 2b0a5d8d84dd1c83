// Documents to programs, without the Circuit class or synthesis, so that a level loads neither.
import { angleValue } from '../circuit/angles/angle.ts';
import { conditionBits } from '../circuit/condition.ts';
import { requireCustomGate } from '../circuit/document/custom-gates.ts';
import { wiresOf } from '../circuit/document/edit-geometry.ts';
import type { CircuitDocument, CustomGate, Placement } from '../circuit/document/types.ts';
import { LETTER_GATES } from '../circuit/gates/standard.ts';
import {
	clbitsWritten,
	isUnitary,
	takesControls,
	unhandledKind
} from '../circuit/operations/kinds.ts';
import type { GateRecord, ScalableRecord } from '../circuit/operations/record.ts';
import { findOperation, takesWidth } from '../circuit/operations/table.ts';
import { QuantumError } from '../errors.ts';
import { tr } from '../language/translate.ts';
import type { Matrix } from '../math/matrix.ts';
import { requireUnitary } from '../math/unitary.ts';
import { narrowed, ProgramBuilder, underControls } from './program-builder.ts';
import type { LoweringOptions, Surroundings } from './program-builder.ts';
import type { Program } from './program.ts';

type Call = Omit<Placement, 'step'>;

/** A document, or any list of its placements in the order in which they run. */
export interface RunnableDocument extends Omit<CircuitDocument, 'placements'> {
	readonly placements: readonly Call[];
}

/** Adds a gate that needs more than a lookup. `at` has its own wires, and its controls apart. */
export type Fallback = (
	builder: ProgramBuilder,
	gate: Call,
	document: RunnableDocument,
	at: Surroundings
) => void;

/**
 * The program of a document, at the current values of its parameters. Whatever cannot be run is a
 * QuantumError. That includes powers, repeats, prepared states, blocks and post-selection, unless there is
 * a `fallback`: `lowerAny` has one.
 */
export function lowerDocument(
	document: RunnableDocument,
	options: LoweringOptions & { fallback?: Fallback } = {}
): Program {
	const builder = new ProgramBuilder(document, options);
	new DocumentLowering(builder, options.fallback).addDocument(document, builder.whole, false);
	return builder.program;
}

/** Checking a matrix is costly, and a document is lowered again after every edit. */
const fixedMatrices = new WeakMap<CustomGate | GateRecord, Matrix>();

function remembered(key: CustomGate | GateRecord, compute: () => Matrix): Matrix {
	const matrix = fixedMatrices.get(key) ?? compute();
	fixedMatrices.set(key, matrix);
	return matrix;
}

class DocumentLowering {
	readonly #builder: ProgramBuilder;
	readonly #fallback?: Fallback;

	constructor(builder: ProgramBuilder, fallback?: Fallback) {
		this.#builder = builder;
		this.#fallback = fallback;
	}

	addDocument(document: RunnableDocument, at: Surroundings, isInverse: boolean): void {
		const { placements, startStates = [], globalPhase = 0, parameters } = document;
		const preparations = startStates.flatMap((letter, qubit) =>
			(LETTER_GATES.get(letter) ?? []).map((gate) => ({ gate, qubits: [qubit] }))
		);
		const calls = [...preparations, ...placements];
		this.#builder.addPhase((isInverse ? -1 : 1) * angleValue(globalPhase, parameters), at);
		for (const call of isInverse ? calls.reverse() : calls) {
			this.#builder.countOperation();
			this.#addCall(call, document, at, isInverse);
		}
	}

	#addCall(call: Call, document: RunnableDocument, outer: Surroundings, inInverse: boolean): void {
		const { gate, qubits, controls = [], clbits = [], condition } = call;
		const meaning = findOperation(gate) ?? requireCustomGate(gate, document.customGates);
		requireFit(call, isInPlace(call, document));
		const fires = controls.map(({ open }) => !open);
		const at = underControls(narrowed(outer, wiresOf(call), condition), fires);
		const isInverse = inInverse !== Boolean(call.inverse);
		if (isRaised(call)) return this.#fallBack(call, document, at, inInverse);
		switch (meaning.kind) {
			case 'gate':
				return this.#addStandard(meaning, call, document, at, isInverse);
			case 'scalable':
				return this.addDocument(definitionOf(meaning, qubits.length), at, isInverse);
			case 'matrix': {
				const matrix = remembered(meaning, () => requireUnitary(meaning.matrix));
				requireFit(call, matrix.rows === 2 ** qubits.length);
				return this.#addMatrix(matrix, at, isInverse);
			}
			case 'circuit': {
				requireFit(call, meaning.body.numQubits === qubits.length);
				// The enclosing values come first, as their sliders are the ones on screen.
				const parameters = { ...meaning.body.parameters, ...document.parameters };
				return this.addDocument({ ...meaning.body, parameters }, at, isInverse);
			}
			case 'state':
			case 'block':
			case 'opaque':
			case 'postselect':
			case 'channel':
				return this.#fallBack(call, document, at, inInverse);
			case 'measure':
				return this.#builder.addMeasurement(clbits[0], at);
			case 'reset':
				return this.#builder.addReset(at);
			case 'barrier':
				return;
			default:
				return unhandledKind(meaning);
		}
	}

	#addStandard(
		record: GateRecord,
		{ params = [] }: Call,
		{ parameters }: RunnableDocument,
		at: Surroundings,
		isInverse: boolean
	): void {
		const matrix = params.length
			? record.target(params.map((angle) => angleValue(angle, parameters)))
			: remembered(record, () => record.target([]));
		this.#addMatrix(matrix, underControls(at, Array(record.controls).fill(true)), isInverse);
	}

	#addMatrix(matrix: Matrix, at: Surroundings, isInverse: boolean): void {
		this.#builder.addMatrix((isInverse ? matrix.adjoint() : matrix).data, at);
	}

	#fallBack(call: Call, document: RunnableDocument, at: Surroundings, inInverse: boolean): void {
		if (!this.#fallback) {
			const message = tr('The gate “{name}” cannot be run here.', { name: call.gate });
			throw new QuantumError('unsupported', message);
		}
		const { inverse, power = 1 } = call;
		// A root of the inverse is not the inverse of the root, so a power is undone by negating it.
		const undoing = power === 1 ? { inverse: !inverse } : { power: -power };
		const bare = {
			...call,
			controls: undefined,
			condition: undefined,
			label: undefined,
			...(inInverse && undoing)
		};
		this.#fallback(this.#builder, bare, document, at);
	}
}

function isRaised({ power = 1, repeat = 1 }: Call): boolean {
	return power !== 1 || repeat !== 1;
}

/** Whether its wires and bits exist, and it has the arguments that its record asks for. */
function isInPlace(call: Call, { numQubits, numClbits }: RunnableDocument): boolean {
	const { gate, qubits, params = [], clbits = [], condition, controls = [], inverse } = call;
	const record = findOperation(gate);
	const bits = condition ? [...clbits, ...conditionBits(condition)] : clbits;
	return (
		wiresOf(call).every((wire, at, all) => isBelow(wire, numQubits) && all.indexOf(wire) === at) &&
		bits.every((bit) => isBelow(bit, numClbits)) &&
		clbits.length === clbitsWritten(gate) &&
		(isUnitary(gate) || !(inverse || isRaised(call))) &&
		(takesControls(gate) || controls.length === 0) &&
		(!record ||
			(params.length === (call.paulis ?? record.params).length &&
				takesWidth(record, qubits.length)))
	);
}

function isBelow(index: number, count: number): boolean {
	return Number.isInteger(index) && index >= 0 && index < count;
}

function requireFit({ gate }: Call, fits: boolean): void {
	if (fits) return;
	throw new QuantumError(
		'invalid-circuit',
		tr('The gate “{name}” does not have the wires, bits or angles that it needs.', { name: gate })
	);
}

function definitionOf(record: ScalableRecord, numQubits: number): RunnableDocument {
	const placements = record
		.definition(numQubits)
		.map((part) => ({ ...part, controls: part.controls?.map((qubit) => ({ qubit })) }));
	return { numQubits, numClbits: 0, placements };
}
