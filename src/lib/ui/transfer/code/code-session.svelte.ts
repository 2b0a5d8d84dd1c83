import type { CircuitDocument } from '$lib/circuit/document/types.ts';
import { messageOf } from '$lib/errors.ts';
import type { Notice } from '$lib/formats/reader.ts';
import type { EditorState } from '../../editor/editor-state.svelte.ts';
import { failureOf, type ReadFailure } from '../failure.ts';
import { codeWorker } from '../workers.ts';
import { codeOf, withCode } from './typed-code.ts';

/** The canvas follows once the typing pauses for this long. */
const PAUSE_MS = 300;

/** What reading the text showed. */
export interface CodeFindings {
	readonly failure?: ReadFailure;
	readonly notices: readonly Notice[];
}

const CLEAN: CodeFindings = { notices: [] };

/** Keeps a text and the circuit of an editor in step, whichever of them changes. */
export class CodeSession {
	text = $state('');
	findings: CodeFindings = $state.raw(CLEAN);
	/** The text is behind the canvas, so typing in it would undo an edit. */
	isStale = $state(true);
	/** Why the circuit has no text. */
	refusal?: string = $state();

	readonly #editor: EditorState;
	readonly #ontyping: (text?: string) => void;
	readonly #worker = codeWorker();
	/** The document that the text is for. */
	#followed?: CircuitDocument;
	/** The circuit before the typing began, for what its code cannot say. */
	#drawn: CircuitDocument;
	#timer?: ReturnType<typeof setTimeout>;
	#gesture = {};
	#reading: Promise<void> = Promise.resolve();

	/** `ontyping` gets the text at each key, and nothing once the editor has it. */
	constructor(editor: EditorState, ontyping: (text?: string) => void = () => {}) {
		this.#editor = editor;
		this.#ontyping = ontyping;
		this.#drawn = editor.document;
	}

	/** To be called with each new document of the editor. */
	follow(document: CircuitDocument): void {
		const before = this.#followed;
		this.#followed = document;
		const code = codeOf(document);
		if (document === before || (code && before && code === codeOf(before))) return;
		this.#stopTimer();
		this.#drawn = document;
		this.beginTyping();
		[this.findings, this.refusal, this.isStale] = [CLEAN, undefined, !code];
		if (!code) return void this.#write(document);
		this.text = code.text;
		this.#reading = this.#read();
	}

	type(text: string): void {
		this.text = text;
		this.#stopTimer();
		this.#ontyping(text);
		this.#timer = setTimeout(() => this.flush(), PAUSE_MS);
	}

	/** Saves what was typed at once, right or wrong, and starts reading it. */
	flush(): void {
		if (this.#timer === undefined) return;
		this.#stopTimer();
		this.#apply(this.#editor.document, false);
		this.#reading = this.#read();
	}

	/** What is typed from now on is one more step for Undo. */
	beginTyping(): void {
		this.#gesture = {};
	}

	/** Lets the last words reach the canvas first. */
	dispose(): void {
		this.flush();
		void this.#reading.then(() => this.#worker.dispose());
	}

	#stopTimer(): void {
		clearTimeout(this.#timer);
		this.#timer = undefined;
		this.#ontyping();
	}

	#apply(document: CircuitDocument, isDrawn: boolean): void {
		this.#followed = withCode(document, { text: this.text, isDrawn });
		this.#editor.apply(this.#followed, { gesture: this.#gesture, asIs: true });
	}

	async #write(document: CircuitDocument): Promise<void> {
		try {
			const text = await this.#worker.latest('writeCode', document);
			if (text !== undefined && document === this.#followed)
				[this.text, this.isStale] = [text, false];
		} catch (error) {
			if (document === this.#followed) [this.text, this.refusal] = ['', messageOf(error)];
		}
	}

	async #read(): Promise<void> {
		const code = codeOf(this.#editor.document);
		if (!code) return;
		const isCurrent = (): boolean =>
			this.#timer === undefined && code === codeOf(this.#editor.document);
		try {
			const read = await this.#worker.latest(
				'readCode',
				code,
				code.isDrawn ? undefined : this.#drawn
			);
			if (!read || !isCurrent()) return;
			this.findings = { notices: read.notices };
			if (read.document) this.#apply(withValuesOf(this.#editor.document, read.document), true);
		} catch (error) {
			if (isCurrent()) this.findings = { ...CLEAN, failure: failureOf(error) };
		}
	}
}

/** The sliders stay where they were. */
function withValuesOf(before: CircuitDocument, read: CircuitDocument): CircuitDocument {
	const { parameters } = read;
	if (!parameters) return read;
	const kept = Object.entries(before.parameters ?? {}).filter(([name]) =>
		Object.hasOwn(parameters, name)
	);
	return { ...read, parameters: { ...parameters, ...Object.fromEntries(kept) } };
}
