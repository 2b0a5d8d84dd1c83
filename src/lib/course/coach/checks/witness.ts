import { listed, tr } from '../../../language/translate.ts';
import { indexAt } from '../../../math/bits.ts';
import type { BitOrder } from '../../../math/bits.ts';
import { c, expi, mul, toPair } from '../../../math/complex.ts';
import {
	formatAngle,
	formatPercent,
	formatState,
	termsOf,
	writeTerms
} from '../../../math/notation.ts';
import type { AmplitudeRow, Odds, OutcomeRow, Row } from '../../grading/verdict.ts';
import { plainText } from '../../lesson/markup.ts';
import { answerFormOf, recordOf, supportOf } from '../../goals/kinds.ts';
import type { Amplitudes } from '../../model/goal.ts';
import { listWires } from '../../model/rule-sentences.ts';
import type { Witness } from '../diagnosis.ts';
import type { Evidence } from './finding.ts';

/** The indices of a verdict's rows, in the order in which the student sees them. */
export function listedRows({ level, verdict, order }: Evidence): number[] {
	const { everyInput } = recordOf(level.goal).table(level.goal);
	return verdict.rows.map((_, at) => (everyInput ? indexAt(at, level.numQubits, order) : at));
}

export function amplitudeRows({ verdict }: Evidence): AmplitudeRow[] {
	return verdict.rows.filter((row) => row.kind === 'amplitudes');
}

export function isBlank(row: Row): boolean {
	return row.kind === 'amplitudes' && row.trial.every(([re, im]) => re === 0 && im === 0);
}

/** The sentence, after one that gives the free angles their values if the level has any. */
export function atShownAngles({ verdict }: Evidence, sentence: string): string {
	const values = Object.entries(verdict.angles?.values ?? {});
	if (values.length === 0) return sentence;
	const angles = listed(values.map(([name, value]) => `${name} = ${formatAngle(value)}`));
	return `${tr('Take {angles}.', { angles })} ${sentence}`;
}

/** Whether a chance is 1, apart from rounding. */
export function isCertain(chance: number): boolean {
	return chance > 1 - 1e-9;
}

function readingText(bits: readonly number[], reading: number): string {
	return bits.map((bit, at) => `c${bit} = ${(reading >> at) & 1}`).join(', ');
}

/** As the table of chances writes them: `|0⟩ 75% and |1⟩ 25%`. */
function chancesText(state: Amplitudes, order: BitOrder): string {
	return listed(
		writeTerms(termsOf(state), Math.log2(state.length), order).map(
			({ ket, amplitude }) => `${ket}\u00a0${formatPercent(Math.hypot(...amplitude) ** 2)}`
		)
	);
}

function wrongStateText(row: string, reading: string, found: string | undefined): string {
	if (found === undefined) {
		return reading
			? tr('In the row “{row}”, when {reading}, the output is entangled with other wires.', {
					row,
					reading
				})
			: tr('In the row “{row}”, the output is entangled with other wires.', { row });
	}
	return reading
		? tr('In the row “{row}”, when {reading}, the output is {found}.', { row, reading, found })
		: tr('In the row “{row}”, the output is {found}.', { row, found });
}

function oddsText(row: string, readings: string, { found, wanted, exact }: Odds): string {
	const [chance, due] = [found, wanted].map(formatPercent);
	return exact
		? tr('In the row “{row}”, you read {readings} in {chance} of runs. It should be {due}.', {
				row,
				readings,
				chance,
				due
			})
		: tr(
				'In the row “{row}”, you read a right answer in {chance} of runs, which is short of {due}.',
				{ row, chance, due }
			);
}

function outcomeText(outcomeRow: OutcomeRow, order: BitOrder): string {
	const { label, bits, outcomes, target, odds, keptWires = [] } = outcomeRow;
	const row = plainText(label, order);
	if (odds && outcomes.length > 0 && 'readings' in target) {
		const readings = target.readings.map((reading) => readingText(bits, reading));
		return oddsText(row, listed(readings, 'or'), odds);
	}
	const [wrong] = outcomes
		.filter(({ right }) => !right)
		.sort((a, b) => b.probability - a.probability);
	if (!wrong) {
		return outcomes.length > 0
			? tr('In the row “{row}”, the answer is not always measured.', { row })
			: tr('In the row “{row}”, the answer is never measured.', { row });
	}
	if (wrong.harmed) {
		return tr(
			'In the row “{row}”, your circuit disturbs the state of {wires}, which must stay as it was.',
			{ row, wires: listWires(keptWires) }
		);
	}
	const reading = readingText(bits, wrong.reading);
	if ('state' in target) {
		const due = tr('It should be {state}.', { state: formatState(target.state, order) });
		return `${wrongStateText(row, reading, wrong.state && formatState(wrong.state, order))} ${due}`;
	}
	const chance = formatPercent(wrong.probability);
	return isCertain(wrong.probability)
		? tr('In the row “{row}”, you read {reading} every time, and that is a wrong answer.', {
				row,
				reading
			})
		: tr(
				'In the row “{row}”, you read {reading} in {chance} of runs, and that is a wrong answer.',
				{ row, reading, chance }
			);
}

/** The first row that is wrong, with one that differs outright before one that differs in phase. */
export function wrongRow(evidence: Evidence): Witness | undefined {
	const { verdict, level, order } = evidence;
	const wrong = listedRows(evidence).filter(
		(at) => verdict.rows[at].status !== 'match' && !isBlank(verdict.rows[at])
	);
	const at = wrong.find((index) => verdict.rows[index].status === 'differs') ?? wrong.at(0);
	if (at === undefined) return undefined;
	const row = verdict.rows[at];
	if (row.kind === 'outcomes') return { text: outcomeText(row, order), row: at };
	const [input, trial, target] = [row.input, row.trial, row.target].map((state) =>
		formatState(state, order)
	);
	if (answerFormOf(level) === 'prediction') {
		return { text: tr('Input {input} does not end as {trial}.', { input, trial }), row: at };
	}
	if (!supportOf(level).phasesCount) {
		const [found, due] = [row.trial, row.target].map((state) => chancesText(state, order));
		const text = tr('Input {input} ends with the chances {found}. They should be {due}.', {
			input,
			found,
			due
		});
		return { text, row: at };
	}
	if (row.status === 'differs' || verdict.globalPhase === 0) {
		return {
			text: atShownAngles(
				evidence,
				tr('Input {input} ends as {trial}, but should end as {target}.', { input, trial, target })
			),
			row: at
		};
	}
	const turned = row.trial.map((part) => toPair(mul(expi(-verdict.globalPhase), c(...part))));
	const text = tr(
		'Leave out the phase that your matching rows share, and input {input} ends as {trial}. It should end as {target}.',
		{ input, trial: formatState(turned, order), target }
	);
	return { text: atShownAngles(evidence, text), row: at };
}
