import { msg, trStored } from '../../language/translate.ts';
import { customGateOf, type CustomGates } from '../document/custom-gates.ts';
import type { CustomGate } from '../document/types.ts';
import { findOperation } from '../operations/table.ts';

const CUSTOM_HELP: Record<CustomGate['kind'], string> = {
	matrix: msg('A gate given by its matrix.'),
	state: msg('Prepares a chosen state, starting from qubits that are all 0.'),
	circuit: msg('A group of gates under one name.'),
	block: msg(
		'A block that computes on numbers. Any register that it reads, such as A, is on its first wires, lowest bit first.'
	),
	opaque: msg('A black box. You cannot look inside; you can only run it and see what comes out.')
};

/** What a gate does, in the reader's language. Apart from `faceOf`, as no first screen needs it. */
export function helpOf(gate: string, customGates?: CustomGates): string {
	const custom = customGateOf(gate, customGates);
	if (custom) return trStored(CUSTOM_HELP[custom.kind]);
	return trStored(findOperation(gate)?.help ?? CUSTOM_HELP.opaque);
}
