import { numberedName } from '$lib/circuit/document/numbered-name.ts';
import type { CustomGate } from '$lib/circuit/document/types.ts';
import type { CustomGates } from '$lib/circuit/drawing/gate-face.ts';
import { findOperation } from '$lib/circuit/operations/table.ts';
import { newId } from '$lib/storage/ids.ts';
import { MAX_GATE_NAME_LENGTH, savedGates, type SavedGate } from '$lib/storage/records/library.ts';

const EVERYDAY_GATES = [
	'h',
	'x',
	'y',
	'z',
	's',
	't',
	'rx',
	'ry',
	'rz',
	'u',
	'cx',
	'cz',
	'swap',
	'ccx'
];
/** Any more, and the toolbox would take another row on a tablet. */
const MAX_RECENT = 4;

interface ShelfOptions {
	readonly unitary: boolean;
	/** The custom gates of the circuit being edited. */
	readonly held: CustomGates;
}

/** A circuit keeps the version of a gate that it has, so the library's may differ under one name. */
function toldApart(
	library: Readonly<Record<string, CustomGate>>,
	held: CustomGates = {}
): Record<string, CustomGate> {
	const taken = Object.values(held).map(({ label }) => label);
	return Object.fromEntries(
		Object.entries(library).map(([key, gate]) => {
			if (Object.hasOwn(held, key)) return [key, held[key]];
			const label = numberedName(gate.label, taken);
			taken.push(label);
			return [key, label === gate.label ? gate : { ...gate, label }];
		})
	);
}

/** What the sandbox's toolbox offers: the everyday gates, and the last few that were looked up. */
export class Shelf {
	readonly #options: () => ShelfOptions;
	#library: Readonly<Record<string, CustomGate>> = $state.raw({});
	readonly #held = $derived.by(() => this.#options().held);
	/** The user's own gates, from the library. One that has a namesake here is given a number. */
	readonly saved = $derived(toldApart(this.#library, this.#held));
	#recent: readonly string[] = $state.raw([]);
	/** As text, so that the toolbox stays the same array through edits that do not change it. */
	readonly #names = $derived(
		JSON.stringify([...this.#fixed, ...this.#recent.filter((gate) => this.#exists(gate))])
	);
	readonly toolbox: readonly string[] = $derived(JSON.parse(this.#names));

	constructor(options: () => ShelfOptions) {
		this.#options = options;
	}

	get unitary(): boolean {
		return this.#options().unitary;
	}

	get #fixed(): readonly string[] {
		return this.unitary ? EVERYDAY_GATES : [...EVERYDAY_GATES, 'measure'];
	}

	/** Loads the library's gates, and again when another tab changes them. Returns the way to stop. */
	followLibrary(): () => void {
		const load = async (): Promise<void> => {
			const records = await savedGates.list();
			this.#library = Object.fromEntries(records.map(({ data }) => [data.key, data.gate]));
		};
		void load();
		return savedGates.watchList(load);
	}

	/** Keeps a gate at hand in the toolbox. */
	pin(gate: string): void {
		if (!this.toolbox.includes(gate)) this.#recent = [...this.#recent, gate].slice(-MAX_RECENT);
	}

	/** A label for a new gate that no gate here has. */
	freeLabel(wanted: string): string {
		const taken = Object.values({ ...this.saved, ...this.#held }).map(({ label }) => label);
		return numberedName(wanted, taken, MAX_GATE_NAME_LENGTH);
	}

	/** Adds a new gate to the library and to the toolbox. */
	keep(saved: SavedGate): void {
		void savedGates.write(newId(), saved);
		this.#library = { ...this.#library, [saved.key]: saved.gate };
		this.pin(saved.key);
	}

	/** A custom gate may have left both the circuit and the library since it was pinned. */
	#exists(gate: string): boolean {
		const custom = { ...this.saved, ...this.#held };
		return Object.hasOwn(custom, gate) || findOperation(gate) !== undefined;
	}
}
