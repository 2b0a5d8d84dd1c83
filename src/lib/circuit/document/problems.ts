import { messageOf } from '../../errors.ts';
import { tr, trn } from '../../language/translate.ts';
import { angleExpression } from '../angles/angle.ts';
import { conditionBits } from '../condition.ts';
import { clbitsWritten, isIrreversible, isUnitary, takesControls } from '../operations/kinds.ts';
import { findBasics } from '../operations/basics.ts';
import { customWidth, wiresOf } from './edit-geometry.ts';
import type { Angle, CircuitDocument, CustomGate, Placement } from './types.ts';

/** The sentence about a gate, given the words that point the gate out. */
type Complaint = (gate: string) => string;

/** The first thing that is inconsistent in a well-typed document. Bodies are checked apart. */
export function documentProblem(document: CircuitDocument): string | undefined {
	const { numQubits, startStates, customGates = {}, placements, globalPhase = 0 } = document;
	if (startStates && startStates.length !== numQubits) {
		return tr('There are {count} start states for {wires} wires.', {
			count: startStates.length,
			wires: numQubits
		});
	}
	for (const [name, custom] of Object.entries(customGates)) {
		const problem = customGateProblem(name, custom);
		if (problem) return problem;
	}
	const lastStep = new Int32Array(numQubits).fill(-1);
	for (const [index, placement] of placements.entries()) {
		const complaint =
			orderProblem(placement, placements[index - 1]) ??
			wireProblem(placement, document, lastStep) ??
			callProblem(placement, document) ??
			noiseProblem(placement);
		if (!complaint) continue;
		const { gate: name, step } = placement;
		return complaint(
			tr('Gate {number} ({name}, step {step})', { number: index + 1, name, step: step + 1 })
		);
	}
	const reason = whyUnreadable(globalPhase);
	return reason && tr('The global phase has an angle that cannot be read ({reason}).', { reason });
}

function customGateProblem(name: string, custom: CustomGate): string | undefined {
	if (findBasics(name)) return tr('The gate “{name}” has the name of a standard gate.', { name });
	const width = customWidth(custom);
	if (!Number.isInteger(width) || width < 1)
		return tr('The gate “{name}” does not fit a whole number of wires.', { name });
	if (
		custom.kind === 'matrix' &&
		custom.matrix.some((row) => row.length !== custom.matrix.length)
	) {
		return tr('The gate “{name}” has a matrix that is not square.', { name });
	}
	const isClassical = ({ gate, condition }: Placement): boolean =>
		isIrreversible(gate) || condition !== undefined;
	if (custom.kind === 'circuit' && custom.body.placements.some(isClassical)) {
		return tr(
			'The gate “{name}” holds a measurement, a reset, a post-selection, noise or a condition.',
			{ name }
		);
	}
}

function orderProblem({ step }: Placement, previous?: Placement): Complaint | undefined {
	if (step >= (previous?.step ?? 0)) return;
	return (gate) => tr('{gate} comes before the gate listed ahead of it.', { gate });
}

function wireProblem(
	placement: Placement,
	{ numQubits, numClbits }: CircuitDocument,
	lastStep: Int32Array
): Complaint | undefined {
	for (const wire of wiresOf(placement)) {
		if (wire >= numQubits)
			return (gate) =>
				tr('{gate} is on q{wire}, but there are {count} wires.', { gate, wire, count: numQubits });
		if (lastStep[wire] === placement.step)
			return (gate) =>
				tr('{gate} uses q{wire}, which is already in use in that step.', { gate, wire });
		lastStep[wire] = placement.step;
	}
	const { clbits = [], condition } = placement;
	const bit = [...clbits, ...(condition ? conditionBits(condition) : [])].find(
		(one) => one >= numClbits
	);
	if (bit !== undefined)
		return (gate) =>
			tr('{gate} uses classical bit {bit}, but there are {count}.', {
				gate,
				bit,
				count: numClbits
			});
}

function callProblem(placement: Placement, document: CircuitDocument): Complaint | undefined {
	const { qubits, params = [], clbits = [], controls, inverse, power, repeat } = placement;
	const wanted = signature(placement, document);
	if (!wanted) return (gate) => tr('{gate} is not a known gate.', { gate });
	if (qubits.length !== wanted.wires)
		return (gate) =>
			trn(
				wanted.wires,
				'{gate} needs {n} wire, not {found}.',
				'{gate} needs {n} wires, not {found}.',
				{ gate, found: qubits.length }
			);
	if (params.length !== wanted.angles)
		return (gate) =>
			trn(
				wanted.angles,
				'{gate} needs {n} angle, not {found}.',
				'{gate} needs {n} angles, not {found}.',
				{ gate, found: params.length }
			);
	if (clbits.length !== clbitsWritten(placement))
		return (gate) => tr('{gate} has the wrong number of classical bits.', { gate });
	const isModified = inverse || (power ?? 1) !== 1 || (repeat ?? 1) !== 1;
	if ((isModified && !isUnitary(placement)) || (controls?.length && !takesControls(placement)))
		return (gate) => tr('{gate} cannot be controlled, inverted or repeated.', { gate });
	const reason = params.map(whyUnreadable).find(Boolean);
	if (reason)
		return (gate) => tr('{gate} has an angle that cannot be read ({reason}).', { gate, reason });
}

function noiseProblem({ gate, qubits, paulis, kraus }: Placement): Complaint | undefined {
	const isFull = ({ length }: readonly unknown[]): boolean => length === 2 ** qubits.length;
	const fits =
		(gate === 'channel:pauli'
			? paulis?.every(({ length }) => length === qubits.length)
			: !paulis) &&
		(gate === 'channel:kraus'
			? kraus?.every((rows) => isFull(rows) && rows.every(isFull))
			: !kraus);
	if (!fits)
		return (gate) => tr('{gate} has Pauli strings or Kraus matrices that do not fit it.', { gate });
}

function signature(
	{ gate, qubits, params = [], paulis }: Placement,
	{ customGates = {} }: CircuitDocument
): { wires: number; angles: number } | undefined {
	const record = findBasics(gate);
	if (record) {
		const wires = record.anyWidth ? Math.max(record.qubits, qubits.length) : record.qubits;
		return { wires, angles: (paulis ?? record.params).length };
	}
	if (!Object.hasOwn(customGates, gate)) return;
	const custom = customGates[gate];
	return { wires: customWidth(custom), angles: custom.kind === 'opaque' ? params.length : 0 };
}

function whyUnreadable(angle: Angle): string | undefined {
	try {
		angleExpression(angle);
	} catch (error) {
		return messageOf(error);
	}
}
