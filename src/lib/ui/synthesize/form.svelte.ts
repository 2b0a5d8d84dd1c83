import { tr, trStored } from '$lib/language/translate.ts';
import type { BitOrder } from '$lib/math/bits.ts';
import { CURRENT } from '$lib/storage/records/sandbox.ts';
import { synthesisForms, type SynthesisForm } from '$lib/storage/records/synthesis.ts';
import { settings } from '$lib/storage/settings.svelte.ts';
import { textOf } from '$lib/formats/entry/cells.ts';
import { MAX_GRID_QUBITS } from '$lib/formats/entry/cells.ts';
import type { Entry, Written } from '$lib/formats/entry/types.ts';
import type { InputKind } from '$lib/compiler/workbench/types.ts';
import { PRESETS } from '$lib/formats/entry/presets.ts';
import { announce, toast } from '../controls/messages.svelte.ts';

/** Both examples read the same in either bit order. */
function firstForm(order: BitOrder): SynthesisForm {
	const grid = (...rows: string[]): string[][] => rows.map((row) => row.split(' '));
	return {
		kind: 'matrix',
		matrix: { origin: 'iswap', order, written: grid('1 0 0 0', '0 0 i 0', '0 i 0 0', '0 0 0 1') },
		state: {
			origin: 'w',
			order,
			written: grid('0', '1/√3', '1/√3', '0', '1/√3', '0', '0', '0')
		},
		device: 'ideal',
		method: 'exact',
		ownDevice: {
			gates: ['rz', 'sx', 'x', 'cx'].join(', '),
			links: '0-1, 1-2, 2>3, 3>0',
			errorPercent: '1',
			nanoseconds: '300'
		},
		tolerance: 0.01
	};
}

/** What to call an entry that has not been edited since it was filled in. */
export function nameOf(
	kind: InputKind,
	{ origin, name }: Pick<Entry, 'origin' | 'name'>
): string | undefined {
	if (origin === 'random') return kind === 'matrix' ? tr('Random matrix') : tr('Random state');
	if (origin === 'plain') return kind === 'matrix' ? tr('Identity') : tr('All zeros');
	const preset = PRESETS.find(({ id }) => id === origin);
	return preset ? trStored(preset.name) : name;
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

	/** Fills in the entries of an example, a random draw or a circuit. */
	fill(kind: InputKind, cells: string[][], source: Pick<Entry, 'origin' | 'name'>): void {
		const isGrid = cells.length <= 2 ** MAX_GRID_QUBITS[kind];
		const entry = {
			...source,
			order: this.#values[kind].order,
			written: isGrid ? cells : textOf(cells)
		};
		const name = nameOf(kind, source) ?? '';
		const message =
			kind === 'matrix'
				? tr('“{name}” took the place of your matrix.', { name })
				: tr('“{name}” took the place of your state.', { name });
		if (!this.replace(kind, entry, message)) announce(tr('{name} is filled in.', { name }));
	}

	/**
	 * Every change that writes over typed input comes through here, Undo included, so that each can
	 * be undone. Returns whether there was such input, and so whether `message` was shown.
	 */
	replace(kind: InputKind, entry: Entry, message: string): boolean {
		const before = this.#values[kind];
		this.change({ kind, [kind]: entry });
		if (before.origin !== undefined || before.written === '') return false;
		const undo = (): void => {
			const isUntouched =
				JSON.stringify(this.#values[kind].written) === JSON.stringify(entry.written);
			if (isUntouched) this.change({ kind, [kind]: before });
			else
				this.replace(
					kind,
					before,
					tr('Your earlier entries took the place of what you typed since.')
				);
		};
		toast(message, { label: tr('Undo'), run: undo });
		return true;
	}

	/** Returns the way to stop. */
	followOtherTabs(): () => void {
		return synthesisForms.watch(async () => {
			this.#values = (await synthesisForms.read(CURRENT)) ?? this.#values;
		});
	}
}
