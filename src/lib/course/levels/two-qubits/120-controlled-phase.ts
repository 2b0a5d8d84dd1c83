import { defineLevel } from '../../model/define-level.ts';
import { matchGate } from '../../model/goal-builders.ts';
import { rz, crz } from '../../model/moves.ts';

export default defineLevel({
	id: 'controlled-phase',
	title: 'A global phase comes to light',
	tile: {
		title: 'Rz against P',
		symbol: 'CP',
		gate: 'cp',
		teaser: 'Two equal gates that differ under a control.'
	},
	task: 'Only |11⟩ should get the phase θ. The controlled Rz is nearly right, and one more gate can mend it.',
	formula: '|11⟩ → e^(iθ)|11⟩',
	intro:
		'Rz(θ) and the [[p|phase gate]] P(θ) differ only by a [[global phase]] of θ/2, so alone they are the same gate. Under a control, that phase appears only when the control is 1. It is no longer global.',
	maths: 'P(θ) = e^(iθ/2) Rz(θ). So CP(θ) is CRz(θ) with P(θ/2) on the control.',
	goal: matchGate('cp', 'θ'),
	toolbox: ['rz', 'x', 'cx', 'crz'],
	unlocks: 'cp',
	start: [crz('θ', 0, 1)],
	solution: [crz('θ', 0, 1), rz('θ/2', 0)],
	par: { proof: 'search' },
	hints: [
		'Both rows in which q0 is 1 are behind by the same angle. Which wire should the new gate go on?',
		'Add Rz(θ/2) on q0.'
	],
	takeaway:
		'A gate’s global phase may be ignored only while it has no control. Add one, and that phase becomes a [[relative phase]] on the control.'
});
