import * as v from 'valibot';
import { assignmentSchema, exerciseSchema, laterCopy } from '../../classroom/assignment.ts';
import { MAX_EXERCISES, type Assignment, type Exercise } from '../../classroom/assignment.ts';
import { idSchema, timeSchema } from '../../classroom/fields.ts';
import { handInSchema, MAX_OTHER_IDS, mergeHandIns } from '../../classroom/hand-in.ts';
import { otherIdsSchema, studentIdsOf } from '../../classroom/hand-in.ts';
import { mergeRosters, rosterOfNames, rosterSchema } from '../../classroom/roster/roster.ts';
import { defineRecord } from '../record.ts';

/** For a version that only adds optional fields. */
const unchanged = (data: unknown): unknown => data;

const taughtSchema = v.object({
	assignment: assignmentSchema,
	roster: rosterSchema,
	/** Exercises that were taken out, the latest first. Putting one back brings its marks back. */
	removed: v.array(exerciseSchema),
	/** Its students are made up. */
	generated: v.boolean()
});

export type Taught = v.InferOutput<typeof taughtSchema>;

/** With `assignment` in place of its own, and the exercises that this lacks among the removed. */
export function withAssignment(taught: Taught, assignment: Assignment): Taught {
	const seen = new Set(assignment.exercises.map(({ id }) => id));
	// A course level that was never revised can be picked again as it was.
	const isWorthKeeping = ({ id, source, revision }: Exercise): boolean =>
		(source.kind !== 'course' || revision !== undefined) && !seen.has(id) && Boolean(seen.add(id));
	const removed = [...taught.assignment.exercises, ...taught.removed].filter(isWorthKeeping);
	return { ...taught, assignment, removed: removed.slice(0, MAX_EXERCISES) };
}

type Later = 'local' | 'restored';

function mergeTaught(local: Taught, restored: Taught, later: Later): Taught {
	const assignment = laterCopy(local.assignment, restored.assignment);
	const removed = [...local.removed, ...restored.assignment.exercises, ...restored.removed];
	const [older, newer] = later === 'local' ? [restored, local] : [local, restored];
	const roster = mergeRosters(newer.roster, older.roster);
	return withAssignment({ ...local, roster, removed }, assignment);
}

/** An assignment that this profile sets, under its id. */
export const taughtRecords = defineRecord<Taught>({
	kind: 'taught',
	version: 2,
	schema: taughtSchema,
	migrations: {
		1: (data) => {
			const { classList, ...rest } = v.parse(
				v.looseObject({ classList: v.array(v.string()) }),
				data
			);
			return { ...rest, roster: rosterOfNames(classList), removed: [] };
		}
	},
	merge: mergeTaught
});

const collectedSchema = v.object({ handIn: handInSchema, firstCollectedAt: timeSchema });

/**
 * A hand-in as it was sent, under `<assignment>/<student>/<tag>`. Marks are not stored: they are
 * redone. A record of version 1 holds all that one student had handed in, merged.
 */
export const collectedRecords = defineRecord({
	kind: 'collected',
	version: 2,
	schema: collectedSchema,
	migrations: { 1: unchanged },
	merge: (a, b) => ({
		handIn: mergeHandIns(a.handIn, b.handIn),
		firstCollectedAt: Math.min(a.firstCollectedAt, b.firstCollectedAt)
	})
});

const receivedSchema = v.object({
	assignment: assignmentSchema,
	/** Who the teacher's device knows this student as. It also picks their random targets. */
	student: idSchema,
	/** Who they were in profiles that were joined to this one. */
	otherIds: otherIdsSchema,
	receivedAt: timeSchema,
	/** The time on the last hand-in that was made from it. */
	sentAt: v.optional(timeSchema),
	/** The name on that hand-in, and what the profile was called then. */
	signed: v.optional(v.object({ name: v.string(), profileName: v.string() })),
	/** Taken off the student's list. The record stays, since it holds their id. */
	hidden: v.optional(v.literal(true))
});

export type Received = v.InferOutput<typeof receivedSchema>;

/** The first copy names the student. The other's id is kept, with the work on its targets. */
export function mergeReceived(a: Received, b: Received, later: Later): Received {
	const { student, receivedAt } = b.receivedAt < a.receivedAt ? b : a;
	const ids = [...new Set([a, b].flatMap(studentIdsOf))].filter((id) => id !== student).sort();
	const { sentAt, signed } = (b.sentAt ?? 0) > (a.sentAt ?? 0) ? b : a;
	return {
		assignment: laterCopy(a.assignment, b.assignment),
		student,
		otherIds: ids.length > 0 ? ids.slice(0, MAX_OTHER_IDS) : undefined,
		receivedAt,
		sentAt,
		signed,
		hidden: (later === 'local' ? a : b).hidden
	};
}

/** An assignment that this profile was given, under its id. */
export const receivedRecords = defineRecord<Received>({
	kind: 'received',
	version: 2,
	schema: receivedSchema,
	migrations: { 1: unchanged },
	merge: mergeReceived
});
