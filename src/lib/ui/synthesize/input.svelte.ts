import { goto } from '$app/navigation';
import { messageOf, QuantumError, type SourcePosition } from '$lib/errors.ts';
import { tr } from '$lib/language/translate.ts';
import { freshSeed } from '$lib/math/random.ts';
import { EngineWorker } from '$lib/worker/engine-worker.ts';
import { plainCells, textOf } from '$lib/formats/entry/cells.ts';
import type { CellPlace } from '$lib/formats/entry/paste.ts';
import type { Preset } from '$lib/formats/entry/presets.ts';
import type { CheckedEntry, Entry, TableColumns } from '$lib/formats/entry/types.ts';
import type { SynthesisInput, InputKind } from '$lib/compiler/workbench/types.ts';
import { toast } from '../controls/messages.svelte.ts';
import type { Form } from './form.svelte.ts';

type EntryService = typeof import('$lib/worker/services/entry.ts');

/** Half-typed numbers are not worth a complaint. */
const TYPING_PAUSE_MS = 350;
const FIRST_QUBITS = 2;

export interface Problem extends SourcePosition {
	message: string;
}

/** Fills the form's entry from its sources, and reads it after each change. */
export class EntryReader {
	reading: CheckedEntry | undefined = $state.raw();
	problem: Problem | undefined = $state.raw();
	/** Undefined while the entry is unreadable, or needs a repair that has not been accepted. */
	goal: SynthesisInput | undefined = $state.raw();
	/** Present while the entry is a state's table. */
	table: TableColumns | undefined = $state.raw();
	/** That of the last entry that could be read. */
	numQubits = $state(FIRST_QUBITS);

	/** Counts the readings, so that only the last one shows. */
	#turn = 0;
	readonly #form: Form;
	readonly #worker = new EngineWorker<EntryService>('entry');

	constructor(form: Form) {
		this.#form = form;
	}

	get asksForColumns(): boolean {
		return this.table?.doubt !== undefined && !this.#form.entry.columns;
	}

	/** For an effect. Returns the way to call the reading off. */
	follow(): () => void {
		const { kind, entry } = this.#form;
		const isTyping = document.activeElement?.matches('textarea, input[type="text"]');
		const timer = setTimeout(() => void this.#read(kind, entry), isTyping ? TYPING_PAUSE_MS : 0);
		return () => clearTimeout(timer);
	}

	dispose(): void {
		this.#worker.dispose();
	}

	usePreset({ kind, id, text }: Preset): Promise<void> {
		const { order } = this.#form.values[kind];
		return this.#fill(kind, { origin: id }, () =>
			this.#worker.latest('presetCells', kind, text, order)
		);
	}

	drawRandom(numQubits: number): Promise<void> {
		const { kind } = this.#form;
		return this.#fill(kind, { origin: 'random' }, () =>
			this.#worker.latest('randomCells', kind, numQubits, freshSeed())
		);
	}

	/** A random entry is drawn again at the new size; any other starts afresh. */
	resize(numQubits: number): void {
		const { kind, entry } = this.#form;
		if (entry.origin === 'random') return void this.drawRandom(numQubits);
		this.#form.fill(kind, plainCells(kind, numQubits), { origin: 'plain' });
	}

	async useSandbox(): Promise<void> {
		const { kind, entry } = this.#form;
		const { Work } = await import('../sandbox/work.svelte.ts');
		const work = await Work.open();
		if (!work?.editor.document.placements.length) {
			return toast(tr('The sandbox has no gates yet.'), {
				label: tr('Open it'),
				run: () => void goto('#/sandbox')
			});
		}
		return this.#fill(kind, { origin: 'circuit', name: work.name }, () =>
			this.#worker.latest('circuitCells', kind, work.editor.document, entry.order)
		);
	}

	/** Text that no grid can hold stays as it is. */
	async showAs(view: 'grid' | 'text'): Promise<void> {
		const { kind, entry } = this.#form;
		const { written } = entry;
		if (typeof written !== 'string')
			return view === 'text' ? this.#form.amend({ written: textOf(written) }) : undefined;
		if (view === 'text') return;
		try {
			const cells = written.trim()
				? await this.#worker.latest('gridOf', kind, written, entry.columns)
				: plainCells(kind, FIRST_QUBITS);
			if (cells && this.#form.entry === entry)
				this.#form.replace(
					kind,
					{ ...entry, written: cells, columns: undefined },
					tr('The grid took the place of your text.')
				);
		} catch (error) {
			toast(tr('This stays as text. {reason}', { reason: messageOf(error) }));
		}
	}

	/** Takes text with several entries that was pasted into a cell of the grid. */
	async paste(text: string, at: CellPlace): Promise<void> {
		const { kind, entry } = this.#form;
		if (typeof entry.written === 'string') return;
		try {
			const written = await this.#worker.call('pasted', kind, entry.written, at, text);
			const isWhole = typeof written === 'string';
			const message = isWhole
				? tr('The pasted text took the place of the grid.')
				: tr('The pasted entries are filled in.');
			this.#form.replace(kind, { written, order: entry.order }, message);
		} catch (error) {
			toast(messageOf(error));
		}
	}

	async #fill(
		kind: InputKind,
		source: Pick<Entry, 'origin' | 'name'>,
		ask: () => Promise<string[][] | undefined>
	): Promise<void> {
		try {
			const cells = await ask();
			if (cells) this.#form.fill(kind, cells, source);
		} catch (error) {
			toast(messageOf(error));
		}
	}

	async #read(kind: InputKind, entry: Entry): Promise<void> {
		const turn = ++this.#turn;
		let table: TableColumns | undefined;
		try {
			if (kind === 'state' && typeof entry.written === 'string') {
				table = await this.#worker.call('tableColumns', entry.written);
			}
			const reading = turn === this.#turn && (await this.#worker.latest('readEntry', kind, entry));
			if (!reading || turn !== this.#turn) return;
			this.table = table;
			[this.reading, this.problem, this.numQubits] = [reading, undefined, reading.goal.numQubits];
			const goal = reading.repair && !entry.mended ? undefined : reading.goal;
			// The same numbers, written another way, must not start a long search again.
			if (JSON.stringify(goal) !== JSON.stringify(this.goal)) this.goal = goal;
		} catch (error) {
			if (turn !== this.#turn) return;
			this.table = table;
			const { line, column }: SourcePosition = error instanceof QuantumError ? error : {};
			this.problem = { message: messageOf(error), line, column };
			this.reading = this.goal = undefined;
		}
	}
}
