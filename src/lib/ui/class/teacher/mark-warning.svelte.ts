import type { Assignment, Exercise } from '$lib/classroom/assignment.ts';
import { markChanges, revisedIn, type MarkChange } from '$lib/classroom/report/mark-changes.ts';
import { studentRows, type StudentRow } from '$lib/classroom/report/students.ts';
import { messageOf } from '$lib/errors.ts';
import { tr } from '$lib/language/translate.ts';
import type { Taught } from '$lib/storage/records/classroom.ts';
import { toast } from '../../controls/messages.svelte.ts';
import { classEngine } from '../engine.ts';
import { readCollected } from './collected.ts';

async function changesUnder(
	{ assignment, roster }: Taught,
	next: Assignment
): Promise<MarkChange[]> {
	const [before, after] = revisedIn(assignment, next);
	const handIns = before.length > 0 ? [...(await readCollected(assignment.id)).keys()] : [];
	if (handIns.length === 0) return [];
	const rowsUnder = async (exercises: Exercise[]): Promise<StudentRow[]> => {
		const marks = await classEngine.call('markHandIns', { exercises }, handIns);
		const marked = handIns.map((handIn, index) => ({ handIn, marks: marks[index] }));
		return studentRows({ exercises }, marked, roster);
	};
	return markChanges(after, await rowsUnder(before), await rowsUnder(after));
}

/** Tells the teacher, before a revision is saved, which marks it changes. */
class MarkWarning {
	/** Present while the teacher is being asked. */
	changes = $state.raw<readonly MarkChange[]>();
	#settle?: (agreed: boolean) => void;

	/** Resolves to whether `next` may be saved: at once if it changes no mark. */
	async allows(taught: Taught, next: Assignment): Promise<boolean> {
		const changes = await changesUnder(taught, next).catch((error: unknown) => {
			const reason = messageOf(error);
			toast(tr('Not saved: the hand-ins could not be marked again. {reason}', { reason }));
		});
		if (!changes?.length) return changes !== undefined;
		this.answer(false);
		this.changes = changes;
		return new Promise((settle) => (this.#settle = settle));
	}

	answer(agreed: boolean): void {
		this.#settle?.(agreed);
		this.#settle = this.changes = undefined;
	}
}

export const markWarning = new MarkWarning();
