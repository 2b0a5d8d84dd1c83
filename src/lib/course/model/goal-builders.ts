import { angleSymbols } from '../../circuit/angles/angle.ts';
import type { Angle, CustomGate } from '../../circuit/document/types.ts';
import { findGate } from '../../circuit/gates/standard.ts';
import { qubitCount, range } from '../../math/bits.ts';
import { MATRIX_TARGET, type GateGoal } from '../goals/gate.ts';
import type { PredictGoal } from '../goals/predict.ts';
import type { StateGoal } from '../goals/state.ts';
import type { Amplitudes } from './goal.ts';
import { basisState, bitStrings, ket, wireCount, type KetSpec } from './kets.ts';
import { layOut } from './layout.ts';
import type { Move } from './moves.ts';

/** The values at which a table first shows the free angles. */
const SHOWN_ANGLES: Readonly<Record<string, number>> = {
	θ: Math.PI / 3,
	φ: Math.PI / 2,
	λ: Math.PI / 4
};

/** Act as these gates do. Any θ, φ or λ in their angles is free. */
export function matchCircuit(numQubits: number, moves: readonly Move[]): GateGoal {
	const symbols = moves.flatMap(({ params = [] }) => params.flatMap(angleSymbols));
	const parameters = Object.fromEntries(symbols.map((name) => [name, SHOWN_ANGLES[name]]));
	const canvas = { numQubits, numClbits: 0, ...(symbols.length > 0 && { parameters }) };
	return { kind: 'gate', target: layOut(moves, canvas) };
}

/** Act as a standard gate does on wires 0, 1, … */
export function matchGate(gate: string, ...params: Angle[]): GateGoal {
	const numQubits = findGate(gate)?.qubits ?? 0;
	const angles = params.length > 0 && { params };
	return matchCircuit(numQubits, [{ gate, qubits: range(numQubits), ...angles }]);
}

export function matchMatrix(matrix: readonly Amplitudes[]): GateGoal {
	const numQubits = qubitCount(matrix.length) ?? 0;
	const gate: CustomGate = { kind: 'matrix', label: 'U', matrix };
	const canvas = { numQubits, numClbits: 0, customGates: { [MATRIX_TARGET]: gate } };
	const moves = [{ gate: MATRIX_TARGET, qubits: range(numQubits) }];
	return { kind: 'gate', target: layOut(moves, canvas) };
}

export function mapStates(...cases: (readonly [input: KetSpec, output: KetSpec])[]): StateGoal {
	return {
		kind: 'state',
		cases: cases.map(([input, output]) => ({ input: ket(input), output: ket(output) }))
	};
}

/** Take |0…0⟩ to these amplitudes. */
export function makeAmplitudes(output: Amplitudes): StateGoal {
	return { kind: 'state', cases: [{ input: basisState(0, wireCount(output)), output }] };
}

/** Take |0…0⟩ to this state. */
export function makeState(state: KetSpec): StateGoal {
	return makeAmplitudes(ket(state));
}

/** Take |0…0⟩ to any state that has the chances of this one. */
export function makeChances(state: KetSpec): StateGoal {
	return { ...makeState(state), chancesOnly: true };
}

/** Compute the output bits of every wire from so many input bits. The wires after those start at 0. */
export function computeBits(inputs: number, output: (...bits: number[]) => number[]): StateGoal {
	return mapStates(
		...bitStrings(inputs).map((bits) => {
			const result = output(...[...bits].map(Number)).join('');
			return [bits.padEnd(result.length, '0'), result] as const;
		})
	);
}

export function predict(...inputs: KetSpec[]): PredictGoal {
	return { kind: 'predict', inputs: inputs.map(ket) };
}

/** A gate whose insides each case of the goal supplies. */
export function blackBox(label: string, numQubits: number): CustomGate {
	return { kind: 'opaque', label, numQubits };
}
