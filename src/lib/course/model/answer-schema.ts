import * as v from 'valibot';
import { documentSchema } from '../../circuit/document/schema.ts';
import type { Answer } from './goal.ts';

const amplitudes = v.array(v.tuple([v.number(), v.number()]));

const predictionSchema = v.object({ outputs: v.array(amplitudes) });

/** Not a union, whose error would not say which part of a damaged answer is wrong. */
export const answerSchema: v.GenericSchema<unknown, Answer> = v.lazy((input) =>
	typeof input === 'object' && input !== null && 'outputs' in input
		? predictionSchema
		: documentSchema
);
