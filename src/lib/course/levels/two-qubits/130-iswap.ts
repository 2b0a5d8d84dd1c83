import { defineLevel } from '../../model/define-level.ts';
import { matchGate } from '../../model/goal-builders.ts';
import { cz, s, swap } from '../../model/moves.ts';

export default defineLevel({
	id: 'iswap',
	title: 'Swap with a twist',
	tile: {
		title: 'Swap with i',
		symbol: 'iSWAP',
		gate: 'iswap',
		teaser: 'The swap that some chips do by nature.'
	},
	task: 'Swap the qubits, and multiply by i the two rows that change.',
	formula: '|01⟩ → i|10⟩, |10⟩ → i|01⟩',
	intro:
		'When two superconducting qubits are tuned alike, a 1 hops from one to the other and picks up a phase of i. Split the job in two: first the phases, then the moving of bits.',
	goal: matchGate('iswap'),
	toolbox: ['h', 's', 'z', 'cx', 'cz', 'swap'],
	solution: [s(0), s(1), cz(0, 1), swap(0, 1)],
	par: { proof: 'search' },
	hints: [
		'Start with SWAP and an S on each wire. Which row is still wrong?',
		'|11⟩ has been multiplied by i twice, which is −1. One gate changes the sign of that row alone.'
	],
	takeaway:
		'A plain swap can never create [[entanglement]], but [[iswap|iSWAP]] can, because it hides a CZ.'
});
