import type { AttemptOutcome } from '../../course/attempts/attempt.ts';
import type { HelpStep } from '../../course/coach/help.ts';
import { MISTAKES } from '../../course/coach/mistakes.ts';
import { msg, tr, trStored } from '../../language/translate.ts';
import type { Exercise } from '../assignment.ts';
import type { Work } from '../hand-in.ts';
import { isSameRevision, revisionOf } from '../revision.ts';
import type { Mark } from './mark.ts';
import type { Standing } from './students.ts';

const STATUS_TITLES: Readonly<Record<Mark['status'], string>> = {
	solved: msg('Solved'),
	wrong: msg('Not solved'),
	blank: msg('Not tried'),
	unmarked: msg('Could not be marked')
};

const EXCUSES = {
	unfinished: msg('Unfinished'),
	'other-target': msg('Made for another revision')
};

const HELP_SEEN: Readonly<Record<Exclude<HelpStep, 'none'>, string>> = {
	hints: msg('read a hint'),
	what: msg('was told what is wrong'),
	where: msg('was shown where'),
	edit: msg('was given a next edit'),
	solution: msg('saw the solution')
};

export function statusTitle(status: Mark['status']): string {
	return trStored(STATUS_TITLES[status]);
}

/** What stands in place of the marks of a listed person who has none. */
export function describeAbsence(standing: Standing): string {
	return standing === 'missing' ? tr('Missing') : tr('Name to confirm');
}

/** What a handed-in answer adds to the record of attempts, if anything. */
export function outcomeOfMark(mark: Mark): AttemptOutcome | undefined {
	if (mark.status === 'solved') return 'solved';
	return mark.status === 'wrong' && !mark.excuse ? (mark.mistake ?? 'other') : undefined;
}

/** What kept an answer from solving its exercise; empty where there is nothing to say. */
export function describeFault(mark: Mark): string {
	if (mark.status === 'unmarked') return mark.reason;
	if (mark.status !== 'wrong') return '';
	const cause = mark.excuse ? EXCUSES[mark.excuse] : mark.mistake && MISTAKES[mark.mistake].title;
	return [mark.brokenRule, cause && trStored(cause)].filter(Boolean).join(' ');
}

/** "2 of 4"; a spreadsheet would read "2/4" as a date. */
export function describeRows(mark: Mark): string {
	if (mark.status !== 'solved' && mark.status !== 'wrong') return '';
	const right = mark.rows - (mark.status === 'wrong' ? mark.wrongRows.length : 0);
	return tr('{part} of {whole}', { part: right, whole: mark.rows });
}

/** The furthest help that was asked for; empty when there was none. */
export function describeHelp(work: Work | undefined): string {
	return !work || work.help === 'none' ? '' : trStored(HELP_SEEN[work.help]);
}

/** Empty unless the answer was made for another revision than it is marked under. */
export function describeRevision(work: Work | undefined, exercise: Exercise): string {
	if (!work?.answer || isSameRevision(work, exercise)) return '';
	const [answered, current] = [revisionOf(work).number, revisionOf(exercise).number];
	return answered === current
		? tr('Answered a revision {answered} that was made on another device.', { answered })
		: tr('Answered revision {answered}, and marked under revision {current}.', {
				answered,
				current
			});
}
