import type { Assignment, Exercise } from '../assignment.ts';
import { isSameRevision } from '../revision.ts';
import type { Mark } from './mark.ts';
import type { StudentRow } from './students.ts';

export interface MarkChange {
	readonly student: string;
	readonly exercise: Exercise;
	readonly from: Mark['status'];
	readonly to: Mark['status'];
}

/** The exercises that `next` has in another revision: as they are, and as they would be. */
export function revisedIn(current: Assignment, next: Assignment): [Exercise[], Exercise[]] {
	const pairs = current.exercises.flatMap((before) => {
		const after = next.exercises.find(({ id }) => id === before.id);
		return after && !isSameRevision(before, after) ? [[before, after]] : [];
	});
	return [pairs.map(([before]) => before), pairs.map(([, after]) => after)];
}

/** The marks that differ between two reports on the same hand-ins. */
export function markChanges(
	exercises: readonly Exercise[],
	before: readonly StudentRow[],
	after: readonly StudentRow[]
): MarkChange[] {
	return exercises.flatMap((exercise, index) =>
		before.flatMap(({ name, results }, row) => {
			if (results.length === 0) return [];
			const [from, to] = [results[index].mark.status, after[row].results[index].mark.status];
			return from === to ? [] : { student: name, exercise, from, to };
		})
	);
}
