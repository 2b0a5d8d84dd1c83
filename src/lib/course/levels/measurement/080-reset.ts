import { defineLevel } from '../../model/define-level.ts';
import { ket } from '../../model/kets.ts';
import { measure, when, x } from '../../model/moves.ts';

export default defineLevel({
	id: 'reset',
	title: 'React to a result',
	tile: { title: 'React', symbol: 'if', gate: 'x', teaser: 'Bring any qubit back to 0.' },
	task: 'Whatever state arrives, leave the qubit in |0⟩. Tap a gate on the wire to give it a condition.',
	intro:
		'No gate can do this, because gates are [[reversible]]. But a measurement leaves the qubit in |0⟩ or |1⟩ and tells you which. A gate with a [[condition]] runs only when a measured bit has the value that you choose.',
	goal: {
		kind: 'protocol',
		wires: [0],
		cases: [
			['|0⟩', '0'],
			['|1⟩', '1'],
			['|+⟩', '+']
		].map(([name, letter]) => ({
			label: 'From {state}',
			values: { state: name },
			input: ket(letter),
			output: ket('0')
		}))
	},
	toolbox: ['x', 'z', 'h', 'measure'],
	rules: { conditions: true },
	solution: [measure(0), when([0], 1, x(0))],
	par: { proof: 'search' },
	hints: [
		'Measure first. In which case is there still something to do?',
		'Add an X after the measurement, tap it, and make it run only if c0 is 1.'
	],
	takeaway:
		'The result was random, but the end is certain. Each possible result starts a *branch*, and your circuit must be right on all of them. Many real machines reset their qubits this way.'
});
