import { goalKeyOf, taskOf } from '../course/model/source.ts';
import type { Exercise, Revision } from './assignment.ts';

const FIRST_REVISION: Revision = { number: 1, madeAt: 0 };

type Revised = { readonly revision?: Revision };

export function revisionOf({ revision }: Revised): Revision {
	return revision ?? FIRST_REVISION;
}

export function isSameRevision(a: Revised, b: Revised): boolean {
	return revisionOf(a).madeAt === revisionOf(b).madeAt;
}

/** Whether an answer was made for another target than the exercise has in this revision. */
export function isForOtherTarget(answered: Revised, exercise: Exercise): boolean {
	const { madeAt } = revisionOf(answered);
	return madeAt < (exercise.retargetedAt ?? 0) || madeAt > revisionOf(exercise).madeAt;
}

/** `edited` as the successor of `before`: under its id, and in a new revision if it asks anything new. */
export function succeeding(before: Exercise, edited: Exercise, now: number): Exercise {
	const { id, revision, retargetedAt } = before;
	const isSameDraw =
		Boolean(before.perStudent) === Boolean(edited.perStudent) &&
		before.source.seed === edited.source.seed;
	if (isSameDraw && taskOf(before.source) === taskOf(edited.source)) {
		return { ...edited, id, revision, retargetedAt };
	}
	const last = revisionOf(before);
	const madeAt = Math.max(now, last.madeAt + 1);
	const isSameTarget = isSameDraw && goalKeyOf(before.source) === goalKeyOf(edited.source);
	return {
		...edited,
		id,
		revision: { number: last.number + 1, madeAt },
		retargetedAt: isSameTarget ? retargetedAt : madeAt
	};
}

/** An edited exercise whose target is still random keeps its draws, and whether they are shared. */
export function withDrawsOf(before: Exercise, edited: Exercise): Exercise {
	const { perStudent, source } = before;
	if (perStudent === undefined || edited.perStudent === undefined) return edited;
	const seed = source.seed === undefined ? {} : { seed: source.seed };
	return { ...edited, perStudent, source: { ...edited.source, ...seed } };
}
