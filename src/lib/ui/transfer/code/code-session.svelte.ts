import type { CircuitDocument } from '$lib/circuit/document/types.ts';
import type { LevelTerms } from '$lib/course/grading/typed-answer.ts';
import { messageOf } from '$lib/errors.ts';
import type { Notice } from '$lib/formats/reader.ts';
import type { CodeLanguage } from '$lib/formats/redraw.ts';
import type { TypedCode } from '$lib/storage/records/circuit-history.ts';
import type { EditorState } from '../../editor/editor-state.svelte.ts';
import { failureOf, type ReadFailure } from '../failure.ts';
import { codeWorker } from '../workers.ts';
import { codeOf, languageOf, withCode } from './typed-code.ts';

/** The canvas follows once the typing pauses for this long. */
const PAUSE_MS = 300;

/** What reading the text showed. */
export interface CodeFindings {
	readonly failure?: ReadFailure;
	readonly notices: readonly Notice[];
}

const CLEAN: CodeFindings = { notices: [] };

interface Options {
	readonly language?: CodeLanguage;
	/** Gets the code at each key, and nothing once the editor has it. */
	readonly ontyping?: (code?: TypedCode) => void;
	/** The level whose rules the typed circuit must keep. */
	readonly level?: LevelTerms;
}

/**
 * Keeps a text and the circuit of an editor in step, whichever of them changes. Another language is
 * only another view: typed code stays with the circuit until something else is typed or drawn.
 */
export class CodeSession {
	text = $state('');
	language: CodeLanguage = $state('qasm');
	findings: CodeFindings = $state.raw(CLEAN);
	/** The text is behind the canvas, so typing in it would undo an edit. */
	isStale = $state(true);
	/** Why the circuit has no text. */
	refusal?: string = $state();

	readonly #editor: EditorState;
	readonly #options: Options;
	readonly #worker = codeWorker();
	/** The document that the text is for. */
	#followed?: CircuitDocument;
	/** The circuit before the typing began, for what its code cannot say. */
	#drawn: CircuitDocument;
	#timer?: ReturnType<typeof setTimeout>;
	#gesture = {};
	#reading: Promise<void> = Promise.resolve();

	constructor(editor: EditorState, options: Options = {}) {
		this.#editor = editor;
		this.#options = options;
		this.#drawn = editor.document;
		this.language = options.language ?? 'qasm';
	}

	/** Code that was typed in another language than the one shown. */
	get setAside(): TypedCode | undefined {
		const code = codeOf(this.#editor.document);
		return code && languageOf(code) !== this.language ? code : undefined;
	}

	/** To be called with each new document of the editor. */
	follow(document: CircuitDocument): void {
		const before = this.#followed;
		this.#followed = document;
		const code = codeOf(document);
		if (document === before || (code && before && code === codeOf(before))) return;
		this.#stopTimer();
		if (code) this.language = languageOf(code);
		this.#show();
	}

	switchTo(language: CodeLanguage): void {
		if (language === this.language) return;
		this.flush();
		[this.language, this.text] = [language, ''];
		this.#show();
	}

	type(text: string): void {
		this.text = text;
		this.#stopTimer();
		this.#options.ontyping?.(this.#typed());
		this.#timer = setTimeout(() => this.flush(), PAUSE_MS);
	}

	/** Saves what was typed at once, right or wrong, and starts reading it. */
	flush(): void {
		if (this.#timer === undefined) return;
		this.#stopTimer();
		this.#apply(this.#editor.document, this.#typed());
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

	#typed(): TypedCode {
		const { text, language } = this;
		return { text, isDrawn: false, ...(language !== 'qasm' && { language }) };
	}

	#stopTimer(): void {
		clearTimeout(this.#timer);
		this.#timer = undefined;
		this.#options.ontyping?.();
	}

	#apply(document: CircuitDocument, code: TypedCode): void {
		this.#followed = withCode(document, code);
		this.#editor.apply(this.#followed, { gesture: this.#gesture, asIs: true });
	}

	/** Shows the editor's circuit: as it was typed, if that was in this language. */
	#show(): void {
		const { document } = this.#editor;
		const code = this.setAside ? undefined : codeOf(document);
		this.#drawn = document;
		this.beginTyping();
		[this.findings, this.refusal, this.isStale] = [CLEAN, undefined, !code];
		if (!code) return void this.#write();
		this.text = code.text;
		this.#reading = this.#read();
	}

	async #write(): Promise<void> {
		const [document, { language }] = [this.#drawn, this];
		const isCurrent = (): boolean =>
			this.isStale && document === this.#drawn && language === this.language;
		try {
			const text = await this.#worker.latest('writeCode', document, language, this.#options.level);
			if (text !== undefined && isCurrent()) [this.text, this.isStale] = [text, false];
		} catch (error) {
			if (isCurrent()) [this.text, this.refusal] = ['', messageOf(error)];
		}
	}

	async #read(): Promise<void> {
		const code = codeOf(this.#editor.document);
		if (!code) return;
		const isCurrent = (): boolean =>
			this.#timer === undefined && code === codeOf(this.#editor.document);
		try {
			const before = code.isDrawn ? undefined : this.#drawn;
			const read = await this.#worker.latest('readCode', code, before, this.#options.level);
			if (!read || !isCurrent()) return;
			if (!this.setAside) this.findings = { notices: read.notices };
			if (!read.document) return;
			this.#apply(withValuesOf(this.#editor.document, read.document), { ...code, isDrawn: true });
			if (this.setAside) this.#show();
		} catch (error) {
			if (isCurrent() && !this.setAside) this.findings = { ...CLEAN, failure: failureOf(error) };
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
