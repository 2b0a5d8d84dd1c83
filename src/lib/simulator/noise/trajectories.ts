// Sampled runs of a noisy program, on one statevector. Shots stay together until noise or a
// measurement parts them, so each different history is run once, however many shots share it.
import type { KrausAction, PauliAction } from '../../circuit/channels/action.ts';
import { PAULI_LETTERS, pauliMasks } from '../../circuit/channels/pauli-letters.ts';
import { unhandledKind } from '../../circuit/operations/kinds.ts';
import { range } from '../../math/bits.ts';
import { c } from '../../math/complex.ts';
import { Matrix } from '../../math/matrix.ts';
import type { Random } from '../../math/random.ts';
import { Statevector } from '../../math/statevector.ts';
import { binomial } from '../branching/binomial.ts';
import { bitsAfter, NEGLIGIBLE_PROBABILITY, oddsOf, runsOn } from '../branching/branch.ts';
import type { Branch } from '../branching/branch.ts';
import { drawShots } from '../branching/draws.ts';
import { postselect } from '../branching/postselection.ts';
import { reducedDensity } from '../density.ts';
import type { Machine, Progress } from '../machine.ts';
import { reachOf, type Collapse, type MatrixGate } from '../program.ts';
import type { Kernels } from '../tuned/kernels/kernels.ts';
import { machineOn } from '../tuned/machine.ts';
import { plainGate } from './pauli-state.ts';
import { projector, type NoisyProgram, type NoisyStep } from './program.ts';
import { pauliMatrix } from './transfer.ts';

/** Gates for the planner, or one matrix that is not unitary, which the planner cannot take. */
type Move = { readonly gates: readonly MatrixGate[] } | { readonly jump: MatrixGate };

/** Where some shots go at one step. */
interface Turn {
	readonly shots: number;
	readonly move: Move;
	readonly bits?: bigint;
}

/** A turn that has not been followed yet. It comes after the first `shared` moves of the history. */
interface Fork extends Required<Turn> {
	readonly next: number;
	readonly shared: number;
}

const PAULIS = range(4).map((place) => pauliMatrix({ x: place & 1, z: place >> 1 }, 2).data);

export class Trajectories {
	readonly #program: NoisyProgram;
	readonly #kernels: Kernels;
	readonly #machine: Machine;
	readonly #random: Random;
	readonly #history: Move[] = [];
	/** How many moves the state has had. It is brought up to date only when it must be read. */
	#made = 0;

	constructor(program: NoisyProgram, kernels: Kernels, random: Random) {
		this.#program = program;
		this.#kernels = kernels;
		this.#machine = machineOn(program.numQubits, kernels);
		this.#random = random;
	}

	/** The branches that are kept, weighted by their shots. Each state is overwritten by the next. */
	*run(total: number, progress?: Progress): Generator<Branch> {
		const { steps } = this.#program;
		const forks: Fork[] = [{ shots: total, move: { gates: [] }, bits: 0n, next: 0, shared: 0 }];
		for (let fork = forks.pop(); fork; fork = forks.pop()) {
			let { shots, bits } = fork;
			this.#history.splice(fork.shared, Infinity, fork.move);
			this.#made = 0;
			for (let at = fork.next; at < steps.length && shots > 0; at++) {
				if (!runsOn(steps[at], bits)) continue;
				const turns = this.#turns(steps[at], shots, bits).filter((turn) => turn.shots > 0);
				const shared = this.#history.length;
				for (const turn of turns.slice(1)) forks.push({ bits, ...turn, next: at + 1, shared });
				shots = turns[0]?.shots ?? 0;
				bits = turns[0]?.bits ?? bits;
				if (shots > 0) this.#history.push(turns[0].move);
			}
			if (shots > 0) yield { bits, weight: shots, state: this.#normalizedState() };
			progress?.(1 - forks.reduce((waiting, { shots }) => waiting + shots, 0) / total);
		}
	}

	#turns(step: NoisyStep, shots: number, bits: bigint): Turn[] {
		switch (step.kind) {
			case 'gates':
				return [{ shots, move: step }];
			case 'channel':
				return step.action.kind === 'pauli'
					? this.#pauliTurns(step.action, step.qubits, shots)
					: this.#krausTurns(step.action, step.qubits, shots);
			case 'measure':
				return this.#collapses(step, shots).flatMap(({ shots, move }, value) => {
					const chance = this.#program.misreadings[step.qubit]?.[value];
					const wrong = chance ? binomial(this.#random, shots, chance) : 0;
					return [
						{ shots: shots - wrong, move, bits: bitsAfter(step, value, bits) },
						{ shots: wrong, move, bits: bitsAfter(step, 1 - value, bits) }
					];
				});
			case 'reset':
				return this.#collapses(step, shots);
			case 'postselect': {
				const kept = binomial(this.#random, shots, postselect(this.#normalizedState(), step));
				return [{ shots: kept, move: { jump: projector(step) } }];
			}
			default:
				return unhandledKind(step);
		}
	}

	/** The shots that find the qubit as 0, and those that find it as 1. */
	#collapses({ kind, qubit }: Collapse, shots: number): Turn[] {
		const odds = oddsOf(this.#state(), qubit);
		const ones = binomial(this.#random, shots, odds[1] / (odds[0] + odds[1]));
		return [shots - ones, ones].map((shots, value) => {
			const matrix = new Float64Array(8);
			matrix[2 * value + (kind === 'reset' ? 0 : 4 * value)] = 1 / Math.sqrt(odds[value]);
			return { shots, move: { jump: plainGate(matrix, [qubit]) } };
		});
	}

	#pauliTurns(action: PauliAction, qubits: readonly number[], total: number): Turn[] {
		const { terms, scrambling } = action;
		const turn = (letters: string, shots: number): Turn => {
			const { x, z } = pauliMasks(letters, qubits);
			const gates = qubits.flatMap((qubit) => {
				const place = ((x >> qubit) & 1) + 2 * ((z >> qubit) & 1);
				return place === 0 ? [] : plainGate(PAULIS[place], [qubit]);
			});
			return { shots, move: { gates } };
		};
		const scrambled = scrambling > 0 ? binomial(this.#random, total, scrambling) : 0;
		const turns: Turn[] = [];
		const chanceOf = (at: number): number => terms[at][1] / (1 - scrambling);
		drawShots(this.#random, total - scrambled, terms.length, chanceOf, (at, shots) =>
			turns.push(turn(terms[at][0], shots))
		);
		// Letter by letter, so that the strings that no shot takes are never listed.
		const scramble = (letters: string, shots: number): void => {
			if (letters.length === qubits.length) turns.push(turn(letters, shots));
			else
				drawShots(
					this.#random,
					shots,
					4,
					() => 1 / 4,
					(at, some) => scramble(letters + PAULI_LETTERS[at], some)
				);
		};
		if (scrambled > 0) scramble('', scrambled);
		return turns;
	}

	/**
	 * No state leaves the first matrix with a chance above `bound`. Only that share of the shots is
	 * put to the test, so weak noise seldom makes anyone look at the state.
	 */
	#krausTurns({ matrices }: KrausAction, qubits: readonly number[], total: number): Turn[] {
		const { effects, bound } = oddsFor(matrices);
		const tested = binomial(this.#random, total, bound);
		const turn = ({ data }: Matrix, shots: number): Turn => ({
			shots,
			move: { jump: plainGate(data, qubits) }
		});
		if (tested === 0) return [turn(matrices[0], total)];
		const density = reducedDensity(new Statevector(this.#state()), qubits);
		const odds = effects.map((effect) => Math.max(0, effect.overlap(density).re));
		const norm = odds.reduce((sum, one) => sum + one);
		const shares = odds.map((one, at) => (at ? one / norm : one / norm - 1 + bound) / bound);
		const counts = odds.map((_, at) => (at ? 0 : total - tested));
		const shareOf = (at: number): number => (shares[at] > NEGLIGIBLE_PROBABILITY ? shares[at] : 0);
		drawShots(this.#random, tested, odds.length, shareOf, (at, shots) => (counts[at] += shots));
		return matrices.map((kraus, at) => turn(kraus.scale(c(odds[at] ** -0.5)), counts[at]));
	}

	/** Its norm is below 1 after a Kraus matrix that was taken without a look. */
	#state(): Float64Array {
		const [machine, history] = [this.#machine, this.#history];
		while (this.#made < history.length) {
			const isStart = this.#made === 0;
			const gates: MatrixGate[] = [];
			let jump: MatrixGate | undefined;
			while (!jump && this.#made < history.length) {
				const move = history[this.#made++];
				if ('jump' in move) jump = move.jump;
				else for (const gate of move.gates) gates.push(gate);
			}
			if (isStart) machine.start(gates);
			else if (gates.length > 0) machine.run(gates);
			if (jump) this.#kernels.dense(this.#everyQubit & ~reachOf(jump), jump.controlValue, jump);
		}
		return machine.state;
	}

	#normalizedState(): Float64Array {
		const state = this.#state();
		let norm = 0;
		for (let at = 0; at < state.length; at++) norm += state[at] * state[at];
		this.#kernels.scale(this.#everyQubit, 0, norm ** -0.5, 0);
		return state;
	}

	get #everyQubit(): number {
		return (1 << this.#program.numQubits) - 1;
	}
}

const knownOdds = new WeakMap<readonly Matrix[], { effects: Matrix[]; bound: number }>();

/** Each K†K, and Gershgorin's bound on the eigenvalues of I − K₀†K₀. */
function oddsFor(matrices: readonly Matrix[]): { effects: Matrix[]; bound: number } {
	const known = knownOdds.get(matrices);
	if (known) return known;
	const effects = matrices.map((kraus) => kraus.adjoint().multiply(kraus));
	const rest = Matrix.identity(effects[0].rows).add(effects[0].scale(c(-1)));
	const sums = rest.toArray().map((row) => row.reduce((sum, pair) => sum + Math.hypot(...pair), 0));
	const odds = { effects, bound: Math.min(1, Math.max(...sums)) };
	knownOdds.set(matrices, odds);
	return odds;
}
