import { conditionBits } from '../../../circuit/condition.ts';
import type { Condition } from '../../../circuit/condition.ts';
import { Gate, ModifiedGate } from '../../../circuit/model.ts';
import type { Circuit } from '../../../circuit/model.ts';
import { isPassive } from '../../../circuit/operations/kinds.ts';
import { QuantumError } from '../../../errors.ts';
import { passingValues } from '../../export/conditions.ts';
import { paragraphs } from '../../export/paragraphs.ts';
import { cannotWrite } from '../../export/steps.ts';
import { requireWithin } from '../../limits.ts';
import type { CircuitWriter } from '../../writer.ts';
import { FIRST_QELIB1 } from '../words.ts';
import { msg, tr } from '../../../language/translate.ts';
import { Definitions } from './definitions.ts';
import type { GateCode } from './definitions.ts';
import { namesBeside, statementsOf, withinLimits } from './program.ts';
import { bitCode, registersFor } from './registers.ts';
import type { Register } from './registers.ts';

/** What every version of qelib1.inc has, with one meaning. The file defines all other gates itself. */
const INCLUDED = new Map([
	...FIRST_QELIB1.filter((name) => name !== 'cu3').map((name) => [name, name] as const),
	...Object.entries({ u: 'u3', p: 'u1', cp: 'cu1' })
]);

/** Their definitions calculate with their angles, which goes wrong in readers that wrap an angle. */
const WRITTEN_OUT = ['r', 'crx', 'cry', 'cu', 'cu3'];

const NO_SYMBOLS = new Map<string, string>();

export const qasm2Writer: CircuitWriter = {
	title: 'OpenQASM 2',
	purpose: msg('The older version, which nearly every quantum tool reads. It has no global phase.'),
	extension: 'qasm',
	mediaType: 'text/plain',
	needsValues: true,
	write: ({ circuit }) => withinLimits(writeQasm2(circuit), circuit)
};

function writeQasm2(circuit: Circuit): string {
	const [free] = circuit.parameters;
	if (free) {
		throw new QuantumError(
			'unbound-parameter',
			tr('OpenQASM 2 has no free parameters. Give {name} a value, or use OpenQASM 3.', {
				name: free.name
			})
		);
	}
	const conditions = [
		...new Set(circuit.instructions.flatMap(({ operation }) => operation.condition ?? []))
	];
	const registers = registersFor(circuit.numClbits, conditions.map(conditionBits));
	const tests = new Map(conditions.map((condition) => [condition, testsFor(condition, registers)]));
	const gateCode: GateCode = (gate, qubits, symbols) => {
		if (qubits.length === 0) return [];
		if (isWrittenOut(gate)) {
			return gate.requireBody().instructions.flatMap(({ operation, qubits: wires }) =>
				operation instanceof Gate
					? gateCode(
							operation,
							wires.map((wire) => qubits[wire]),
							symbols
						)
					: []
			);
		}
		const name = INCLUDED.get(gate.record?.name ?? '');
		const head = name
			? definitions.head(name, gate.expressions, symbols)
			: definitions.call(gate, symbols);
		return [`${head} ${qubits.join(', ')};`];
	};
	const definitions = new Definitions(2, namesBeside(registers.map(({ name }) => name)), gateCode);
	let count = 0;
	const statements = circuit.instructions.flatMap((instruction) => {
		const { operation } = instruction;
		const { condition } = operation;
		const lines = statementsOf(
			instruction,
			(gate, qubits) => gateCode(gate, qubits, NO_SYMBOLS),
			(qubit, clbit) => `measure ${qubit} -> ${bitCode(registers, clbit)};`
		);
		const prefixes = (condition && !isPassive(operation) && tests.get(condition)) || [''];
		requireWithin('operations', (count += prefixes.length));
		return prefixes.flatMap((prefix) => lines.map((line) => prefix + line));
	});
	return paragraphs(
		['OPENQASM 2.0;', 'include "qelib1.inc";'],
		definitions.lines,
		declarations(circuit, registers),
		statements
	);
}

/** A modified gate that comes to a single other gate needs no definition of its own. */
function isWrittenOut(gate: Gate): boolean {
	if (gate.record) return WRITTEN_OUT.includes(gate.record.name);
	return gate instanceof ModifiedGate && gate.body?.instructions.length === 1;
}

function declarations({ numQubits }: Circuit, registers: readonly Register[]): string[] {
	const classical = [...new Set(registers)].map(
		({ name, bits }) => `creg ${name}[${bits.length}];`
	);
	return numQubits > 0 ? [`qreg q[${numQubits}];`, ...classical] : classical;
}

/** The language only compares a whole register with a number, so each passing value gets a test. */
function testsFor(condition: Condition, registers: readonly Register[]): string[] {
	const [bit] = conditionBits(condition);
	if (bit === undefined) return passingValues(condition, [])?.map(() => '') ?? [];
	const { name, bits } = registers[bit];
	const values = passingValues(condition, bits);
	if (!values)
		throw cannotWrite(
			tr(
				'OpenQASM 2 cannot express a test on part of {count} bits that are also tested together. Use OpenQASM 3.',
				{ count: bits.length }
			)
		);
	return values.map((value) => `if(${name}==${value}) `);
}
