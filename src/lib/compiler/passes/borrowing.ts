import { listCircuit, splitControls, type Circuit, type Gate } from '../../circuit/model.ts';
import { isMeasurement } from '../../circuit/operations/kinds.ts';
import { range } from '../../math/bits.ts';
import { controlledGates } from '../../synthesis/controlled.ts';
import type { LinkGraph } from '../devices/link-graph.ts';
import type { PassStep } from './program.ts';
import { MAX_RESYNTHESIZED_QUBITS } from './resynthesis.ts';

/** With fewer, an idle wire saves nothing. */
const MIN_CONTROLS = 4;

/** Lends a gate with many controls the wires that it does not act on, in whatever state they are. */
export class Borrowing {
	/** Whether a gate went without, because it was narrow enough to merge with its neighbours. */
	hasPassedOver = false;
	readonly #graph: LinkGraph;
	readonly #lendsToNarrow: boolean;
	/** These are not lent: a measurement that was the last thing on its wire must stay so. */
	readonly #measured = new Set<number>();

	constructor(graph: LinkGraph, lendsToNarrow: boolean) {
		this.#graph = graph;
		this.#lendsToNarrow = lendsToNarrow;
	}

	/** To be told of each step of the circuit, in order. */
	note({ operation, qubits }: PassStep): void {
		if (isMeasurement(operation)) this.#measured.add(qubits[0]);
	}

	/** The gate on its own wires and some idle ones, nearest first; undefined if none would help. */
	formOf(gate: Gate, qubits: readonly number[]): { circuit: Circuit; wires: number[] } | undefined {
		const numControls = qubits.length - 1;
		if (numControls < MIN_CONTROLS || gate.isParameterized()) return undefined;
		const { controls, base } = splitControls(gate);
		// An open control is flipped by the gate's definition, and the rest of it comes back here.
		if (controls.includes(false) || !base.hasMatrix) return undefined;
		if (!base.record && base.numQubits > 1) return undefined;
		const matrix = base.record?.target(base.params.map(Number)) ?? base.toMatrix();
		if (matrix.rows > 2) return undefined;
		const idle = this.#idleBeside(qubits).slice(0, numControls);
		if (idle.length === 0) return undefined;
		if (qubits.length <= MAX_RESYNTHESIZED_QUBITS && !this.#lendsToNarrow) {
			this.hasPassedOver = true;
			return undefined;
		}
		const wires = [...qubits, ...idle];
		const gates = controlledGates(matrix, numControls, idle.length);
		return { circuit: listCircuit(wires.length, gates), wires };
	}

	#idleBeside(qubits: readonly number[]): number[] {
		const graph = this.#graph;
		const idle = range(graph.numQubits).filter(
			(wire) => !qubits.includes(wire) && !this.#measured.has(wire)
		);
		if (graph.isUniform) return idle;
		const distance = (wire: number): number => graph.distance(wire, qubits[qubits.length - 1]);
		return idle
			.filter((wire) => distance(wire) < Infinity)
			.sort((a, b) => distance(a) - distance(b));
	}
}
