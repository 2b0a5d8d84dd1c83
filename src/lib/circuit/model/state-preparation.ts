import { QuantumError } from '../../errors.ts';
import { msg, tr } from '../../language/translate.ts';
import { range } from '../../math/bits.ts';
import { readComplex, toPair } from '../../math/complex.ts';
import { normalizeState, requireNormalized } from '../../math/normalized.ts';
import { Statevector, type StateInput } from '../../math/statevector.ts';
import { countCnots, type GateList } from '../../synthesis/gate-list.ts';
import type { Link } from '../../synthesis/options.ts';
import { MAX_STATE_QUBITS, stateGates } from '../../synthesis/state.ts';
import { readFlag, readOptions, requireCount, show } from '../arguments.ts';
import { LETTER_GATES } from '../gates/standard.ts';
import { MAX_WIRES } from '../limits.ts';
import { listCircuit } from './bodies.ts';
import type { Circuit } from './circuit.ts';
import { derived } from './derived.ts';
import { Gate } from './gate.ts';
import type { OperationOptions } from './notes.ts';
import type { Param } from './params.ts';
import { joinWires, type Application, type Wires } from './wires.ts';

/** Amplitudes, a label such as `'0+'` with qubit 0 last, or the index of a basis state. */
export type PreparedState = StateInput | string | number | bigint;

export interface StatePreparationOptions extends OperationOptions {
	/** Only with an integer: the width, if more than its bits need. */
	numQubits?: number;
	inverse?: boolean;
	normalize?: boolean;
}

// eslint-disable-next-line language/no-bare-text -- Qiskit's label, which programs compare
const DEFAULT_STATE_LABEL = 'State Preparation';
const INVERSE_MARK = ' Dg';

/** Past this, synthesis alone takes seconds, and multiplying its gates out takes minutes. */
const MAX_MULTIPLIED_QUBITS = 10;

/** A state with more CNOTs for each qubit has too little structure to fit on a line for free. */
const CHAINED_CNOTS = 3;

/** Takes |0…0⟩ to a state, global phase included. What it does to other inputs is not promised. */
export class StatePreparation extends Gate {
	/** @internal The amplitudes, or a letter for each qubit with qubit 0 last. */
	readonly state: Statevector | string;
	/** @internal */
	readonly isInverse: boolean;

	constructor(params: PreparedState, options?: StatePreparationOptions) {
		const { inverse, label, duration, unit, ...reading } = readOptions(options);
		const state = readState(params, reading);
		const isLetters = typeof state === 'string';
		const stored = !isLetters
			? state.toArray()
			: typeof params === 'string'
				? [...params]
				: [params];
		super('state_preparation', isLetters ? state.length : state.numQubits, stored, {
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
		if (typeof parameter === 'bigint') return parameter;
		if (typeof parameter === 'string' && LETTER_GATES.has(parameter)) return parameter;
		const amplitude = readComplex(parameter);
		if (amplitude)
			return typeof parameter === 'number' ? parameter : Object.freeze(toPair(amplitude));
		throw new QuantumError(
			'invalid-parameter',
			tr(
				'A state is made of numbers or of the letters 0, 1, +, -, r and l, but this is {parameter}.',
				{ parameter: show(parameter) }
			)
		);
	}

	/** The lists are joined into one application, and classical bits are ignored. */
	override broadcastArguments(qargs: readonly Wires[]): Application[] {
		return joinWires(qargs, this.numQubits, this.name);
	}

	override qasm(): string {
		return this.name;
	}

	/** @internal */
	override bodyToMultiply(): Circuit {
		if (typeof this.state !== 'string') {
			requireCount(this.numQubits, msg('The width of a state preparation whose matrix is taken'), [
				0,
				MAX_MULTIPLIED_QUBITS
			]);
		}
		return super.bodyToMultiply();
	}

	/** @internal */
	override buildBody(): Circuit {
		const { state, numQubits } = this;
		const body =
			typeof state === 'string'
				? letterCircuit(state)
				: listCircuit(numQubits, preparingGates(state));
		return this.isInverse ? body.inverse() : body;
	}

	/** @internal */
	override inverted(): Gate {
		const isInverse = !this.isInverse;
		const { label = '' } = this;
		return this.cloneWith({
			isInverse,
			name: isInverse ? 'state_preparation_dg' : 'state_preparation',
			notes: { ...this.notes, label: isInverse ? label + INVERSE_MARK : label.replace(/ Dg$/, '') }
		});
	}
}

function readState(
	params: PreparedState,
	{ numQubits, normalize }: StatePreparationOptions
): Statevector | string {
	const read = readFlag('normalize', normalize) ? normalizeState : requireNormalized;
	if (typeof params === 'number' || typeof params === 'bigint')
		return bitmapLetters(params, numQubits);
	if (numQubits != null) {
		throw new QuantumError(
			'invalid-option',
			tr('numQubits goes only with a state given as an integer.')
		);
	}
	if (params === '')
		throw new QuantumError('invalid-state', tr('The label of a state cannot be empty.'));
	if (typeof params === 'string') {
		requireCount(params.length, msg('The length of a label'), [1, MAX_WIRES]);
		return params;
	}
	return new Statevector(read(params, MAX_STATE_QUBITS).data.slice());
}

function bitmapLetters(bitmap: number | bigint, numQubits: number | undefined): string {
	if (bitmap < 0 || (typeof bitmap === 'number' && !Number.isSafeInteger(bitmap))) {
		throw new QuantumError(
			'invalid-state',
			tr(
				'A basis state is a whole number, 0 or more (a bigint from 2^53 on), but this is {bitmap}.',
				{ bitmap: String(bitmap) }
			)
		);
	}
	const bits = bitmap.toString(2);
	const width = requireCount(
		numQubits ?? bits.length,
		'numQubits',
		[1, MAX_WIRES],
		'invalid-option'
	);
	if (bits.length <= width) return bits.padStart(width, '0');
	throw new QuantumError(
		'invalid-state',
		tr('The basis state {index} needs {needed} qubits, but numQubits is {width}.', {
			index: String(bitmap),
			needed: bits.length,
			width
		})
	);
}

/** Where it costs nothing, as for GHZ and W, CNOTs join only neighbours, which suits most devices. */
function preparingGates(state: Statevector): GateList {
	const free = stateGates(state);
	if (countCnots(free) > CHAINED_CNOTS * state.numQubits) return free;
	const links = range(state.numQubits - 1).map((qubit): Link => [qubit, qubit + 1]);
	const chained = stateGates(state, { links });
	return countCnots(chained) <= countCnots(free) ? chained : free;
}

function letterCircuit(letters: string): Circuit {
	const circuit = new derived.Circuit(letters.length);
	for (const [qubit, letter] of [...letters].reverse().entries()) {
		for (const name of LETTER_GATES.get(letter) ?? [])
			circuit.append(derived.standardGate(name), [qubit]);
	}
	return circuit;
}
