// Circuits for a basis that cannot write every one-qubit gate, and so not those of the usual way.
import { listCircuit, standardGate, type Circuit } from '../../circuit/model.ts';
import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { range } from '../../math/bits.ts';
import type { Matrix } from '../../math/matrix.ts';
import { polishUnitary } from '../../math/unitary.ts';
import { MIN_CLIFFORD_T_TOLERANCE } from '../../synthesis/clifford-t/clifford-t.ts';
import type { ListedGate } from '../../synthesis/gate-list.ts';
import { isRotation, orthogonalGates } from '../../synthesis/gate-sets/orthogonal.ts';
import { reversibleGates } from '../../synthesis/gate-sets/reversible.ts';
import { DEFAULT_TOLERANCE } from '../../synthesis/options.ts';
import { permutationOf } from '../../synthesis/unitaries/permutation.ts';
import { Basis } from '../basis/basis.ts';
import type { CompileSettings } from '../options.ts';
import { compileWith } from '../passes/run.ts';
import { findPlugin } from '../plugins/registry.ts';
import { entriesFor, orRefusal, polished, realForm, withPhaseOf, type Task } from './task.ts';

/** Each gate takes up to a second to approximate, and a matrix of four qubits has hundreds. */
export const MAX_APPROXIMATED_QUBITS = 3;

/** Gates with determinant −1 when they span all the wires, by how many those are. */
const MIRRORS = [[], ['x', 'z', 'h'], ['cx'], ['ccx', 'ccz', 'cswap']];

/** The exact circuits for a permutation or a real matrix that the basis can write. */
export function constructedCircuits(goal: Matrix, settings: CompileSettings): Circuit[] {
	const { target, slack } = polished(goal, settings.tolerance);
	const real = goal.columns > 1 && realForm(target, slack);
	if (!real) return [];
	const images = permutationOf(real, slack);
	const lists = [images && reversibleGates(images), ...realLists(polishUnitary(real), settings)];
	return lists.flatMap((gates) => {
		if (!gates) return [];
		const circuit = listCircuit(Math.log2(goal.rows), { gates, globalPhase: 0 });
		if (entriesFor(goal, withPhaseOf(goal, circuit)).distance(target) > slack) return [];
		const result = orRefusal('invalid-basis', () => compileWith(circuit, settings, 'synthesized'));
		return result instanceof QuantumError ? [] : [result];
	});
}

function realLists(real: Matrix, { basis }: CompileSettings): ListedGate[][] {
	if (!basis.has('ry')) return [];
	if (isRotation(real)) return [orthogonalGates(real)];
	const qubits = range(Math.log2(real.rows));
	return (MIRRORS[qubits.length] ?? []).map((name) => [
		{ name, qubits, params: [] },
		...orthogonalGates(real.multiply(standardGate(name).toMatrix()))
	]);
}

export function hasCliffordT({ basis }: CompileSettings, numQubits: number): boolean {
	const needed = numQubits > 1 ? ['h', 't', 'cx'] : ['h', 't'];
	return needed.every((name) => basis.canWrite(standardGate(name)));
}

/**
 * The usual circuit with each one-qubit gate in H, S and T. Their errors add up like a random walk,
 * so each gets that share of the tolerance, and less if the measured total is too large.
 */
export function cliffordTCircuit(task: Task, goal: Matrix, settings: CompileSettings): Circuit {
	const { tolerance, basis } = settings;
	const exact = task.build({
		...settings,
		basis: new Basis(['u', 'cx']),
		tolerance: Math.min(tolerance, DEFAULT_TOLERANCE),
		plugin: findPlugin('default')
	});
	const { slack } = polished(goal, tolerance);
	const least = Math.min(tolerance, MIN_CLIFFORD_T_TOLERANCE);
	const plugin = findPlugin('clifford-t');
	let share = Math.max(least, tolerance / Math.sqrt(exact.countOps().u ?? 1));
	for (; ; share = Math.max(least, share / 2)) {
		const each = { ...settings, plugin, tolerance: share, onTrace: undefined };
		const circuit = orRefusal('invalid-option', () => compileWith(exact, each, 'written'));
		if (circuit instanceof QuantumError) {
			throw basis.refusal((basis) =>
				tr(
					'The basis {basis} cannot express this exactly, as far as the search can tell: its gates turn only by fixed angles. Allow an approximation with a tolerance such as 0.01, or add rotations such as ry and rz.',
					{ basis }
				)
			);
		}
		const error = entriesFor(goal, withPhaseOf(goal, circuit)).distance(goal);
		circuit.metadata.error = error;
		if (error <= slack) return circuit;
		if (share > least) continue;
		throw new QuantumError(
			'synthesis-failed',
			tr(
				'The nearest circuit of H, S, T and CNOT that was found is off by {error}, past the tolerance of {tolerance}. Allow a larger tolerance, or add rotations such as ry and rz.',
				{ error: error.toPrecision(2), tolerance }
			)
		);
	}
}
