// What each channel does at given strengths, and which strengths it refuses.
import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { c } from '../../math/complex.ts';
import { Matrix } from '../../math/matrix.ts';
import { show } from '../arguments.ts';
import type { QuantumChannel } from '../model/channel.ts';
import type { ChannelName } from '../operations/channels.ts';

/** One of `terms` happens; or, with the chance `scrambling`, any Pauli string, all equally likely. */
export interface PauliAction {
	readonly kind: 'pauli';
	/** The last letter is on the channel's first qubit. */
	readonly terms: readonly (readonly [letters: string, chance: number])[];
	readonly scrambling: number;
}

/** ρ → Σ K ρ K†. Bit k of an index is the channel's k-th qubit. */
export interface KrausAction {
	readonly kind: 'kraus';
	readonly matrices: readonly Matrix[];
}

export type ChannelAction = PauliAction | KrausAction;

/** As in Qiskit Aer: chances and matrices that are typed to nine digits pass. */
const TOLERANCE = 1e-8;

const ACTIONS: Record<ChannelName, (values: number[], of: QuantumChannel) => ChannelAction> = {
	bit_flip: ([p], of) => flip('X', requireChance(p, of)),
	phase_flip: ([p], of) => flip('Z', requireChance(p, of)),
	depolarizing: ([p], of) => ({
		kind: 'pauli',
		terms: [['I'.repeat(of.numQubits), 1 - requireChance(p, of)]],
		scrambling: p
	}),
	amplitude_damping: ([gamma], of) => relaxation(requireChance(gamma, of), Math.sqrt(1 - gamma)),
	phase_damping: ([lambda], of) => flip('Z', (1 - Math.sqrt(1 - requireChance(lambda, of))) / 2),
	thermal_relaxation: ([t1, t2, time]) => {
		requireTimes(t1, t2, time);
		return relaxation(-Math.expm1(-time / t1), Math.exp(-time / t2));
	},
	pauli: (chances, of) => {
		const total = chances.reduce((sum, chance) => sum + requireChance(chance, of), 0);
		if (Math.abs(total - 1) > TOLERANCE) {
			refuse(
				tr('The chances of a Pauli error must add up to 1, but they add up to {total}.', {
					total: String(+total.toPrecision(10))
				})
			);
		}
		const terms = of.paulis.map((letters, at) => [letters, chances[at] / total] as const);
		return { kind: 'pauli', terms, scrambling: 0 };
	},
	kraus: (_, { kraus }) => ({ kind: 'kraus', matrices: requireTracePreserving(kraus) })
};

/** Throws `unbound-parameter` while a strength is symbolic. */
export function actionOf(channel: QuantumChannel): ChannelAction {
	return ACTIONS[channel.family.channelName](channel.angles(), channel);
}

function flip(letter: string, chance: number): PauliAction {
	const terms = [['I', 1 - chance] as const, [letter, chance] as const];
	return { kind: 'pauli', terms, scrambling: 0 };
}

/** A 1 becomes 0 with the chance `decay`, and the off-diagonal entries are multiplied by `coherence`. */
function relaxation(decay: number, coherence: number): KrausAction {
	const matrices = [Matrix.diagonal([c(1), c(coherence)])];
	const fall = [0, Math.sqrt(decay)];
	if (decay > 0) matrices.push(Matrix.from([fall, [0, 0]]));
	const dephasing = 1 - decay - coherence ** 2;
	if (dephasing > 4 * Number.EPSILON)
		matrices.push(Matrix.diagonal([c(0), c(Math.sqrt(dephasing))]));
	return { kind: 'kraus', matrices };
}

function requireChance(value: number, { title }: QuantumChannel): number {
	if (value >= 0 && value <= 1) return value;
	refuse(
		tr('{name}: a probability must be from 0 to 1, but it is {value}.', {
			name: title,
			value: show(value)
		})
	);
}

function requireTimes(t1: number, t2: number, time: number): void {
	const values = { t1: show(t1), t2: show(t2), time: show(time) };
	if (t1 <= 0 || t2 <= 0)
		refuse(tr('T1 and T2 must be more than 0, but they are {t1} and {t2}.', values));
	if (time < 0) refuse(tr('The time of a relaxation must be 0 or more, but it is {time}.', values));
	if (t2 > 2 * t1) refuse(tr('T2 can be at most 2·T1, but T2 is {t2} and T1 is {t1}.', values));
}

function requireTracePreserving(matrices: readonly Matrix[]): readonly Matrix[] {
	const sum = matrices.map((one) => one.adjoint().multiply(one)).reduce((a, b) => a.add(b));
	const gap = sum.distance(Matrix.identity(sum.rows));
	if (gap <= TOLERANCE) return matrices;
	throw new QuantumError(
		'invalid-matrix',
		tr(
			'These Kraus matrices are not trace-preserving: the sum of K†K differs from the identity by {gap}.',
			{ gap: String(+gap.toPrecision(3)) }
		)
	);
}

function refuse(message: string): never {
	throw new QuantumError('invalid-parameter', message);
}
