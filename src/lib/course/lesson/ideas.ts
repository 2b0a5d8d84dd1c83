import { msg } from '../../language/translate.ts';
import type { LessonMarkup } from '../model/level.ts';

/** The ideas of the glossary. A lesson links to one by its English title, as `[[title]]` in any case. */
export const IDEAS: readonly (readonly [title: string, text: LessonMarkup])[] = [
	[
		msg('Amplitude'),
		msg(
			'The number in front of a [[ket]] in a state. It has a size and a [[phase]]. The size, squared, is the chance of getting that result in a [[measurement]]: an amplitude of 1/√2 or −1/√2 means 50%.'
		)
	],
	[
		msg('Basis'),
		msg(
			'A set of states that one measurement can tell apart with certainty. |0⟩ and |1⟩ are the z basis; |+⟩ and |−⟩ are the x basis. An [[h|H]] changes one into the other.'
		)
	],
	[
		msg('Bell state'),
		msg(
			'One of four states of two qubits with as much [[entanglement]] as there can be. Leaving out 1/√2, Φ+ and Φ− are |00⟩ ± |11⟩, and Ψ+ and Ψ− are |01⟩ ± |10⟩. Two qubits in Φ+ are called a Bell pair.'
		)
	],
	[
		msg('Bit order'),
		msg(
			'Which digit of a [[ket]] belongs to which wire. Textbooks put q0, the top wire, first; Qiskit puts it last. Every table here names its order in its heading. You can choose yours in Settings, and the kets in the lessons follow your choice.'
		)
	],
	[
		msg('Bloch sphere'),
		msg(
			'A picture of one qubit as an arrow in a ball. |0⟩ is up and |1⟩ is down, along z; |+⟩ and |−⟩ lie along x; |+i⟩ and |−i⟩ lie along y. Every one-qubit gate turns the ball. An arrow that is too short to reach the surface shows [[entanglement]] or a [[mixture]].'
		)
	],
	[
		msg('Circuit'),
		msg(
			'A recipe for a quantum computer. Each wire is a [[qubit]], time runs from left to right, and each [[gate]] acts on the wires that it touches.'
		)
	],
	[
		msg('Classical bit'),
		msg(
			'An ordinary 0 or 1, such as the result of a [[measurement]]. In the course, measuring q0 writes the bit c0, measuring q1 writes c1, and so on.'
		)
	],
	[
		msg('Commute'),
		msg(
			'Two gates commute when their order makes no difference. Gates on different wires always do, and so do turns about the same axis. X and H do not.'
		)
	],
	[
		msg('Condition'),
		msg(
			'A gate with a condition runs only if some [[classical bit|classical bits]] have the value that you set. It lets a circuit react to what it has measured.'
		)
	],
	[
		msg('Control'),
		msg(
			'A wire that decides whether a gate acts, drawn as a dot. The gate acts on the parts of the state in which the control is 1, or 0 for an open, hollow dot. A control is not a measurement, and it can be changed by [[phase kickback]].'
		)
	],
	[
		msg('Depth'),
		msg(
			'The number of rounds that a circuit takes if gates on different wires run at the same time. Qubits fade quickly, so depth often matters more than the number of gates.'
		)
	],
	[
		msg('Diffusion'),
		msg(
			'The second half of each round of Grover’s search. It reflects every [[amplitude]] about the average of them all, so one that an [[oracle]] has made negative becomes large.'
		)
	],
	[
		msg('Eigenstate'),
		msg(
			'A state that a gate leaves as it is, apart from a [[phase]]. |0⟩ and |1⟩ are eigenstates of Z; |+⟩ and |−⟩ are eigenstates of X. On the [[Bloch sphere]] they lie on the gate’s axis.'
		)
	],
	[
		msg('Entanglement'),
		msg(
			'Qubits are entangled when they have a state together that cannot be split into a state for each. In |00⟩ + |11⟩, each qubit alone is a fair coin, yet the two always agree. It cannot be used to send a message by itself.'
		)
	],
	[
		msg('Fourier transform'),
		msg(
			'The quantum Fourier transform, or QFT, turns a number k into an even superposition whose [[phase]] climbs in steps proportional to k. Run backwards, it turns such a staircase of phases into a number that you can measure.'
		)
	],
	[
		msg('Gate'),
		msg(
			'One step of a [[circuit]]. A gate acts on each part of a [[superposition]] separately, and is always [[reversible]].'
		)
	],
	[
		msg('Global phase'),
		msg(
			'A [[phase]] shared by every amplitude of a state, or by every row of a [[truth table]]. No experiment can detect it, so grading sets it aside. Put a [[control]] on the gate, though, and it becomes a [[relative phase]].'
		)
	],
	[
		msg('Helper'),
		msg(
			'An extra qubit, also called an ancilla, that starts at |0⟩ and holds a result along the way. It should be returned to |0⟩ by [[uncomputing]].'
		)
	],
	[
		msg('Interference'),
		msg(
			'When there are several ways to reach one result, their [[amplitude|amplitudes]] add up. Equal signs make the result likelier, and opposite signs cancel. Algorithms arrange for the wrong answers to cancel.'
		)
	],
	[
		msg('Inverse'),
		msg(
			'The gate that undoes another, marked with a dagger: S† undoes S. To invert a circuit, reverse the order of its gates and invert each one.'
		)
	],
	[
		msg('Ket'),
		msg(
			'The brackets in |0⟩ or |101⟩, which say “this is a quantum state”. Inside is one symbol for each wire, in the chosen [[bit order]]. |+⟩ and |−⟩ are short for (|0⟩ ± |1⟩)/√2, and |+i⟩ and |−i⟩ for (|0⟩ ± i|1⟩)/√2.'
		)
	],
	[
		msg('Link'),
		msg(
			'A pair of qubits that a machine can join with a gate. On most chips only neighbours are linked, sometimes in one direction only. The list of all links is called the coupling map.'
		)
	],
	[
		msg('Matrix'),
		msg(
			'A gate’s [[truth table]] written as a grid of amplitudes, with a column for each input and a row for each output. The matrix of a gate is always unitary, which means that chances still add up to 1 after it.'
		)
	],
	[
		msg('Measurement'),
		msg(
			'Asking a qubit “0 or 1?”. The answer is random, with chances set by the [[amplitude|amplitudes]], and afterwards only the parts of the state that agree with it are left. Unlike a gate, it cannot be undone.'
		)
	],
	[
		msg('Mixture'),
		msg(
			'A qubit that is in one state or another by ordinary chance, like a coin under your hand. Unlike a [[superposition]], its alternatives cannot cancel. One half of an entangled pair, looked at alone, is a mixture.'
		)
	],
	[
		msg('Native gates'),
		msg(
			'The few gates that a machine really performs, such as Rz, √X and CNOT. A compiler rewrites every other gate in terms of them.'
		)
	],
	[
		msg('No cloning'),
		msg(
			'No circuit can copy an unknown quantum state. A CNOT copies |0⟩ and |1⟩, but given a superposition it makes [[entanglement]], not two copies.'
		)
	],
	[
		msg('Oracle'),
		msg(
			'A black box: a gate that you can use but cannot look inside. A bit oracle flips an answer wire when its hidden function gives 1. A phase oracle gives those inputs a minus sign.'
		)
	],
	[
		msg('Par'),
		msg(
			'The fewest gates that a level is known to need, or the fewest CNOTs or least [[depth]] where it says so. Locked gates are free. “Optimal” means that nothing shorter exists; “best known” means that you might beat it.'
		)
	],
	[
		msg('Parity'),
		msg(
			'Whether the number of ones among some bits is odd (1) or even (0). For two bits it is written a ⊕ b, also called XOR, and is 1 when they differ.'
		)
	],
	[
		msg('Pauli gates'),
		msg(
			'[[x|X]], [[y|Y]] and [[z|Z]]: the half turns about the three axes of the [[Bloch sphere]]. The six states at the ends of those axes are the Pauli states.'
		)
	],
	[
		msg('Phase'),
		msg(
			'The direction of an [[amplitude]], drawn as a clock hand. Pointing right is +1, up is i, left is −1 and down is −i; any other angle θ is written e^(iθ). A phase changes no chance until [[interference]] brings it out.'
		)
	],
	[
		msg('Phase kickback'),
		msg(
			'When the target of a controlled gate is an [[eigenstate]], the target stays as it is and the phase lands on the [[control]]. A CNOT takes |+−⟩ to |−−⟩.'
		)
	],
	[
		msg('Qubit'),
		msg(
			'A quantum bit. It can be |0⟩, |1⟩ or any [[superposition]] of the two, but a [[measurement]] only ever gives 0 or 1.'
		)
	],
	[
		msg('Radian'),
		msg(
			'A unit of angle in which a whole turn is 2π. So π is 180°, π/2 is 90° and π/4 is 45°. You can type an angle as pi/4 or as 45°; a plain number means radians.'
		)
	],
	[
		msg('Relative phase'),
		msg(
			'The difference in [[phase]] between two parts of a state. It is all that separates |+⟩ from |−⟩, and an [[h|H]] turns it into a difference that you can measure.'
		)
	],
	[
		msg('Reversible'),
		msg(
			'A step is reversible when its input can be worked out from its output. Every quantum gate is, which is why quantum logic keeps its inputs and writes its answer on another wire.'
		)
	],
	[
		msg('Superposition'),
		msg(
			'A state with an [[amplitude]] for more than one result, such as (|0⟩ + |1⟩)/√2. It is not “one or the other, we just don’t know which”: that is a [[mixture]].'
		)
	],
	[
		msg('Syndrome'),
		msg(
			'The results of the [[parity]] checks of an error-correcting code. It says which error happened, and nothing about the state that is being protected.'
		)
	],
	[
		msg('Teleportation'),
		msg(
			'Moving a qubit’s state to a distant qubit, by using up a shared [[Bell state|Bell pair]] and sending two ordinary bits. The original is destroyed, and nothing travels faster than light.'
		)
	],
	[
		msg('Truth table'),
		msg(
			'A list of what a circuit gives for each input. If every row is right, phases included, the circuit is right for every [[superposition]] of those inputs too.'
		)
	],
	[
		msg('Uncomputing'),
		msg(
			'Running the gates that wrote on a [[helper]] backwards, once its result has been used. Otherwise the helper stays entangled with the other qubits and stops their [[interference]].'
		)
	],
	[
		msg('Universal'),
		msg(
			'A set of gates is universal when it can build any gate, as closely as you like. H, T and CNOT are one such set.'
		)
	]
];
