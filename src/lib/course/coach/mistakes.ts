import { msg } from '../../language/translate.ts';

/**
 * The mistakes that the coach can name, with a title for charts and a line of advice, both
 * shown with `trStored`. The keys are stored in attempt records and hand-ins, so none may be renamed or removed.
 */
export const MISTAKES = {
	'relative-phase': {
		title: msg('Relative phase ignored'),
		advice: msg('Matching chances are not enough: compare the signs and phases between rows too.')
	},
	'matrix-order': {
		title: msg('Gates in matrix order'),
		advice: msg('A circuit runs left to right, but a matrix product acts right to left.')
	},
	inverse: {
		title: msg('The inverse was built'),
		advice: msg('Check which way you are going: from the input to the target, not back.')
	},
	'bit-order': {
		title: msg('Bit order'),
		advice: msg('Read the heading of the table to see which bit of a ket belongs to which wire.')
	},
	'control-target': {
		title: msg('Control and target exchanged'),
		advice: msg('The dot goes on the wire that decides, and the gate on the wire that changes.')
	},
	'wrong-wire': {
		title: msg('Gate on the wrong wire'),
		advice: msg('Follow one input through the circuit and watch which wire changes.')
	},
	'wrong-order': {
		title: msg('A gate out of order'),
		advice: msg(
			'Each gate acts on what the gates before it have left, so most cannot trade places.'
		)
	},
	'extra-gate': {
		title: msg('A gate too many'),
		advice: msg('Ask of each gate what it is there for.')
	},
	'missing-gate': {
		title: msg('A gate missing'),
		advice: msg('Compare your output with the target, and ask which gate turns one into the other.')
	},
	'wrong-gate': {
		title: msg('A wrong gate'),
		advice: msg('Follow a wrong row step by step, to the first state that you did not expect.')
	},
	'wrong-condition': {
		title: msg('A wrong condition'),
		advice: msg(
			'Take each reading in turn, and ask which of them leaves a state that needs the gate.'
		)
	},
	'angle-sign': {
		title: msg('Angle with the wrong sign'),
		advice: msg('A positive angle turns anticlockwise, seen from the tip of the axis.')
	},
	'angle-factor': {
		title: msg('Angle halved or doubled'),
		advice: msg('A rotation by θ has θ/2 in its matrix, and two rotations about one axis add up.')
	},
	'angle-axis': {
		title: msg('Rotation about the wrong axis'),
		advice: msg('Rz changes only phases; Rx and Ry also change the chances of 0 and 1.')
	},
	'angle-degrees': {
		title: msg('Degrees for radians'),
		advice: msg('A plain number is in radians. For a quarter turn, type pi/2 or 90°.')
	},
	'wrong-angle': {
		title: msg('A wrong angle'),
		advice: msg('Watch the Bloch sphere as you turn the dial, and work out how far it has to go.')
	},
	'controlled-phase': {
		title: msg('Global phase under a control'),
		advice: msg('A phase that did not matter on its own becomes a phase gate on the control wire.')
	},
	'helper-entangled': {
		title: msg('Helper left entangled'),
		advice: msg('Once a helper has done its job, undo the gates that wrote on it.')
	},
	'measured-early': {
		title: msg('Measured too early'),
		advice: msg('A measurement ends a superposition, so measure only once it has done its work.')
	},
	'gate-skipped': {
		title: msg('A gate passed over'),
		advice: msg(
			'In a prediction, write the state down after every gate, even when it seems not to change.'
		)
	},
	kickback: {
		title: msg('Phase kickback missed'),
		advice: msg('A CNOT can change its control: a target in |−⟩ kicks a sign back onto it.')
	}
} as const;

export type MistakeKind = keyof typeof MISTAKES;

export const MISTAKE_KINDS = Object.keys(MISTAKES) as MistakeKind[];
