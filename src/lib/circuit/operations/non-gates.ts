import { msg } from '../../language/translate.ts';
import { PLAIN_BOX, type BareRecord } from './record.ts';

export const measure: BareRecord<'measure'> = {
	...PLAIN_BOX,
	kind: 'measure',
	name: 'measure',
	title: msg('Measure'),
	symbol: 'M',
	glyph: 'meter',
	help: msg(
		'Reads the qubit as 0 or 1 and writes that to a classical bit. The qubit is left in the state that was read.'
	)
};

export const reset: BareRecord<'reset'> = {
	...PLAIN_BOX,
	kind: 'reset',
	name: 'reset',
	title: msg('Reset'),
	symbol: '|0⟩',
	help: msg('Puts the qubit back to |0⟩, whatever it held.')
};

export const barrier: BareRecord<'barrier'> = {
	...PLAIN_BOX,
	kind: 'barrier',
	name: 'barrier',
	title: msg('Barrier'),
	symbol: '┆',
	anyWidth: true,
	glyph: 'barrier',
	help: msg(
		'Changes no state. It divides a circuit into parts, and the compiler moves nothing across it.'
	)
};
