import { requireWithin } from '$lib/formats/limits.ts';
import { sizeLimitOf } from '$lib/formats/text/decode.ts';
import { tr, trStored } from '$lib/language/translate.ts';
import type { BitOrder } from '$lib/math/bits.ts';
import type { SavedCircuit } from '$lib/storage/records/library.ts';
import { settings } from '$lib/storage/settings.svelte.ts';
import type { Found } from '$lib/worker/services/importing.ts';
import { failureOf, type ReadFailure } from '../failure.ts';
import { importWorker } from '../workers.ts';

/** Long enough that half a typed word is not called an error. */
const PAUSE_MS = 350;
const HEADING_LINES = 6;

/** A short comment above a program's first statement is its title. */
function headingOf(code = ''): string | undefined {
	const lines = code.split('\n', HEADING_LINES).map((line) => line.trim());
	const first = lines.find((line) => line !== '' && !/^(?:OPENQASM|include)\b/.test(line));
	return /^\/\/+\s*(\p{L}.{0,59})$/u.exec(first ?? '')?.[1];
}

/** The text in the Import dialog, and what it was found to be. It changes nothing else. */
export class Reading {
	text = $state('');
	fileName?: string = $state();
	order: BitOrder = $state(settings.bitOrder);
	isMended = $state(false);
	/** Which of a program's circuits is wanted. */
	choice = $state(0);
	isBusy = $state(false);
	found?: Found = $state.raw();
	failure?: ReadFailure = $state.raw();
	/** They outlast the failure of one choice, so that another can still be made. */
	choices?: Found['choices'] = $state.raw();

	readonly #worker = importWorker();
	#timer?: ReturnType<typeof setTimeout>;
	/** Counts changes, so that the answer to an earlier one is dropped. */
	#turn = 0;

	/** What to import, once the text as it stands has been read. */
	get circuit(): SavedCircuit | undefined {
		if (!this.found || this.isBusy) return undefined;
		const { document, name, code, language, format } = this.found;
		const stem = this.fileName?.replace(/(?:\.gatewright)?\.\w+$/, '');
		const isOwn = this.found.kind === 'circuit' && !this.found.isNameOfVariable;
		return {
			name:
				(isOwn ? name?.trim() || stem : stem || name) ||
				headingOf(code) ||
				tr('From {format}', { format: trStored(format) }),
			document,
			...(code && { code: { text: code, isDrawn: true, ...(language && { language }) } })
		};
	}

	type(text: string): void {
		this.#begin();
		[this.text, this.isMended, this.choice] = [text, false, 0];
		if (text === '') this.fileName = undefined;
		this.#timer = setTimeout(() => this.#read(), PAUSE_MS);
	}

	async take(source: File | string): Promise<void> {
		const turn = this.#begin();
		[this.found, this.failure, this.isMended, this.choice] = [undefined, undefined, false, 0];
		this.choices = undefined;
		[this.text, this.fileName] =
			typeof source === 'string' ? [source, undefined] : ['', source.name];
		try {
			if (typeof source !== 'string') {
				requireWithin(sizeLimitOf(await source.slice(0, 64).arrayBuffer()), source.size);
				const text = await this.#worker.call('decodeFile', await source.arrayBuffer());
				if (turn !== this.#turn) return;
				this.text = text;
			}
			await this.#read();
		} catch (error) {
			if (turn === this.#turn) this.#end(undefined, failureOf(error));
		}
	}

	reorder(order: BitOrder): void {
		this.order = order;
		void this.#read();
	}

	choose(choice: number): void {
		this.choice = choice;
		void this.#read();
	}

	mend(): void {
		this.isMended = true;
		void this.#read();
	}

	dispose(): void {
		this.#begin();
		this.#worker.dispose();
	}

	#begin(): number {
		clearTimeout(this.#timer);
		this.isBusy = true;
		return ++this.#turn;
	}

	#end(found?: Found, failure?: ReadFailure): void {
		[this.found, this.failure, this.isBusy] = [found, failure, false];
		if (found || this.choice === 0) this.choices = found?.choices;
	}

	async #read(): Promise<void> {
		const turn = this.#begin();
		if (this.text.trim() === '' && !this.fileName) return this.#end();
		try {
			const options = { order: this.order, mend: this.isMended, choice: this.choice };
			const found = await this.#worker.latest('readAnything', this.text, options);
			if (turn === this.#turn) this.#end(found);
		} catch (error) {
			if (turn === this.#turn) this.#end(undefined, failureOf(error));
		}
	}
}
