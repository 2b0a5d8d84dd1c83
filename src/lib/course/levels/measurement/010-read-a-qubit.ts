import { msg } from '../../../language/translate.ts';
import { defineLevel } from '../../model/define-level.ts';
import { measure } from '../../model/moves.ts';
import { identify } from '../families.ts';

export default defineLevel({
	id: 'read-a-qubit',
	title: 'Read a qubit',
	tile: { title: 'Measure', symbol: 'M', gate: 'measure', teaser: 'From amplitudes to an answer.' },
	task: 'A hidden qubit arrives as |0⟩ or |1⟩. Measure it to find out which.',
	intro:
		'A real machine never shows you amplitudes. All that you get is a [[measurement]]: a 0 or a 1, written to a [[classical bit]]. Here, each row of the table is one thing that might be hidden, and one circuit must be right for them all.',
	goal: {
		kind: 'black-box',
		bits: [0],
		cases: [identify(msg('It is |0⟩'), '0', '0'), identify(msg('It is |1⟩'), '1', '1')]
	},
	toolbox: ['x', 'h', 'measure'],
	introduces: 'measure',
	solution: [measure(0)],
	par: { proof: 'search' },
	hints: [
		'Nothing is read until you place the Measure tool on the wire.',
		'No other gate is needed.'
	],
	takeaway:
		'Measuring q0 writes the bit c0. For |0⟩ and |1⟩ the result is certain; for anything between them it is a matter of chance.'
});
