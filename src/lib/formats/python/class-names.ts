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
