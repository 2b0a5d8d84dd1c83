/** Where the class is not the gate's name in capitals. */
const STEMS = new Map(
	Object.entries({
		...{ id: 'I', p: 'Phase', sdg: 'Sdg', tdg: 'Tdg', sxdg: 'SXdg', swap: 'Swap', iswap: 'iSwap' },
		...{ cp: 'CPhase', csdg: 'CSdg', cswap: 'CSwap', c3sqrtx: 'C3SX' }
	})
);

/** The class of a standard gate in `qiskit.circuit.library`. */
export function gateClassName(name: string): string {
	return `${STEMS.get(name) ?? name.toUpperCase()}Gate`;
}

/** Each is a method of QuantumCircuit, and all but the controlled ones have a class named after it. */
export const GATE_METHODS = new Set(
	(
		'id x y z h s sdg t tdg sx sxdg u p rx ry rz r swap iswap dcx ecr rxx ryy rzz rzx rccx ' +
		'cx cy cz ch cs csdg csx ccx ccz cswap cp crx cry crz'
	).split(' ')
);
