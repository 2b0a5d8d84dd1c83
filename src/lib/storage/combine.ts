import * as v from 'valibot';
import type { OpenRecord } from './backup/open-record.ts';
import type { Envelope } from './envelope.ts';

export interface Combined {
	/** What to store. It has the date of the work in it, never today's. */
	record: Envelope;
	isChanged: boolean;
	/** The two cannot both be the current version, so one was chosen. */
	isClash: boolean;
}

/** Two copies of one record as one. Where they clash, `here` stays unless `replace` is true. */
export function combine(here: OpenRecord, arriving: OpenRecord, replace = false): Combined {
	const { records, ...envelope } = here;
	const { merge, keepBoth = (kept) => kept, schema } = records.definition;
	const unchanged = { record: envelope, isChanged: false, isClash: false };
	// The schema fixes the order of keys, so that equal data has equal text.
	const textOf = (data: unknown): string => JSON.stringify(v.safeParse(schema, data).output);
	const result = (data: unknown, updatedAt: number, isClash: boolean): Combined => {
		// Two valid records may together pass a limit, and what is stored must stay readable.
		if (!v.is(schema, data)) return { ...unchanged, isClash: true };
		const isChanged = textOf(data) !== textOf(here.data);
		return { record: isChanged ? { ...envelope, updatedAt, data } : envelope, isChanged, isClash };
	};

	if (JSON.stringify(here.data) === JSON.stringify(arriving.data)) return unchanged;
	if (merge) {
		const later = arriving.updatedAt > here.updatedAt ? 'restored' : 'local';
		const updatedAt = Math.max(here.updatedAt, arriving.updatedAt);
		return result(merge(here.data, arriving.data, later), updatedAt, false);
	}
	const [kept, replaced] = [keepBoth(here.data, arriving.data), keepBoth(arriving.data, here.data)];
	const isClash = textOf(kept) !== textOf(replaced);
	return replace && isClash
		? result(replaced, arriving.updatedAt, true)
		: result(kept, here.updatedAt, isClash);
}
