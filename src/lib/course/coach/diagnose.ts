import { tr } from '../../language/translate.ts';
import type { BitOrder } from '../../math/bits.ts';
import { evaluate } from '../grading/evaluate.ts';
import { ownMoves } from '../grading/locked.ts';
import type { Verdict } from '../grading/verdict.ts';
import { isCircuit } from '../model/answer.ts';
import type { Answer } from '../model/goal.ts';
import type { Level } from '../model/level.ts';
import { bitOrder, inverse, matrixOrder } from './checks/conventions.ts';
import type { Check, Evidence, Finding } from './checks/finding.ts';
import { controlledPhase, relativePhase } from './checks/phases.ts';
import { partsText, PREDICTION_CHECKS } from './checks/predictions.ts';
import { helperEntangled, measuredEarly } from './checks/purity.ts';
import { slipsIn } from './checks/slips.ts';
import { amplitudeRows, isBlank, wrongRow } from './checks/witness.ts';
import type { Diagnosis } from './diagnosis.ts';
import type { MistakeKind } from './mistakes.ts';
import { lookAt } from './words/places.ts';

const CIRCUIT_CHECKS: readonly Check[] = [
	measuredEarly,
	helperEntangled,
	controlledPhase,
	matrixOrder,
	inverse,
	bitOrder,
	relativePhase
];

/** When several checks hold, the one that explains the most, and is least often a coincidence. */
const MOST_TELLING_FIRST: readonly MistakeKind[] = [
	'kickback',
	'measured-early',
	'helper-entangled',
	'angle-degrees',
	'control-target',
	'wrong-condition',
	'angle-sign',
	'extra-gate',
	'controlled-phase',
	'wrong-wire',
	'angle-factor',
	'angle-axis',
	'wrong-angle',
	'matrix-order',
	'bit-order',
	'inverse',
	'wrong-order',
	'relative-phase'
];

function byHowTelling(a: Finding, b: Finding): number {
	const rank = ({ kind }: Finding): number =>
		MOST_TELLING_FIRST.includes(kind)
			? MOST_TELLING_FIRST.indexOf(kind)
			: MOST_TELLING_FIRST.length;
	return rank(a) - rank(b);
}

function found(checks: readonly Check[], evidence: Evidence): Finding[] {
	return checks.flatMap((check) => check(evidence) ?? []).sort(byHowTelling);
}

function named(findings: readonly Finding[]): Pick<Diagnosis, 'kind' | 'kinds'> {
	const kinds = [...findings].sort(byHowTelling).map(({ kind }) => kind);
	return { kind: kinds.at(0), kinds };
}

function diagnosePrediction(evidence: Evidence): Diagnosis {
	const witness = wrongRow(evidence);
	if (!witness) {
		const started = !evidence.verdict.rows.every(isBlank);
		const what = tr('Take an input through the gates one at a time, and fill in what comes out.');
		return {
			kinds: [],
			headline: started ? tr('Right so far.') : tr('Nothing is filled in yet.'),
			what
		};
	}
	const findings = found([...PREDICTION_CHECKS, relativePhase], evidence);
	const [first] = findings;
	const text = tr(
		'Take that input through one gate at a time, and write the state down after each.'
	);
	return {
		...named(findings),
		headline: tr('Not quite.'),
		what:
			first?.what ?? partsText(amplitudeRows(evidence)[witness.row ?? 0], evidence.level.tolerance),
		witness: first?.witness ?? witness,
		where: first?.where ?? { text, placements: [] }
	};
}

function headlineOf({ matchRate, brokenRules }: Verdict, slip?: Finding, idea?: Finding): string {
	if (slip) return tr('You are one change away.');
	if (matchRate === 1) return tr('Every row matches, but there is a rule to keep.');
	if (brokenRules.some(({ rule }) => rule !== 'measurement')) return tr('There is a rule to keep.');
	return idea ? tr('You are on to something.') : tr('Not there yet.');
}

/** The most telling finding in full, and the next in brief: two in full would seem to disagree. */
function sentencesOf({ brokenRules, angles }: Verdict, told?: Finding, idea?: Finding): string {
	if (angles?.othersFail) {
		return tr(
			'Your circuit is right for one angle only. Use the letter in place of a number, so that it works for them all.'
		);
	}
	const broken = brokenRules.at(0);
	if (broken?.rule === 'measurement' && told?.kind === 'missing-gate') return broken.message;
	const sentences = [broken?.message, told?.what, idea === told ? undefined : idea?.aside];
	return sentences.filter(Boolean).join(' ') || tr('I found no single change that solves it.');
}

function diagnoseCircuit(evidence: Evidence): Diagnosis {
	const { level, placements, verdict } = evidence;
	if (ownMoves(level.rules, placements).length === 0) {
		return {
			kinds: [],
			headline: tr('Start with one row.'),
			what: tr('Pick a row that does not match, and ask which gate would bring it closer.'),
			witness: wrongRow(evidence)
		};
	}
	const ideas = verdict.matchRate < 1 ? found(CIRCUIT_CHECKS, evidence) : [];
	const slips = slipsIn(evidence).sort(byHowTelling);
	const findings = [...ideas, ...slips].sort(byHowTelling);
	const [told, idea, slip] = [findings.at(0), ideas.at(0), slips.at(0)];
	const atFault = verdict.brokenRules.at(0)?.placement;
	const ruleBreaker = atFault === undefined ? undefined : lookAt(level, placements, [atFault]);
	return {
		...named(findings),
		headline: headlineOf(verdict, slip, idea),
		what: sentencesOf(verdict, told, idea),
		witness: idea?.witness ?? wrongRow(evidence),
		where: told?.where ?? slip?.where ?? ruleBreaker
	};
}

/** Names what is wrong with an answer, with kets written in `order`. Undefined if it is right. */
export function diagnose(
	level: Level,
	answer: Answer,
	order: BitOrder = 'q0-first'
): Diagnosis | undefined {
	const verdict = evaluate(level, answer, order);
	if (verdict.solved) return undefined;
	if (!isCircuit(answer)) {
		return diagnosePrediction({ level, placements: level.start.placements, verdict, order });
	}
	return diagnoseCircuit({ level, placements: answer.placements, verdict, order });
}
