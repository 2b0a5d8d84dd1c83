import { isPassive } from '../../../circuit/operations/kinds.ts';
import { solves } from '../../grading/evaluate.ts';
import { brokenRules } from '../../grading/rules.ts';
import type { Move } from '../../model/moves.ts';
import { edited } from '../edit.ts';
import type { Edit } from '../edit.ts';
import { applyInto, fidelity, statesAlong, undoing } from '../../../synthesis/search/operator.ts';
import { singleEdits } from './single-edits.ts';
import type { SlipKind } from './single-edits.ts';
import type { SearchSpace } from './space.ts';
import { tune } from './tune.ts';

/** One edit that solves the level, and the mistake that it mends. */
export interface Fix {
	readonly kind: SlipKind;
	readonly edit: Edit;
}

/** One edit cannot mend two forbidden gates, nor a circuit that is two gates too long. */
function isBeyondOneEdit({ level }: SearchSpace, moves: readonly Move[]): boolean {
	const broken = brokenRules(level, moves);
	const foreign = broken.filter(({ rule }) => rule === 'toolbox' || rule === 'links');
	const tooLong = moves.length - level.rules.locked.length - 1 > (level.rules.maxGates ?? Infinity);
	return foreign.length > 1 || (tooLong && moves.every(({ gate }) => !isPassive(gate)));
}

/**
 * One solving edit for each mistake that has one, the most telling first. The states on either side
 * of each gap are worked out once, so trying an edit costs one gate, however long the circuit is.
 */
export function* fixesOf(space: SearchSpace, moves: readonly Move[]): Generator<Fix> {
	if (isBeyondOneEdit(space, moves)) return;
	const { level, probe, screen, nearEnough: near } = space;
	const operators = moves.map(probe.operatorOf);
	const before = statesAlong(operators, probe.start);
	const due = statesAlong(undoing(operators), probe.target).reverse();
	const scratch = new Float64Array(probe.start.length);

	const promising = (edit: Edit): boolean => {
		if (screen) return screen(edited(moves, edit));
		const [entering, leaving] = [before[edit.at], due[edit.at + (edit.kind === 'insert' ? 0 : 1)]];
		if (edit.kind === 'remove') return fidelity(entering, leaving) > near;
		return fidelity(applyInto(probe.operatorOf(edit.move), entering, scratch), leaving) > near;
	};
	const withSolvedAngles = (edit: Edit): Edit | undefined => {
		if (edit.kind === 'remove') return edit;
		const target = due[edit.at + (edit.kind === 'insert' ? 0 : 1)];
		const tuned = tune(probe, { moves: [edit.move], start: before[edit.at], target }, [0]);
		return tuned && { ...edit, move: tuned[0] };
	};

	const found = new Set<SlipKind>();
	for (const candidate of singleEdits(space, moves)) {
		if (found.has(candidate.kind)) continue;
		const edit = candidate.tuned ? withSolvedAngles(candidate.edit) : candidate.edit;
		if (!edit || !promising(edit) || !solves(level, edited(moves, edit))) continue;
		found.add(candidate.kind);
		yield { kind: candidate.kind, edit };
	}
}
