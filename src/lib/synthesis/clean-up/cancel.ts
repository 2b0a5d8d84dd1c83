import { arg } from '../../math/complex.ts';
import type { Matrix } from '../../math/matrix.ts';
import { wrapAngle } from '../angles.ts';
import { isCnot, qubitsOf, turn, type Cnot, type Op, type Turn } from '../plan/plan.ts';
import { ROUNDING } from '../plan/planner.ts';

export interface Sequence {
	ops: Op[];
	phase: number;
}

/** How many gates back a CNOT looks for an equal one, which keeps a pass linear. */
const REACH = 32;

/** Merges neighbouring one-qubit gates, drops identities, and cancels CNOTs that can meet. */
export function cancel(sequence: Sequence): Sequence {
	const pass = new Pass(sequence.phase);
	for (const op of sequence.ops) {
		if (isCnot(op)) pass.addCnot(op);
		else pass.addTurn(op);
	}
	const result = { ops: [...pass.kept], phase: pass.phase };
	return result.ops.length < sequence.ops.length ? cancel(result) : result;
}

class Pass {
	/** In time order. */
	readonly kept = new Set<Op>();
	readonly #wires: Op[][] = [];
	phase: number;

	constructor(phase: number) {
		this.phase = phase;
	}

	addTurn({ qubit, matrix }: Turn): void {
		const last = this.#wire(qubit).at(-1);
		let merged = matrix;
		if (last && !isCnot(last)) {
			merged = matrix.multiply(last.matrix);
			this.#remove(last);
		}
		if (keepsZ(merged) && keepsX(merged))
			this.phase = wrapAngle(this.phase + arg(merged.get(0, 0)));
		else this.#add(turn(qubit, merged));
	}

	addCnot(op: Cnot): void {
		const twin = this.#twinOn(op, 'control', keepsZ);
		if (twin && twin === this.#twinOn(op, 'target', keepsX)) this.#remove(twin);
		else this.#add({ ...op });
	}

	/** The latest equal CNOT that this one can slide back to along one of its wires. */
	#twinOn(op: Cnot, end: keyof Cnot, commutes: (matrix: Matrix) => boolean): Op | undefined {
		const wire = this.#wire(op[end]);
		for (let at = wire.length - 1; at >= Math.max(0, wire.length - REACH); at--) {
			const other = wire[at];
			if (isCnot(other) ? other[end] !== op[end] : !commutes(other.matrix)) return;
			if (isCnot(other) && other.control === op.control && other.target === op.target) return other;
		}
	}

	#wire(qubit: number): Op[] {
		return (this.#wires[qubit] ??= []);
	}

	#add(op: Op): void {
		this.kept.add(op);
		for (const qubit of qubitsOf(op)) this.#wire(qubit).push(op);
	}

	#remove(op: Op): void {
		this.kept.delete(op);
		for (const qubit of qubitsOf(op))
			this.#wire(qubit).splice(this.#wire(qubit).lastIndexOf(op), 1);
	}
}

/** Whether the gate commutes with Z, and so with a control. */
function keepsZ({ data }: Matrix): boolean {
	return Math.abs(data[2]) + Math.abs(data[3]) <= ROUNDING;
}

/** Whether the gate commutes with X, and so with a target. */
function keepsX({ data }: Matrix): boolean {
	const diagonal = Math.abs(data[0] - data[6]) + Math.abs(data[1] - data[7]);
	return diagonal + Math.abs(data[2] - data[4]) + Math.abs(data[3] - data[5]) <= ROUNDING;
}
