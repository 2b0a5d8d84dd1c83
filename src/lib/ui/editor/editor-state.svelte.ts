import { clearPlacements } from '$lib/circuit/document/edit.ts';
import type { CircuitDocument, Placement } from '$lib/circuit/document/types.ts';

/** Far more than anyone undoes, and it keeps a long sitting from growing without bound. */
const MAX_UNDO_STEPS = 200;

export interface EditOptions {
	/** The placements of the new document to select. Otherwise those that survive stay selected. */
	select?: readonly Placement[];
	/** Edits in a row with the same key undo as one, such as the frames of one turn of a dial. */
	gesture?: unknown;
	/** Skips `tidy`, for a document that must stay as its source describes it. */
	asIs?: boolean;
}

/** The circuit being edited, with its history and selection. Pages own one, and pass it down. */
export class EditorState {
	/** Called after each edit, undo and redo, and not after `reset`. */
	onchange: ((document: CircuitDocument) => void) | undefined;
	/** Called with what the press in progress will probably make of the circuit. */
	onforesee: ((document: CircuitDocument) => void) | undefined;
	/** Finishes each edit before it becomes current. It must keep the placements as they are. */
	tidy: ((edited: CircuitDocument, before: CircuitDocument) => CircuitDocument) | undefined;
	/** Placements of the current document. */
	selection: readonly Placement[] = $state.raw([]);

	#document: CircuitDocument;
	#past: readonly CircuitDocument[] = $state.raw([]);
	#future: readonly CircuitDocument[] = $state.raw([]);
	#gesture: unknown;

	constructor(document: CircuitDocument, onchange?: (document: CircuitDocument) => void) {
		this.#document = $state.raw(document);
		this.onchange = onchange;
	}

	/** Plain data, never a proxy, so it can go straight to a worker or to storage. */
	get document(): CircuitDocument {
		return this.#document;
	}

	get canUndo(): boolean {
		return this.#past.length > 0;
	}

	get canRedo(): boolean {
		return this.#future.length > 0;
	}

	get canClear(): boolean {
		return this.#document.placements.some(({ locked }) => !locked);
	}

	/** Makes `document` current, as one step that can be undone. */
	apply(document: CircuitDocument, { select, gesture, asIs }: EditOptions = {}): void {
		if (document === this.#document) return;
		if (gesture === undefined || gesture !== this.#gesture) {
			this.#past = [...this.#past.slice(1 - MAX_UNDO_STEPS), this.#document];
		}
		this.#future = [];
		this.#show(asIs || !this.tidy ? document : this.tidy(document, this.#document), select);
		this.#gesture = gesture;
	}

	/** Starts afresh from `document`, with no history. */
	reset(document: CircuitDocument): void {
		this.#document = document;
		this.#past = [];
		this.#future = [];
		this.#gesture = undefined;
		this.selection = [];
	}

	undo(): void {
		const previous = this.#past.at(-1);
		if (!previous) return;
		this.#past = this.#past.slice(0, -1);
		this.#future = [...this.#future, this.#document];
		this.#show(previous);
	}

	redo(): void {
		const next = this.#future.at(-1);
		if (!next) return;
		this.#future = this.#future.slice(0, -1);
		this.#past = [...this.#past, this.#document];
		this.#show(next);
	}

	clear(): void {
		if (this.canClear) this.apply(clearPlacements(this.#document));
	}

	#show(document: CircuitDocument, select?: readonly Placement[]): void {
		this.selection = select ?? survivors(this.selection, document);
		this.#document = document;
		this.#gesture = undefined;
		this.onchange?.(document);
	}
}

function survivors(selection: readonly Placement[], document: CircuitDocument): Placement[] {
	const selected = new Set(selection);
	return document.placements.filter((placement) => selected.has(placement));
}
