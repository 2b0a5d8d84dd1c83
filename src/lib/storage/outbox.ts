import { untrack } from 'svelte';
import { changeStored, type Write } from './database.ts';
import { keyOf, openEnvelope, type Address, type Envelope, type RecordFormat } from './envelope.ts';
import { storageHealth, type SaveFailure } from './health.svelte.ts';
import { newId } from './ids.ts';
import { hasJournal, writeJournal } from './journal.ts';
import { tellOtherTabs } from './other-tabs.ts';

/** Damaged records move under this prefix when new work needs their key. */
export const SET_ASIDE = 'set-aside/';

/** Takes a record's data to its next data; undefined stands for no record. */
export type Change<Data> = (current: Data | undefined) => Data | undefined;

/** Changes to one record that the database has not confirmed yet. */
export interface Unsaved {
	address: Address;
	format: RecordFormat<unknown>;
	changes: Change<unknown>[];
	/** The record as it will be, where that is known without the database. */
	expected?: Envelope;
	failure?: SaveFailure;
	saving?: Promise<void>;
}

export const outbox = new Map<string, Unsaved>();

/** A write that the database would take, but that must not be made. */
class RefusedWrite extends Error {
	readonly failure: SaveFailure;

	constructor(failure: SaveFailure) {
		super(failure);
		this.failure = failure;
	}
}

/** The write that keeps a value which cannot stay under its key. */
export function setAside(key: string, value: unknown): Write {
	return [`${SET_ASIDE}${key}/${newId()}`, value];
}

function reportStatus(): void {
	const waiting = [...outbox.values()];
	const failure = waiting.find((unsaved) => unsaved.failure)?.failure;
	untrack(() => {
		storageHealth.failure = failure;
		storageHealth.writes = failure ? 'failed' : waiting.length > 0 ? 'saving' : 'saved';
	});
}

function failureOf(error: unknown): SaveFailure {
	if (error instanceof RefusedWrite) return error.failure;
	return error instanceof DOMException && error.name === 'QuotaExceededError'
		? 'full'
		: 'unavailable';
}

function applyChanges(changes: Change<unknown>[], data: unknown): unknown {
	return changes.reduce((current, change) => change(current), data);
}

export function seal({ address, format }: Unsaved, data: unknown): Envelope {
	return { ...address, version: format.version, updatedAt: Date.now(), data };
}

/** The record as its user sees it: what is saved, and then the changes that are waiting. */
export function withChanges(unsaved: Unsaved, saved: Envelope | undefined): Envelope | undefined {
	const data = applyChanges(unsaved.changes, saved?.data);
	return data === undefined ? undefined : seal(unsaved, data);
}

function writesFor(unsaved: Unsaved, count: number, stored: unknown): Write[] {
	const key = keyOf(unsaved.address);
	const current = stored === undefined ? undefined : openEnvelope(stored, unsaved.format);
	if (typeof current === 'string') storageHealth.reportUnreadable(key, current);
	if (current === 'newer-version') throw new RefusedWrite('newer-version');

	const before = current === 'damaged' ? undefined : current?.data;
	const data = applyChanges(unsaved.changes.slice(0, count), before);
	// Opening it again strips reactive proxies, and proves that it can be read back.
	const next = data === undefined ? undefined : openEnvelope(seal(unsaved, data), unsaved.format);
	if (typeof next === 'string') throw new RefusedWrite('past-limits');

	const writes: Write[] = [[key, next]];
	if (current === 'damaged') writes.push(setAside(key, stored));
	return writes;
}

/** Notes what is waiting, where it outlives this tab. */
export function journalUnsaved(): void {
	writeJournal([...outbox.values()].flatMap((unsaved) => unsaved.expected ?? []));
}

async function saveUntilDone(unsaved: Unsaved): Promise<void> {
	const key = keyOf(unsaved.address);
	try {
		while (unsaved.changes.length > 0) {
			const { changes } = unsaved;
			const count = changes.length;
			await changeStored(key, (stored) => writesFor({ ...unsaved, changes }, count, stored));
			// A whole new value may have replaced the list meanwhile; then all of that list is to come.
			changes.splice(0, count);
			tellOtherTabs([key]);
		}
		outbox.delete(key);
	} catch (error) {
		console.warn(`Could not save ${key}.`, error);
		unsaved.failure = failureOf(error);
	}
	unsaved.saving = undefined;
	if (hasJournal()) journalUnsaved();
	reportStatus();
}

/** Tries everything that is waiting, and resolves when each has been saved or has failed. */
export async function saveAll(): Promise<void> {
	const saves = [...outbox.values()].map((unsaved) => (unsaved.saving ??= saveUntilDone(unsaved)));
	if (saves.length > 0) reportStatus();
	await Promise.all(saves);
}
