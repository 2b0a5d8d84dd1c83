import * as v from 'valibot';
import { DEVICE, type Unreadable } from '../envelope.ts';
import { SET_ASIDE } from '../outbox.ts';
import type { BinEntry } from '../records/bin.ts';
import type { Backup } from './backup-file.ts';
import { openRecord, type OpenRecord } from './open-record.ts';

export interface BackedUpProfile {
	id: string;
	name: string;
	records: OpenRecord[];
	/** Its entry in the device's bin, if it had been deleted. */
	binEntry?: OpenRecord;
}

export interface BackupContents {
	profiles: BackedUpProfile[];
	/** How many records cannot be restored, for each reason. They stay in the file. */
	unreadable: Record<Unreadable, number>;
}

const named = v.object({ name: v.string() });

/** A backup's records, validated and sorted by whose they are. */
export function contentsOf(backup: Pick<Backup, 'records'>): BackupContents {
	const profiles = new Map<string, BackedUpProfile>();
	const living = new Set<string>();
	const binEntries: OpenRecord[] = [];
	const unreadable = { damaged: 0, 'newer-version': 0 };
	const profileOf = (id: string): BackedUpProfile => {
		const profile = profiles.get(id) ?? { id, name: '', records: [] };
		profiles.set(id, profile);
		return profile;
	};
	for (const [key, stored] of backup.records) {
		const record = key.startsWith(SET_ASIDE) ? 'damaged' : openRecord(stored);
		if (typeof record === 'string') unreadable[record]++;
		else if (record.kind === 'bin' && record.profile === DEVICE) binEntries.push(record);
		else if (record.records.definition.scope !== 'device') {
			profileOf(record.profile).records.push(record);
		} else if (record.kind === 'profile' && v.is(named, record.data)) {
			profileOf(record.id).name = record.data.name;
			living.add(record.id);
		}
	}
	for (const binEntry of binEntries) {
		const [{ id, data }] = (binEntry.data as BinEntry).records;
		if (living.has(id)) continue;
		Object.assign(profileOf(id), { binEntry, name: v.is(named, data) ? data.name : '' });
	}
	profiles.delete(DEVICE);
	const used = [...profiles.values()].filter(({ name, records }) => name || records.length > 0);
	return { profiles: used, unreadable };
}
