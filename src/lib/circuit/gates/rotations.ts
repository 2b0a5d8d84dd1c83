import { msg } from '../../language/translate.ts';
import { c, expi, scale } from '../../math/complex.ts';
import { Matrix } from '../../math/matrix.ts';
import { defineGate } from './record.ts';

function uMatrix(theta: number, phi: number, lambda: number): Matrix {
	const [cos, sin] = [Math.cos(theta / 2), Math.sin(theta / 2)];
	return Matrix.from([
		[cos, scale(expi(lambda), -sin)],
		[scale(expi(phi), sin), scale(expi(phi + lambda), cos)]
	]);
}

function phaseMatrix(lambda: number): Matrix {
	return Matrix.diagonal([c(1), expi(lambda)]);
}

export const u = defineGate({
	name: 'u',
	symbol: 'U',
	qubits: 1,
	params: ['θ', 'φ', 'λ'],
	family: 'mix',
	matrix: uMatrix,
	inverse: 'u(-θ, -λ, -φ)',
	help: msg(
		'Any one-qubit gate, set by three angles: θ mixes |0⟩ and |1⟩, while λ and φ turn the phase before and after.'
	)
});

export const p = defineGate({
	name: 'p',
	title: msg('Phase'),
	symbol: 'P',
	qubits: 1,
	params: ['λ'],
	family: 'phase',
	matrix: phaseMatrix,
	inverse: 'p(-λ)',
	definition: 'u(0, 0, λ) 0',
	help: msg('Leaves |0⟩ alone and turns the phase of |1⟩ by the angle you choose.')
});

export const rx = defineGate({
	name: 'rx',
	symbol: 'Rx',
	qubits: 1,
	params: ['θ'],
	family: 'mix',
	matrix: (theta) => {
		const [cos, sin] = [Math.cos(theta / 2), c(0, -Math.sin(theta / 2))];
		return [
			[cos, sin],
			[sin, cos]
		];
	},
	inverse: 'rx(-θ)',
	definition: 'u(θ, -π/2, π/2) 0',
	help: msg('Turns the qubit about the x axis of the Bloch sphere. Half a turn, π, flips it.')
});

export const ry = defineGate({
	name: 'ry',
	symbol: 'Ry',
	qubits: 1,
	params: ['θ'],
	family: 'mix',
	matrix: (theta) => uMatrix(theta, 0, 0),
	inverse: 'ry(-θ)',
	definition: 'u(θ, 0, 0) 0',
	help: msg('Turns the qubit about the y axis of the Bloch sphere, which sets the odds of 0 and 1.')
});

export const rz = defineGate({
	name: 'rz',
	symbol: 'Rz',
	qubits: 1,
	params: ['θ'],
	family: 'phase',
	matrix: (theta) => Matrix.diagonal([expi(-theta / 2), expi(theta / 2)]),
	inverse: 'rz(-θ)',
	definition: 'p(θ) 0; gphase(-θ/2)',
	help: msg(
		'Turns the qubit about the z axis of the Bloch sphere. The phase changes and the odds do not.'
	)
});

export const r = defineGate({
	name: 'r',
	symbol: 'R',
	qubits: 1,
	params: ['θ', 'φ'],
	family: 'mix',
	matrix: (theta, phi) => uMatrix(theta, phi - Math.PI / 2, Math.PI / 2 - phi),
	inverse: 'r(-θ, φ)',
	definition: 'u(θ, φ - π/2, π/2 - φ) 0',
	help: msg(
		'Turns the qubit by θ about an axis on the equator of the Bloch sphere, at the angle φ from x.'
	)
});

export const u0 = defineGate({
	name: 'u0',
	symbol: 'U0',
	qubits: 1,
	params: ['γ'],
	matrix: () => Matrix.identity(2),
	inverse: 'u0(γ)',
	definition: 'id 0',
	help: msg('A pause, found in older programs. It leaves the qubit as it is.')
});

export const u1 = defineGate({
	name: 'u1',
	symbol: 'U1',
	qubits: 1,
	params: ['λ'],
	family: 'phase',
	matrix: phaseMatrix,
	inverse: 'u1(-λ)',
	definition: 'p(λ) 0',
	help: msg('An older name for the Phase gate.')
});

export const u2 = defineGate({
	name: 'u2',
	symbol: 'U2',
	qubits: 1,
	params: ['φ', 'λ'],
	family: 'mix',
	matrix: (phi, lambda) => uMatrix(Math.PI / 2, phi, lambda),
	inverse: 'u2(-λ - π, π - φ)',
	definition: 'u(π/2, φ, λ) 0',
	help: msg(
		'The U gate with θ fixed at π/2, so that |0⟩ always becomes equal parts of |0⟩ and |1⟩.'
	)
});

export const u3 = defineGate({
	name: 'u3',
	symbol: 'U3',
	qubits: 1,
	params: ['θ', 'φ', 'λ'],
	family: 'mix',
	matrix: uMatrix,
	inverse: 'u3(-θ, -λ, -φ)',
	definition: 'u(θ, φ, λ) 0',
	help: msg('An older name for the U gate.')
});
