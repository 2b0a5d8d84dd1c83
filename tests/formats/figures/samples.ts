import { layOutSteps } from '../../../src/lib/circuit/document/layout.ts';
import type { CircuitDocument, Placement } from '../../../src/lib/circuit/document/types.ts';
import { standardGates } from '../../../src/lib/circuit/gates/standard.ts';
import { range } from '../../../src/lib/math/bits.ts';

export function laidOut(
	numQubits: number,
	gates: Omit<Placement, 'step'>[],
	more = {}
): CircuitDocument {
	return { numQubits, numClbits: 12, placements: layOutSteps(gates, numQubits), ...more };
}

export const HOSTILE_LABELS = [
	'\\input{secret}',
	'}\\end{quantikz}',
	'a & b \\\\ 100% #1',
	'$x_1^2$ ~ ^^5c',
	'</text><script>1</script>',
	'"a" \'b\' <c> |d|',
	'[a], b=c: d]',
	'two\n\nlines\u0000\ud800',
	'Schrödinger é ß ψ₁₂',
	'量子 🙂',
	'--- !` ?`',
	'long '.repeat(999)
];

const isOne = { bits: [0], value: 1 };

const LONG_CONDITION = { any: range(12).map((bit) => ({ bits: [bit], value: bit % 2 })) };

export const SAMPLES = {
	standard: laidOut(
		5,
		standardGates.map(({ name, qubits, params }, index) => ({
			gate: name,
			qubits: range(qubits).map((wire) => wire + (index % (6 - qubits))),
			params: params.map((_, at) => [Math.PI / 4, -0.3, 'θ/2', 1][at])
		}))
	),
	features: laidOut(
		4,
		[
			{ gate: 'cx', qubits: [3, 0] },
			{
				gate: 'x',
				qubits: [1],
				controls: [
					{ qubit: 0, open: true },
					{ qubit: 3, open: true }
				]
			},
			{ gate: 'rzz', qubits: [2, 0], params: ['2*theta + my_angle^2'] },
			{ gate: 'oracle', qubits: [0, 1], controls: [{ qubit: 3 }], inverse: true },
			{ gate: 'sdg', qubits: [0], power: 0.5, repeat: 3 },
			{ gate: 'cswap', qubits: [2, 3, 0] },
			{ gate: 'barrier', qubits: [0, 1, 2, 3] },
			{ gate: 'measure', qubits: [0], clbits: [0] },
			{ gate: 'measure', qubits: [1], clbits: [11] },
			{ gate: 'barrier', qubits: [0, 2, 3] },
			{ gate: 'reset', qubits: [0] },
			{ gate: 'z', qubits: [1], condition: isOne },
			{ gate: 'h', qubits: [2] },
			{
				gate: 'cx',
				qubits: [2, 3],
				condition: { any: [{ not: isOne }, { bits: [0, 11], value: 2 }] }
			},
			{ gate: 'oracle', qubits: [0, 1], condition: isOne }
		],
		{
			startStates: ['0', '+', '-', 'l'],
			customGates: { oracle: { kind: 'opaque', label: 'Oracle', numQubits: 2 } }
		}
	),
	hostile: laidOut(4, [
		...HOSTILE_LABELS.map((label, index) => ({ gate: 'h', qubits: [index % 4], label })),
		{ gate: 'rx', qubits: [0], params: ['`\\a & %}₁₂`'] }
	]),
	conditions: laidOut(2, [
		{ gate: 'x', qubits: [0], condition: { bits: [0, 1, 2], value: 5 } },
		{ gate: 'z', qubits: [0], condition: { bits: [1, 2, 3, 4], value: 6 } },
		{ gate: 'cx', qubits: [0, 1], condition: { bits: [0, 1], value: 1 } },
		{ gate: 'h', qubits: [1], condition: LONG_CONDITION },
		{ gate: 'y', qubits: [1], condition: LONG_CONDITION }
	]),
	empty: laidOut(1, [])
};
