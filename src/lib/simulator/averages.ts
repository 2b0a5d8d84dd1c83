// What a circuit leaves on its qubits at the very end, averaged over its measurements and its noise.
import { isList, readOptions } from '../circuit/arguments.ts';
import { requireMatrixWidth } from '../circuit/limits.ts';
import type { Circuit } from '../circuit/model.ts';
import { requireWires } from '../circuit/model/wires.ts';
import { QuantumError } from '../errors.ts';
import { tr } from '../language/translate.ts';
import { range } from '../math/bits.ts';
import { Matrix } from '../math/matrix.ts';
import { Statevector } from '../math/statevector.ts';
import type { Branch } from './branching/branch.ts';
import { exactRunLimit, followExactly } from './branching/follow.ts';
import { nothingKept } from './branching/postselection.ts';
import { dephase, reducedDensity } from './density.ts';
import { splitFinalMeasurements } from './final-measurements.ts';
import { withRoomFor, type Progress } from './machine.ts';
import { MAX_DENSITY_QUBITS, withDensityRun } from './noise/exact.ts';
import { DENSITY_WORK } from './noise/outcomes.ts';
import { addReduced, PauliState } from './noise/pauli-state.ts';
import { asIdeal, lowerNoisy, type NoisyProgram } from './noise/program.ts';
import { relevantPart, type RelevantProgram } from './noise/relevant.ts';
import { pauliExpectation, readObservable } from './observable.ts';
import type { Observable, PauliTerm } from './observable.ts';
import { readRunOptions, type NoisyRunOptions } from './options.ts';
import { tooManyOutcomes } from './outcomes.ts';
import { maskOf } from './program.ts';
import { maskWithin, rankWithin } from './renumber.ts';
import { withMachine } from './tuned/machine.ts';

/** With more branches than this, a density matrix is the quicker way where one fits. */
const FEW_BRANCHES = 64;

export interface DensityOptions extends NoisyRunOptions {
	/** All unless given. The first is bit 0 of the matrix's index. */
	qubits?: readonly number[];
}

/** The density matrix of some qubits, with the others traced out. */
export function densityMatrix(circuit: Circuit, options: DensityOptions = {}): Matrix {
	const { progress, noiseModel } = readRunOptions(options);
	const whole = lowerNoisy(circuit, noiseModel);
	const listed = readQubits(readOptions(options).qubits, whole.numQubits);
	const program = relevantPart(whole, { qubits: maskOf(listed) });
	const qubits = listed.map((qubit) => rankWithin(program.wires, qubit));
	const density =
		overPureStates(program, (all, measured) => densityOfStates(all, qubits, measured), progress) ??
		densityOfParts(program, qubits, progress);
	progress?.(1);
	return density;
}

/** Tr(ρ·O), for the ρ that `densityMatrix` gives. */
export function expectationValue(
	circuit: Circuit,
	observable: Observable,
	options: NoisyRunOptions = {}
): number {
	const { progress, noiseModel } = readRunOptions(options);
	const whole = lowerNoisy(circuit, noiseModel);
	const value = valueOf(whole, readObservable(observable, whole.numQubits), progress);
	progress?.(1);
	return value;
}

function readQubits(qubits: readonly number[] | undefined, numQubits: number): number[] {
	if (qubits != null && !isList(qubits)) {
		throw new QuantumError('invalid-qubits', tr('The qubits must be a list, such as [0, 1].'));
	}
	const listed = qubits ? Array.from(qubits) : range(numQubits);
	requireWires(listed, numQubits, 'qubit', 'densityMatrix');
	requireMatrixWidth(listed.length);
	return listed;
}

/**
 * Gives `read` the branches, and the qubits that are still to be measured in them. Undefined where
 * there is noise, or a density matrix is the better way.
 */
function overPureStates<T>(
	relevant: RelevantProgram,
	read: (branches: Iterable<Branch>, measured: number) => T,
	progress?: Progress
): T | undefined {
	const ideal = asIdeal(relevant);
	if (!ideal) return undefined;
	const program = splitFinalMeasurements(ideal);
	const measured = maskOf(program.finals.map(({ qubit }) => qubit));
	const hasOtherWay = program.numQubits <= MAX_DENSITY_QUBITS;
	const limit = hasOtherWay ? FEW_BRANCHES : exactRunLimit(program);
	const result = withMachine(program.numQubits, (machine) =>
		followExactly(program, machine, limit, (all) => read(all, measured), progress)
	);
	if (result === undefined && !hasOtherWay) throw tooManyOutcomes();
	return result;
}

function densityOfStates(branches: Iterable<Branch>, qubits: number[], measured: number): Matrix {
	const size = 2 ** qubits.length;
	const density = withRoomFor(2 * qubits.length, () => new Matrix(size, size));
	for (const { state, weight } of branches)
		reducedDensity(new Statevector(state), qubits, weight, density);
	return dephase(density, qubits, measured);
}

function densityOfParts(program: RelevantProgram, qubits: number[], progress?: Progress): Matrix {
	return withDensityRun(program, (run, keep) => {
		const sums = run.spare(4 ** qubits.length);
		const kept = requireKept(
			run.follow(DENSITY_WORK, (part) => addReduced(sums, part.coefficients, qubits), progress)
		);
		const reduced = new PauliState(qubits.length, run.kernels);
		for (let at = 0; at < sums.length; at++) reduced.coefficients[at] = sums[at] / kept;
		return new Matrix(2 ** qubits.length, 2 ** qubits.length, keep(reduced.toEntries()));
	});
}

function valueOf(whole: NoisyProgram, given: readonly PauliTerm[], progress?: Progress): number {
	const qubits = given.reduce((mask, { x, z }) => mask | x | z, 0);
	const program = relevantPart(whole, { qubits });
	const { numQubits, wires } = program;
	if (numQubits > MAX_DENSITY_QUBITS && given.length > 1 && !asIdeal(program)) {
		// Each term alone may depend on few enough qubits.
		return given.reduce((sum, term, at) => {
			const report = progress && ((done: number) => progress((at + done) / given.length));
			return sum + valueOf(whole, [term], report);
		}, 0);
	}
	const terms = given.map(({ x, z, weight }) => ({
		x: maskWithin(wires, x),
		z: maskWithin(wires, z),
		weight
	}));
	const ofStates = (branches: Iterable<Branch>, measured: number): number => {
		// A measurement leaves no X or Y on its qubit.
		const left = terms.filter(({ x }) => !(x & measured));
		let sum = 0;
		for (const { state, weight } of branches)
			for (const term of left) sum += weight * term.weight * pauliExpectation(state, term);
		return sum;
	};
	return overPureStates(program, ofStates, progress) ?? valueOfParts(program, terms, progress);
}

function valueOfParts(program: RelevantProgram, terms: PauliTerm[], progress?: Progress): number {
	let sum = 0;
	const add = ({ coefficients }: { coefficients: Float64Array }): void => {
		for (const { x, z, weight } of terms)
			sum += weight * coefficients[x | (z << program.numQubits)];
	};
	const kept = withDensityRun(program, (run) => run.follow(DENSITY_WORK, add, progress));
	return sum / requireKept(kept);
}

function requireKept(kept: number | undefined): number {
	if (kept === undefined) throw tooManyOutcomes();
	if (kept === 0) throw nothingKept();
	return kept;
}
