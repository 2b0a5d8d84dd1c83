import { defineLevel } from '../../model/define-level.ts';
import { predict } from '../../model/goal-builders.ts';
import { x } from '../../model/moves.ts';
import { encodeBits } from './codes.ts';

export default defineLevel({
	id: 'follow-an-error',
	title: 'Follow an error',
	tile: {
		title: 'Follow an error',
		symbol: '?',
		gate: 'x',
		teaser: 'Where does a stray flip end up?'
	},
	task: 'This circuit encodes q0, suffers a flip on q1, and decodes again. Predict its output.',
	intro:
		'Decoding is encoding run backwards. With no error, it would return q1 and q2 to 0. Follow both parts of the input, and see what the flip leaves behind.',
	goal: predict('-00'),
	toolbox: [],
	solution: [...encodeBits, x(1), ...encodeBits],
	hints: [
		'After the flip, the state is |010⟩ − |101⟩.',
		'The last two CNOTs act only on the part in which q0 is 1.'
	],
	takeaway:
		'q0 is |−⟩ again, and q1 is 1 in *both* parts. The error has left a note that says where it struck, and nothing about the state.'
});
