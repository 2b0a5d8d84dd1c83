import { msg } from '../../../language/translate.ts';
import { defineLevel } from '../../model/define-level.ts';
import { cswap, h, measure } from '../../model/moves.ts';
import { identify } from '../families.ts';

const SAME = [
	['|0⟩', '00'],
	['|1⟩', '11'],
	['|+⟩', '++'],
	['|+i⟩', 'rr']
];
const OPPOSITE = [
	[msg('|0⟩ and |1⟩'), '01'],
	[msg('|+⟩ and |−⟩'), '+-']
];

export default defineLevel({
	id: 'swap-test',
	title: 'Are they the same?',
	tile: {
		title: 'Swap test',
		symbol: '=?',
		gate: 'cswap',
		teaser: 'Compare two states that you know nothing about.'
	},
	task: 'q1 and q2 hold two unknown states. Always read 0 from q0 if they are the same, and read 1 half of the time if they are opposite.',
	intro:
		'Swapping two equal states changes nothing, so it leaves no record of whether it happened. Let a coin decide on the swap, and then test whether that coin can still [[interference|interfere]].',
	maths:
		'The chance of reading 1 is (1 − F)/2, where F, the overlap of the two states, runs from 0 for opposite states to 1 for equal ones.',
	goal: {
		kind: 'black-box',
		bits: [0],
		cases: [
			...SAME.map(([name, pair]) => ({
				...identify(msg('Both are {state}'), `0${pair}`, '0'),
				values: { state: name }
			})),
			...OPPOSITE.map(([names, pair]) => ({
				...identify(names, `0${pair}`, '1'),
				chance: 0.5
			}))
		]
	},
	toolbox: ['x', 'h', 'cswap', 'measure'],
	wireNames: ['test', 'first', 'second'],
	solution: [h(0), cswap(0, 1, 2), h(0), measure(0)],
	par: { proof: 'search' },
	hints: [
		'Put q0 into |+⟩, and let it control a swap of the other two.',
		'Then measure q0 in the x basis.'
	],
	takeaway:
		'A single 1 proves that the states differ, and many runs tell you by how much. You never learn what either of them is.'
});
