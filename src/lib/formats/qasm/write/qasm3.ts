import { Gate, ModifiedGate, standardGate } from '../../../circuit/model.ts';
import type { Circuit, Modifier } from '../../../circuit/model.ts';
import { controlValues } from '../../../circuit/model/modifier.ts';
import { requireAngle } from '../../../circuit/model/parameter.ts';

import type { Names } from '../../export/names.ts';
import { paragraphs } from '../../export/paragraphs.ts';
import type { CircuitWriter } from '../../writer.ts';
import { STDGATES } from '../words.ts';
import { msg } from '../../../language/translate.ts';
import { Definitions } from './definitions.ts';
import type { GateCode, Symbols } from './definitions.ts';
import { underCondition } from './if-statement.ts';
import { namesBeside, statementsOf, withinLimits } from './program.ts';

/** Readers disagree on the phase of these, so they are written through our own definition of `u`. */
const DISPUTED = ['u2', 'u3', 'cu'];

export const qasm3Writer: CircuitWriter = {
	title: 'OpenQASM 3',
	purpose: msg(
		'The standard language for circuits. Keeps parameters, conditions and the global phase.'
	),
	extension: 'qasm',
	mediaType: 'text/plain',
	write: ({ circuit }) => withinLimits(writeQasm3(circuit), circuit)
};

function writeQasm3(circuit: Circuit): string {
	const { numQubits, numClbits } = circuit;
	const names = namesBeside([]);
	const inputs = new Map(circuit.parameters.map(({ name }) => [name, inputName(name, names)]));
	const gateCode: GateCode = (gate, qubits, symbols) =>
		qubits.length > 0
			? [`${callOf(gate, symbols, definitions)} ${qubits.join(', ')};`]
			: phaseOnly(gate.requireBody(), symbols);
	const phaseOnly = (body: Circuit, symbols: Symbols): string[] => [
		...definitions.phase(body, symbols),
		...body.instructions.flatMap(({ operation }) =>
			operation instanceof Gate ? gateCode(operation, [], symbols) : []
		)
	];
	const definitions = new Definitions(3, names, gateCode);
	const refused = definitions.refusedByQiskit;
	const statements = circuit.instructions.flatMap((instruction) => {
		const { condition } = instruction.operation;
		const lines = statementsOf(
			instruction,
			(gate, qubits) => gateCode(gate, qubits, inputs),
			(qubit, clbit) => `c[${clbit}] = measure ${qubit};`
		);
		return condition
			? underCondition(lines.join(' '), condition, numClbits, (feature) => refused.add(feature))
			: lines;
	});
	const declarations = [
		...Array.from(inputs.values(), (name) => `input float ${name};`),
		...(numQubits > 0 ? [`qubit[${numQubits}] q;`] : []),
		...(numClbits > 0 ? [`bit[${numClbits}] c;`] : [])
	];
	const body = [...definitions.phase(circuit, inputs), ...statements];
	const warning = [
		`// Qiskit's importer (qasm3.loads) does not read ${[...refused].join(' or ')}.`,
		'// For Qiskit, export this circuit as a Qiskit program.'
	];
	const header = ['OPENQASM 3.0;', 'include "stdgates.inc";', ...(refused.size > 0 ? warning : [])];
	return paragraphs(header, definitions.lines, declarations, body);
}

function inputName(name: string, names: Names): string {
	return /^[a-zA-Z_Α-Ωα-ω][\wΑ-Ωα-ω]*$/.test(name) ? names.exact(name) : names.ascii(name, 'param');
}

/** A gate call up to its qubits, modifiers included. */
function callOf(gate: Gate, symbols: Symbols, definitions: Definitions): string {
	const name = gate.record?.name ?? '';
	if (STDGATES.includes(name) && !DISPUTED.includes(name))
		return definitions.head(name, gate.expressions, symbols);
	if (name === 'u2' || name === 'u3') {
		const angles = gate.params.map(requireAngle);
		return definitions.call(
			standardGate('u', name === 'u2' ? [Math.PI / 2, ...angles] : angles),
			symbols
		);
	}
	if (!(gate instanceof ModifiedGate) || hasDisputedRoot(gate))
		return definitions.call(gate, symbols);
	const base = callOf(gate.baseGate, symbols, definitions);
	return gate.modifiers.reduce((inner, modifier) => modifierCode(modifier) + inner, base);
}

/**
 * A fractional power is the principal root of the matrix, but Qiskit scales a standard gate's angle
 * instead. The two agree only below a half turn, so any other root is written as a definition.
 */
function hasDisputedRoot(gate: ModifiedGate): boolean {
	let { baseGate, modifiers } = gate;
	for (; baseGate instanceof ModifiedGate; baseGate = baseGate.baseGate) {
		modifiers = [...baseGate.modifiers, ...modifiers];
	}
	if (!baseGate.record || gate.isParameterized()) return false;
	let isSmall = baseGate.angles().every((angle) => Math.abs(angle) < Math.PI);
	for (const modifier of modifiers) {
		if (modifier.kind === 'power' && !Number.isInteger(modifier.exponent) && !isSmall) return true;
		isSmall &&= modifier.kind === 'control';
	}
	return false;
}

function modifierCode(modifier: Modifier): string {
	if (modifier.kind === 'inverse') return 'inv @ ';
	if (modifier.kind !== 'control')
		return `pow(${modifier.kind === 'power' ? modifier.exponent : modifier.count}) @ `;
	const runs = controlValues(modifier).map(Number).join('').match(/0+|1+/g) ?? [];
	return runs
		.map(
			(run) => `${run[0] === '1' ? 'ctrl' : 'negctrl'}${run.length > 1 ? `(${run.length})` : ''} @ `
		)
		.join('');
}
