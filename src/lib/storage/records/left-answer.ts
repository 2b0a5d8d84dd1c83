import * as v from 'valibot';
import { answerSchema } from '../../course/model/answer-schema.ts';
import { levelSourceSchema } from '../../course/model/source-schema.ts';
import { defineRecord } from '../record.ts';

/**
 * An answer that was left unsolved, under its attempt key, until the coach has judged it.
 * A closing tab can write this, but cannot wait for a worker.
 */
export const leftAnswerRecords = defineRecord({
	kind: 'left-answer',
	version: 1,
	schema: v.object({
		source: levelSourceSchema,
		answer: answerSchema,
		leftAt: v.pipe(v.number(), v.minValue(0))
	})
});
