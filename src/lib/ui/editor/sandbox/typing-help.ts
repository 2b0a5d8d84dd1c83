import { msg } from '$lib/language/translate.ts';

/** The words around a field in which a matrix or a state is typed. */
export const TYPING_HELP = {
	matrix: {
		field: msg('Matrix'),
		example: '1/√2   i/√2\ni/√2   1/√2',
		hint: msg('One row on each line, or paste it from NumPy, MATLAB or a spreadsheet.'),
		mend: msg('Use the nearest unitary')
	},
	state: {
		field: msg('State'),
		example: '(|00⟩ + |11⟩)/√2',
		hint: msg('A sum of kets such as 0.6|0> + 0.8i|1>, or a list of amplitudes.'),
		mend: msg('Normalize')
	}
};
