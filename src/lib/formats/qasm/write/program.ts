import { standardGates } from '../../../circuit/gates/standard.ts';
import { Gate } from '../../../circuit/model.ts';
import type { Circuit, Instruction } from '../../../circuit/model.ts';
import { unhandledKind } from '../../../circuit/operations/kinds.ts';
import { QuantumError } from '../../../errors.ts';
import { Names } from '../../export/names.ts';
import { byKind, cannotHoldNoise, cannotPostselect } from '../../export/steps.ts';
import { requireReadable, requireWithin } from '../../limits.ts';
import { readQasm } from '../reader.ts';
import { KEYWORDS, STDGATES, definedName } from '../words.ts';

const RESERVED_WORDS = [
	...KEYWORDS[3],
	...'U CX gphase pi π tau τ euler ℇ im dt ns us ms void q c'.split(' '),
	...'sin cos tan arcsin arccos arctan asin acos atan exp ln log sqrt floor ceiling mod'.split(' '),
	...'popcount rotl rotr real imag sizeof'.split(' ')
];

/** Qiskit takes a gate with one of these names for its own, whatever the file defines. */
const QISKIT_NAMES = [
	...['unitary', 'initialize', 'state_preparation', 'isometry', 'diagonal', 'multiplexer'],
	...['mcx', 'mcphase', 'global_phase', 'permutation', 'clifford', 'pauli', 'kraus', 'annotated']
];

/** Names that clash with nothing that either version, its include file or this program declares. */
export function namesBeside(registers: readonly string[]): Names {
	const gates = standardGates.flatMap(({ name }) => [name, definedName(name)]);
	return new Names([...RESERVED_WORDS, ...QISKIT_NAMES, ...STDGATES, ...gates, ...registers]);
}

/** The statements of one instruction, without its condition. */
export function statementsOf(
	{ operation, qubits, clbits }: Instruction,
	gateCode: (gate: Gate, qubits: readonly string[]) => string[],
	measureCode: (qubit: string, clbit: number) => string
): string[] {
	const operands = qubits.map((qubit) => `q[${qubit}]`);
	const written = byKind(operation);
	switch (written.kind) {
		case 'gate':
			return gateCode(written.gate, operands);
		case 'measure':
			return [measureCode(operands[0], clbits[0])];
		case 'reset':
		case 'barrier':
			return qubits.length === 0 ? [] : [`${written.kind} ${operands.join(', ')};`];
		case 'channel':
			throw cannotHoldNoise('OpenQASM', written.channel);
		case 'postselect':
			throw cannotPostselect('OpenQASM');
		default:
			return unhandledKind(written);
	}
}

/**
 * The text, if our reader takes it. Definitions, formulas and conditions meet so many of its limits
 * that only reading tells; a plain list of gates is just measured.
 */
export function withinLimits(
	text: string,
	{ instructions, numClbits, globalPhase }: Circuit
): string {
	const isPlain = ({ operation }: Instruction): boolean =>
		!operation.condition &&
		(!(operation instanceof Gate) ||
			(operation.record !== undefined && !operation.isParameterized()));
	requireReadable(() => {
		requireWithin('bytes', text.length);
		requireWithin('bits', numClbits);
		requireWithin('operations', instructions.length);
		if (typeof globalPhase === 'number' && instructions.every(isPlain)) return;
		try {
			readQasm(text);
		} catch (error) {
			// An opaque gate is refused on reading, and is meant for other tools.
			if (!(error instanceof QuantumError) || error.code === 'too-large') throw error;
		}
	});
	return text;
}
