import { gather, offsetsOf } from '../../math/bits.ts';
import { abs, arg, c } from '../../math/complex.ts';
import { Matrix } from '../../math/matrix.ts';
import { polishUnitary } from '../../math/unitary.ts';
import { unitaryCnots } from '../bounds.ts';
import { planDiagonal } from '../networks/diagonal.ts';
import { planMultiplexedRz } from '../networks/multiplexor.ts';
import { planUniformlyControlled } from '../networks/uniformly-controlled.ts';
import { inverse, plan, turn, type Part, type Plan } from '../plan/plan.ts';
import { forPart, type Planner, type Solve } from '../plan/planner.ts';
import { itemsAt, lowest, otherBits } from '../subsets.ts';
import { controlForm, type ControlForm } from './conserved-axis.ts';
import { demultiplex, planInterleaved } from './demultiplex.ts';
import { cheapEigenbasis } from './eigenbasis.ts';
import { diagonalBetween } from './diagonal-between.ts';

/** Up to this width, every control gets its turn at being split off first. */
const MAX_EXHAUSTIVE_QUBITS = 4;

/** A unitary that never changes the bits `controls`. */
interface Task extends ControlForm {
	qubits: number[];
	planner: Planner;
	solve: Solve;
}

/** The cheapest of the methods for a unitary in which some qubits, in some basis, only control. */
export function planWithControls(
	form: ControlForm,
	qubits: number[],
	planner: Planner,
	solve: Solve
): Plan {
	if (form.controls.length === qubits.length) return planLocallyDiagonal(form, qubits, planner);
	const task = { ...form, qubits, planner, solve };
	const exhaustive = planner.thorough && qubits.length <= MAX_EXHAUSTIVE_QUBITS;
	const found = [...sharedEigenbasis(task), ...oneTarget(task), ...peeled(task, exhaustive)];
	const convincing = found.some(({ cnots }) => cnots <= unitaryCnots(qubits.length - 1));
	const selectors = exhaustive ? form.controls : convincing ? [] : form.controls.slice(-1);
	found.push(...selectors.map((bit) => demultiplexed(task, bit)));
	return inOriginalBases(planner.wiring.cheapest(found), form, qubits);
}

function planLocallyDiagonal(form: ControlForm, qubits: number[], planner: Planner): Plan {
	return inOriginalBases(
		planDiagonal(form.core.diagonalEntries().map(arg), qubits, planner),
		form,
		qubits
	);
}

function inOriginalBases(core: Plan, { inputs, outputs }: ControlForm, qubits: number[]): Plan {
	const identity = Matrix.identity(2);
	if ([...inputs, ...outputs].every(({ matrix }) => matrix.distance(identity) === 0)) return core;
	return plan('change-of-basis', [
		...inputs.map(({ qubit, matrix }) => turn(qubits[qubit], matrix.adjoint())),
		core,
		...outputs.map(({ qubit, matrix }) => turn(qubits[qubit], matrix))
	]);
}

/** What happens to the other qubits, for each value of the bits `selectors`. */
function blocksOf(
	{ core, qubits }: Task,
	selectors: number[]
): { blocks: Matrix[]; targets: number[] } {
	const rest = otherBits(selectors, qubits.length);
	const blocks = offsetsOf(selectors).map((value) => {
		const indices = offsetsOf(rest).map((index) => index | value);
		return polishUnitary(core.select(indices, indices));
	});
	return { blocks, targets: itemsAt(qubits, rest) };
}

/** Blocks U₀·V·D_j·V†, as in a gate with many controls: V†, one diagonal, then U₀·V. */
function sharedEigenbasis(task: Task): Plan[] {
	const { core, controls, qubits, planner, solve } = task;
	const { blocks, targets } = blocksOf(task, controls);
	const ratios = blocks.map((block) => blocks[0].adjoint().multiply(block));
	const identity = Matrix.identity(blocks[0].rows);
	const leastScalar = lowest(ratios, (ratio) => abs(identity.overlap(ratio)));
	const { vectors } = cheapEigenbasis(leastScalar, planner.slack);
	const diagonals = ratios.map((ratio) => vectors.adjoint().multiply(ratio).multiply(vectors));
	if (
		diagonals.some(
			(block) => block.distance(Matrix.diagonal(block.diagonalEntries())) > planner.slack
		)
	)
		return [];
	const [before, after] = [vectors, blocks[0].multiply(vectors)].map((part) =>
		solve(part, targets, forPart(planner), true)
	);
	return [plan('controlled', diagonalBetween([inverse(before)], [after], core, qubits, planner))];
}

/** Any one-qubit blocks: 2^k − 1 CNOTs and a diagonal. */
function oneTarget(task: Task): Plan[] {
	const { core, controls, qubits, planner } = task;
	if (controls.length < 2 || controls.length + 1 < qubits.length) return [];
	const { blocks, targets } = blocksOf(task, controls);
	const selected = planUniformlyControlled(blocks, itemsAt(qubits, controls), targets[0], planner);
	return [plan('block-diagonal', diagonalBetween([], [selected], core, qubits, planner))];
}

/**
 * One block on the other qubits, and before or after it a controlled correction that is diagonal
 * in one-qubit bases. This peels a Fourier transform or an adder, one qubit at a time.
 */
function peeled(task: Task, exhaustive: boolean): Plan[] {
	const { core, controls, qubits, planner, solve } = task;
	const layers = controls.flatMap((bit) => {
		const { blocks, targets } = blocksOf(task, [bit]);
		const rest = otherBits([bit], qubits.length);
		return blocks.flatMap((block) => {
			const undoing = Matrix.build(core.rows, core.rows, (row, column) =>
				((row ^ column) >> bit) & 1 ? c(0) : block.get(gather(row, rest), gather(column, rest))
			).adjoint();
			return [undoing.multiply(core), core.multiply(undoing)].flatMap((correction, side) => {
				const form = controlForm(correction, planner.slack);
				if (form.controls.length < qubits.length) return [];
				return [{ block, targets, side, layer: planLocallyDiagonal(form, qubits, planner) }];
			});
		});
	});
	layers.sort((a, b) => planner.wiring.costOf(a.layer) - planner.wiring.costOf(b.layer));
	return layers.slice(0, exhaustive ? undefined : 1).map(({ block, targets, side, layer }) => {
		const parts: Part[] = [layer, solve(block, targets, planner)];
		return plan('layers', side === 0 ? parts : parts.reverse());
	});
}

/** Any two blocks: two unitaries on one qubit less, around a multiplexor. */
function demultiplexed(task: Task, bit: number): Plan {
	const { qubits, planner, solve } = task;
	const { blocks, targets } = blocksOf(task, [bit]);
	const inner = forPart(planner);
	const { before, angles, after } = demultiplex(blocks[0], blocks[1], (ratio) =>
		cheapEigenbasis(ratio, inner.slack)
	);
	return planInterleaved(
		'block-diagonal',
		[before, after],
		[[planMultiplexedRz(angles, targets, qubits[bit], planner)]],
		(part, isFirst) => solve(part, targets, inner, !isFirst)
	);
}
