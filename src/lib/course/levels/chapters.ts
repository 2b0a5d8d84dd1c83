import { msg } from '../../language/translate.ts';

/** In the order of the course. Each id names the folder that holds the chapter's levels. */
export const CHAPTERS = [
	{
		id: 'first-steps',
		title: msg('First steps'),
		blurb: msg('Bits, gates and your first quantum coin')
	},
	{
		id: 'one-qubit',
		title: msg('One qubit'),
		blurb: msg('Flips, phases and turns of the Bloch sphere')
	},
	{ id: 'two-qubits', title: msg('Two qubits'), blurb: msg('Control, swap and kick back') },
	{ id: 'states', title: msg('States'), blurb: msg('Set the chances, and entangle') },
	{
		id: 'logic',
		title: msg('Three qubits and logic'),
		blurb: msg('Arithmetic that can run backwards')
	},
	{
		id: 'measurement',
		title: msg('Measurement'),
		blurb: msg('Ask the right question, then teleport')
	},
	{ id: 'algorithms', title: msg('Algorithms'), blurb: msg('Put interference to work') },
	{
		id: 'error-correction',
		title: msg('Error correction'),
		blurb: msg('Mend a qubit without looking at it')
	},
	{
		id: 'hardware',
		title: msg('Real hardware'),
		blurb: msg('Few gates, few links and little time')
	}
] as const;
