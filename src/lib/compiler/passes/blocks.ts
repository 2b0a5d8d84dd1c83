import { Circuit } from '../../circuit/model.ts';
import type { Matrix } from '../../math/matrix.ts';
import { isNumeric, type PassStep } from './program.ts';

/** Neighbouring gates that touch only a few qubits, and begin and end with two-qubit gates. */
export interface Block {
	readonly wires: readonly number[];
	readonly steps: readonly PassStep[];
}

interface OpenBlock extends Block {
	readonly steps: PassStep[];
}

/** The same program, with its numeric gates gathered greedily into blocks of up to `width` qubits. */
export function collectBlocks(steps: readonly PassStep[], width: number): (Block | PassStep)[] {
	const parts: (Block | PassStep)[] = [];
	const open = new Map<number, OpenBlock>();
	const blocksOn = (qubits: Iterable<number>): OpenBlock[] => [
		...new Set([...qubits].flatMap((qubit) => open.get(qubit) ?? []))
	];
	const close = (block: OpenBlock): void => {
		for (const wire of block.wires) open.delete(wire);
		for (const part of trimmed(block)) parts.push(part);
	};
	for (const step of steps) {
		if (isNumeric(step, 1)) {
			(open.get(step.qubits[0])?.steps ?? parts).push(step);
			continue;
		}
		const touched = blocksOn(step.qubits).sort((a, b) => b.steps.length - a.steps.length);
		if (!isNumeric(step, 2)) {
			touched.forEach(close);
			parts.push(step);
			continue;
		}
		const [joined, wires] = [[] as OpenBlock[], new Set(step.qubits)];
		for (const block of touched) {
			if (new Set([...wires, ...block.wires]).size > width) close(block);
			else if (joined.push(block)) for (const wire of block.wires) wires.add(wire);
		}
		const grown = { wires: [...wires].sort((a, b) => a - b), steps: joined[0]?.steps ?? [] };
		for (const one of [...(joined[1]?.steps ?? []), step]) grown.steps.push(one);
		for (const wire of wires) open.set(wire, grown);
	}
	blocksOn(open.keys()).forEach(close);
	return parts;
}

export function blockMatrix({ wires, steps }: Block): Matrix {
	const circuit = new Circuit(wires.length);
	for (const { operation, qubits } of steps) {
		circuit.append(
			operation,
			qubits.map((qubit) => wires.indexOf(qubit))
		);
	}
	return circuit.toMatrix();
}

/** One-qubit gates at the end would only hide the block's structure, so they follow it. */
function trimmed({ wires, steps }: Block): (Block | PassStep)[] {
	const lastPair = new Map<number, number>();
	steps.forEach(({ qubits }, at) => {
		if (qubits.length === 2) for (const qubit of qubits) lastPair.set(qubit, at);
	});
	const isInside = ({ qubits }: PassStep, at: number): boolean =>
		at <= (lastPair.get(qubits[0]) ?? 0);
	return [
		{ wires, steps: steps.filter(isInside) },
		...steps.filter((step, at) => !isInside(step, at))
	];
}
