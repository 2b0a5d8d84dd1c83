import { msg, trStored } from '../../language/translate.ts';
import { customGateOf, type CustomGates } from '../document/custom-gates.ts';
import type { CustomGate } from '../document/types.ts';
import type { ChannelName } from '../operations/channels.ts';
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

const CHANNEL_HELP: Record<ChannelName, string> = {
	bit_flip: msg('Noise: an X happens with the chance p.'),
	phase_flip: msg('Noise: a Z happens with the chance p.'),
	depolarizing: msg('Noise: its qubits become wholly random with the chance p.'),
	amplitude_damping: msg('Noise: a 1 decays to 0 with the chance γ.'),
	phase_damping: msg('Noise: the phase fades, and the chances of 0 and 1 stay.'),
	thermal_relaxation: msg(
		'Noise: for a time t, a 1 decays at the rate 1/T1 and the phase at 1/T2.'
	),
	pauli: msg('Noise: one of its Pauli strings happens, each with its own chance.'),
	kraus: msg('Noise given by its Kraus matrices.')
};

/** What a gate does, in the reader's language. Apart from `faceOf`, as no first screen needs it. */
export function helpOf(gate: string, customGates?: CustomGates): string {
	const custom = customGateOf(gate, customGates);
	if (custom) return trStored(CUSTOM_HELP[custom.kind]);
	const record = findOperation(gate);
	if (record?.kind === 'channel') return trStored(CHANNEL_HELP[record.channelName]);
	return trStored(record?.help ?? CUSTOM_HELP.opaque);
}
