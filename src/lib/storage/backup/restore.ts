import { binned } from '../bin.ts';
import { combine } from '../combine.ts';
import { changeSeveral, type Write } from '../database.ts';
import { keyOf, type Envelope } from '../envelope.ts';
import { tellEveryTab } from '../other-tabs.ts';
import { saveAll, setAside } from '../outbox.ts';
import type { SavedGate } from '../records/library.ts';
import { openRecord, type OpenRecord } from './open-record.ts';

/** Few transactions for a large backup, and none so long that other tabs wait for it. */
const BATCH_SIZE = 200;

/** What restoring one profile of a backup into one on this device would do. */
export interface Comparison {
	added: number;
	merged: number;
	unchanged: number;
	/** Records that differ and cannot be combined: one version has to be chosen. */
	conflicts: OpenRecord[];
}

const nameOf = ({ kind, id }: OpenRecord): string => `${kind}/${id}`;

export function compare(restored: readonly OpenRecord[], local: readonly OpenRecord[]): Comparison {
	const here = new Map(local.map((record) => [nameOf(record), record]));
	const comparison: Comparison = { added: 0, merged: 0, unchanged: 0, conflicts: [] };
	for (const record of restored) {
		const mine = here.get(nameOf(record));
		const combined = mine && combine(mine, record);
		if (!combined) comparison.added++;
		else if (combined.isClash) comparison.conflicts.push(record);
		else if (combined.isChanged) comparison.merged++;
		else comparison.unchanged++;
	}
	return comparison;
}

function envelopeOf({ profile, kind, id, version, updatedAt, data }: OpenRecord): Envelope {
	return { profile, kind, id, version, updatedAt, data };
}

/** Undefined if a record from a newer version is in the way. */
function writesFor(arriving: OpenRecord, stored: unknown, replace: boolean): Write[] | undefined {
	const key = keyOf(arriving);
	if (stored === undefined) return [[key, envelopeOf(arriving)]];
	const here = openRecord(stored);
	if (here === 'newer-version') return undefined;
	if (here === 'damaged') return [setAside(key, stored), [key, envelopeOf(arriving)]];
	const { record, isChanged, isClash } = combine(here, arriving, replace);
	if (!isChanged) return [];
	if (!isClash || here.kind !== 'gate') return [[key, record]];
	// A gate has no history of its own to hold the version that is replaced.
	const entry = binned({ what: 'replaced-gate', title: (here.data as SavedGate).gate.label }, [
		here
	]);
	return [
		[key, record],
		[keyOf(entry), entry]
	];
}

/** With no working database, the records last in memory like any other unsaved work. */
async function restoreAsEdits(batch: readonly OpenRecord[], replace: boolean): Promise<number> {
	const edits = batch.map((arriving) =>
		arriving.records
			.of(arriving.profile)
			.update(arriving.id, (data) =>
				data === undefined
					? arriving.data
					: combine({ ...arriving, data }, arriving, replace).record.data
			)
	);
	return (await Promise.all(edits)).filter((isSaved) => !isSaved).length;
}

/**
 * Adds records to a profile with their own dates, combining each with the one that is there. Where
 * two clash, this device's stays unless `replace` is true. A record that would not change is not
 * written. Resolves to how many were not saved.
 */
export async function restoreRecords(
	restored: readonly OpenRecord[],
	profile: string,
	replace: boolean,
	onbatch?: (count: number) => void
): Promise<number> {
	await saveAll();
	const changed: string[] = [];
	let failed = 0;
	for (let start = 0; start < restored.length; start += BATCH_SIZE) {
		const batch = restored.slice(start, start + BATCH_SIZE).map((one) => ({ ...one, profile }));
		let outcomes: (Write[] | undefined)[] = [];
		const writes = (): Write[] => outcomes.flatMap((outcome) => outcome ?? []);
		try {
			await changeSeveral(batch.map(keyOf), (stored) => {
				outcomes = batch.map((record, index) => writesFor(record, stored[index], replace));
				return writes();
			});
			changed.push(...writes().map(([key]) => key));
			failed += outcomes.filter((outcome) => !outcome).length;
		} catch {
			failed += await restoreAsEdits(batch, replace);
		}
		onbatch?.(batch.length);
	}
	// Once, at the end: a screen that is told reads its whole list again.
	tellEveryTab(changed);
	return failed;
}
