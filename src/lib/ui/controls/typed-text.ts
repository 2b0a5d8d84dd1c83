type TextField = HTMLInputElement | HTMLTextAreaElement;

const TEXT_FIELDS =
	// eslint-disable-next-line language/no-bare-text -- a selector
	':is(textarea, input:not([type]), [type=text], [type=number], [type=url]):not([readonly])';

/** What each dismissed dialog's fields held, until it opens again. */
const leftBehind = new Map<string, (string | undefined)[]>();

/** The text that is typed into a dialog's fields while it is open. */
export class TypedText {
	readonly #dialog: HTMLElement;
	readonly #opening: string[];
	readonly #edited = new WeakSet<EventTarget>();
	/** Dialogs of one title are told apart by what their fields opened with. */
	readonly #key: string;

	constructor(dialog: HTMLElement, name: string, onchange: () => void) {
		this.#dialog = dialog;
		this.#opening = this.#fields.map(({ value }) => value);
		this.#key = JSON.stringify([name, this.#opening]);
		const note = ({ target }: Event): void => {
			if (target) this.#edited.add(target);
			// A field's own handler may fill it in place of the browser.
			setTimeout(onchange);
		};
		dialog.addEventListener('input', note);
		dialog.addEventListener('paste', note);
	}

	get isEmpty(): boolean {
		return this.#typed.every((text) => text === undefined);
	}

	/** The first field that says that its text is wrong. */
	get refusedField(): TextField | undefined {
		return this.#fields.find((field) => field.getAttribute('aria-invalid') === 'true');
	}

	keep(): void {
		if (!this.isEmpty) leftBehind.set(this.#key, this.#typed);
	}

	/** Types in again what was kept when this dialog was last dismissed. */
	putBack(): void {
		const kept = leftBehind.get(this.#key);
		leftBehind.delete(this.#key);
		this.#fields.forEach((field, index) => {
			const text = kept?.[index];
			if (text === undefined) return;
			field.value = text;
			field.dispatchEvent(new Event('input', { bubbles: true }));
		});
	}

	get #fields(): TextField[] {
		return [...this.#dialog.querySelectorAll<TextField>(TEXT_FIELDS)].filter(
			(field) => field.closest('dialog') === this.#dialog
		);
	}

	get #typed(): (string | undefined)[] {
		return this.#fields.map((field, index) => {
			const isNew = field.value.trim() !== '' && field.value !== this.#opening[index];
			return isNew && this.#edited.has(field) ? field.value : undefined;
		});
	}
}
