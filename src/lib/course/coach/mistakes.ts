/**
 * The mistakes that the coach can name, with a title for charts and a line of advice.
 * The keys are stored in attempt records and hand-ins, so none may be renamed or removed.
 */
export const MISTAKES = {
	'relative-phase': {
		title: 'Relative phase ignored',
		advice: 'Matching chances are not enough: compare the signs and phases between rows too.'
	},
	'matrix-order': {
		title: 'Gates in matrix order',
		advice: 'A circuit runs left to right, but a matrix product acts right to left.'
	},
	inverse: {
		title: 'The inverse was built',
		advice: 'Check which way you are going: from the input to the target, not back.'
	},
	'bit-order': {
		title: 'Bit order',
		advice: 'Read the heading of the table to see which bit of a ket belongs to which wire.'
	},
	'control-target': {
		title: 'Control and target exchanged',
		advice: 'The dot goes on the wire that decides, and the gate on the wire that changes.'
	},
	'wrong-wire': {
		title: 'Gate on the wrong wire',
		advice: 'Follow one input through the circuit and watch which wire changes.'
	},
	'wrong-order': {
		title: 'A gate out of order',
		advice: 'Each gate acts on what the gates before it have left, so most cannot trade places.'
	},
	'extra-gate': {
		title: 'A gate too many',
		advice: 'Ask of each gate what it is there for.'
	},
	'missing-gate': {
		title: 'A gate missing',
		advice: 'Compare your output with the target, and ask which gate turns one into the other.'
	},
	'wrong-gate': {
		title: 'A wrong gate',
		advice: 'Follow a wrong row step by step, to the first state that you did not expect.'
	},
	'wrong-condition': {
		title: 'A wrong condition',
		advice: 'Take each reading in turn, and ask which of them leaves a state that needs the gate.'
	},
	'angle-sign': {
		title: 'Angle with the wrong sign',
		advice: 'A positive angle turns anticlockwise, seen from the tip of the axis.'
	},
	'angle-factor': {
		title: 'Angle halved or doubled',
		advice: 'A rotation by θ has θ/2 in its matrix, and two rotations about one axis add up.'
	},
	'angle-axis': {
		title: 'Rotation about the wrong axis',
		advice: 'Rz changes only phases; Rx and Ry also change the chances of 0 and 1.'
	},
	'angle-degrees': {
		title: 'Degrees for radians',
		advice: 'A plain number is in radians. For a quarter turn, type pi/2 or 90°.'
	},
	'wrong-angle': {
		title: 'A wrong angle',
		advice: 'Watch the Bloch sphere as you turn the dial, and work out how far it has to go.'
	},
	'controlled-phase': {
		title: 'Global phase under a control',
		advice: 'A phase that did not matter on its own becomes a phase gate on the control wire.'
	},
	'helper-entangled': {
		title: 'Helper left entangled',
		advice: 'Once a helper has done its job, undo the gates that wrote on it.'
	},
	'measured-early': {
		title: 'Measured too early',
		advice: 'A measurement ends a superposition, so measure only once it has done its work.'
	},
	'gate-skipped': {
		title: 'A gate passed over',
		advice:
			'In a prediction, write the state down after every gate, even when it seems not to change.'
	},
	kickback: {
		title: 'Phase kickback missed',
		advice: 'A CNOT can change its control: a target in |−⟩ kicks a sign back onto it.'
	}
} as const;

export type MistakeKind = keyof typeof MISTAKES;

export const MISTAKE_KINDS = Object.keys(MISTAKES) as MistakeKind[];
