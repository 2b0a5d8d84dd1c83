import { tick } from 'svelte';
import { storageHealth } from './health.svelte.ts';
import { newId } from './ids.ts';
import { journalsLeft } from './journal.ts';
import { journalUnsaved } from './outbox.ts';
import { scopeRecordsTo } from './record.ts';
import { lastProfileRecord, profileRecords } from './records/profile.ts';
import { settings } from './settings.svelte.ts';

export interface Profile {
	id: string;
	/** Empty until its owner gives one. */
	name: string;
	createdAt: number;
}

const LAST = 'id';

/** Saves what closed tabs left unsaved, and arranges the same for this one. */
async function startJournal(): Promise<void> {
	addEventListener('pagehide', journalUnsaved);
	// Tablets end hidden tabs with no further event.
	document.addEventListener('visibilitychange', journalUnsaved);
	for (const name of journalsLeft()) {
		await import('./replay-journal.ts')
			.then(({ replayJournal }) => replayJournal(name))
			.catch((error) => console.warn('A journal stays until the next start.', error));
	}
}

/** Who uses this device, and whose records this tab shows. */
class Profiles {
	all: Profile[] = $state.raw([]);
	/** False at the start and during a switch. Screens exist only while it is true. */
	ready = $state(false);
	/** The profile in use was deleted, and somebody must say who is working now. */
	isVacant = $state(false);
	#currentId = $state('');
	readonly current: Profile = $derived(
		this.all.find(({ id }) => id === this.#currentId) ?? {
			id: this.#currentId,
			name: '',
			createdAt: 0
		}
	);

	async start(): Promise<void> {
		await startJournal();
		const [lastId] = await Promise.all([lastProfileRecord.read(LAST), this.refresh()]);
		if (!lastId && this.all.length > 0) this.isVacant = true;
		else await this.#enter(lastId ?? (await this.#firstId()));
		const refresh = (): void => void this.refresh();
		profileRecords.watchList(refresh);
		// A sleeping tab hears nothing from the others.
		document.addEventListener('visibilitychange', () => document.hidden || refresh());
	}

	async refresh(): Promise<void> {
		const inUse = this.ready && this.#currentId;
		const records = await profileRecords.list();
		const isGone = inUse === this.#currentId && !records.some(({ id }) => id === inUse);
		if (isGone && storageHealth.readFailed) return;
		const all = records
			.map(({ id, data }) => ({ id, ...data }))
			.sort((a, b) => a.createdAt - b.createdAt);
		if (JSON.stringify(all) !== JSON.stringify(this.all)) this.all = all;
		if (isGone) this.#vacate();
	}

	/** Returns the new profile's id. */
	async add(name: string, id = newId()): Promise<string> {
		await profileRecords.write(id, { name, createdAt: Date.now() });
		await this.refresh();
		return id;
	}

	async rename(id: string, name: string): Promise<void> {
		const createdAt = this.all.find((profile) => profile.id === id)?.createdAt ?? Date.now();
		await profileRecords.update(id, (saved) => saved && { ...saved, name }, { name, createdAt });
		await this.refresh();
	}

	async switchTo(id: string): Promise<void> {
		// Screens close first, so that whatever they save on leaving goes to their own profile.
		this.ready = false;
		await tick();
		void lastProfileRecord.write(LAST, id);
		await this.#enter(id);
	}

	/**
	 * Has `remove` take a profile's record away, and resolves to whether it did. Nobody is put into
	 * another person's profile in its place, in this tab or the next.
	 */
	async retire(id: string, remove: () => Promise<boolean>): Promise<boolean> {
		const isInUse = this.ready && id === this.#currentId;
		if (isInUse) this.ready = false;
		await tick();
		// A start that found this id with no profile would make one for it.
		await lastProfileRecord.update(LAST, (last) => (last === id ? undefined : last));
		const isRemoved = await remove();
		await this.refresh();
		if (!isInUse) return isRemoved;
		if (!isRemoved) await this.switchTo(id);
		else if (this.all.length > 0) this.#vacate();
		else await this.switchTo(newId());
		return isRemoved;
	}

	#vacate(): void {
		this.ready = false;
		this.isVacant = true;
	}

	/** Two tabs that start together on a new device must agree on one id. */
	async #firstId(): Promise<string> {
		const proposed = newId();
		await lastProfileRecord.update(LAST, (saved) => saved ?? proposed, proposed);
		return (await lastProfileRecord.read(LAST)) ?? proposed;
	}

	async #enter(id: string): Promise<void> {
		if (!this.all.some((profile) => profile.id === id)) await this.add('', id);
		scopeRecordsTo(id);
		this.#currentId = id;
		this.isVacant = false;
		await settings.load();
		this.ready = true;
	}
}

export const profiles = new Profiles();
