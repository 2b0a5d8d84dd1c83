import { tr } from '$lib/language/translate.ts';
import type { Envelope } from '$lib/storage/envelope.ts';
import { newId } from '$lib/storage/ids.ts';
import { discard } from '../bin/discard.ts';
import { toast } from '../controls/messages.svelte.ts';
import { faceOf } from '$lib/circuit/drawing/gate-face.ts';
import type { LibraryKind } from './kinds.ts';

/** Lower case and without accents, so that "schrodinger" finds "Schrödinger". */
function searchable(text: string): string {
	return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

function copyName(name: string, count: number): string {
	return count === 1 ? tr('{name} copy', { name }) : tr('{name} copy {count}', { name, count });
}

/** The saved things of one kind, newest first, and what the library does to them. */
export class Collection<Data> {
	readonly kind: LibraryKind<Data>;
	/** Undefined until the first read. */
	items: readonly Envelope<Data>[] | undefined = $state.raw();
	/** The one that was just renamed or made, which shows wherever it now stands in the list. */
	freshId: string | undefined = $state();
	#reads = 0;

	constructor(kind: LibraryKind<Data>) {
		this.kind = kind;
	}

	/** Reads them, and again whenever another tab or the bin changes some. Returns the way to stop. */
	follow(): () => void {
		void this.#read();
		return this.kind.records.watchList(() => this.#read());
	}

	/** Those in which every word is part of the name, or is the name of a gate used. */
	matching(query: string): readonly Envelope<Data>[] {
		const words = searchable(query).split(/\s+/).filter(Boolean);
		return (this.items ?? []).filter(({ id, data }) => {
			if (id === this.freshId) return true;
			const name = searchable(this.kind.name(data));
			return words.every((word) => name.includes(word) || this.#usesGate(data, word));
		});
	}

	/** Renames the stored record, which another tab may have edited since it was listed. */
	async rename({ id, data }: Envelope<Data>, name: string): Promise<void> {
		const { records, renamed } = this.kind;
		const rename = (stored = data): Data => renamed(stored, name);
		await this.#after(records.update(id, rename, rename()));
		this.freshId = id;
		toast(tr('Renamed to “{name}”.', { name }));
	}

	async duplicate({ data }: Envelope<Data>): Promise<void> {
		const [id, name] = [newId(), this.#freeName(this.kind.name(data))];
		await this.#after(this.kind.records.write(id, this.kind.copied(data, name)));
		this.freshId = id;
		toast(tr('Made “{name}”.', { name }));
	}

	async remove({ id, data }: Envelope<Data>): Promise<void> {
		const { what, records, name } = this.kind;
		await discard({ what, title: name(data), parts: [{ records, id }] });
	}

	/** Whether another has the same name, so that the day alone may not tell them apart. */
	hasNamesake({ id, data }: Envelope<Data>): boolean {
		const { name } = this.kind;
		return this.items?.some((other) => other.id !== id && name(other.data) === name(data)) ?? false;
	}

	#usesGate(data: Data, word: string): boolean {
		const { placements, customGates } = this.kind.picture(data);
		// eslint-disable-next-line svelte/prefer-svelte-reactivity -- only drops repeats
		const gates = [...new Set(placements.map(({ gate }) => gate))];
		return gates.some((gate) => {
			const { title, label } = faceOf(gate, customGates);
			return [gate, label, ...title.split(' ')].some((name) => searchable(name) === word);
		});
	}

	#freeName(original: string): string {
		const taken = this.items?.map(({ data }) => this.kind.name(data)) ?? [];
		// A copy of a copy takes the next number of the first one's name.
		const isCopyOf = (name: string): boolean =>
			original.includes(name) && taken.some((_, index) => copyName(name, index + 1) === original);
		const stem = taken.find(isCopyOf) ?? original;
		for (let count = 1; ; count++) {
			const room = this.kind.maxNameLength - copyName('', count).length;
			const name = copyName(stem.slice(0, Math.max(room, 1)), count);
			if (!taken.includes(name)) return name;
		}
	}

	async #after(change: Promise<unknown>): Promise<void> {
		await change;
		await this.#read();
	}

	async #read(): Promise<void> {
		const read = ++this.#reads;
		const found = await this.kind.records.list();
		if (read === this.#reads) this.items = found.sort((a, b) => b.updatedAt - a.updatedAt);
	}
}
