import { msg } from '../../language/translate.ts';
import { c, expi } from '../../math/complex.ts';
import { Matrix } from '../../math/matrix.ts';
import { defineGate } from './record.ts';

export const id = defineGate({
	name: 'id',
	title: msg('Identity'),
	symbol: 'I',
	qubits: 1,
	matrix: () => Matrix.identity(2),
	inverse: 'id',
	definition: 'u(0, 0, 0) 0',
	help: msg('Does nothing: the qubit stays as it is.')
});

export const x = defineGate({
	name: 'x',
	symbol: 'X',
	qubits: 1,
	family: 'flip',
	matrix: () => [
		[0, 1],
		[1, 0]
	],
	inverse: 'x',
	definition: 'u(π, 0, π) 0',
	help: msg('Flips the qubit: |0⟩ becomes |1⟩, and |1⟩ becomes |0⟩.')
});

export const y = defineGate({
	name: 'y',
	symbol: 'Y',
	qubits: 1,
	family: 'flip',
	matrix: () => [
		[0, c(0, -1)],
		[c(0, 1), 0]
	],
	inverse: 'y',
	definition: 'u(π, π/2, π/2) 0',
	help: msg('Flips the qubit and adds a phase: |0⟩ becomes i|1⟩, and |1⟩ becomes −i|0⟩.')
});

export const z = defineGate({
	name: 'z',
	symbol: 'Z',
	qubits: 1,
	family: 'phase',
	matrix: () => Matrix.diagonal([c(1), c(-1)]),
	inverse: 'z',
	definition: 'p(π) 0',
	help: msg('Leaves |0⟩ alone and gives |1⟩ a minus sign.')
});

export const h = defineGate({
	name: 'h',
	symbol: 'H',
	qubits: 1,
	family: 'mix',
	matrix: () => [
		[Math.SQRT1_2, Math.SQRT1_2],
		[Math.SQRT1_2, -Math.SQRT1_2]
	],
	inverse: 'h',
	definition: 'u(π/2, 0, π) 0',
	help: msg('The Hadamard gate turns |0⟩ or |1⟩ into equal parts of both. A second one undoes it.')
});

export const s = defineGate({
	name: 's',
	symbol: 'S',
	qubits: 1,
	family: 'phase',
	matrix: () => Matrix.diagonal([c(1), c(0, 1)]),
	inverse: 'sdg',
	definition: 'p(π/2) 0',
	help: msg('Half of a Z: turns the phase of |1⟩ by a quarter turn, multiplying it by i.')
});

export const sdg = defineGate({
	name: 'sdg',
	symbol: 'S†',
	qubits: 1,
	family: 'phase',
	matrix: () => Matrix.diagonal([c(1), c(0, -1)]),
	inverse: 's',
	definition: 'p(-π/2) 0',
	help: msg('Undoes S: turns the phase of |1⟩ back by a quarter turn.')
});

export const t = defineGate({
	name: 't',
	symbol: 'T',
	qubits: 1,
	family: 'phase',
	matrix: () => Matrix.diagonal([c(1), expi(Math.PI / 4)]),
	inverse: 'tdg',
	definition: 'p(π/4) 0',
	help: msg('Half of an S: turns the phase of |1⟩ by an eighth of a turn.')
});

export const tdg = defineGate({
	name: 'tdg',
	symbol: 'T†',
	qubits: 1,
	family: 'phase',
	matrix: () => Matrix.diagonal([c(1), expi(-Math.PI / 4)]),
	inverse: 't',
	definition: 'p(-π/4) 0',
	help: msg('Undoes T: turns the phase of |1⟩ back by an eighth of a turn.')
});

export const sx = defineGate({
	name: 'sx',
	symbol: '√X',
	qubits: 1,
	family: 'mix',
	matrix: () => [
		[c(0.5, 0.5), c(0.5, -0.5)],
		[c(0.5, -0.5), c(0.5, 0.5)]
	],
	inverse: 'sxdg',
	definition: 'rx(π/2) 0; gphase(π/4)',
	help: msg('Half of an X: two in a row flip the qubit.')
});

export const sxdg = defineGate({
	name: 'sxdg',
	symbol: '√X†',
	qubits: 1,
	family: 'mix',
	matrix: () => [
		[c(0.5, -0.5), c(0.5, 0.5)],
		[c(0.5, 0.5), c(0.5, -0.5)]
	],
	inverse: 'sx',
	definition: 'rx(-π/2) 0; gphase(-π/4)',
	help: msg('Undoes √X: half of a flip, the other way round.')
});
