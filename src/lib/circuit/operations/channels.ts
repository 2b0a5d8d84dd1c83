// Only names and shapes, since a level loads this table. What each does is in channels/action.ts.
import { msg } from '../../language/translate.ts';
import { PLAIN_BOX, type RecordBasics } from './record.ts';

/** Noise. Its parameters are strengths, and not angles. Its help is in drawing/gate-help.ts. */
interface NamedChannel<Name extends string> extends Omit<RecordBasics, 'help'> {
	readonly kind: 'channel';
	/** Its name in a `Circuit`. */
	readonly channelName: Name;
}

function defineChannel<Name extends string>(
	channelName: Name,
	title: string,
	symbol: string,
	params: readonly string[],
	anyWidth?: true
): NamedChannel<Name> {
	const name = `channel:${channelName}`;
	return { ...PLAIN_BOX, kind: 'channel', name, channelName, title, symbol, params, anyWidth };
}

export const channels = [
	defineChannel('bit_flip', msg('Bit flip'), 'BF', ['p']),
	defineChannel('phase_flip', msg('Phase flip'), 'PF', ['p']),
	defineChannel('depolarizing', msg('Depolarizing'), 'DP', ['p'], true),
	defineChannel('amplitude_damping', msg('Amplitude damping'), 'AD', ['γ']),
	defineChannel('phase_damping', msg('Phase damping'), 'PD', ['λ']),
	defineChannel('thermal_relaxation', msg('Thermal relaxation'), 'TR', ['T1', 'T2', 't']),
	defineChannel('pauli', msg('Pauli error'), 'PE', [], true),
	defineChannel('kraus', msg('Kraus channel'), 'K', [], true)
];

export type ChannelRecord = (typeof channels)[number];

export type ChannelName = ChannelRecord['channelName'];
