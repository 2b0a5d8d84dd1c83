// Braket's `#pragma braket noise`, with Braket's meanings. Its first target is the highest bit.
import { krausError, pauliError } from '../../../circuit/channels/errors.ts';
import { PAULI_LETTERS } from '../../../circuit/channels/pauli-letters.ts';
import { ParameterExpression, QuantumChannel } from '../../../circuit/model.ts';
import type { ChannelName } from '../../../circuit/operations/channels.ts';
import { QuantumError } from '../../../errors.ts';
import { tr, trn } from '../../../language/translate.ts';
import { c } from '../../../math/complex.ts';
import { Matrix } from '../../../math/matrix.ts';
import { quoted } from '../../text/position.ts';
import { readMatrix } from '../../typed/read.ts';
import { evaluate } from './evaluate.ts';
import type { Interpreter } from './run.ts';
import type { StatementOf } from './syntax.ts';
import { angleOf, invalid, knownNumber, qubitsOf, unsupported } from './values.ts';

/** These mean the same here, so their strength may be an `input`. */
const SHARED_NAMES: readonly ChannelName[] = [
	'bit_flip',
	'phase_flip',
	'amplitude_damping',
	'phase_damping'
];

const PAIRS = [...PAULI_LETTERS].flatMap((high) => [...PAULI_LETTERS].map((low) => high + low));

/** Each takes as many probabilities as its function does. */
const BRAKET_CHANNELS = new Map<string, (...chances: number[]) => QuantumChannel>([
	['pauli_channel', (x, y, z) => pauliError({ I: Math.max(0, 1 - x - y - z), X: x, Y: y, Z: z })],
	['depolarizing', (p) => anyOf(['X', 'Y', 'Z'], p)],
	['two_qubit_depolarizing', (p) => anyOf(PAIRS.slice(1), p)],
	['two_qubit_dephasing', (p) => anyOf(['IZ', 'ZI', 'ZZ'], p)],
	['generalized_amplitude_damping', warmDamping]
]);

/** With the chance `p`, one of the strings. */
function anyOf(strings: readonly string[], p: number): QuantumChannel {
	const errors = strings.map((letters) => [letters, p / strings.length] as const);
	return pauliError([['I'.repeat(strings[0].length), 1 - p], ...errors]);
}

/** Damping toward |0⟩ with the chance `p`, and otherwise toward |1⟩. */
function warmDamping(gamma: number, p: number): QuantumChannel {
	const [stays, moves] = [Math.sqrt(1 - gamma), Math.sqrt(gamma)];
	const weighted = (chance: number, ...entries: number[]): Matrix =>
		Matrix.build(2, 2, (row, column) => c(Math.sqrt(chance) * entries[2 * row + column]));
	return krausError([
		weighted(p, 1, 0, 0, stays),
		weighted(p, 0, moves, 0, 0),
		weighted(1 - p, stays, 0, 0, 1),
		weighted(1 - p, 0, 0, moves, 0)
	]);
}

export function applyNoise(run: Interpreter, statement: StatementOf<'noise'>): void {
	const qubits = statement.operands.flatMap((operand) => qubitsOf(evaluate(run, operand)).indices);
	const channel = channelOf(run, statement);
	run.at = statement.at;
	if (channel.numQubits !== qubits.length || new Set(qubits).size < qubits.length) {
		throw invalid(
			trn(
				channel.numQubits,
				'this noise needs {n} qubit.',
				'this noise needs {n} different qubits.'
			)
		);
	}
	run.tape.addChannel(channel, qubits.reverse(), run.frame.guard);
}

function channelOf(run: Interpreter, statement: StatementOf<'noise'>): QuantumChannel {
	const { name, matrices, at } = statement;
	const values = statement.strengths.map((strength) => evaluate(run, strength, true));
	run.at = at;
	if (matrices) {
		for (const text of matrices) run.spend(8 * text.length);
		return usable(() => krausError(matrices.map((text) => readMatrix(text))));
	}
	const shared = SHARED_NAMES.find((one) => one === name);
	const build = BRAKET_CHANNELS.get(name);
	if (!shared && !build)
		throw unsupported(
			tr('Braket has no noise called {name} that is known here.', { name: quoted(name) })
		);
	const wanted = build?.length ?? 1;
	if (values.length !== wanted) {
		throw invalid(
			trn(
				wanted,
				'{name} takes {n} probability, not {given}.',
				'{name} takes {n} probabilities, not {given}.',
				{ name: quoted(name), given: values.length }
			)
		);
	}
	if (shared) {
		const strength = ParameterExpression.of(angleOf(values[0]));
		return usable(() => new QuantumChannel(shared, 1, [strength]));
	}
	const chances = values.map((value) => Number(knownNumber(value)));
	const value = chances.find((chance) => !(chance >= 0 && chance <= 1));
	if (value !== undefined)
		throw invalid(
			tr('a probability must be from 0 to 1, but this is {value}.', { value: String(value) })
		);
	return usable(() => (build as (...chances: number[]) => QuantumChannel)(...chances));
}

function usable(build: () => QuantumChannel): QuantumChannel {
	try {
		return build();
	} catch (error) {
		if (!(error instanceof QuantumError) || error.code === 'too-large') throw error;
		throw invalid(tr('this noise cannot be used. {reason}', { reason: error.message }));
	}
}
