import * as v from 'valibot';
import { isCircuit } from '../../course/model/answer.ts';
import { answerSchema } from '../../course/model/answer-schema.ts';
import type { Answer } from '../../course/model/goal.ts';
import { defineRecord } from '../record.ts';

const MAX_EARLIER = 8;

export interface DatedAnswer {
	answer: Answer;
	/** Milliseconds since 1970. Version 1 kept no time. */
	editedAt?: number;
}

export interface Draft extends DatedAnswer {
	/** New with each write. A tab that finds one that it has not seen knows that another tab wrote. */
	edit?: string;
	/** Answers that were replaced whole, newest first. */
	earlier?: DatedAnswer[];
	/** Carried over from another target of the exercise, and not edited since. */
	inherited?: true;
}

/** The same text for equal answers, in whatever order their fields were written. */
export function contentOf(answer: Answer): string {
	return JSON.stringify(isCircuit(answer) ? answer.placements : answer.outputs, (_, part) =>
		part?.constructor === Object ? Object.fromEntries(Object.entries(part).sort()) : part
	);
}

function holdsWork(answer: Answer): boolean {
	return isCircuit(answer)
		? answer.placements.some(({ locked }) => !locked)
		: answer.outputs.flat(2).some((part) => part !== 0);
}

/** `kept`, with the answers of `other` among its earlier ones. */
export function keepBoth(kept: Draft, { answer, editedAt, earlier: more = [] }: Draft): Draft {
	const seen = new Set([contentOf(kept.answer)]);
	const earlier = [{ answer, editedAt }, ...(kept.earlier ?? []), ...more]
		.sort((a, b) => (b.editedAt ?? 0) - (a.editedAt ?? 0))
		.filter(({ answer }) => {
			const content = contentOf(answer);
			const isNew = !seen.has(content);
			seen.add(content);
			return isNew && holdsWork(answer);
		});
	return earlier.length > 0 ? { ...kept, earlier: earlier.slice(0, MAX_EARLIER) } : kept;
}

const dated = { answer: answerSchema, editedAt: v.optional(v.number()) };

/** What is on the canvas of an exercise, under the same key as its progress. */
export const draftRecords = defineRecord<Draft>({
	kind: 'draft',
	version: 2,
	schema: v.object({
		...dated,
		edit: v.optional(v.string()),
		earlier: v.optional(v.array(v.object(dated))),
		inherited: v.optional(v.literal(true))
	}),
	migrations: { 1: (data) => data },
	keepBoth
});
