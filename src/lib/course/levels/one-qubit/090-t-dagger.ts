import { defineLevel } from '../../model/define-level.ts';
import { matchGate } from '../../model/goal-builders.ts';
import { sdg, t } from '../../model/moves.ts';

export default defineLevel({
	id: 't-dagger',
	title: 'Without the dial',
	tile: { title: 'Eighth back', symbol: 'T†', gate: 'tdg', teaser: 'Make −45° from fixed turns.' },
	task: 'Build T†, a turn of −π/4, without Rz.',
	formula: '|1⟩ → e^(−iπ/4)|1⟩',
	intro:
		'A machine that corrects its own errors has no dial, only a few fixed gates. Z, S, S† and T all turn about the same axis, by π, π/2, −π/2 and π/4, so you can add them like coins.',
	goal: matchGate('tdg'),
	toolbox: ['x', 'z', 's', 'sdg', 't'],
	unlocks: 'tdg',
	solution: [sdg(0), t(0)],
	par: { proof: 'search' },
	hints: [
		'Count in eighths of a turn: Z is 4, S is 2, S† is −2 and T is 1. You need −1.',
		'Go too far back, then come forward a little.'
	],
	takeaway: '−π/2 + π/4 = −π/4. Turns about one axis can be done in any order.'
});
