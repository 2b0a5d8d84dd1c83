import type { Answer } from '$lib/course/model/goal.ts';
import { UNPLAYED, type Progress } from '$lib/course/progress.ts';
import { newId } from '$lib/storage/ids.ts';
import { persistOnce } from '$lib/storage/persistence.ts';
import { profiles } from '$lib/storage/profiles.svelte.ts';
import { draftRecords, keepBoth, type Draft } from '$lib/storage/records/draft.ts';
import { progressRecords } from '$lib/storage/records/progress.ts';

/** The stored draft and progress of one exercise. With no key, it stores nothing. */
export class SavedWork {
	/** As this tab last read or wrote it. */
	draft: Draft | undefined = $state.raw();

	readonly #key?: string;
	// Bound now, so that a late verdict cannot land in the profile that was switched to.
	readonly #drafts = draftRecords.of(profiles.current.id);
	readonly #progress = progressRecords.of(profiles.current.id);

	constructor(key?: string) {
		this.#key = key;
	}

	async loadDraft(): Promise<void> {
		if (this.#key) this.draft = (await this.#drafts.read(this.#key)) ?? this.draft;
	}

	async readProgress(): Promise<Progress | undefined> {
		return this.#key ? this.#progress.read(this.#key) : undefined;
	}

	/**
	 * The answer before it is kept among the earlier ones if `keepsLast`, and also if it turns out to
	 * be one that another tab has saved meanwhile.
	 */
	writeDraft(answer: Answer, keepsLast: boolean): void {
		const known = this.draft;
		const written = { answer, edit: newId(), editedAt: Date.now() };
		const change = (stored: Draft | undefined): Draft => {
			if (!stored) return written;
			const isUnseen = !known || stored.edit !== known.edit;
			if (keepsLast || isUnseen) return keepBoth(written, stored);
			return stored.earlier ? { ...written, earlier: stored.earlier } : written;
		};
		this.draft = change(known);
		if (this.#key) void this.#drafts.update(this.#key, change, this.draft);
	}

	changeProgress(change: (progress: Progress) => Progress, expected: Progress): void {
		if (!this.#key) return;
		void this.#progress.update(this.#key, (saved) => change(saved ?? UNPLAYED), expected);
		if (expected.best) persistOnce();
	}

	/** Reports what other tabs save. Returns the way to stop. */
	watch(ondraft: (answer: Answer) => void, onprogress: (progress: Progress) => void): () => void {
		const stops = [
			this.#drafts.watch(async (key) => {
				if (key !== this.#key) return;
				await this.loadDraft();
				if (this.draft) ondraft(this.draft.answer);
			}),
			this.#progress.watch(async (key) => {
				const progress = key === this.#key && (await this.readProgress());
				if (progress) onprogress(progress);
			})
		];
		return () => stops.forEach((stop) => stop());
	}
}
