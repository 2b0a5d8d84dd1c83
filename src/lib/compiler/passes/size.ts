import { MAX_GATE_DEPTH, MAX_OPERATIONS } from '../../circuit/limits.ts';
import { Gate, ModifiedGate, type Circuit, type Operation } from '../../circuit/model.ts';
import { addedEquivalents } from '../../circuit/model/equivalences.ts';
import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import type { Basis } from '../basis/basis.ts';

export function tooManyGates(): QuantumError {
	return new QuantumError(
		'too-large',
		tr('The compiled circuit would pass {limit} gates.', { limit: MAX_OPERATIONS })
	);
}

/**
 * Refuses at once the few nested or repeated gates that stand for billions. What would need
 * synthesis counts as one gate here, so lowering still counts as it goes.
 */
export function requireCompilableSize(circuit: Circuit, basis: Basis): void {
	const known = new Map<Gate, number>();
	const sizeOf = (gate: Operation, depth: number): number => {
		if (!(gate instanceof Gate) || gate.record || basis.includes(gate)) return 1;
		// Only a lazy definition that contains itself gets this deep.
		if (depth > 2 * MAX_GATE_DEPTH) throw tooManyGates();
		const size = known.get(gate) ?? openedSize(gate, depth + 1);
		known.set(gate, size);
		return size;
	};
	const openedSize = (gate: Gate, depth: number): number => {
		if (addedEquivalents(gate).length > 0) return 1;
		if (!(gate instanceof ModifiedGate)) return gate.source ? total(gate.requireBody(), depth) : 1;
		const copies = copiesIn(gate);
		return copies === undefined ? 1 : copies * sizeOf(gate.baseGate, depth);
	};
	const total = ({ instructions }: Circuit, depth: number): number =>
		instructions.reduce((sum, { operation }) => sum + sizeOf(operation, depth), 0);
	if (total(circuit, 0) > MAX_OPERATIONS) throw tooManyGates();
}

/** Undefined under a control or a power, which may be synthesized from a matrix instead. */
function copiesIn({ modifiers }: ModifiedGate): number | undefined {
	if (modifiers.some(({ kind }) => kind === 'control' || kind === 'power')) return undefined;
	return modifiers.reduce((copies, one) => copies * (one.kind === 'repeat' ? one.count : 1), 1);
}
