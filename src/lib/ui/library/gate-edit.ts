import type { CustomGate } from '$lib/circuit/document/types.ts';
import { binned } from '$lib/storage/bin.ts';
import { keyOf } from '$lib/storage/envelope.ts';
import { tellEveryTab } from '$lib/storage/other-tabs.ts';
import { profiles } from '$lib/storage/profiles.svelte.ts';
import { binRecords } from '$lib/storage/records/bin.ts';
import { savedGate, savedGates, type SavedGate } from '$lib/storage/records/library.ts';

/**
 * One visit to a gate's dialog. A version that this visit did not write, whether it was there before
 * or came from another tab, goes to the bin when it is replaced.
 */
export class GateEdit {
	readonly kind: CustomGate['kind'];
	/** As it was opened. A new one has none. */
	readonly gate?: CustomGate;
	readonly #id: string;
	readonly #profile = profiles.current.id;
	readonly #ownKeys = new Set<string>();

	constructor(id: string, kind: CustomGate['kind'], gate?: CustomGate) {
		this.#id = id;
		this.kind = kind;
		this.gate = gate;
	}

	async save(gate: CustomGate): Promise<void> {
		const gates = savedGates.of(this.#profile);
		const next = savedGate(gate);
		this.#ownKeys.add(next.key);
		let replaced: SavedGate | undefined;
		await gates.update(this.#id, (stored) => ((replaced = stored), next), next);
		const address = gates.address(this.#id);
		const changed = [keyOf(address)];
		const isLost = replaced && JSON.stringify(replaced.gate) !== JSON.stringify(gate);
		if (replaced && isLost && !this.#ownKeys.has(replaced.key)) {
			const { version } = gates.definition;
			const entry = binned({ what: 'replaced-gate', title: replaced.gate.label }, [
				{ ...address, version, updatedAt: Date.now(), data: replaced }
			]);
			await binRecords.of(this.#profile).write(entry.id, entry.data);
			changed.push(keyOf(entry));
		}
		tellEveryTab(changed);
	}
}
