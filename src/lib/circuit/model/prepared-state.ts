// Reading and defining the state of a StatePreparation.
import { QuantumError } from '../../errors.ts';
import { msg, tr } from '../../language/translate.ts';
import { range } from '../../math/bits.ts';
import { readComplex, toPair } from '../../math/complex.ts';
import { normalizeState, requireNormalized } from '../../math/normalized.ts';
import { Statevector, type StateInput } from '../../math/statevector.ts';
import { countCnots, type GateList } from '../../synthesis/gate-list.ts';
import type { Link } from '../../synthesis/options.ts';
import { MAX_STATE_QUBITS, stateGates } from '../../synthesis/state.ts';
import { isList, readFlag, requireCount, show } from '../arguments.ts';
import { LETTER_GATES } from '../gates/standard.ts';
import { MAX_WIRES } from '../limits.ts';
import { addGateList } from './bodies.ts';
import type { Circuit } from './classes.ts';
import type { OperationOptions } from './notes.ts';
import type { Param } from './params.ts';

/** Amplitudes, a label such as `'0+'` with qubit 0 last, or the index of a basis state. */
type StateArgument = StateInput | string | number | bigint;

/** The same, or the `params` of another StatePreparation. */
export type PreparedState = StateArgument | readonly Param[];

export interface StatePreparationOptions extends OperationOptions {
	/** Only with an integer: the width, if more than its bits need. */
	numQubits?: number;
	inverse?: boolean;
	normalize?: boolean;
}

// eslint-disable-next-line language/no-bare-text -- Qiskit's label, which programs compare
export const DEFAULT_STATE_LABEL = 'State Preparation';

/** Past this, synthesis alone takes seconds, and multiplying its gates out takes minutes. */
const MAX_MULTIPLIED_QUBITS = 10;

/** A state with more CNOTs for each qubit has too little structure to fit on a line for free. */
const CHAINED_CNOTS = 3;

/** The amplitudes or letters, their number of qubits, and what the gate keeps as its `params`. */
export function readPreparedState(
	given: PreparedState,
	options: StatePreparationOptions
): { state: Statevector | string; width: number; stored: readonly unknown[] } {
	const params = fromStoredParams(given);
	const state = readState(params, options);
	if (typeof state !== 'string') return { state, width: state.numQubits, stored: state.toArray() };
	return {
		state,
		width: state.length,
		stored: typeof params === 'string' ? [...params] : [params]
	};
}

/**
 * A gate's `params` list the letters of a label, or hold one integer. Only a frozen list, as theirs
 * is, is taken for an integer: any other list of one number is a state that is too short.
 */
function fromStoredParams(given: PreparedState): StateArgument {
	if (!isList(given)) return given;
	if (
		given.length > 0 &&
		given.every((param) => typeof param === 'string' && LETTER_GATES.has(param))
	)
		return given.join('');
	const [only] = given;
	const isInteger = typeof only === 'number' || typeof only === 'bigint';
	return isInteger && given.length === 1 && Object.isFrozen(given) ? only : (given as StateInput);
}

export function readStateParameter(parameter: unknown): Param {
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

function readState(
	params: StateArgument,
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

export function requireMultipliable(state: Statevector | string): void {
	if (typeof state !== 'string') {
		requireCount(state.numQubits, msg('The width of a state preparation whose matrix is taken'), [
			0,
			MAX_MULTIPLIED_QUBITS
		]);
	}
}

/** Adds the gates that take |0…0⟩ to the state. */
export function addPreparation(circuit: Circuit, state: Statevector | string): Circuit {
	if (typeof state !== 'string') return addGateList(circuit, preparingGates(state));
	for (const [qubit, letter] of [...state].reverse().entries()) {
		for (const name of LETTER_GATES.get(letter) ?? []) circuit.addStandard(name, [], [qubit]);
	}
	return circuit;
}
