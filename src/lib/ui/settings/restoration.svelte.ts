import { readBackup, type Backup } from '$lib/storage/backup/backup-file.ts';
import { contentsOf } from '$lib/storage/backup/contents.ts';
import type { BackedUpProfile, BackupContents } from '$lib/storage/backup/contents.ts';
import type { OpenRecord } from '$lib/storage/backup/open-record.ts';
import { compare, restoreRecords, type Comparison } from '$lib/storage/backup/restore.ts';
import { eraseFromBin } from '$lib/storage/bin.ts';
import { DEVICE } from '$lib/storage/envelope.ts';
import { eraseRecordsOf, readEverything } from '$lib/storage/everything.ts';
import { persistOnce } from '$lib/storage/persistence.ts';
import { profiles } from '$lib/storage/profiles.svelte.ts';
import { binRecords } from '$lib/storage/records/bin.ts';
import { joinedRecords, profileRecords } from '$lib/storage/records/profile.ts';
import { settings } from '$lib/storage/settings.svelte.ts';

/** Targets that are not the id of a profile on this device. */
export const NEW_PROFILE = 'new';
export const LEAVE_OUT = 'none';

const isHere = (id: string): boolean => profiles.all.some((profile) => profile.id === id);

/** Whether nobody has named a profile or worked in it. */
async function isUnused(id: string): Promise<boolean> {
	if (profiles.all.find((profile) => profile.id === id)?.name !== '') return false;
	const keys = [...(await readEverything()).keys()].filter((key) => key.includes(`${id}/`));
	return keys.every((key) => key.startsWith(`${id}/settings/`));
}

/** A backup that has been opened, and the user's choices of where its profiles go. */
export class Restoration {
	readonly savedAt: number;
	readonly contents: BackupContents;
	readonly #local: BackupContents;
	/** One for each profile of the backup. */
	targets: string[] = $state([]);
	/** Whether the backup wins where two versions cannot be combined. */
	replace = $state(false);
	/** From 0 to 1 while it is being applied. */
	progress: number | undefined = $state();
	readonly comparisons: Comparison[] = $derived.by(() =>
		this.contents.profiles.map(({ id, records }, index) => {
			const target = this.targets[index];
			// A deleted profile's work is still in place, and comes back with its id.
			const into = target === NEW_PROFILE && !isHere(id) ? id : target;
			return compare(target === LEAVE_OUT ? [] : records, this.#recordsOf(into));
		})
	);

	constructor(backup: Backup, local: BackupContents) {
		this.savedAt = backup.savedAt;
		this.contents = contentsOf(backup);
		this.#local = local;
		this.targets = this.contents.profiles.map((from) => this.homeOf(from) ?? NEW_PROFILE);
	}

	static async open(file: Blob): Promise<Restoration> {
		const backup = await readBackup(file);
		return new Restoration(backup, contentsOf({ records: [...(await readEverything())] }));
	}

	/** The profile here that is the same one, or that it was joined to on request. Never by name. */
	homeOf({ id }: BackedUpProfile): string | undefined {
		if (isHere(id)) return id;
		const joins = (record: OpenRecord): boolean => record.kind === 'joined' && record.id === id;
		return profiles.all.find((profile) => this.#recordsOf(profile.id).some(joins))?.id;
	}

	/** Resolves to the profiles that took work, and how many records could not be saved. */
	async apply(): Promise<{ restoredInto: string[]; failed: number }> {
		persistOnce();
		this.progress = 0;
		const chosen = this.contents.profiles
			.map((from, index) => ({ from, target: this.targets[index] }))
			.filter(({ target }) => target !== LEAVE_OUT);
		const total = chosen.reduce((sum, { from }) => sum + from.records.length, 0);
		const advance = (count: number): void => {
			this.progress = (this.progress ?? 0) + count / total;
		};
		const restoredInto: string[] = [];
		let failed = 0;
		for (const { from, target } of chosen) {
			const profile = await prepareProfile(from, target);
			failed += await restoreRecords(from.records, profile, this.replace, advance);
			if (isHere(profile)) restoredInto.push(profile);
		}
		await settings.load();
		return { restoredInto, failed };
	}

	#recordsOf(profile: string): OpenRecord[] {
		return this.#local.profiles.find(({ id }) => id === profile)?.records ?? [];
	}
}

/** Makes or names the profile that records are about to go into, and returns its id. */
async function prepareProfile(from: BackedUpProfile, target: string): Promise<string> {
	const existing = profiles.all.find(({ id }) => id === target);
	if (existing) {
		if (!existing.name && from.name) await profiles.rename(existing.id, from.name);
		const joined = joinedRecords.of(existing.id);
		if (existing.id !== from.id && !(await joined.read(from.id))) await joined.write(from.id, true);
		return existing.id;
	}
	if (isHere(from.id)) return profiles.add(from.name);
	const bin = await binRecords.of(DEVICE).list();
	const inBin = bin.filter(({ data }) => data.records[0].id === from.id);
	if (from.binEntry) {
		if (inBin.length === 0) await restoreRecords([from.binEntry], DEVICE, false);
		return from.id;
	}
	// With its own id it is the same student to the teacher, and a later backup finds it again.
	await profiles.add(from.name, from.id);
	await Promise.allSettled(inBin.map(eraseFromBin));
	return from.id;
}

/** On a new device, a restored profile takes the place of the blank one that it started with. */
export async function replaceUnusedProfile(by: string): Promise<void> {
	const { id } = profiles.current;
	if (id === by || profiles.all.length > 2 || !(await isUnused(id))) return;
	await profiles.switchTo(by);
	if (await profiles.retire(id, () => profileRecords.remove(id))) {
		await eraseRecordsOf(id).catch(() => {});
	}
}
