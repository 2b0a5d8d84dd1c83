// From steps to passes over a density matrix, with each gate, its noise and its neighbours in one.
import { unhandledKind } from '../../circuit/operations/kinds.ts';
import { popcount } from '../../math/bits.ts';
import { maskOf, reachOf, type MatrixGate, type Step } from '../program.ts';
import type { Condition } from '../../circuit/condition.ts';
import { projector, type ChannelStep } from './program.ts';
import type { RelevantProgram } from './relevant.ts';
import { channelTransfer, gateTransfer, MAX_TRANSFER_QUBITS, product } from './transfer.ts';
import { resetting, sifting, type KnownTransfers, type Transfer } from './transfer.ts';

/** A permutation, and whatever is too wide for a transfer matrix, stays as it is. */
export type DensityPass = Transfer | ChannelStep | { readonly kind: 'gate'; gate: MatrixGate };

/** A post-selection is a block of its own, so that what it keeps is weighed against what it gets. */
interface PassBlock {
	readonly kind: 'passes' | 'postselect';
	passes: DensityPass[];
	readonly condition?: Condition;
}

export type Measurement = Step & { readonly kind: 'measure' };

export type DensityStep = PassBlock | Measurement;

export function planDensity({ steps, unread }: RelevantProgram): DensityStep[] {
	const planned: DensityStep[] = [];
	const known: KnownTransfers = new Map();
	const passOf = (gate: MatrixGate): DensityPass =>
		gate.permute || popcount(reachOf(gate)) > MAX_TRANSFER_QUBITS
			? { kind: 'gate', gate }
			: gateTransfer(gate, known);
	for (const step of steps) {
		const add = (pass: DensityPass): void => {
			const last = planned.at(-1);
			if (last?.kind === 'passes' && last.condition === step.condition) last.passes.push(pass);
			else planned.push({ kind: 'passes', passes: [pass], condition: step.condition });
		};
		switch (step.kind) {
			case 'gates':
				for (const gate of step.gates) add(passOf(gate));
				break;
			case 'channel': {
				const { action, qubits } = step;
				add(qubits.length > MAX_TRANSFER_QUBITS ? step : channelTransfer(action, qubits, known));
				break;
			}
			case 'reset':
				add(resetting(step.qubit));
				break;
			case 'measure':
				if (unread.has(step)) add(sifting(step.qubit, 1, 1));
				else planned.push(step);
				break;
			case 'postselect':
				planned.push({
					kind: step.kind,
					passes: [passOf(projector(step))],
					condition: step.condition
				});
				break;
			default:
				unhandledKind(step);
		}
	}
	for (const step of planned) if (step.kind === 'passes') step.passes = fuse(step.passes);
	return planned;
}

interface Group {
	readonly qubits: readonly number[];
	readonly parts: Transfer[];
}

/**
 * A transfer joins the latest group on its qubits if that has all of them. Otherwise it opens a
 * group, which takes in the one-qubit groups before it. Three qubits are left alone: their
 * matrices are mostly sparse, and would fill up.
 */
function fuse(passes: readonly DensityPass[]): DensityPass[] {
	const fused = new Set<Group | DensityPass>();
	const latest = new Map<number, Group>();
	for (const pass of passes) {
		if (pass.kind !== 'transfer' || pass.qubits.length > 2) {
			const reach = pass.kind === 'gate' ? reachOf(pass.gate) : maskOf(pass.qubits);
			for (const qubit of latest.keys()) if (reach & (1 << qubit)) latest.delete(qubit);
			fused.add(pass);
			continue;
		}
		const before = pass.qubits.map((qubit) => latest.get(qubit));
		if (before[0] && before.every((group) => group === before[0])) {
			before[0].parts.push(pass);
			continue;
		}
		const singles = before.flatMap((group) => (group?.qubits.length === 1 ? group : []));
		for (const single of singles) fused.delete(single);
		const group = { qubits: pass.qubits, parts: [...singles.flatMap(({ parts }) => parts), pass] };
		for (const qubit of pass.qubits) latest.set(qubit, group);
		fused.add(group);
	}
	return Array.from(fused, (one) => ('parts' in one ? product(one.parts, one.qubits) : one));
}
