// Noise as Qiskit Aer and Cirq write it.
import { actionOf } from '../../circuit/channels/action.ts';
import type { QuantumChannel } from '../../circuit/model.ts';
import { tr } from '../../language/translate.ts';
import { cannotWrite } from '../export/steps.ts';
import type { SliderValues } from '../writer.ts';
import { listCode, matrixCode, stringCode } from './code.ts';

/** Neither takes a symbol as a strength, so a parameter is written as its slider's value. */
function withNumbers(channel: QuantumChannel, values: SliderValues = {}): QuantumChannel {
	const bound = channel.substituted((name) =>
		Object.hasOwn(values, name) ? values[name] : undefined
	);
	const [free] = bound.addSymbols(new Set());
	if (free === undefined) return bound;
	throw cannotWrite(
		tr(
			'Qiskit Aer and Cirq take only numbers as the strength of noise ({name}). Give {parameter} a value first.',
			{
				name: channel.title,
				parameter: free
			}
		)
	);
}

/** An expression for an error of `qiskit_aer.noise`. */
export function aerChannelCode(given: QuantumChannel, values?: SliderValues): string {
	const channel = withNumbers(given, values);
	const { channelName } = channel.family;
	const [action, strengths] = [actionOf(channel), channel.angles()];
	if (channelName === 'depolarizing')
		return `noise.depolarizing_error(${strengths[0]}, ${channel.numQubits})`;
	if (/damping|relaxation/.test(channelName))
		return `noise.${channelName}_error(${strengths.join(', ')})`;
	if (action.kind === 'kraus')
		return `noise.kraus_error(${listCode(action.matrices.map(matrixCode))})`;
	const terms = action.terms.map(([letters, chance]) => `(${stringCode(letters)}, ${chance})`);
	return `noise.pauli_error(${listCode(terms)})`;
}

const CIRQ_NAMES: Readonly<Record<string, string>> = {
	bit_flip: 'bit_flip',
	phase_flip: 'phase_flip',
	amplitude_damping: 'amplitude_damp',
	phase_damping: 'phase_damp'
};

/** An expression for a channel of Cirq, whose qubits go in the opposite order to ours. */
export function cirqChannelCode(given: QuantumChannel, values?: SliderValues): string {
	const channel = withNumbers(given, values);
	const { family, numQubits } = channel;
	const [action, [strength]] = [actionOf(channel), channel.angles()];
	const name = CIRQ_NAMES[family.channelName];
	if (name) return `cirq.${name}(${strength})`;
	// Cirq's p is the chance of a Pauli string other than the identity.
	if (family.channelName === 'depolarizing')
		return `cirq.depolarize(${strength} * (1 - 4**-${numQubits}), n_qubits=${numQubits})`;
	if (action.kind === 'kraus')
		return `cirq.KrausChannel(${listCode(action.matrices.map(matrixCode))})`;
	const chances = new Map<string, number>();
	for (const [letters, chance] of action.terms)
		chances.set(letters, chance + (chances.get(letters) ?? 0));
	const terms = Array.from(chances, ([letters, chance]) => `${stringCode(letters)}: ${chance}`);
	return `cirq.asymmetric_depolarize(error_probabilities={${terms.join(', ')}})`;
}
