import { tr, trn } from '../../language/translate.ts';
import type { BitOrder } from '../../math/bits.ts';
import { evaluate } from '../grading/evaluate.ts';
import { ownMoves } from '../grading/locked.ts';
import { isCircuit } from '../model/answer.ts';
import type { Answer } from '../model/goal.ts';
import type { Level } from '../model/level.ts';
import { diagnose } from './diagnose.ts';
import type { Diagnosis } from './diagnosis.ts';
import { routeFrom, type Route } from './search/route.ts';
import { isUnfinished } from './unfinished.ts';

function outlook(
	{ length, keepsAll, fallsBack }: Route,
	withinPar: boolean
): Pick<Diagnosis, 'headline' | 'what'> {
	if (fallsBack) {
		return {
			headline: tr('Not there yet.'),
			what: tr(
				'I found no short way on from this circuit. Follow one wrong row step by step, to the first state that you did not expect.'
			)
		};
	}
	if (!keepsAll) {
		const what = trn(
			length,
			'I can see a way to solve it in {n} change, though it does not keep every gate as it is.',
			'I can see a way to solve it in {n} changes, though it does not keep every gate as it is.'
		);
		return { headline: tr('Not there yet.'), what };
	}
	return {
		headline: withinPar ? tr('A good start.') : tr('You can build on this.'),
		what: trn(
			length,
			'All your gates can stay. I can see a way to finish with {n} more.',
			'All your gates can stay. I can see a way to finish with {n} more.'
		)
	};
}

/**
 * The diagnosis for a student who asks. Where no check holds, a search says how far there is to go.
 * An unfinished circuit is told what is still off, and is not labelled with a mistake.
 */
export function explain(level: Level, answer: Answer, order: BitOrder): Diagnosis | undefined {
	const diagnosis = diagnose(level, answer, order);
	if (!diagnosis || !level.par || !isCircuit(answer)) return diagnosis;
	if (diagnosis.kind) {
		const isNamed = diagnosis.kind === 'missing-gate' || !isUnfinished(level, answer.placements);
		return isNamed ? diagnosis : { ...diagnosis, kind: undefined };
	}
	const { brokenRules, angles } = evaluate(level, answer, order);
	const gates = ownMoves(level.rules, answer.placements).length;
	const isExplained = angles?.othersFail || brokenRules.some(({ rule }) => rule !== 'measurement');
	if (gates === 0 || isExplained) return diagnosis;
	const route = routeFrom(level, answer.placements);
	const withinPar =
		gates + route.length <= ownMoves(level.rules, level.worked?.placements ?? []).length;
	return { ...diagnosis, ...outlook(route, withinPar) };
}
