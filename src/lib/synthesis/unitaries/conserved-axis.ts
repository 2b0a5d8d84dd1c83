import { range } from '../../math/bits.ts';
import { c } from '../../math/complex.ts';
import { Matrix } from '../../math/matrix.ts';
import { svd } from '../../math/svd.ts';
import { turningZTo } from '../one-qubit-matrices.ts';
import { applied, matrixOf } from '../plan/apply.ts';
import { turn, type Turn } from '../plan/plan.ts';
import { lowest } from '../subsets.ts';

/** U takes the basis `input` of one qubit to the basis `output` of one, whatever the rest hold. */
export interface ConservedAxis {
	input: Matrix;
	output: Matrix;
}

/** An axis is kept when the transfer matrix has a singular value 1; generic ones are under 0.4. */
const LEAST_TRANSFER = 0.8;

/** Whether U never changes bit `from` of its input into another value of bit `to` of its output. */
function keepsBit({ data, rows }: Matrix, from: number, to: number, slack: number): boolean {
	for (let row = 0, at = 0; row < rows; row++) {
		for (let column = 0; column < rows; column++, at += 2) {
			if (((row >> to) ^ (column >> from)) & 1 && data[at] ** 2 + data[at + 1] ** 2 > slack ** 2)
				return false;
		}
	}
	return true;
}

/**
 * Finds a basis in which a qubit only acts as a control: U·(n·σ)·U† = m·σ, with the left Paulis on
 * bit `from` and the right on bit `to`. A CNOT's target is such a qubit, with n = m = x.
 */
export function conservedAxis(
	unitary: Matrix,
	from: number,
	to: number,
	slack: number
): ConservedAxis | undefined {
	if (keepsBit(unitary, from, to, slack))
		return { input: Matrix.identity(2), output: Matrix.identity(2) };
	const transfer = pauliTransfer(unitary, from, to);
	if (transfer.overlap(transfer).re < LEAST_TRANSFER) return;
	const { left, right } = svd(transfer);
	const [n, m] = [right, left].map((vectors) => range(3).map((axis) => vectors.get(axis, 0).re));
	const sign = Math.sign(lowest(n, (part) => -Math.abs(part)));
	const [input, output] = [n, m].map(([x, y, z]) =>
		turningZTo(sign * x + 0, sign * y + 0, sign * z)
	);
	const core = inBases(unitary, [turn(from, input)], [turn(to, output)]);
	return keepsBit(core, from, to, slack) ? { input, output } : undefined;
}

/** outputs† · U · inputs, where the turns name bits. */
function inBases(unitary: Matrix, inputs: Turn[], outputs: Turn[]): Matrix {
	const bits = range(Math.log2(unitary.rows));
	const undoing = outputs.map(({ qubit, matrix }) => turn(qubit, matrix.adjoint()));
	return applied(undoing, unitary.multiply(matrixOf(inputs, bits)), bits);
}

/** Entry (a, b) is tr(σ_a · U · σ_b · U†) / size, for a and b among x, y and z. */
function pauliTransfer({ data, rows }: Matrix, from: number, to: number): Matrix {
	const sums = new Float64Array(9);
	for (let row = 0; row < rows; row++) {
		for (let column = 0; column < rows; column++) {
			// X and Y flip a bit; Y and Z take a sign from it, and Y a factor i.
			const at = 2 * (row * rows + column);
			const rowSign = (row >> to) & 1 ? -1 : 1;
			const columnSign = (column >> from) & 1 ? -1 : 1;
			for (let a = 0; a < 3; a++) {
				for (let b = 0; b < 3; b++) {
					const other =
						2 * ((a < 2 ? row ^ (1 << to) : row) * rows + (b < 2 ? column ^ (1 << from) : column));
					const re = data[at] * data[other] + data[at + 1] * data[other + 1];
					const im = data[at] * data[other + 1] - data[at + 1] * data[other];
					const part = (a === 1) === (b === 1) ? re : a === 1 ? im : -im;
					sums[3 * a + b] += part * (a ? rowSign : 1) * (b ? columnSign : 1);
				}
			}
		}
	}
	return Matrix.build(3, 3, (a, b) => c(sums[3 * a + b] / rows));
}

/** A unitary with each qubit that can be one turned into a control. */
export interface ControlForm {
	core: Matrix;
	/** The bits that `core` never changes. */
	controls: number[];
	/** U = outputs · core · inputs†, where the turns name bits. */
	inputs: Turn[];
	outputs: Turn[];
}

export function controlForm(unitary: Matrix, slack: number): ControlForm {
	const axes = range(Math.log2(unitary.rows)).flatMap((bit) => {
		const axis = conservedAxis(unitary, bit, bit, slack);
		return axis ? [{ bit, ...axis }] : [];
	});
	const inputs = axes.map(({ bit, input }) => turn(bit, input));
	const outputs = axes.map(({ bit, output }) => turn(bit, output));
	const core = axes.length ? inBases(unitary, inputs, outputs) : unitary;
	return { core, controls: axes.map(({ bit }) => bit), inputs, outputs };
}
