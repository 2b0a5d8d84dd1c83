import { placementsIn } from '../../circuit/document/edit-geometry.ts';
import type { CircuitDocument } from '../../circuit/document/types.ts';
import { isMeasurement } from '../../circuit/operations/kinds.ts';
import { DEFAULT_TOLERANCE, compareRows } from '../../course/grading/compare-rows.ts';
import type { AmplitudeRow } from '../../course/grading/verdict.ts';
import { QuantumError } from '../../errors.ts';
import { formatCount, tr } from '../../language/translate.ts';
import type { ComplexPair } from '../../math/complex.ts';
import { runCircuit, truthTable } from '../../simulator/exact.ts';
import { onlyOn, wiresInUse } from '../../simulator/idle-wires.ts';
import { inspect } from '../../simulator/inspection/inspect.ts';
import type { Questions, Report } from '../../simulator/inspection/report.ts';
import type { Progress } from '../../simulator/machine.ts';
import { neverBack } from '../../simulator/options.ts';
import { hasWasmKernels } from '../../simulator/tuned/kernels/wasm.ts';

/** A table of 32 rows is about as much as anyone reads, or a tablet redraws at once. */
const MAX_TABLE_QUBITS = 5;
const MAX_COMPARED_QUBITS = 8;
/** The rows of a comparison that are sent hold about this many visible terms. */
const MAX_COMPARED_TERMS = 600;
const PROGRESS_INTERVAL_MS = 100;

export interface Request extends Questions {
	/** How many steps to run; all when left out. */
	readonly stepsDone?: number;
	readonly wantsTable?: boolean;
	readonly target?: CircuitDocument;
	/** Compares only what the two circuits make of their start states. */
	readonly startOnly?: boolean;
}

export interface Comparison {
	readonly numQubits: number;
	/** Every basis state, or the start states alone: by choice, or because a state is `prepared`. */
	readonly inputs: 'all' | 'start' | 'prepared';
	readonly total: number;
	readonly matching: number;
	/** Final measurements are left out of the rows, so they are compared apart. */
	readonly measurements: 'none' | 'same' | 'different';
	/** All rows, or where those are too many, the first that do not match. */
	readonly rows: readonly AmplitudeRow[];
	readonly globalPhase: number;
}

/** A display's data, or the sentence that says why there is none. */
export type OrReason<Data> = Data | { readonly reason: string };

export interface Findings {
	readonly report: Report;
	/** Which kernels made the report, and how long that took. */
	readonly kernel: 'wasm' | 'javascript';
	readonly milliseconds: number;
	/** The output for each basis state. */
	readonly table?: OrReason<{ readonly outputs: ComplexPair[][] }>;
	readonly comparison?: OrReason<Comparison>;
}

/** Everything that the sandbox shows of a circuit at one step. */
export function examine(whole: CircuitDocument, request: Request, progress?: Progress): Findings {
	const { stepsDone = Infinity, wantsTable, target, startOnly = false } = request;
	const document = { ...whole, placements: placementsIn(whole, 0, stepsDone) };
	const start = Date.now();
	return {
		report: inspectOn(
			wiresInUse(whole),
			document,
			request,
			progress && neverBack(throttled(progress))
		),
		kernel: hasWasmKernels() ? 'wasm' : 'javascript',
		milliseconds: Date.now() - start,
		table: wantsTable ? orReason(() => tabulate(document)) : undefined,
		comparison: target && orReason(() => compare(document, target, startOnly))
	};
}

function inspectOn(
	wires: readonly number[] | undefined,
	document: CircuitDocument,
	questions: Questions,
	progress?: Progress
): Report {
	if (!wires) return inspect(document, questions, progress);
	const asked = questions.densityOf?.map((wire) => wires.indexOf(wire)).filter((at) => at >= 0);
	const densityOf = asked?.length === 0 ? [0] : asked;
	const { density, ...report } = inspect(
		onlyOn(document, wires),
		{ ...questions, densityOf },
		progress
	);
	return {
		...report,
		wires,
		density: density && { ...density, wires: density.wires.map((at) => wires[at]) }
	};
}

function throttled(progress: Progress): Progress {
	let due = Date.now() + PROGRESS_INTERVAL_MS;
	return (fraction) => {
		if (Date.now() < due) return;
		due = Date.now() + PROGRESS_INTERVAL_MS;
		progress(fraction);
	};
}

function orReason<Data>(compute: () => Data): OrReason<Data> {
	try {
		return compute();
	} catch (error) {
		if (error instanceof QuantumError) return { reason: error.message };
		throw error;
	}
}

/** Inputs take the place of the start states. */
function outputsOf(document: CircuitDocument, numQubits: number): ComplexPair[][] {
	const bare = { ...document, numQubits, startStates: undefined };
	return truthTable(bare).map((state) => state.toArray());
}

function tabulate(document: CircuitDocument): { outputs: ComplexPair[][] } {
	if (document.numQubits > MAX_TABLE_QUBITS) {
		throw new QuantumError(
			'too-large',
			tr(
				'A table is shown for up to {most} wires. With {wires} it would have {rows} rows.',
				sizes(MAX_TABLE_QUBITS, document.numQubits)
			)
		);
	}
	return { outputs: outputsOf(document, document.numQubits) };
}

/** What the circuit makes of its own start states, with any further wires at 0. */
function outputFromStart(document: CircuitDocument, numQubits: number): ComplexPair[] {
	return runCircuit({ ...document, numQubits }).toArray();
}

/** A state preparation says what becomes of |0…0⟩, and nothing about any other input. */
function preparesState({ placements, customGates = {} }: CircuitDocument): boolean {
	return Object.entries(customGates).some(
		([key, custom]) =>
			placements.some(({ gate }) => gate === key) &&
			(custom.kind === 'state' || (custom.kind === 'circuit' && preparesState(custom.body)))
	);
}

function compareMeasurements(...documents: CircuitDocument[]): Comparison['measurements'] {
	const [mine, wanted] = documents.map(({ placements }) =>
		placements
			.filter(isMeasurement)
			.map(({ qubits, clbits }) => `${qubits}>${clbits}`)
			.sort()
			.join()
	);
	if (mine !== wanted) return 'different';
	return mine === '' ? 'none' : 'same';
}

/** The narrower circuit gets idle wires, and a parameter that both have takes the slider's value. */
function compare(
	document: CircuitDocument,
	target: CircuitDocument,
	startOnly: boolean
): Comparison {
	const numQubits = Math.max(document.numQubits, target.numQubits);
	if (numQubits > MAX_COMPARED_QUBITS) {
		throw new QuantumError(
			'too-large',
			tr(
				'A comparison is shown for up to {most} wires. With {wires} it would have {rows} rows.',
				sizes(MAX_COMPARED_QUBITS, numQubits)
			)
		);
	}
	const inputs = [document, target].some(preparesState) ? 'prepared' : startOnly ? 'start' : 'all';
	const outputs = (circuit: CircuitDocument): ComplexPair[][] =>
		inputs === 'all' ? outputsOf(circuit, numQubits) : [outputFromStart(circuit, numQubits)];

	const parameters = { ...target.parameters, ...document.parameters };
	const wanted = orReason(() => outputs({ ...target, parameters }));
	if ('reason' in wanted) {
		throw new QuantumError(
			'invalid-circuit',
			`${tr('The target cannot be compared.')} ${wanted.reason}`
		);
	}
	const pairs = outputs(document).map((trial, at) => ({ trial, target: wanted[at] }));
	const { statuses, globalPhase } = compareRows(pairs, DEFAULT_TOLERANCE);
	const given = outputs({ ...document, placements: [], globalPhase: undefined });
	const rows = pairs.map((pair, at): AmplitudeRow => ({
		kind: 'amplitudes',
		status: statuses[at],
		input: given[at],
		...pair
	}));
	return {
		numQubits,
		inputs,
		total: rows.length,
		matching: statuses.filter((status) => status === 'match').length,
		measurements: compareMeasurements(document, target),
		rows: rowsToShow(rows, numQubits),
		globalPhase
	};
}

function rowsToShow(rows: AmplitudeRow[], numQubits: number): AmplitudeRow[] {
	const termsIn = ({ trial, target }: AmplitudeRow): number =>
		[...trial, ...target].filter(([re, im]) => Math.hypot(re, im) > DEFAULT_TOLERANCE).length;
	const total = rows.reduce((sum, row) => sum + termsIn(row), 0);
	if (numQubits <= MAX_TABLE_QUBITS && total <= MAX_COMPARED_TERMS) return rows;
	let terms = 0;
	const wrong = rows.filter(({ status }) => status !== 'match').slice(0, 2 ** MAX_TABLE_QUBITS);
	return wrong.filter((row, at) => (terms += termsIn(row)) <= MAX_COMPARED_TERMS || at === 0);
}

function sizes(most: number, wires: number): Record<'most' | 'wires' | 'rows', string | number> {
	return { most, wires, rows: formatCount(2 ** wires) };
}
