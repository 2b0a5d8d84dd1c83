import { openRecord } from './backup/open-record.ts';
import { combine } from './combine.ts';
import { changeSeveral, readStored, type Write } from './database.ts';
import { keyOf, type Address } from './envelope.ts';
import { newId } from './ids.ts';
import { tellEveryTab } from './other-tabs.ts';
import { saveAll } from './outbox.ts';
import { binRecords, type BinEntry } from './records/bin.ts';

export type Homecoming =
	| 'back'
	/** Newer work had its place, so it came back beside that. */
	| 'back-as-copy'
	/** Newer work had the place of some records, and those are still in the bin. */
	| 'partly-back'
	/** What it belongs in is deleted too, so nothing was done. */
	| 'parent-missing'
	| 'not-in-bin';

/** Nothing refers to these by id, so a second one can stand beside the first. */
const COPYABLE: readonly BinEntry['what'][] = ['circuit', 'gate', 'replaced-gate'];

/** What to store so that a record is back; undefined if what stands in its place must stay. */
function writesFor(record: Address, stored: unknown): Write[] | undefined {
	if (stored === undefined) return [[keyOf(record), record]];
	const [here, arriving] = [openRecord(stored), openRecord(record)];
	if (typeof here === 'string' || typeof arriving === 'string') return undefined;
	const { record: combined, isClash } = combine(here, arriving);
	return isClash ? undefined : [[keyOf(record), combined]];
}

/**
 * Takes an entry out of the bin in one transaction, with its dates, and overwrites nothing. Rejects
 * if the database fails.
 */
export async function bringBack(address: Address): Promise<Homecoming> {
	const { profile } = address;
	const entryKey = keyOf(address);
	await saveAll();
	const entry = await binRecords.of(profile).read(address.id);
	if (!entry) return 'not-in-bin';
	if (entry.inside && !(await readStored(keyOf({ profile, ...entry.inside })))) {
		return 'parent-missing';
	}

	const records = entry.records.map((record) => ({ profile, ...record }));
	let homecoming: Homecoming = 'not-in-bin';
	let writes: Write[] = [];
	await changeSeveral([entryKey, ...records.map(keyOf)], ([storedEntry, ...stored]) => {
		if (storedEntry === undefined) return [];
		const outcomes = records.map((record, index) => writesFor(record, stored[index]));
		const blocked = entry.records.filter((_, index) => !outcomes[index]);
		writes = outcomes.flatMap((outcome) => outcome ?? []);
		if (blocked.length > 0 && !COPYABLE.includes(entry.what)) {
			homecoming = 'partly-back';
			writes.push([entryKey, { ...storedEntry, data: { ...entry, records: blocked } }]);
			return writes;
		}
		homecoming = blocked.length > 0 ? 'back-as-copy' : 'back';
		const copies = blocked.map((record) => ({ profile, ...record, id: newId() }));
		writes.push(...copies.map((copy): Write => [keyOf(copy), copy]), [entryKey, undefined]);
		return writes;
	});
	tellEveryTab(writes.map(([key]) => key));
	return homecoming;
}
