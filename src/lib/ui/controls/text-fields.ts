// What a device's keyboard may do to typed text. Every text field spreads one of these.

/** Code, numbers, links and searches, which must arrive exactly as typed. */
export const NOTATION_FIELD = {
	autocomplete: 'off',
	autocorrect: 'off',
	autocapitalize: 'off',
	spellcheck: false
} as const;

/** A person's name, which no dictionary may correct, and which the next student must not be offered. */
export const NAME_FIELD = { ...NOTATION_FIELD, autocapitalize: 'words' } as const;

/** Titles and instructions. Doubtful words are underlined, but "qubit" is not changed to "quit". */
export const PROSE_FIELD = {
	...NOTATION_FIELD,
	autocapitalize: 'sentences',
	spellcheck: true
} as const;
