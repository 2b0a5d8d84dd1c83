import { untrack } from 'svelte';
import type { Unreadable } from './envelope.ts';

/** `past-limits`: the work is more than a record of its kind may hold. */
export type SaveFailure = 'full' | 'unavailable' | 'newer-version' | 'past-limits';

/** What the app may truthfully say about the user's data. */
class StorageHealth {
	/** How this tab's writes stand; `idle` until it has made one. */
	writes: 'idle' | 'saving' | 'saved' | 'failed' = $state('idle');
	failure: SaveFailure | undefined = $state();
	/** The database failed a read, so a screen may lack work that is stored. */
	readFailed = $state(false);
	/** Records met in this tab that could not be read. They stay in storage. */
	unreadable: { key: string; reason: Unreadable }[] = $state.raw([]);
	#holds = $state({ unsaved: 0, saving: 0 });

	/** `saved` only when the database has confirmed every write, and no screen holds more. */
	get status(): this['writes'] | 'unsaved' {
		if (this.writes === 'failed') return 'failed';
		if (this.#holds.unsaved > 0) return 'unsaved';
		return this.#holds.saving > 0 ? 'saving' : this.writes;
	}

	/**
	 * For a screen that shows work which it has not written: `unsaved` if that takes a step by the
	 * user, `saving` if the write is on its way. Returns the way to let go.
	 */
	holdUnsaved(as: 'unsaved' | 'saving' = 'unsaved'): () => void {
		let isHeld = true;
		untrack(() => this.#holds[as]++);
		return () => {
			if (isHeld) untrack(() => this.#holds[as]--);
			isHeld = false;
		};
	}

	reportUnreadable(key: string, reason: Unreadable): void {
		if (this.unreadable.some((known) => known.key === key)) return;
		this.unreadable = [...this.unreadable, { key, reason }];
	}
}

export const storageHealth = new StorageHealth();
