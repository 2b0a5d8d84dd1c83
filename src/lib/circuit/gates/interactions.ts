/* eslint-disable language/no-bare-text -- Rxx and the like are notation */
import { msg } from '../../language/translate.ts';
import { c } from '../../math/complex.ts';
import { Matrix } from '../../math/matrix.ts';
import type { GateRecord } from '../operations/record.ts';
import { id, x, y, z } from './fixed.ts';
import { defineGate, identityExcept } from './record.ts';

function pair(first: GateRecord, second: GateRecord): Matrix {
	return second.matrix().tensor(first.matrix());
}

/** exp(−iθP/2) = cos(θ/2) − i·sin(θ/2)·P, for a product P of two Paulis. */
function turnAbout(first: GateRecord, second: GateRecord): (theta: number) => Matrix {
	return (theta) =>
		Matrix.identity(4)
			.scale(c(Math.cos(theta / 2)))
			.add(pair(first, second).scale(c(0, -Math.sin(theta / 2))));
}

export const swap = defineGate({
	name: 'swap',
	symbol: 'SWAP',
	qubits: 2,
	glyph: 'swap',
	matrix: () =>
		identityExcept(4, [
			[1, 2, 1],
			[2, 1, 1]
		]),
	inverse: 'swap',
	definition: 'cx 0 1; cx 1 0; cx 0 1',
	help: msg('The two qubits trade their states.')
});

export const iswap = defineGate({
	name: 'iswap',
	symbol: 'iSWAP',
	qubits: 2,
	matrix: () =>
		identityExcept(4, [
			[1, 2, c(0, 1)],
			[2, 1, c(0, 1)]
		]),
	definition: 's 0; s 1; h 0; cx 0 1; cx 1 0; h 1',
	help: msg('Swaps the two qubits, and multiplies by i when they differ.')
});

export const dcx = defineGate({
	name: 'dcx',
	title: msg('Double CNOT'),
	symbol: 'DCX',
	qubits: 2,
	matrix: () =>
		identityExcept(4, [
			[1, 3, 1],
			[2, 1, 1],
			[3, 2, 1]
		]),
	definition: 'cx 0 1; cx 1 0',
	help: msg('A CNOT, then a second one pointing the other way.')
});

export const ecr = defineGate({
	name: 'ecr',
	symbol: 'ECR',
	qubits: 2,
	matrix: () =>
		pair(x, id)
			.add(pair(y, x).scale(c(-1)))
			.scale(c(Math.SQRT1_2)),
	inverse: 'ecr',
	definition: 's 0; sx 1; cx 0 1; x 0; gphase(-π/4)',
	help: msg(
		'The echoed cross-resonance gate, which some real chips have in place of CNOT. It entangles just as much.'
	)
});

export const rxx = defineGate({
	name: 'rxx',
	symbol: 'Rxx',
	qubits: 2,
	params: ['θ'],
	matrix: turnAbout(x, x),
	inverse: 'rxx(-θ)',
	definition: 'h 0; h 1; rzz(θ) 0 1; h 1; h 0',
	help: msg(
		'Flips both qubits together, by as much as the angle says. Trapped ions entangle this way.'
	)
});

export const ryy = defineGate({
	name: 'ryy',
	symbol: 'Ryy',
	qubits: 2,
	params: ['θ'],
	matrix: turnAbout(y, y),
	inverse: 'ryy(-θ)',
	definition: 'sx 0; sx 1; rzz(θ) 0 1; sxdg 1; sxdg 0',
	help: msg('Applies Y to both qubits together, by as much as the angle says.')
});

export const rzz = defineGate({
	name: 'rzz',
	symbol: 'Rzz',
	qubits: 2,
	params: ['θ'],
	matrix: turnAbout(z, z),
	inverse: 'rzz(-θ)',
	definition: 'cx 0 1; rz(θ) 1; cx 0 1',
	help: msg(
		'Turns the phase one way when the two qubits agree, and the other way when they differ.'
	)
});

export const rzx = defineGate({
	name: 'rzx',
	symbol: 'Rzx',
	qubits: 2,
	params: ['θ'],
	matrix: turnAbout(z, x),
	inverse: 'rzx(-θ)',
	definition: 'h 1; rzz(θ) 0 1; h 1',
	help: msg('Turns the second qubit about x: one way if the first is 0, the other way if it is 1.')
});

export const rccx = defineGate({
	name: 'rccx',
	title: msg('Simplified Toffoli'),
	symbol: 'RCCX',
	qubits: 3,
	matrix: () =>
		identityExcept(8, [
			[3, 7, c(0, -1)],
			[5, 5, -1],
			[7, 3, c(0, 1)]
		]),
	inverse: 'rccx',
	definition: 'h 2; t 2; cx 1 2; tdg 2; cx 0 2; t 2; cx 1 2; tdg 2; h 2',
	help: msg(
		'Flips bits as a Toffoli does, with half the CNOTs, but leaves some extra phases behind.'
	)
});

export const rc3x = defineGate({
	name: 'rc3x',
	title: msg('Simplified triple-controlled X'),
	symbol: 'RC3X',
	qubits: 4,
	matrix: () =>
		identityExcept(16, [
			[3, 3, c(0, 1)],
			[7, 15, 1],
			[11, 11, c(0, -1)],
			[15, 7, -1]
		]),
	definition:
		'h 3; t 3; cx 2 3; tdg 3; h 3; cx 0 3; t 3; cx 1 3; tdg 3; cx 0 3; t 3; cx 1 3; tdg 3; h 3; t 3; cx 2 3; tdg 3; h 3',
	help: msg(
		'Flips the last qubit when the other three are 1, cheaply, but leaves some extra phases behind.'
	)
});
