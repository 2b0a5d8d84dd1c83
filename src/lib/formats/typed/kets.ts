import { tr } from '../../language/translate.ts';
import { c } from '../../math/complex.ts';
import type { Complex } from '../../math/complex.ts';
import { requireWithin } from '../limits.ts';
import { quoted } from '../text/position.ts';
import { invalid, tensor } from './values.ts';
import type { Kets, TypedValue } from './values.ts';

function evenMix(second: Complex): Kets {
	const amplitude = c(second.re * Math.SQRT1_2, second.im * Math.SQRT1_2);
	return {
		width: 1,
		terms: [
			[0, c(Math.SQRT1_2)],
			[1, amplitude]
		]
	};
}

const ONE_QUBIT = new Map<string, Kets>([
	['0', { width: 1, terms: [[0, c(1)]] }],
	['1', { width: 1, terms: [[1, c(1)]] }],
	['+', evenMix(c(1))],
	['-', evenMix(c(-1))],
	...['i', '+i', 'r'].map((label) => [label, evenMix(c(0, 1))] as const),
	...['-i', 'l'].map((label) => [label, evenMix(c(0, -1))] as const)
]);

/** The state that the inside of a ket names. Its leftmost letter is the highest bit. */
export function ketNamed(label: string): TypedValue {
	const letters = label.replace(/\\[,;!]|[\s,{}]/g, '');
	if (/^[01]+$/.test(letters)) {
		requireWithin('entries', 2 ** letters.length);
		return { width: letters.length, terms: [[parseInt(letters, 2), c(1)]] };
	}
	const qubits = (letters.match(/[+-]i|./g) ?? ['']).map((letter): TypedValue => {
		const state = ONE_QUBIT.get(letter);
		if (state) return state;
		throw invalid(
			tr('expected 0, 1, +, −, i or −i inside a ket, but found {label}.', { label: quoted(label) })
		);
	});
	return qubits.reduce(tensor);
}
