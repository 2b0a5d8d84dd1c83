import { tr } from '../../../language/translate.ts';
import { formatAngle } from '../../../math/notation.ts';
import { defineLevel } from '../../model/define-level.ts';
import { matchGate } from '../../model/goal-builders.ts';
import { cx, ry, rz } from '../../model/moves.ts';
import { randomEulerAngles } from '../random-angles.ts';

export default defineLevel((random) => {
	const { theta, phi, lambda } = randomEulerAngles(random);
	const [sum, difference] = [(phi + lambda) / 2, (lambda - phi) / 2];
	return {
		id: 'random-controlled-u',
		title: 'Control anything',
		tile: {
			title: 'Control it all',
			symbol: 'CU',
			gate: 'cu',
			teaser: 'Any gate, under a control, with two CNOTs.'
		},
		task: tr('Apply U to q1 when q0 is 1. This U has θ = {theta}, φ = {phi} and λ = {lambda}.', {
			theta: formatAngle(theta),
			phi: formatAngle(phi),
			lambda: formatAngle(lambda)
		}),
		intro:
			'Cut U into three pieces that cancel when they meet, with a CNOT in each cut. When the control is 1, the middle piece runs backwards and the three add up to U. Only CNOTs count towards par.',
		maths:
			'On q1, in order: Rz((λ − φ)/2), CNOT, Rz(−(φ + λ)/2), Ry(−θ/2), CNOT, Ry(θ/2), Rz(φ). That leaves a phase of (φ + λ)/2 to be put on the control.',
		goal: matchGate('cu', theta, phi, lambda, 0),
		toolbox: ['rz', 'ry', 'cx'],
		solution: [
			rz(difference, 1),
			cx(0, 1),
			rz(-sum, 1),
			ry(-theta / 2, 1),
			cx(0, 1),
			ry(theta / 2, 1),
			rz(phi, 1),
			rz(sum, 0)
		],
		par: { counts: 'cnots' },
		hints: [
			'Get the sizes right first: CNOT, Ry(−θ/2), CNOT, Ry(θ/2) is a controlled Ry(θ).',
			tr(
				'Now the phases on q1: Rz({difference}) at the very start, Rz({minusSum}) just after the first CNOT, and Rz({phi}) at the very end.',
				{ difference: formatAngle(difference), minusSum: formatAngle(-sum), phi: formatAngle(phi) }
			),
			tr('Both rows in which q0 is 1 are still off by one phase. Rz({sum}) on q0 mends that.', {
				sum: formatAngle(sum)
			})
		],
		takeaway:
			'Two CNOTs and a few turns can control any one-qubit gate. In fact, CNOT and one-qubit gates are [[universal]]: they can build every gate on any number of qubits.'
	};
});
