import { msg } from '../../../language/translate.ts';
import { defineLevel } from '../../model/define-level.ts';
import { bitStrings } from '../../model/kets.ts';
import { cx, cz, h, locked, measure } from '../../model/moves.ts';
import { bellPair, identify } from '../families.ts';

export default defineLevel({
	id: 'superdense-coding',
	title: 'Two bits in one qubit',
	tile: {
		title: 'Superdense',
		symbol: '2b',
		gate: 'cz',
		teaser: 'Send two bits by posting one qubit.'
	},
	task: 'Write the message on q0 and q1 into Alice’s qubit, q2, so that Bob reads q0’s bit in c2 and q1’s bit in c3.',
	intro:
		'Alice and Bob share a Bell pair. From her end alone, she can turn it into any of the four [[Bell state|Bell states]]. Then she posts her one qubit to Bob, whose locked gates are a Bell measurement.',
	goal: {
		kind: 'black-box',
		bits: [2, 3],
		cases: bitStrings(2).map((bits) => ({
			...identify(msg('Message {ket}'), `${bits}00`, bits),
			values: { ket: `|${bits}⟩` }
		}))
	},
	toolbox: ['x', 'z', 'h', 'cx', 'cz'],
	rules: {
		wires: [0, 1, 2],
		links: [
			[0, 2],
			[2, 0],
			[1, 2],
			[2, 1]
		]
	},
	wireNames: ['message', 'message', 'Alice', 'Bob'],
	solution: [
		...locked(...bellPair(2, 3)),
		cz(0, 2),
		cx(1, 2),
		...locked(cx(2, 3), h(2), measure(2), measure(3))
	],
	par: { proof: 'search' },
	hints: [
		'Bob’s c2 reads the sign of the pair, and c3 reads whether its halves disagree.',
		'Alice needs a Z when q0 is 1, and an X when q1 is 1. Use controlled gates onto q2.'
	],
	takeaway:
		'One qubit carried two bits, because the other half of the pair had gone ahead, before there was any message. A spy who caught Alice’s qubit would learn nothing.'
});
