import { loadedCatalogue } from '$lib/language/translate.ts';

/** Milliseconds since 1970, as a loaded translation writes them, or else as the device does. */
export function dateAndTime(time: number): string {
	const style = { dateStyle: 'medium', timeStyle: 'short' } as const;
	return new Date(time).toLocaleString(loadedCatalogue()?.locale, style);
}
