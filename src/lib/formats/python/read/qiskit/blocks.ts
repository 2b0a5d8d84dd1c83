// The circuits of Qiskit's library that courses use.
import { findGate } from '../../../../circuit/gates/standard.ts';
import { Circuit, Parameter, standardGate, type Gate } from '../../../../circuit/model.ts';
import { range } from '../../../../math/bits.ts';
import { tooManyArguments } from '../runtime/builtin.ts';
import type { Run } from '../runtime/run.ts';
import {
	asIndex,
	asText,
	isTrue,
	itemsOf,
	NotKnown,
	Unknown,
	type Value
} from '../runtime/values.ts';

export function fourier([width, approximation, swaps, isInverse]: Value[], run: Run): Circuit {
	const count = asIndex(width);
	const circuit = new Circuit(count, 0, { name: isTrue(isInverse) ? 'IQFT' : 'QFT' });
	run.count('operations', (count * count) / 2);
	const reach = count - 1 - asIndex(approximation ?? 0n);
	for (const target of range(count).reverse()) {
		circuit.h(target);
		for (const control of range(target).reverse()) {
			if (target - control <= reach) circuit.cp(Math.PI / 2 ** (target - control), target, control);
		}
	}
	if (isTrue(swaps ?? true))
		for (const wire of range(count >> 1)) circuit.swap(wire, count - 1 - wire);
	return isTrue(isInverse) ? circuit.inverse() : circuit;
}

/** The oracle, then the reflection about the equal superposition. */
export function groverRound(oracle: Circuit): Circuit {
	const wires = range(oracle.numQubits);
	const round = new Circuit(wires.length, 0, { name: 'Q', globalPhase: Math.PI }).compose(oracle);
	return round
		.h(wires)
		.x(wires)
		.append(standardGate('z').control(wires.length - 1), wires)
		.x(wires)
		.h(wires);
}

/** `gate` on each of the last wires, under the first ones. */
export function manyTargets(gate: Gate, controls: number, targets: number): Circuit {
	const circuit = new Circuit(controls + targets, 0, { name: 'mcmt' });
	for (const target of range(targets))
		circuit.append(gate.control(controls), [...range(controls), controls + target]);
	return circuit;
}

/** Wire `pattern[k]` moves to wire k. */
export function permutation(pattern: readonly number[]): Circuit {
	const circuit = new Circuit(pattern.length, 0, { name: 'permutation' });
	const held = range(pattern.length);
	pattern.forEach((wanted, place) => {
		const from = held.indexOf(wanted, place);
		if (from !== place) circuit.swap(place, from);
		[held[place], held[from]] = [wanted, held[place]];
	});
	return circuit;
}

function entangledPairs(pattern: Value, count: number, run: Run): number[][] {
	if (typeof pattern !== 'string')
		return itemsOf(pattern, run).map((pair) => itemsOf(pair, run).map(asIndex));
	const line = range(Math.max(0, count - 1)).map((wire) => [wire, wire + 1]);
	if (pattern === 'linear') return line;
	if (pattern === 'reverse_linear') return line.reverse();
	if (pattern === 'circular') return count > 2 ? [[count - 1, 0], ...line] : line;
	if (pattern === 'full')
		return range(count).flatMap((a) =>
			range(count)
				.slice(a + 1)
				.map((b) => [a, b])
		);
	throw new NotKnown(new Unknown(pattern));
}

/** The arguments that layered circuits share. Qiskit's classes order the later ones differently. */
export const LAYERS =
	'entanglement? reps? * skip_final_rotation_layer? parameter_prefix? insert_barriers? name? flatten?';

/** Layers of one-qubit gates between layers of `entangler`. Every angle is a parameter of its own. */
export function ansatz(
	rotations: readonly string[],
	entangler: string,
	values: Value[],
	run: Run
): Circuit {
	const [width, pattern, reps, skipsLast, prefix, , , , ...unnamed] = values;
	if (unnamed.length > 0) throw tooManyArguments();
	const [circuit, layers] = [new Circuit(asIndex(width)), asIndex(reps ?? 3n)];
	const pairs = entangledPairs(pattern ?? 'reverse_linear', circuit.numQubits, run);
	run.count(
		'operations',
		(Math.abs(layers) + 1) * (1 + pairs.length + rotations.length * circuit.numQubits)
	);
	let count = 0;
	const add = (name: string, wires: number[]): void => {
		const angles = findGate(name)?.params.map(
			() => new Parameter(`${asText(prefix ?? 'θ')}[${count++}]`)
		);
		circuit.append(standardGate(name, angles), wires);
	};
	const rotate = (): void => {
		for (const name of rotations) for (const wire of range(circuit.numQubits)) add(name, [wire]);
	};
	for (let layer = 0; layer < layers; layer++) {
		rotate();
		for (const pair of pairs) add(entangler, pair);
	}
	if (!isTrue(skipsLast)) rotate();
	return circuit;
}
