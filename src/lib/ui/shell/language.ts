import { setCatalogue, type Catalogue } from '$lib/language/translate.ts';

/** Read before the database opens, since the first screen needs its words. */
const LANGUAGE_KEY = 'gatewright-language';

/** Takes up the language that this device asks for. English costs no request, and is the fallback. */
export async function loadLanguage(): Promise<void> {
	try {
		const tag = localStorage.getItem(LANGUAGE_KEY);
		if (!tag) return;
		const response = await fetch(`./languages/${encodeURIComponent(tag)}.json`);
		const catalogue: Catalogue = await response.json();
		setCatalogue(catalogue);
		document.documentElement.lang = catalogue.locale;
		document.documentElement.dir = catalogue.direction;
	} catch {
		setCatalogue();
	}
}
