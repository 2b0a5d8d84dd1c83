import * as v from 'valibot';
import { envelopeSchema } from '../envelope.ts';
import { defineRecord } from '../record.ts';

const time = v.pipe(v.number(), v.finite());

const entrySchema = v.object({
	what: v.picklist(['circuit', 'gate', 'replaced-gate', 'assignment', 'hand-in', 'profile']),
	title: v.string(),
	deletedAt: time,
	/** How long it has been in the bin by this device's own count, as of `countedAt`. */
	keptMs: time,
	countedAt: time,
	/** The record without which it would not show: a hand-in's assignment. */
	inside: v.optional(v.object({ kind: v.string(), id: v.string() })),
	/** As they were stored, each with its own version. They belong to the entry's profile. */
	records: v.pipe(v.array(v.omit(envelopeSchema, ['profile'])), v.nonEmpty())
});

export type BinEntry = v.InferOutput<typeof entrySchema>;

/** Records that were deleted together. A deleted profile's entry belongs to the device. */
export const binRecords = defineRecord<BinEntry>({
	kind: 'bin',
	version: 1,
	schema: entrySchema,
	merge: (local) => local
});
