import { Matrix } from '../../../math/matrix.ts';
import { c } from '../../../math/complex.ts';
import { defineLevel } from '../../model/define-level.ts';
import { matchMatrix } from '../../model/goal-builders.ts';
import { cz, each, h, z } from '../../model/moves.ts';

export default defineLevel({
	id: 'diffusion',
	title: 'Reflect about the average',
	tile: { title: 'Diffusion', symbol: '⇕', gate: 'h', teaser: 'The engine of quantum search.' },
	task: 'Build the gate that leaves |++⟩ alone, and gives a minus sign to |+−⟩, |−+⟩ and |−−⟩.',
	intro:
		'This gate is called [[diffusion]]. It reflects every amplitude about the average of them all. That sounds hard, but between H gates it is only “a minus sign on everything except |00⟩”.',
	maths: 'Each amplitude a becomes 2m − a, where m is the average.',
	goal: matchMatrix(Matrix.build(4, 4, (row, column) => c(row === column ? -0.5 : 0.5)).toArray()),
	toolbox: ['z', 'h', 'cz'],
	solution: [...each(h, 0, 1), ...each(z, 0, 1), cz(0, 1), ...each(h, 0, 1)],
	par: { proof: 'search' },
	hints: [
		'Begin and end with H on both wires. In between, you need a minus on |01⟩, |10⟩ and |11⟩.',
		'Z on each wire marks |01⟩ and |10⟩, but marks |11⟩ twice. One more gate marks it a third time.'
	],
	takeaway:
		'A state whose amplitudes are all equal is its own average, so nothing happens to it. An amplitude far below the average is thrown just as far above it.'
});
