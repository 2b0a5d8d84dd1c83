import { changeSeveral, changeStored, readStored, type Write } from './database.ts';
import { DEVICE, keyOf, openEnvelope, type Address, type Envelope } from './envelope.ts';
import { eraseRecordsOf } from './everything.ts';
import { newId } from './ids.ts';
import { tellEveryTab } from './other-tabs.ts';
import { outbox, saveAll } from './outbox.ts';
import type { RecordKind } from './record.ts';
import { binRecords, type BinEntry } from './records/bin.ts';
import { profileRecords } from './records/profile.ts';

export const DAYS_IN_BIN = 30;
const DAY_MS = 24 * 60 * 60 * 1000;
/** The most that one look at the clock can age an entry, so that a wrong date cannot empty the bin. */
const LONGEST_STEP_MS = 7 * DAY_MS;

type AnyKind = Pick<RecordKind<unknown>, 'address' | 'definition' | 'list' | 'remove'>;

/** One record, or all of a kind whose ids start alike. */
type BinPart = { records: AnyKind } & ({ id: string } | { idPrefix: string });

export interface Deletion extends Pick<BinEntry, 'what' | 'title'> {
	/** All of one profile, the main record first. */
	parts: BinPart[];
	/** The record without which these would not show: a hand-in's assignment. */
	inside?: { records: AnyKind; id: string };
}

async function membersOf({ parts }: Deletion): Promise<{ records: AnyKind; address: Address }[]> {
	const members = parts.map(async (part) => {
		const { records } = part;
		if ('id' in part) return { records, address: records.address(part.id) };
		const { profile, kind } = records.address('');
		const found = await records.list(part.idPrefix);
		return found.map(({ id }) => ({ records, address: { profile, kind, id } }));
	});
	return (await Promise.all(members)).flat();
}

/** The bin's record of these records, which were all deleted just now. */
export function binned(
	about: Pick<BinEntry, 'what' | 'title' | 'inside'>,
	deleted: Envelope[]
): Envelope<BinEntry> {
	const now = Date.now();
	const records = deleted.map(({ kind, id, version, updatedAt, data }) => ({
		kind,
		id,
		version,
		updatedAt,
		data
	}));
	return {
		...binRecords.of(deleted[0].profile).address(newId()),
		version: binRecords.definition.version,
		updatedAt: now,
		data: { ...about, deletedAt: now, keptMs: 0, countedAt: now, records }
	};
}

/**
 * Moves records to the bin, all or none. Resolves to their entry, or to undefined if none of them
 * exists. Rejects if the database fails. A record that cannot be read stays where it is.
 */
export async function moveToBin(deletion: Deletion): Promise<Address | undefined> {
	const { what, title, inside } = deletion;
	const parent = inside && { inside: { kind: inside.records.definition.kind, id: inside.id } };
	const members = await membersOf(deletion);
	const keys = members.map(({ address }) => keyOf(address));
	await saveAll();
	if (keys.some((key) => outbox.get(key)?.failure)) throw new Error('A record is not saved.');

	let entry: Envelope | undefined;
	await changeSeveral(keys, (stored) => {
		const found = members.flatMap(({ records, address }, index) => {
			const opened = openEnvelope(stored[index], records.definition);
			return typeof opened === 'string' ? [] : { ...opened, ...address };
		});
		if (found.length === 0) return [];
		entry = binned({ what, title, ...parent }, found);
		return [[keyOf(entry), entry], ...found.map((record): Write => [keyOf(record), undefined])];
	});
	if (entry) tellEveryTab([...keys, keyOf(entry)]);
	return entry;
}

/** Deletes without the bin, for when it has no room. Resolves to whether all were deleted. */
export async function deleteOutright(deletion: Deletion): Promise<boolean> {
	const members = await membersOf(deletion);
	const done = await Promise.all(members.map(({ records, address }) => records.remove(address.id)));
	tellEveryTab(members.map(({ address }) => keyOf(address)));
	return done.every(Boolean);
}

/** Deletes an entry for good. Rejects if the database fails. */
export async function eraseFromBin(entry: Envelope<BinEntry>): Promise<void> {
	const [{ id }] = entry.data.records;
	// A deleted profile's work stays in place until now, and a restore may have revived the profile.
	if (entry.profile === DEVICE && !(await readStored(keyOf(profileRecords.address(id))))) {
		await eraseRecordsOf(id);
	}
	await changeStored(keyOf(entry), () => [[keyOf(entry), undefined]]);
	tellEveryTab([keyOf(entry)]);
}

function aged(entry: BinEntry, now: number): BinEntry {
	const step = Math.min(Math.max(now - entry.countedAt, 0), LONGEST_STEP_MS);
	return { ...entry, keptMs: entry.keptMs + step, countedAt: now };
}

/** Erases what has been in a profile's bin for long enough, by both the calendar and the count. */
export async function sweepBin(profile: string): Promise<void> {
	const bin = binRecords.of(profile);
	const now = Date.now();
	for (const entry of await bin.list()) {
		const { keptMs, deletedAt } = aged(entry.data, now);
		if (Math.min(keptMs, now - deletedAt) >= DAYS_IN_BIN * DAY_MS) await eraseFromBin(entry);
		else if (Math.abs(now - entry.data.countedAt) >= DAY_MS) {
			await bin.update(entry.id, (stored) => stored && aged(stored, now));
		}
	}
}
