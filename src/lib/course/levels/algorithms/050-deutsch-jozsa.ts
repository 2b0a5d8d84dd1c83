import { msg } from '../../../language/translate.ts';
import { defineLevel } from '../../model/define-level.ts';
import { blackBox } from '../../model/goal-builders.ts';
import { bitStrings } from '../../model/kets.ts';
import { each, h, measure, move } from '../../model/moves.ts';
import { signFlips } from './oracles.ts';

const BALANCED = [
	['00', '01'],
	['00', '10'],
	['00', '11'],
	['01', '10'],
	['01', '11'],
	['10', '11']
];

export default defineLevel({
	id: 'deutsch-jozsa',
	title: 'Constant or balanced?',
	tile: {
		title: 'All or half',
		symbol: 'DJ',
		gate: 'h',
		teaser: 'One question about every input at once.'
	},
	task: 'The oracle marks all inputs, none, or exactly half. With one question, read 00 for all or none, and anything else for half.',
	intro:
		'This phase [[oracle]] gives some inputs a minus sign. After an H on every wire, the amplitude of |00⟩ is the average of all those signs: full size if they agree, and zero if they are half and half.',
	goal: {
		kind: 'black-box',
		bits: [0, 1],
		cases: [
			{ label: 'None marked', boxes: { oracle: [] }, answers: [0] },
			{ label: 'All marked', boxes: { oracle: signFlips(...bitStrings(2)) }, answers: [0] },
			...BALANCED.map(([first, second]) => ({
				label: '{first} and {second}',
				values: { first: `|${first}⟩`, second: `|${second}⟩` },
				boxes: { oracle: signFlips(first, second) },
				answers: [1, 2, 3]
			}))
		]
	},
	customGates: { oracle: blackBox(msg('Oracle'), 2) },
	toolbox: ['x', 'h', 'oracle', 'measure'],
	rules: { maxUses: { oracle: 1 } },
	solution: [...each(h, 0, 1), move('oracle', 0, 1), ...each(h, 0, 1), ...each(measure, 0, 1)],
	par: { proof: 'search' },
	hints: [
		'Ask about all four inputs at once.',
		'H on both wires, the oracle, H on both again, and measure both.'
	],
	takeaway:
		'This is the Deutsch–Jozsa algorithm. To be certain, an ordinary computer may have to try more than half of the inputs. One quantum question is enough, for any number of wires.'
});
