import { msg, trStored } from '../language/translate.ts';
import type { Stage, StageKind } from './stage.ts';

export interface StageDescription {
	title: string;
	text: string;
}

const DESCRIPTIONS: Record<StageKind, [title: string, text: string]> = {
	'one-qubit': [
		msg('One turn'),
		msg(
			'Anything done to a single qubit is one turn of its Bloch sphere, so it takes one gate and no CNOT.'
		)
	],
	'two-qubit': [
		msg('Two-qubit gate'),
		msg(
			'Apart from one-qubit turns, a two-qubit gate is described by three angles. They decide whether it needs 0, 1, 2 or 3 CNOTs, and no circuit has fewer.'
		)
	],
	'block-zxz': [
		msg('Split by one qubit'),
		msg(
			'No shortcut applies, so the matrix is cut into quarters by one qubit. That leaves four smaller gates on the other qubits, joined by three multiplexors.'
		)
	],
	multiplexor: [
		msg('Multiplexor'),
		msg(
			'One qubit is turned by an amount that depends on the others. Turns alternate with CNOTs, so that they add up differently for each value of those qubits.'
		)
	],
	'tensor-product': [
		msg('Independent parts'),
		msg('These groups of qubits never affect each other, so each gets a circuit of its own.')
	],
	diagonal: [
		msg('Phases only'),
		msg(
			'This part changes phases and nothing else. CNOTs gather the parity of a few qubits onto one wire, where a single turn gives it its phase.'
		)
	],
	controlled: [
		msg('Controlled gate'),
		msg(
			'Some qubits only act as controls. The targets are turned to a basis in which the gate just changes phases, and then turned back.'
		)
	],
	'block-diagonal': [
		msg('One gate or another'),
		msg(
			'Some qubits never change: they only select what happens to the rest. What the choices share is done once, and a multiplexor makes up the difference.'
		)
	],
	'cnot-network': [
		msg('Sums of bits'),
		msg(
			'Each bit that comes out is a sum, modulo 2, of bits that went in. CNOTs do exactly such sums.'
		)
	],
	clifford: [
		msg('Only H, S and CNOT'),
		msg(
			'This gate turns every X, Y or Z on its inputs into a product of those on its outputs, so a small table describes it. CNOTs were chosen that simplify the table, until no qubit affected another.'
		)
	],
	permutation: [
		msg('Shuffle of basis states'),
		msg(
			'The matrix only moves basis states around. Each step flips one bit depending on the others, and one diagonal puts the phases right.'
		)
	],
	'change-of-basis': [
		msg('Change of basis'),
		msg(
			'The gate is simpler in another basis, as a CNOT is only a phase between two H gates. The circuit turns to that basis, does the simple gate, and turns back.'
		)
	],
	layers: [
		msg('Peel off one qubit'),
		msg(
			'One qubit only steers some phases. That layer is split off, which leaves a gate on one qubit less.'
		)
	],
	exchange: [
		msg('Two wires trade places'),
		msg(
			'What goes in on one wire comes out on another. A SWAP takes three CNOTs, or just one more where a CNOT joins those wires already.'
		)
	],
	'product-state': [
		msg('Independent parts'),
		msg('These groups of qubits are not entangled with each other, so each is prepared alone.')
	],
	schmidt: [
		msg('Entangle two halves'),
		msg(
			'Any state pairs up states of one half with states of the other (its Schmidt form). The weights of the pairs are prepared on one half and copied across; then each half is turned into its own states.'
		)
	],
	copy: [
		msg('Copy across'),
		msg(
			'CNOTs copy the basis states of one half onto the other. All entanglement between the halves is made here.'
		)
	],
	'low-rank': [
		msg('Grow from fewer qubits'),
		msg(
			'Some qubits together use only a few of their possible states. A smaller state is prepared first, and then spread onto them.'
		)
	],
	reflections: [
		msg('Place one state at a time'),
		msg(
			'Only a few inputs matter here. The first is prepared directly, and a reflection puts each of the others in place.'
		)
	],
	isometry: [
		msg('Spread onto fresh qubits'),
		msg(
			'Only what the gate does to the inputs that occur matters, and phases can be put right earlier. Both save CNOTs.'
		)
	],
	'sparse-state': [
		msg('Few amplitudes'),
		msg(
			'Most amplitudes are zero, and some bits follow from the others. A smaller state is prepared first, and those bits are worked out from it.'
		)
	],
	'phase-state': [
		msg('Equal sizes'),
		msg(
			'All amplitudes have the same size. H on every qubit gives the sizes, and a diagonal gives the phases.'
		)
	],
	'qubit-by-qubit': [
		msg('One qubit at a time'),
		msg('Each qubit in turn is set by a multiplexor, depending on those that are set already.')
	],
	fitted: [
		msg('Fitted angles'),
		msg(
			'A pattern of CNOTs was chosen first. The angles of the turns between them were then adjusted, step by step, until the circuit matched.'
		)
	],
	approximation: [
		msg('Find a near neighbour'),
		msg(
			'H, S and T cannot make this gate exactly. Their products were searched, those with fewer T gates first, until one came within the tolerance. Two half-length lists were matched up, which is far quicker than trying each product.'
		)
	],
	'clifford-t': [
		msg('Peel off T gates'),
		msg(
			'Each T gate leaves a factor of √2 in how the product turns the Bloch sphere, and the pattern of those factors shows which came last. They were peeled off one by one, until only H and S were left.'
		)
	],
	routing: [
		msg('Follow the links'),
		msg(
			'Some CNOTs join qubits that have no link. Each becomes a chain of CNOTs through the qubits between them, which end up unchanged.'
		)
	],
	'clean-up': [
		msg('Clean up'),
		msg(
			'CNOTs that undo each other are removed, and runs of gates on one pair of qubits are rewritten where that is shorter.'
		)
	]
};

/** A stage of a synthesis in a student's words. */
export function describeStage({ kind }: Pick<Stage, 'kind'>): StageDescription {
	const [title, text] = DESCRIPTIONS[kind];
	return { title: trStored(title), text: trStored(text) };
}
