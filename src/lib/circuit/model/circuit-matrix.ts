import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { range } from '../../math/bits.ts';
import { expi } from '../../math/complex.ts';
import { Matrix } from '../../math/matrix.ts';
import { ALL_ROWS, mixRows, type RowFilter } from '../../math/row-operations.ts';
import { MAX_GATE_DEPTH, requireMatrixWidth } from '../limits.ts';
import { isPassive } from '../operations/kinds.ts';
import type { CircuitBase } from './circuit-base.ts';
import type { Gate } from './classes.ts';
import { splitControls } from './modified-body.ts';
import { isGate } from './operation.ts';

/** Multiplications: about a minute. A few nested gates can stand for far more. */
const MAX_WORK = 2 ** 35;

/** What a gate costs beside its multiplications, in the same unit. */
const GATE_OVERHEAD = 2 ** 12;

/** Multiplies out a circuit that `requireUnitary` has passed, each gate as row operations on the product so far. */
export function circuitMatrix(circuit: CircuitBase): Matrix {
	requireMatrixWidth(circuit.numQubits);
	if (workOf(circuit, 4 ** circuit.numQubits, new Map(), 0) > MAX_WORK) {
		throw new QuantumError(
			'too-large',
			tr('This has too many gates for its {numQubits}-qubit matrix to be multiplied out.', {
				numQubits: circuit.numQubits
			})
		);
	}
	const product = Matrix.identity(2 ** circuit.numQubits);
	const apply = (body: CircuitBase, wires: readonly number[], outer: RowFilter): void => {
		const phase = body.phaseValue();
		if (phase !== 0) mixRows(product, Matrix.diagonal([expi(phase)]), [], outer);
		for (const { operation, qubits } of body.instructions) {
			if (isPassive(operation)) continue;
			const gate = splitControls(operation as Gate);
			const placed = qubits.map((qubit) => wires[qubit]);
			const filter = narrowed(outer, placed, gate.controls);
			const targets = placed.slice(gate.controls.length);
			if (gate.base.hasMatrix) mixRows(product, gate.base.toMatrix(), targets, filter);
			else apply(gate.base.requireBody(), targets, filter);
		}
	};
	apply(circuit, range(circuit.numQubits), ALL_ROWS);
	return product;
}

function workOf(
	circuit: CircuitBase,
	entries: number,
	known: Map<Gate, number>,
	depth: number
): number {
	// Only a lazy definition that contains itself gets this deep.
	if (depth > 2 * MAX_GATE_DEPTH) return Infinity;
	let work = 0;
	for (const { operation } of circuit.instructions) {
		if (!isGate(operation) || work > MAX_WORK) continue;
		const { base, controls } = splitControls(operation);
		if (!base.hasMatrix && !known.has(operation)) {
			known.set(operation, workOf(base.bodyToMultiply(), entries, known, depth + 1));
		}
		work +=
			GATE_OVERHEAD + (known.get(operation) ?? entries * 2 ** (base.numQubits - controls.length));
	}
	return work;
}

function narrowed(filter: RowFilter, wires: readonly number[], controls: boolean[]): RowFilter {
	return controls.reduce(
		({ mask, value }, isOne, at) => ({
			mask: mask | (1 << wires[at]),
			value: value | (+isOne << wires[at])
		}),
		filter
	);
}
