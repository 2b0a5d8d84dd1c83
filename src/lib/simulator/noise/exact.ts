// Exact runs: one density matrix for each value of the classical bits.
import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { bitsAfter, runsOn } from '../branching/branch.ts';
import type { Progress } from '../machine.ts';
import type { Kernels } from '../tuned/kernels/kernels.ts';
import { withKernels } from '../tuned/machine.ts';
import { planDensity, type DensityPass, type DensityStep, type Measurement } from './passes.ts';
import { PauliState } from './pauli-state.ts';
import type { RelevantProgram } from './relevant.ts';
import { readingChances, sifting } from './transfer.ts';

/** Its complex matrix is 256 MB, as much as the largest statevector. */
export const MAX_DENSITY_QUBITS = 12;

/** A chance is a sum of coefficients near 1, so this share of the whole or less is only rounding. */
export const ROUNDING_CHANCE = 1e-14;

/** 64 MB: all that the parts of a run may take beside the working state. */
const SPARE_COEFFICIENTS = 2 ** 23;
/** Past this the bookkeeping of tiny parts takes seconds, whatever their size. */
const MAX_PARTS = 2 ** 14;
/** What a pass costs on the smallest state, counted as so many coefficients. */
const PASS_OVERHEAD = 4096;
/** This many parts are followed however large the circuit is. */
const ALWAYS_FOLLOWED = 16;

/** The kept runs that left these bits. The first coefficient is their probability. */
export interface Part {
	readonly bits: bigint;
	readonly coefficients: Float64Array;
}

/** The value that is followed at each measurement for whose two sides there is no room. */
type Choices = Map<Measurement, number>;

/** What is needed afterwards of the run's heap must go through `keep`. */
export function withDensityRun<T>(
	program: RelevantProgram,
	use: (run: DensityRun, keep: (data: Float64Array) => Float64Array) => T
): T {
	if (program.numQubits > MAX_DENSITY_QUBITS) {
		throw new QuantumError(
			'too-large',
			tr(
				'Noise is worked out exactly on at most {most} qubits, and this result depends on {count}. Sample the circuit instead.',
				{ most: MAX_DENSITY_QUBITS, count: program.numQubits }
			)
		);
	}
	return withKernels(2 * program.numQubits, (kernels, keep) =>
		use(new DensityRun(program, kernels), keep)
	);
}

/**
 * Parts go side by side while there is room, so that those with the same bits merge. Past that a
 * measurement is followed one way, and the run is made again for the other.
 */
class DensityRun {
	readonly kernels: Kernels;
	readonly #program: RelevantProgram;
	readonly #state: PauliState;
	readonly #steps: readonly DensityStep[];
	readonly #passes: readonly DensityPass[];
	readonly #waiting: Choices[] = [];
	/** How many parts may go side by side. */
	#capacity = 1;

	constructor(program: RelevantProgram, kernels: Kernels) {
		this.kernels = kernels;
		this.#program = program;
		this.#state = new PauliState(program.numQubits, kernels);
		this.#steps = planDensity(program);
		this.#passes = this.#steps.flatMap((step) => (step.kind === 'measure' ? [] : step.passes));
	}

	/** Zeros that the run leaves alone: in the idle half of the heap, unless a wide pass needs that. */
	spare(length: number): Float64Array {
		if (this.#passes.some(({ kind }) => kind !== 'transfer')) return new Float64Array(length);
		const start = this.#state.coefficients.length;
		return this.kernels.heap.subarray(start, start + length).fill(0);
	}

	/**
	 * Gives `read` each part, until the next overwrites it; several may have the same bits. Returns
	 * the chance that a run is kept, or undefined if the parts would take more than `work`, counted
	 * in coefficients times passes.
	 */
	follow(work: number, read: (part: Part) => void, progress?: Progress): number | undefined {
		const passCount = this.#passes.length + this.#steps.length;
		const cost = (this.#state.coefficients.length + PASS_OVERHEAD) * passCount;
		const affordable = Math.max(ALWAYS_FOLLOWED, work / cost);
		const room = SPARE_COEFFICIENTS / this.#state.coefficients.length;
		this.#capacity = Math.max(1, Math.min(MAX_PARTS, room, affordable));
		const mostChoices = Math.log2(affordable / this.#capacity);
		let [kept, finished] = [0, 0];
		for (let choices: Choices | undefined = new Map(); choices; choices = this.#waiting.pop()) {
			const [made, before] = [choices, finished];
			let done = 0;
			const advance = (passes: number): void =>
				progress?.(before + (done += passes) / passCount / 2 ** made.size);
			const parts = this.#runOnce(choices, mostChoices, advance);
			if (!parts) return undefined;
			for (const part of parts) {
				kept += part.coefficients[0];
				read(part);
			}
			finished += 2 ** -choices.size;
		}
		return kept;
	}

	#runOnce(choices: Choices, most: number, advance: (passes: number) => void): Part[] | undefined {
		this.#state.start();
		let parts: Part[] = [{ bits: 0n, coefficients: this.#state.coefficients }];
		for (const step of this.#steps) {
			if (step.kind === 'measure') parts = this.#measure(step, parts, choices);
			else {
				const share = 1 / parts.length;
				parts = parts.filter((part) => {
					if (!runsOn(step, part.bits)) return true;
					const before = part.coefficients[0];
					this.#apply(step.passes, part, () => advance(share));
					return part.coefficients[0] > ROUNDING_CHANCE * before;
				});
			}
			if (choices.size > most) return undefined;
			advance(1);
		}
		return parts;
	}

	#measure(step: Measurement, parts: readonly Part[], choices: Choices): Part[] {
		// A part that the measurement's condition passes by goes with the 0s.
		const ways = parts.map((part) => (runsOn(step, part.bits) ? this.#readings(step, part) : [0]));
		if (!choices.has(step) && ways.flat().length > this.#capacity) {
			this.#waiting.push(new Map(choices).set(step, 1));
			choices.set(step, 0);
		}
		const byBits = new Map<bigint, Part>();
		parts.forEach((part, at) => {
			const values = ways[at].filter((value) => value === (choices.get(step) ?? value));
			for (const found of this.#split(step, part, values)) {
				const sums = byBits.get(found.bits)?.coefficients;
				if (!sums) byBits.set(found.bits, found);
				else for (let at = 0; at < sums.length; at++) sums[at] += found.coefficients[at];
			}
		});
		return [...byBits.values()];
	}

	#readings({ qubit }: Measurement, { coefficients }: Part): number[] {
		const [total, z] = [coefficients[0], coefficients[1 << (this.#program.numQubits + qubit)]];
		return [0, 1].filter((value) => {
			const [zero, one] = readingChances(value, this.#program.misreadings[qubit]);
			return (zero * (total + z) + one * (total - z)) / 2 > ROUNDING_CHANCE * total;
		});
	}

	#split(step: Measurement, part: Part, values: readonly number[]): Part[] {
		if (!runsOn(step, part.bits)) return values.map(() => part);
		// Only a part that is alone can stay in the working state.
		const sides = values.map((value) => ({
			bits: bitsAfter(step, value, part.bits),
			coefficients: values.length > 1 ? part.coefficients.slice() : part.coefficients
		}));
		values.forEach((value, at) => {
			const chances = readingChances(value, this.#program.misreadings[step.qubit]);
			this.#apply([sifting(step.qubit, ...chances)], sides[at]);
		});
		return sides;
	}

	#apply(passes: readonly DensityPass[], { coefficients }: Part, afterEach?: () => void): void {
		const working = this.#state.coefficients;
		if (coefficients !== working) working.set(coefficients);
		for (const pass of passes) {
			this.#state.apply(pass);
			afterEach?.();
		}
		if (coefficients !== working) coefficients.set(working);
	}
}
