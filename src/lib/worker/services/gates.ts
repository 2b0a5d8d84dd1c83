import { onWires, wiresOf } from '../../circuit/document/edit-geometry.ts';
import { circuitToDocument } from '../../circuit/document/from-circuit.ts';
import { documentToCircuit } from '../../circuit/document/to-circuit.ts';
import type { CircuitDocument, CustomGate, Placement } from '../../circuit/document/types.ts';
import { faceOf } from '../../circuit/drawing/gate-face.ts';
import { Gate } from '../../circuit/model.ts';
import { range, type BitOrder } from '../../math/bits.ts';
import { Matrix } from '../../math/matrix.ts';
import { nearestUnitary } from '../../math/nearest-unitary.ts';
import { formatReal } from '../../math/notation.ts';
import { normalizeState, requireNormalized } from '../../math/normalized.ts';
import { Statevector } from '../../math/statevector.ts';
import { requireSquare, requireUnitary } from '../../math/unitary.ts';
import { readWritten, reordered } from '../../formats/entry/written.ts';

/** Each circuit holds its own copy of a gate and is saved on every edit, so gates stay small. */
const MAX_MATRIX_QUBITS = 6;
const MAX_STATE_QUBITS = 10;

export interface TypedGate {
	kind: 'matrix' | 'state';
	label: string;
	text: string;
	/** The bit order in which the text is written. */
	order: BitOrder;
	/** Take the nearest unitary or normalized state instead of refusing. */
	mend: boolean;
}

export function readTypedGate({ kind, label, text, order, mend }: TypedGate): CustomGate {
	const typed = readWritten(kind, text);
	if (kind === 'state') {
		const { size, data } = (mend ? normalizeState : requireNormalized)(
			new Statevector(typed.data),
			MAX_STATE_QUBITS
		);
		return {
			kind,
			label,
			amplitudes: reordered(new Matrix(size, 1, data), order)
				.toArray()
				.flat()
		};
	}
	requireSquare(typed, MAX_MATRIX_QUBITS);
	const matrix = requireUnitary(mend ? nearestUnitary(typed) : typed);
	return { kind, label, matrix: reordered(matrix, order).toArray() };
}

/** What a placed gate is made of, on the wires of `wiresOf`. Null when it is made of nothing smaller. */
export function definitionOf(
	placed: Placement,
	customGates: CircuitDocument['customGates']
): CircuitDocument | null {
	const numQubits = wiresOf(placed).length;
	const { controls, inverse, power, repeat } = placed;
	const custom = customGates?.[placed.gate];
	const isPlain = !controls?.length && !inverse && power === undefined && repeat === undefined;
	// A group opens just as it was laid out.
	if (isPlain && custom?.kind === 'circuit') return custom.body;

	const alone = { ...onWires(placed, range(numQubits)), step: 0, condition: undefined };
	const circuit = documentToCircuit({ numQubits, numClbits: 0, placements: [alone], customGates });
	const { operation } = circuit.instructions[0];
	const body = operation instanceof Gate ? operation.body : null;
	return body ? withRootNamed(circuitToDocument(body), placed, customGates) : null;
}

/** The engine calls a root of a gate after the gate's key, which the user has never seen. */
function withRootNamed(
	definition: CircuitDocument,
	{ gate, inverse, power = 1 }: Placement,
	customGates: CircuitDocument['customGates']
): CircuitDocument {
	if (Number.isInteger(power) || !definition.customGates) return definition;
	const label = `${faceOf(gate, customGates).label}${inverse ? '†' : ''}^(${formatReal(power)})`;
	const gates = Object.entries(definition.customGates).map(([key, part]) => [
		key,
		part.kind === 'matrix' && part.label.endsWith(`^${power}`) ? { ...part, label } : part
	]);
	return { ...definition, customGates: Object.fromEntries(gates) };
}
