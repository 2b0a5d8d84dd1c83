import { listed, tr } from '../../../language/translate.ts';
import { indexAt, range } from '../../../math/bits.ts';
import type { BitOrder } from '../../../math/bits.ts';
import { c, expi, mul, toPair } from '../../../math/complex.ts';
import { formatAngle, formatPercent, formatState } from '../../../math/notation.ts';
import type { AmplitudeRow, OutcomeRow, Row } from '../../grading/verdict.ts';
import { plainText } from '../../lesson/markup.ts';
import type { Goal } from '../../goals/kinds.ts';
import type { Witness } from '../diagnosis.ts';
import type { Evidence } from './finding.ts';

/** The indices of a verdict's rows, in the order in which the student sees them. */
export function listedRows(kind: Goal['kind'], count: number, order: BitOrder): number[] {
	return range(count).map((at) => (kind === 'gate' ? indexAt(at, Math.log2(count), order) : at));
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

function outcomeText({ label, bits, outcomes, target }: OutcomeRow, order: BitOrder): string {
	const row = plainText(label, order);
	const [wrong] = outcomes
		.filter(({ right }) => !right)
		.sort((a, b) => b.probability - a.probability);
	if (!wrong) {
		return outcomes.length > 0
			? tr('In the row “{row}”, the answer is not always measured.', { row })
			: tr('In the row “{row}”, the answer is never measured.', { row });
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
	const wrong = listedRows(level.goal.kind, verdict.rows.length, order).filter(
		(at) => verdict.rows[at].status !== 'match' && !isBlank(verdict.rows[at])
	);
	const at = wrong.find((index) => verdict.rows[index].status === 'differs') ?? wrong.at(0);
	if (at === undefined) return undefined;
	const row = verdict.rows[at];
	if (row.kind === 'outcomes') return { text: outcomeText(row, order), row: at };
	const [input, trial, target] = [row.input, row.trial, row.target].map((state) =>
		formatState(state, order)
	);
	if (level.goal.kind === 'predict') {
		return { text: tr('Input {input} does not end as {trial}.', { input, trial }), row: at };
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
