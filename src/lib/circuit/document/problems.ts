import { messageOf } from '../../errors.ts';
import { angleExpression } from '../angles/angle.ts';
import { conditionBits } from '../condition.ts';
import { clbitsWritten, isIrreversible, isUnitary } from '../operations/kinds.ts';
import { findOperation } from '../operations/table.ts';
import { customWidth, wiresOf } from './edit-geometry.ts';
import type { Angle, CircuitDocument, CustomGate, Placement } from './types.ts';

/** The first thing that is inconsistent in a well-typed document. Bodies are checked apart. */
export function documentProblem(document: CircuitDocument): string | undefined {
	const { numQubits, startStates, customGates = {}, placements, globalPhase = 0 } = document;
	if (startStates && startStates.length !== numQubits) {
		return `There are ${startStates.length} start states for ${numQubits} wires.`;
	}
	for (const [name, custom] of Object.entries(customGates)) {
		const problem = findOperation(name)
			? 'has the name of a standard gate'
			: customGateProblem(custom);
		if (problem) return `The gate “${name}” ${problem}.`;
	}
	const lastStep = new Int32Array(numQubits).fill(-1);
	for (const [index, placement] of placements.entries()) {
		const problem =
			placement.step < (placements[index - 1]?.step ?? 0)
				? 'comes before the gate listed ahead of it'
				: (wireProblem(placement, document, lastStep) ?? callProblem(placement, document));
		if (problem)
			return `Gate ${index + 1} (${placement.gate}, step ${placement.step + 1}) ${problem}.`;
	}
	const problem = angleProblem(globalPhase);
	return problem && `The global phase ${problem}.`;
}

function customGateProblem(custom: CustomGate): string | undefined {
	const width = customWidth(custom);
	if (!Number.isInteger(width) || width < 1) return 'does not fit a whole number of wires';
	if (
		custom.kind === 'matrix' &&
		custom.matrix.some((row) => row.length !== custom.matrix.length)
	) {
		return 'has a matrix that is not square';
	}
	const isClassical = ({ gate, condition }: Placement): boolean =>
		isIrreversible(gate) || condition !== undefined;
	if (custom.kind === 'circuit' && custom.body.placements.some(isClassical)) {
		return 'holds a measurement, a reset or a condition';
	}
}

function wireProblem(
	placement: Placement,
	{ numQubits, numClbits }: CircuitDocument,
	lastStep: Int32Array
): string | undefined {
	for (const wire of wiresOf(placement)) {
		if (wire >= numQubits) return `is on q${wire}, but there are ${numQubits} wires`;
		if (lastStep[wire] === placement.step)
			return `uses q${wire}, which is already in use in that step`;
		lastStep[wire] = placement.step;
	}
	const { clbits = [], condition } = placement;
	const bit = [...clbits, ...(condition ? conditionBits(condition) : [])].find(
		(one) => one >= numClbits
	);
	if (bit !== undefined) return `uses classical bit ${bit}, but there are ${numClbits}`;
}

function callProblem(placement: Placement, document: CircuitDocument): string | undefined {
	const { gate, qubits, params = [], clbits = [], controls, inverse, power, repeat } = placement;
	const wanted = signature(placement, document);
	if (!wanted) return 'is not a known gate';
	if (qubits.length !== wanted.wires) return `needs ${wanted.wires} wires, not ${qubits.length}`;
	if (params.length !== wanted.angles) return `needs ${wanted.angles} angles, not ${params.length}`;
	if (clbits.length !== clbitsWritten(gate)) return 'has the wrong number of classical bits';
	const isModified = controls?.length || inverse || (power ?? 1) !== 1 || (repeat ?? 1) !== 1;
	if (isModified && !isUnitary(gate)) return 'cannot be controlled, inverted or repeated';
	return params.map(angleProblem).find(Boolean);
}

function signature(
	{ gate, qubits, params = [] }: Placement,
	{ customGates = {} }: CircuitDocument
): { wires?: number; angles: number } | undefined {
	const record = findOperation(gate);
	if (record) {
		const wires = record.anyWidth ? Math.max(record.qubits, qubits.length) : record.qubits;
		return { wires, angles: record.params.length };
	}
	if (!Object.hasOwn(customGates, gate)) return;
	const custom = customGates[gate];
	return { wires: customWidth(custom), angles: custom.kind === 'opaque' ? params.length : 0 };
}

function angleProblem(angle: Angle): string | undefined {
	try {
		angleExpression(angle);
	} catch (error) {
		return `has an angle that cannot be read (${messageOf(error)})`;
	}
}
