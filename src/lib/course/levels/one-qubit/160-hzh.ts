import { defineLevel } from '../../model/define-level.ts';
import { matchGate } from '../../model/goal-builders.ts';
import { h, z } from '../../model/moves.ts';

export default defineLevel({
	id: 'hzh',
	title: 'A flip made of a sign',
	tile: { title: 'Sandwich', symbol: 'HZH', gate: 'h', teaser: 'Turn one gate into another.' },
	task: 'Build X again, with no gate that turns about x.',
	intro:
		'H exchanges the x and z axes of the sphere. So you can step into a world where they are exchanged, do something there, and step back out.',
	maths: 'HZH = X and HXH = Z.',
	goal: matchGate('x'),
	toolbox: ['h', 'z', 's', 't'],
	solution: [h(0), z(0), h(0)],
	par: { proof: 'search' },
	hints: [
		'H turns |0⟩ and |1⟩ into |+⟩ and |−⟩. Which gate exchanges those two?',
		'Put a Z between two H gates.'
	],
	takeaway:
		'Change the [[basis]], act, and change back. This sandwich is the most useful trick in the course.'
});
