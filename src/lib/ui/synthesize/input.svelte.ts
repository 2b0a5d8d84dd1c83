import { goto } from '$app/navigation';
import { messageOf, QuantumError, type SourcePosition } from '$lib/errors.ts';
import { freshSeed } from '$lib/math/random.ts';
import { EngineWorker } from '$lib/worker/engine-worker.ts';
import { plainCells, textOf } from '$lib/formats/entry/cells.ts';
import type { Preset } from '$lib/formats/entry/presets.ts';
import type { Entry, CheckedEntry } from '$lib/formats/entry/types.ts';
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
export class Input {
	reading: CheckedEntry | undefined = $state.raw();
	problem: Problem | undefined = $state.raw();
	/** Undefined while the entry is unreadable, or needs a repair that has not been accepted. */
	goal: SynthesisInput | undefined = $state.raw();
	/** That of the last entry that could be read. */
	numQubits = $state(FIRST_QUBITS);

	readonly #form: Form;
	readonly #worker = new EngineWorker<EntryService>('entry');

	constructor(form: Form) {
		this.#form = form;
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

	usePreset({ kind, name, text }: Preset): Promise<void> {
		const { order } = this.#form.values[kind];
		return this.#fill(kind, name, () => this.#worker.latest('presetCells', kind, text, order));
	}

	drawRandom(numQubits: number): Promise<void> {
		const { kind } = this.#form;
		return this.#fill(kind, `Random ${kind}`, () =>
			this.#worker.latest('randomCells', kind, numQubits, freshSeed())
		);
	}

	/** A random entry is drawn again at the new size; any other starts afresh. */
	resize(numQubits: number): void {
		const { kind, entry } = this.#form;
		if (entry.name === `Random ${kind}`) return void this.drawRandom(numQubits);
		this.#form.replace(
			kind,
			plainCells(kind, numQubits),
			kind === 'matrix' ? 'Identity' : 'All zeros'
		);
	}

	async useSandbox(): Promise<void> {
		const { kind, entry } = this.#form;
		const { Work } = await import('../sandbox/work.svelte.ts');
		const work = await Work.open();
		if (!work?.editor.document.placements.length) {
			return toast('The sandbox has no gates yet.', {
				label: 'Open it',
				run: () => void goto('#/sandbox')
			});
		}
		return this.#fill(kind, work.name, () =>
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
				? await this.#worker.latest('gridOf', kind, written)
				: plainCells(kind, FIRST_QUBITS);
			if (cells && this.#form.entry === entry) this.#form.amend({ written: cells });
		} catch (error) {
			toast(`This stays as text. ${messageOf(error)}`);
		}
	}

	async #fill(
		kind: InputKind,
		name: string,
		ask: () => Promise<string[][] | undefined>
	): Promise<void> {
		try {
			const cells = await ask();
			if (cells) this.#form.replace(kind, cells, name);
		} catch (error) {
			toast(messageOf(error));
		}
	}

	async #read(kind: InputKind, entry: Entry): Promise<void> {
		try {
			const reading = await this.#worker.latest('readEntry', kind, entry);
			if (!reading) return;
			[this.reading, this.problem, this.numQubits] = [reading, undefined, reading.goal.numQubits];
			const goal = reading.repair && !entry.mended ? undefined : reading.goal;
			// The same numbers, written another way, must not start a long search again.
			if (JSON.stringify(goal) !== JSON.stringify(this.goal)) this.goal = goal;
		} catch (error) {
			const { line, column }: SourcePosition = error instanceof QuantumError ? error : {};
			this.problem = { message: messageOf(error), line, column };
			this.reading = this.goal = undefined;
		}
	}
}
