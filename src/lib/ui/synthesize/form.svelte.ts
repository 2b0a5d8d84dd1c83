import type { BitOrder } from '$lib/math/bits.ts';
import { CURRENT } from '$lib/storage/records/sandbox.ts';
import { synthesisForms, type SynthesisForm } from '$lib/storage/records/synthesis.ts';
import { settings } from '$lib/storage/settings.svelte.ts';
import { textOf } from '$lib/formats/entry/cells.ts';
import { MAX_GRID_QUBITS } from '$lib/formats/entry/cells.ts';
import type { Entry, Written } from '$lib/formats/entry/types.ts';
import type { InputKind } from '$lib/compiler/workbench/types.ts';
import { announce, toast } from '../controls/messages.svelte.ts';

/** Both examples read the same in either bit order. */
function firstForm(order: BitOrder): SynthesisForm {
	const grid = (...rows: string[]): string[][] => rows.map((row) => row.split(' '));
	return {
		kind: 'matrix',
		matrix: { name: 'iSWAP', order, written: grid('1 0 0 0', '0 0 i 0', '0 i 0 0', '0 0 0 1') },
		state: {
			name: 'W state',
			order,
			written: grid('0', '1/√3', '1/√3', '0', '1/√3', '0', '0', '0')
		},
		device: 'ideal',
		method: 'exact',
		ownDevice: {
			gates: 'rz, sx, x, cx',
			links: '0-1, 1-2, 2>3, 3>0',
			errorPercent: '1',
			nanoseconds: '300'
		},
		tolerance: 0.01
	};
}

/** What is typed and chosen on the screen. Every change is saved. */
export class Form {
	#values: SynthesisForm;
	readonly kind: InputKind;
	/** The matrix or the state, whichever is showing. */
	readonly entry: Entry;

	constructor(values: SynthesisForm) {
		this.#values = $state.raw(values);
		this.kind = $derived(this.#values.kind);
		this.entry = $derived(this.#values[this.kind]);
	}

	static async open(): Promise<Form> {
		return new Form((await synthesisForms.read(CURRENT)) ?? firstForm(settings.bitOrder));
	}

	get values(): SynthesisForm {
		return this.#values;
	}

	change(changes: Partial<SynthesisForm>): void {
		const values = (this.#values = { ...this.#values, ...changes });
		void synthesisForms.update(CURRENT, (saved = values) => ({ ...saved, ...changes }), values);
	}

	/** Changes how the entry is shown or read, and leaves its numbers alone. */
	amend(changes: Partial<Entry>): void {
		this.change({ [this.kind]: { ...this.entry, ...changes } });
	}

	write(written: Written): void {
		this.change({ [this.kind]: { written, order: this.entry.order } });
	}

	/** Puts other entries in. What the user typed can be had back. */
	replace(kind: InputKind, cells: string[][], name: string): void {
		const before = this.#values[kind];
		const isGrid = cells.length <= 2 ** MAX_GRID_QUBITS[kind];
		this.change({
			kind,
			[kind]: { name, order: before.order, written: isGrid ? cells : textOf(cells) }
		});
		if (before.name !== undefined || before.written === '')
			return announce(`${name} is filled in.`);
		toast(`“${name}” took the place of your ${kind}.`, {
			label: 'Undo',
			run: () => this.change({ kind, [kind]: before })
		});
	}

	/** Returns the way to stop. */
	followOtherTabs(): () => void {
		return synthesisForms.watch(async () => {
			this.#values = (await synthesisForms.read(CURRENT)) ?? this.#values;
		});
	}
}
