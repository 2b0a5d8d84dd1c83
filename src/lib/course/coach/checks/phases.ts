import { tr } from '../../../language/translate.ts';
import { range } from '../../../math/bits.ts';
import { abs, add, arg, c, conj, expi, mul, sub, toPair } from '../../../math/complex.ts';
import type { Complex } from '../../../math/complex.ts';
import { formatComplex, formatState } from '../../../math/notation.ts';
import { answerFormOf, supportOf } from '../../goals/kinds.ts';
import { compareRows } from '../../grading/compare-rows.ts';
import type { AmplitudeRow } from '../../grading/verdict.ts';
import type { Amplitudes } from '../../model/goal.ts';
import { normalized } from '../../model/kets.ts';
import type { Witness } from '../diagnosis.ts';
import type { Check, Evidence } from './finding.ts';
import { amplitudeRows, atShownAngles, isBlank, listedRows } from './witness.ts';

/** Overlaps this near count as equal, so that the earliest pair of rows wins a tie. */
const TIE = 1e-6;

function inner(a: Amplitudes, b: Amplitudes): Complex {
	return a.reduce((sum, part, at) => add(sum, mul(conj(c(...part)), c(...b[at]))), c(0));
}

export function superposed(states: readonly Amplitudes[]): Amplitudes {
	const sumAt = (at: number): Complex => states.map((state) => c(...state[at])).reduce(add);
	return normalized(range(states[0].length).map((at) => toPair(sumAt(at))));
}

/** The state with the global phase at which its first amplitude has the phase of the target's. */
function inPhaseWith(target: Amplitudes, state: Amplitudes, tolerance: number): Amplitudes {
	const first = target.findIndex((part) => Math.hypot(...part) > tolerance);
	const turn = expi(arg(c(...target[first])) - arg(c(...state[first])));
	return state.map((part) => toPair(mul(turn, c(...part))));
}

/** The sum of two inputs on which the circuit and the target are furthest apart. */
function tellingSuperposition(evidence: Evidence): Witness | undefined {
	const all = amplitudeRows(evidence);
	const rows = listedRows(evidence).flatMap((at) => all.at(at) ?? []);
	let best: Pick<AmplitudeRow, 'input' | 'trial' | 'target'> | undefined;
	let least = 1;
	for (const pair of rows.slice(1).map((row) => [rows[0], row])) {
		const [input, trial, target] = (['input', 'trial', 'target'] as const).map((part) =>
			superposed(pair.map((row) => row[part]))
		);
		const overlap = abs(inner(target, trial));
		if (overlap < least - TIE) [best, least] = [{ input, trial, target }, overlap];
	}
	if (!best) return undefined;
	const trial = inPhaseWith(best.target, best.trial, evidence.level.tolerance);
	const [input, yours, due] = [best.input, trial, best.target].map((state) =>
		formatState(state, evidence.order)
	);
	const text = tr(
		'Try the input {input}. Global phase aside,\nyou get {yours},\nbut should get {due}.',
		{ input, yours, due }
	);
	return { text: atShownAngles(evidence, text) };
}

/** The sizes of all entries agree, and yet the rows do not match. */
export const relativePhase: Check = (evidence) => {
	const rows = evidence.verdict.rows.filter((row) => !isBlank(row));
	const statuses = new Set(rows.map(({ status }) => status));
	if (statuses.has('differs') || !statuses.has('phase')) return undefined;
	const kind = 'relative-phase';
	if (answerFormOf(evidence.level) === 'prediction') {
		return { kind, what: tr('You have the right kets, but a sign or a factor of i is off.') };
	}
	const what = tr(
		'The chances are right in every row, but a phase is off. Phases count, because they decide whether the parts of a superposition add up or cancel.'
	);
	const aside = tr('The chances are right already: only a phase is off.');
	return { kind, what, aside, witness: tellingSuperposition(evidence) };
};

/** Whether the gate does nothing while the wire is 0, and more than add a phase while it is 1. */
function isControl(rows: readonly AmplitudeRow[], wire: number, tolerance: number): boolean {
	const idles = (bit: number): boolean => {
		const half = rows.filter((_, at) => ((at >> wire) & 1) === bit);
		const pairs = half.map(({ input, target }) => ({ trial: input, target }));
		return compareRows(pairs, tolerance).statuses.every((status) => status === 'match');
	};
	return idles(0) && !idles(1);
}

/** The phase by which all these rows are off; undefined unless there is a single one. */
function sharedPhase(rows: readonly AmplitudeRow[], tolerance: number): Complex | undefined {
	const { statuses, globalPhase } = compareRows(rows, tolerance);
	return statuses.every((status) => status === 'match') ? expi(globalPhase) : undefined;
}

/** T†U is a phase gate on a wire that controls the target. */
export const controlledPhase: Check = (evidence) => {
	const { level, placements } = evidence;
	if (supportOf(level).inputs !== 'every') return undefined;
	const rows = amplitudeRows(evidence);
	// A symmetric target has several controls: the student's own choice of one comes first.
	const chosen = placements.flatMap(({ qubits }) => (qubits.length > 1 ? [qubits[0]] : []));
	for (const wire of new Set([...chosen, ...range(level.numQubits)])) {
		const [off, on] = [0, 1].map((bit) =>
			sharedPhase(
				rows.filter((_, at) => ((at >> wire) & 1) === bit),
				level.tolerance
			)
		);
		if (!off || !on || abs(sub(on, off)) <= level.tolerance) continue;
		if (!isControl(rows, wire, level.tolerance)) continue;
		const factor = formatComplex(toPair(mul(on, conj(off))));
		const what = tr(
			'When the control is 1, your circuit does the right thing times a phase of {factor}. Alone, that would be a harmless global phase. Under a control, only half the rows get it.',
			{ factor }
		);
		return {
			kind: 'controlled-phase',
			what: atShownAngles(evidence, what),
			witness: tellingSuperposition(evidence),
			where: {
				text: tr('The stray phase sits on the control wire, {wire}.', { wire: `q${wire}` }),
				placements: []
			}
		};
	}
};
