import { msg } from '../../language/translate.ts';
import { PLAIN_BOX, type BareRecord, type PostselectRecord } from './record.ts';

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

/** By the value that is kept. */
export const postselections = ([0, 1] as const).map((value): PostselectRecord => ({
	...PLAIN_BOX,
	kind: 'postselect',
	name: `postselect:${value}`,
	value,
	title: value ? msg('Keep 1') : msg('Keep 0'),
	symbol: `|${value}⟩⟨${value}|`,
	help: msg('Post-selection: only the runs in which the qubit has this value count.')
}));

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
