import { readStored, readStoredRange } from './database.ts';
import { DEVICE, keyOf, openEnvelope } from './envelope.ts';
import type { Address, Envelope, RecordFormat } from './envelope.ts';
import { storageHealth } from './health.svelte.ts';
import { listenForChanges } from './other-tabs.ts';
import { outbox, saveAll, seal, withChanges, type Change, type Unsaved } from './outbox.ts';

export interface RecordDefinition<Data> extends RecordFormat<Data> {
	/** Part of every key, so it can never change. */
	kind: string;
	/** A `device` record is shared by all profiles. */
	scope?: 'profile' | 'device';
	/**
	 * Combines the stored record with a copy from a backup, the bin or a closed tab, where that can
	 * lose nothing. `later` names the one that was changed last. It must bear being repeated.
	 */
	merge?(local: Data, restored: Data, later: 'local' | 'restored'): Data;
	/**
	 * For a kind with a history: `kept`, with `other` among its earlier versions. It is used when a
	 * closed tab's journal or a backup differs from what is stored, and must bear being repeated.
	 */
	keepBoth?(kept: Data, other: Data): Data;
}

let activeProfile = DEVICE;

/** Chooses whose records are read and written from now on. */
export function scopeRecordsTo(profile: string): void {
	activeProfile = profile;
}

function reportFailedRead(): undefined {
	storageHealth.readFailed = true;
}

/** Every kind whose file has been imported. */
export const recordKinds = new Map<string, RecordKind<unknown>>();

/**
 * The stored records of one kind. No method rejects: what cannot be saved stays in memory, is read
 * back from there, and shows in `storageHealth`.
 */
export class RecordKind<Data> {
	readonly definition: RecordDefinition<Data>;
	readonly #profile?: string;

	constructor(definition: RecordDefinition<Data>, profile?: string) {
		this.definition = definition;
		this.#profile = definition.scope === 'device' ? DEVICE : profile;
	}

	/** The same kind for one profile, whichever is current. */
	of(profile: string): RecordKind<Data> {
		return new RecordKind(this.definition, profile);
	}

	async read(id: string): Promise<Data | undefined> {
		const key = this.#key(id);
		await outbox.get(key)?.saving;
		return this.#open(key, await readStored(key).catch(reportFailedRead))?.data;
	}

	/** Every readable record whose id starts with `idPrefix`, in order of id. */
	async list(idPrefix = ''): Promise<Envelope<Data>[]> {
		const prefix = this.#key(idPrefix);
		const unsavedKeys = (): string[] => [...outbox.keys()].filter((key) => key.startsWith(prefix));
		await Promise.all(unsavedKeys().map((key) => outbox.get(key)?.saving));
		const stored = new Map(await readStoredRange(prefix).catch(reportFailedRead));
		const keys = [...new Set([...stored.keys(), ...unsavedKeys()])].sort();
		return keys.flatMap((key) => this.#open(key, stored.get(key)) ?? []);
	}

	/** Resolves to whether it reached the database. */
	write(id: string, data: Data): Promise<boolean> {
		return this.#replace(id, data);
	}

	remove(id: string): Promise<boolean> {
		return this.#replace(id, undefined);
	}

	/**
	 * Changes the record as it is in the database, so that two tabs cannot undo each other's work.
	 * `change` may run more than once. `expected`, the caller's own idea of the result, is what
	 * survives if the tab closes before the database answers.
	 */
	update(id: string, change: Change<Data>, expected?: Data): Promise<boolean> {
		const unsaved = this.#unsaved(id);
		unsaved.changes.push(change as Change<unknown>);
		const known = expected ?? (unsaved.expected && change(unsaved.expected.data as Data));
		unsaved.expected = known === undefined ? undefined : seal(unsaved, known);
		return this.#save(unsaved);
	}

	/**
	 * Calls `listener` with the id of each record that another tab saves, or that the bin or a restore
	 * changes in any tab. Returns the way to stop.
	 */
	watch(listener: (id: string) => void): () => void {
		return this.watchList((ids) => ids.forEach((id) => listener(id)));
	}

	/** The same, but once for all the records that changed together. */
	watchList(listener: (ids: string[]) => void): () => void {
		const prefix = this.#key('');
		return listenForChanges((keys) => {
			const ids = keys.flatMap((key) => (key.startsWith(prefix) ? key.slice(prefix.length) : []));
			if (ids.length > 0) listener(ids);
		});
	}

	address(id: string): Address {
		return { profile: this.#profile ?? activeProfile, kind: this.definition.kind, id };
	}

	#key(id: string): string {
		return keyOf(this.address(id));
	}

	#unsaved(id: string): Unsaved {
		const address = this.address(id);
		const unsaved = outbox.get(keyOf(address)) ?? { address, format: this.definition, changes: [] };
		outbox.set(keyOf(address), unsaved);
		return unsaved;
	}

	#replace(id: string, data: Data | undefined): Promise<boolean> {
		const unsaved = this.#unsaved(id);
		unsaved.changes = [() => data];
		unsaved.expected = data === undefined ? undefined : seal(unsaved, data);
		return this.#save(unsaved);
	}

	async #save(unsaved: Unsaved): Promise<boolean> {
		void saveAll();
		await unsaved.saving;
		return unsaved.changes.length === 0;
	}

	#open(key: string, stored: unknown): Envelope<Data> | undefined {
		const opened = stored === undefined ? undefined : openEnvelope(stored, this.definition);
		if (typeof opened === 'string') storageHealth.reportUnreadable(key, opened);
		const saved = typeof opened === 'string' ? undefined : opened;
		const unsaved = outbox.get(key);
		return unsaved ? (withChanges(unsaved, saved) as Envelope<Data> | undefined) : saved;
	}
}

export function defineRecord<Data>(definition: RecordDefinition<Data>): RecordKind<Data> {
	const kind = new RecordKind(definition);
	recordKinds.set(definition.kind, kind as RecordKind<unknown>);
	return kind;
}
