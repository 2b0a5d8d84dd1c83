// Every sentence that a person reads passes through here, whole, with its English as the key.
// The library loads no catalogue, and so speaks English.

/** What goes in place of each `{name}`. */
export type Values = Readonly<Record<string, string | number>>;

type PluralForms = Partial<Record<Intl.LDMLPluralRule, string>>;

export interface Catalogue {
	/** A BCP 47 tag. */
	readonly locale: string;
	readonly direction: 'ltr' | 'rtl';
	readonly messages: Readonly<Record<string, string | PluralForms>>;
}

const ENGLISH: Catalogue = { locale: 'en-GB', direction: 'ltr', messages: {} };
const PLACEHOLDER = /\{(\w+)\}/g;

let current = ENGLISH;

/** Speaks this language from now on; English when called with nothing. */
export function setCatalogue(catalogue: Catalogue = ENGLISH): void {
	current = catalogue;
}

/** Nothing while the language is English. */
export function loadedCatalogue(): Catalogue | undefined {
	return current === ENGLISH ? undefined : current;
}

function lookUp(english: string): string | PluralForms | undefined {
	return Object.hasOwn(current.messages, english) ? current.messages[english] : undefined;
}

/** One pass, so that a `{name}` inside a user's text stays as it is. */
function fill(text: string, values?: Values): string {
	if (!values) return text;
	return text.replace(PLACEHOLDER, (placeholder, name: string) =>
		Object.hasOwn(values, name) ? String(values[name]) : placeholder
	);
}

/** Marks English in a table or record for translation. Show it with `trStored`. */
export function msg<Text extends string>(english: Text): Text {
	return english;
}

/** Translates text that was marked with `msg`, or that is a field of a built-in level. */
export function trStored(english: string, values?: Values): string {
	const found = lookUp(english);
	return fill(typeof found === 'string' ? found : english, values);
}

/** A whole sentence or label. `english` must be a literal, so that it can be extracted. */
export function tr(english: string, values?: Values): string {
	return trStored(english, values);
}

/** The same, for text that depends on a count. `{n}` is the count, unless `values` gives it. */
export function trn(n: number, one: string, other: string, values?: Values): string {
	const found = lookUp(one);
	const translated =
		typeof found === 'object'
			? (found[new Intl.PluralRules(current.locale).select(n)] ?? found.other)
			: undefined;
	return fill(translated ?? (n === 1 ? one : other), { n, ...values });
}

/** "a, b and c", or "a, b or c". */
export function listed(items: readonly (string | number)[], joiner: 'and' | 'or' = 'and'): string {
	// Making a formatter is slow, and most lists are this short.
	if (items.length < 2) return items.join('');
	const type = joiner === 'and' ? 'conjunction' : 'disjunction';
	return new Intl.ListFormat(current.locale, { type }).format(items.map(String));
}

/** A count with its thousands grouped, in the digits that the rest of the app uses. */
export function formatCount(count: number): string {
	return count.toLocaleString(current.locale, { numberingSystem: 'latn' });
}
