import * as v from 'valibot';
import { openRecord } from './backup/open-record.ts';
import { combine } from './combine.ts';
import { changeSeveral, type Write } from './database.ts';
import { envelopeSchema, keyOf, type Envelope } from './envelope.ts';
import { tellOtherTabs } from './other-tabs.ts';
import { setAside } from './outbox.ts';

function writesFor(journalled: Envelope, stored: unknown): Write[] {
	const key = keyOf(journalled);
	if (stored === undefined) return [[key, journalled]];
	const [left, found] = [openRecord(journalled), openRecord(stored)];
	if (typeof left === 'string' || typeof found === 'string') {
		return found === 'damaged'
			? [setAside(key, stored), [key, journalled]]
			: [setAside(key, journalled)];
	}
	const [later, earlier] = found.updatedAt > left.updatedAt ? [found, left] : [left, found];
	return [[key, combine(later, earlier).record]];
}

/** Moves a closed tab's journal into the database, beside whatever other tabs saved meanwhile. */
export async function replayJournal(name: string): Promise<void> {
	const envelopes = v.parse(v.array(envelopeSchema), JSON.parse(localStorage[name] ?? '[]'));
	const keys = envelopes.map(keyOf);
	await changeSeveral(keys, (stored) =>
		envelopes.flatMap((envelope, index) => writesFor(envelope, stored[index]))
	);
	localStorage.removeItem(name);
	tellOtherTabs(keys);
}
