// A closing tab cannot wait for IndexedDB, but localStorage writes at once. So what is unsaved at
// that moment goes there, and the next start moves it into the database.
import type { Envelope } from './envelope.ts';
import { newId } from './ids.ts';

const PREFIX = 'gatewright-unsaved-';
const OWN_NAME = PREFIX + newId();

let isWritten = false;

export function hasJournal(): boolean {
	return isWritten;
}

export function writeJournal(envelopes: Envelope[]): void {
	isWritten = envelopes.length > 0;
	try {
		if (isWritten) localStorage.setItem(OWN_NAME, JSON.stringify(envelopes));
		else localStorage.removeItem(OWN_NAME);
	} catch {
		// With no localStorage either, the warning about unsaved work is all that we can offer.
	}
}

/** The names in localStorage of the journals that other tabs have left. */
export function journalsLeft(): string[] {
	try {
		return Object.keys(localStorage).filter((name) => name.startsWith(PREFIX));
	} catch {
		return [];
	}
}
