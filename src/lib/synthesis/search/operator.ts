// The searches apply a few hundred small gates some million times, so each is compiled once to its
// nonzero entries, and runs on bare arrays without allocating.
import { range } from '../../math/bits.ts';
import type { Matrix } from '../../math/matrix.ts';

/** One or more states end to end, with real and imaginary parts interleaved. */
export type States = Float64Array;

/** A gate on its wires. `terms` holds four numbers for each entry: to, from, re, im. */
interface Block {
	readonly terms: readonly number[];
	/** Where each group of amplitudes that the gate mixes begins. */
	readonly groups: readonly number[];
	readonly stateLength: number;
}

/** One block for all states, or, for a black box, one for each. */
export type GateOperator = readonly Block[];

const groupsByWires = new Map<number, number[]>();

function groupsOf(wires: readonly number[], numQubits: number): number[] {
	const mask = wires.reduce((bits, wire) => bits | (1 << wire), 0);
	const key = mask | (1 << numQubits);
	const groups =
		groupsByWires.get(key) ??
		range(2 ** numQubits).flatMap((index) => (index & mask ? [] : [2 * index]));
	groupsByWires.set(key, groups);
	return groups;
}

/** Bit k of the matrix's indices is `wires[k]`. */
export function compileOperator(
	matrix: Matrix,
	wires: readonly number[],
	numQubits: number
): GateOperator {
	const offsets = [0];
	for (const wire of wires) offsets.push(...offsets.map((offset) => offset + (2 << wire)));
	const terms: number[] = [];
	let at = 0;
	for (const to of offsets) {
		for (const from of offsets) {
			const re = matrix.data[at++];
			const im = matrix.data[at++];
			if (re !== 0 || im !== 0) terms.push(to, from, re, im);
		}
	}
	return [{ terms, groups: groupsOf(wires, numQubits), stateLength: 2 << numQubits }];
}

export function adjoint(operator: GateOperator): GateOperator {
	return operator.map((block) => {
		const terms: number[] = [];
		for (let at = 0; at < block.terms.length; at += 4) {
			terms.push(block.terms[at + 1], block.terms[at], block.terms[at + 2], -block.terms[at + 3]);
		}
		return { ...block, terms };
	});
}

/** Writes operator · input to `output`, which must be another array. */
export function applyInto(operator: GateOperator, input: States, output: States): States {
	for (let at = 0; at < output.length; at++) output[at] = 0;
	for (let state = 0, origin = 0; origin < input.length; state++) {
		const { terms, groups, stateLength } = operator[operator.length === 1 ? 0 : state];
		for (let term = 0; term < terms.length; term += 4) {
			const to = (origin + terms[term]) | 0;
			const from = (origin + terms[term + 1]) | 0;
			const re = terms[term + 2];
			const im = terms[term + 3];
			for (let group = 0; group < groups.length; group++) {
				const base = groups[group];
				output[to + base] += re * input[from + base] - im * input[from + base + 1];
				output[to + base + 1] += re * input[from + base + 1] + im * input[from + base];
			}
		}
		origin += stateLength;
	}
	return output;
}

/** The states before the first operator and after each one. */
export function statesAlong(operators: readonly GateOperator[], start: States): States[] {
	const states = [start];
	for (const [at, operator] of operators.entries()) {
		states.push(applyInto(operator, states[at], new Float64Array(start.length)));
	}
	return states;
}

export function run(operators: readonly GateOperator[], start: States): States {
	let [now, spare]: States[] = [start.slice(), new Float64Array(start.length)];
	for (const operator of operators) [now, spare] = [applyInto(operator, now, spare), now];
	return now;
}

/** The operators that undo these, in the order in which they must run. */
export function undoing(operators: readonly GateOperator[]): GateOperator[] {
	return operators.map(adjoint).reverse();
}

/** |⟨a|b⟩|², which no global phase changes. */
export function fidelity(a: States, b: States): number {
	let re = 0;
	let im = 0;
	for (let at = 0; at < a.length; at += 2) {
		re += a[at] * b[at] + a[at + 1] * b[at + 1];
		im += a[at] * b[at + 1] - a[at + 1] * b[at];
	}
	return re * re + im * im;
}

export function squaredLength(states: States): number {
	let sum = 0;
	for (let at = 0; at < states.length; at++) sum += states[at] * states[at];
	return sum;
}

export function unitLength(parts: ArrayLike<number>): States {
	const states = Float64Array.from(parts);
	const norm = Math.sqrt(squaredLength(states));
	return states.map((part) => part / norm);
}

/** output − e^{iφ} target, at the φ that makes it shortest. Overwrites `output`. */
export function misfit(output: States, target: States): States {
	let [re, im] = [0, 0];
	for (let at = 0; at < output.length; at += 2) {
		re += target[at] * output[at] + target[at + 1] * output[at + 1];
		im += target[at] * output[at + 1] - target[at + 1] * output[at];
	}
	const phase = Math.atan2(im, re);
	[re, im] = [Math.cos(phase), Math.sin(phase)];
	for (let at = 0; at < output.length; at += 2) {
		output[at] -= re * target[at] - im * target[at + 1];
		output[at + 1] -= re * target[at + 1] + im * target[at];
	}
	return output;
}
