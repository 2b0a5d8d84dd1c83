import { msg } from '../../language/translate.ts';
import { expi } from '../../math/complex.ts';
import { defineControlledGate } from './record.ts';
import { p, rx, ry, rz, u, u1, u3 } from './rotations.ts';

export const cp = defineControlledGate({
	name: 'cp',
	title: msg('Controlled phase'),
	base: p,
	inverse: 'cp(-λ)',
	definition: 'p(λ/2) 0; cx 0 1; p(-λ/2) 1; cx 0 1; p(λ/2) 1',
	help: msg('Turns the phase by the angle you choose when both qubits are 1.')
});

export const crx = defineControlledGate({
	name: 'crx',
	title: msg('Controlled Rx'),
	base: rx,
	inverse: 'crx(-θ)',
	definition: 'h 1; crz(θ) 0 1; h 1',
	help: msg('Turns the target about x when the control is 1.')
});

export const cry = defineControlledGate({
	name: 'cry',
	title: msg('Controlled Ry'),
	base: ry,
	inverse: 'cry(-θ)',
	definition: 'ry(θ/2) 1; cx 0 1; ry(-θ/2) 1; cx 0 1',
	help: msg('Turns the target about y when the control is 1.')
});

export const crz = defineControlledGate({
	name: 'crz',
	title: msg('Controlled Rz'),
	base: rz,
	inverse: 'crz(-θ)',
	definition: 'rz(θ/2) 1; cx 0 1; rz(-θ/2) 1; cx 0 1',
	help: msg(
		'Turns the target about z when the control is 1. Unlike a controlled phase, it also turns the phase of the target’s |0⟩.'
	)
});

export const cu = defineControlledGate({
	name: 'cu',
	title: msg('Controlled U'),
	base: u,
	params: ['θ', 'φ', 'λ', 'γ'],
	target: (theta, phi, lambda, gamma) => u.matrix([theta, phi, lambda]).scale(expi(gamma)),
	inverse: 'cu(-θ, -λ, -φ, -γ)',
	definition:
		'p(γ + (λ + φ)/2) 0; p((λ - φ)/2) 1; cx 0 1; u(-θ/2, 0, -(φ + λ)/2) 1; cx 0 1; u(θ/2, φ, 0) 1',
	help: msg(
		'Applies any one-qubit gate, U with the extra phase γ, to the target when the control is 1.'
	)
});

export const cu1 = defineControlledGate({
	name: 'cu1',
	title: msg('Controlled U1'),
	base: u1,
	inverse: 'cu1(-λ)',
	definition: 'cp(λ) 0 1',
	help: msg('An older name for the controlled phase.')
});

export const cu3 = defineControlledGate({
	name: 'cu3',
	title: msg('Controlled U3'),
	base: u3,
	inverse: 'cu3(-θ, -λ, -φ)',
	definition: 'cu(θ, φ, λ, 0) 0 1',
	help: msg('An older form of the controlled U, without the extra phase.')
});
