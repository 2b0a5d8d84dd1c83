import { msg } from '$lib/language/translate.ts';
import type { SynthesisInput, MethodId } from '$lib/compiler/workbench/types.ts';

type Shape = Pick<SynthesisInput, 'kind' | 'numQubits'>;

export interface Method {
	id: MethodId;
	/** Show this and `about` with `trStored`. */
	name: string;
	about: string;
	/** It trades accuracy for gates, as far as the chosen tolerance lets it. */
	approximates?: boolean;
	suits(shape: Shape): boolean;
}

export const TOLERANCES = [0.1, 0.01, 0.001];

const isEntangling = ({ numQubits }: Shape): boolean => numQubits > 1;
const isWideState = (shape: Shape): boolean => shape.kind === 'state' && isEntangling(shape);

/** The slow one is last, so that a comparison has the others ready while it runs. */
const METHODS: readonly Method[] = [
	{
		id: 'exact',
		name: msg('Exact'),
		about: msg(
			'Splits the input by formulas, and uses any pattern that it finds. It is the quickest way.'
		),
		suits: () => true
	},
	{
		id: 'approximate',
		name: msg('Approximate'),
		about: msg(
			'Leaves out what hardly matters. On a noisy device, fewer gates can be worth a small error.'
		),
		approximates: true,
		suits: isEntangling
	},
	{
		id: 'clifford-t',
		name: msg('Clifford+T'),
		about: msg(
			'Uses only H, S and T, as an error-corrected computer must. Each extra digit costs about ten T gates.'
		),
		approximates: true,
		suits: (shape) => shape.kind === 'matrix' && !isEntangling(shape)
	},
	{
		id: 'multiplexor',
		name: msg('Multiplexors'),
		about: msg(
			'The textbook way, by Shende, Bullock and Markov: one qubit after another, with two multiplexors each.'
		),
		suits: isWideState
	},
	{
		id: 'isometry',
		name: msg('Isometry'),
		about: msg(
			'The way of Iten and others: one qubit after another, with about half the CNOTs of multiplexors.'
		),
		suits: isWideState
	},
	{
		id: 'search',
		name: msg('Search'),
		about: msg(
			'Tries shorter patterns of CNOTs, and tunes the turns between them until one fits. It can take minutes.'
		),
		suits: isEntangling
	}
];

export const APPROXIMATING = METHODS.filter((method) => method.approximates).map(({ id }) => id);

export function methodsFor(shape: Shape): Method[] {
	return METHODS.filter((method) => method.suits(shape));
}
