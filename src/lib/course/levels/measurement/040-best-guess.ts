import { msg } from '../../../language/translate.ts';
import { defineLevel } from '../../model/define-level.ts';
import { measure, ry } from '../../model/moves.ts';
import { identify } from '../families.ts';

export default defineLevel({
	id: 'best-guess',
	title: 'The best guess',
	tile: {
		title: 'Best guess',
		symbol: '85%',
		gate: 'ry',
		teaser: 'Some states cannot be told apart for sure.'
	},
	task: 'The qubit is |0⟩ or |+⟩. Read 0 for |0⟩ and 1 for |+⟩, each at least 85% of the time.',
	intro:
		'These two arrows are only a quarter turn apart, and no gate can change the angle between them. They can never be straight up and straight down together. The best that you can do is to share the error fairly.',
	maths:
		'An arrow that is π/4 from a pole gives that pole’s result with a chance of cos²(π/8), about 85.4%.',
	goal: {
		kind: 'black-box',
		bits: [0],
		cases: [
			{ ...identify(msg('It is |0⟩'), '0', '0'), confidence: 0.85 },
			{ ...identify(msg('It is |+⟩'), '+', '1'), confidence: 0.85 }
		]
	},
	toolbox: ['x', 'h', 'ry', 'measure'],
	solution: [ry(Math.PI / 4, 0), measure(0)],
	par: { proof: 'search' },
	hints: [
		'Measuring at once is always right for |0⟩, but only half right for |+⟩. Tip both arrows a little.',
		'Turn until one arrow is as far above the equator as the other is below it: Ry(π/4).'
	],
	takeaway:
		'Only opposite states can be told apart for certain. Quantum key distribution relies on this: a spy has to guess, and wrong guesses leave traces.'
});
