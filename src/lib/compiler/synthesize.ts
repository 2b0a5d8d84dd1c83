import { readOptions, requireOption } from '../circuit/arguments.ts';
import { Circuit, listCircuit, UnitaryGate } from '../circuit/model.ts';
import { msg } from '../language/translate.ts';
import { range } from '../math/bits.ts';
import { Matrix, type MatrixInput } from '../math/matrix.ts';
import { requireNormalized } from '../math/normalized.ts';
import type { StateInput, Statevector } from '../math/statevector.ts';
import { requireUnitary } from '../math/unitary.ts';
import { MAX_STATE_QUBITS, stateGates, type StateMethod } from '../synthesis/state.ts';
import { MAX_UNITARY_QUBITS } from '../synthesis/unitary.ts';
import { realStateCircuit } from './basis/real-state.ts';
import { onDevice } from './layout/on-device.ts';
import { readSettings, type CompileOptions, type CompileSettings } from './options.ts';
import { countPairs } from './passes/program.ts';
import { compileWith } from './passes/run.ts';
import { isExact } from './plugins/registry.ts';
import { runPluginOnState } from './plugins/run-plugin.ts';

export interface StateOptions extends CompileOptions {
	/** `multiplexor` is Shende, Bullock and Markov's method, and `isometry` that of Iten et al. */
	method?: StateMethod;
}

const METHODS: readonly StateMethod[] = ['fewest', 'multiplexor', 'isometry'];

/** A circuit equal to the matrix, global phase included. */
export function synthesize(matrix: MatrixInput, options?: CompileOptions): Circuit {
	const unitary = requireUnitary(matrix, MAX_UNITARY_QUBITS);
	const circuit = matrixCircuit(unitary);
	return onDevice(
		{ build: (settings) => compileWith(circuit, settings, 'matrix'), goal: () => unitary },
		circuit.numQubits,
		readSettings(options, circuit.numQubits)
	);
}

/** A circuit that takes |0…0⟩ to the state, global phase included. */
export function synthesizeState(input: StateInput, options?: StateOptions): Circuit {
	const state = requireNormalized(input, MAX_STATE_QUBITS);
	const { method = 'fewest' } = readOptions(options);
	requireOption(
		'method',
		method,
		METHODS.includes(method),
		msg('{name} must be one of fewest, multiplexor, isometry, but it is {value}.')
	);
	const goal = (): Matrix => new Matrix(state.size, 1, state.data);
	return onDevice(
		{ build: (settings) => prepare(state, method, settings), goal },
		state.numQubits,
		readSettings(options, state.numQubits)
	);
}

function matrixCircuit(matrix: Matrix): Circuit {
	const gate = new UnitaryGate(matrix);
	return new Circuit(gate.numQubits).append(gate, range(gate.numQubits));
}

function prepare(state: Statevector, method: StateMethod, settings: CompileSettings): Circuit {
	const { basis, tolerance } = settings;
	if (state.numQubits === 1 && !isExact(settings.plugin)) {
		// One gate prepares it, so a plugin for matrices can take over.
		const gate = listCircuit(1, stateGates(state)).toMatrix();
		return compileWith(matrixCircuit(gate), settings, 'matrix');
	}
	const real = basis.has('ry') && !basis.isComplete && realStateCircuit(state, tolerance);
	if (real) {
		const [qubits, cnots] = [range(real.numQubits), countPairs(real.instructions)];
		settings.onTrace?.({ kind: 'qubit-by-qubit', qubits, cnots, parts: [] });
		return compileWith(real, settings, 'synthesized');
	}
	const circuit = runPluginOnState(state, method, settings);
	return compileWith(circuit, { ...settings, onProgress: undefined }, 'synthesized');
}
