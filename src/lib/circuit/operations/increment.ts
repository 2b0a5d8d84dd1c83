import { msg } from '../../language/translate.ts';
import { range } from '../../math/bits.ts';
import { defineScalable } from './record.ts';

/** |j⟩ → |j + 1 mod 2^width⟩. A bit flips when all the bits below it are 1. */
export const increment = defineScalable({
	name: 'increment',
	title: msg('Add one'),
	symbol: '+1',
	help: msg('Adds 1 to the number on its wires. The first wire is the lowest bit.'),
	definition: (width) =>
		range(width)
			.reverse()
			.map((bit) => ({ gate: 'x', qubits: [bit], controls: range(bit) }))
});
