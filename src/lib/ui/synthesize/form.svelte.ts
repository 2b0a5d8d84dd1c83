import { tr, trStored } from '$lib/language/translate.ts';
import type { BitOrder } from '$lib/math/bits.ts';
import { CURRENT } from '$lib/storage/records/sandbox.ts';
import {
	isTyped,
	synthesisForms,
	withEarlier,
	type SynthesisForm
} from '$lib/storage/records/synthesis.ts';
import { settings } from '$lib/storage/settings.svelte.ts';
import { textOf } from '$lib/formats/entry/cells.ts';
import { MAX_GRID_QUBITS } from '$lib/formats/entry/cells.ts';
import type { Entry, Written } from '$lib/formats/entry/types.ts';
import type { InputKind } from '$lib/compiler/workbench/types.ts';
import { PRESETS } from '$lib/formats/entry/presets.ts';
import { announce, dismissToast, toastWithId } from '../controls/messages.svelte.ts';
import { commonEnds } from '../transfer/code/common-ends.ts';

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

/** Whether an edit stays below a table's first line, and brings no more than one row. */
function keepsLayout(before: Written, after: Written): boolean {
	if (typeof before !== 'string' || typeof after !== 'string') return false;
	const { from, kept } = commonEnds(before, after);
	const added = after.slice(from, after.length - kept).trim();
	return before.slice(0, from).trimStart().includes('\n') && !added.includes('\n');
}

/** What is typed and chosen on the screen. Every change is saved. */
export class Form {
	#values: SynthesisForm;
	readonly kind: InputKind;
	/** The matrix or the state, whichever is showing. */
	readonly entry: Entry;
	/** The messages that offer Undo. */
	readonly #offers: number[] = [];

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
		this.#update((form) => ({ ...form, ...changes }));
	}

	/** Changes how the entry is shown or read, and leaves its numbers alone. */
	amend(changes: Partial<Entry>): void {
		this.change({ [this.kind]: { ...this.entry, ...changes } });
	}

	write(written: Written): void {
		const { order, columns, written: before } = this.entry;
		const chosen = columns && keepsLayout(before, written) && { columns };
		this.change({ [this.kind]: { written, order, ...chosen } });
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
	 * Every change that writes over typed input comes through here, Undo included, and keeps it
	 * among the earlier entries. Returns whether there was such input, and so whether `message` was
	 * shown.
	 */
	replace(kind: InputKind, entry: Entry, message: string): boolean {
		const before = this.#values[kind];
		this.#put(kind, entry);
		if (!isTyped(before)) return false;
		const undo = (): void => {
			const isUntouched =
				JSON.stringify(this.#values[kind].written) === JSON.stringify(entry.written);
			if (isUntouched) this.#put(kind, before);
			else this.bringBack(kind, before);
		};
		this.#offers.push(toastWithId(message, { label: tr('Undo'), run: undo }));
		return true;
	}

	bringBack(kind: InputKind, entry: Entry): void {
		const message = tr('Your earlier entries took the place of what you typed since.');
		if (!this.replace(kind, entry, message)) announce(tr('Your earlier entries are back.'));
	}

	/** For when the screen closes: an Undo would then change what nobody sees, or another's form. */
	withdrawUndo(): void {
		this.#offers.splice(0).forEach(dismissToast);
	}

	/** Returns the way to stop. */
	followOtherTabs(): () => void {
		return synthesisForms.watch(async () => {
			this.#values = (await synthesisForms.read(CURRENT)) ?? this.#values;
		});
	}

	#put(kind: InputKind, entry: Entry): void {
		const at = Date.now();
		this.#update((form) =>
			withEarlier(
				{ ...form, kind, [kind]: entry },
				isTyped(form[kind]) ? [{ kind, entry: form[kind], at }] : []
			)
		);
	}

	#update(change: (form: SynthesisForm) => SynthesisForm): void {
		const before = this.#values;
		this.#values = change(before);
		void synthesisForms.update(CURRENT, (saved = before) => change(saved), this.#values);
	}
}
