import { standardGates } from '../../circuit/gates/standard.ts';
import type { GateRecord } from '../../circuit/operations/record.ts';
import { loadedCatalogue, trStored } from '../../language/translate.ts';
import type { LessonMarkup } from '../model/level.ts';
import { IDEAS } from './ideas.ts';
import { literally, plainText, termId } from './markup.ts';

export interface GlossaryEntry {
	readonly id: string;
	readonly title: string;
	readonly text: LessonMarkup;
	/** Present on the entry of a gate, whose id is the gate's name. */
	readonly gate?: GateRecord;
}

/** The ideas from A to Z in the reader's language, then every standard gate, narrowest first. */
export function glossaryEntries(): GlossaryEntry[] {
	const { compare } = new Intl.Collator(loadedCatalogue()?.locale ?? 'en');
	const ideas = IDEAS.map(([title, text]) => ({
		id: termId(title),
		title: trStored(title),
		text: trStored(text)
	}));
	const gates = standardGates.map((gate) => ({
		id: gate.name,
		title: trStored(gate.title),
		text: literally(trStored(gate.help)),
		gate
	}));
	return [
		...ideas.sort((a, b) => compare(a.title, b.title)),
		...gates.sort((a, b) => a.gate.qubits - b.gate.qubits || compare(a.title, b.title))
	];
}

export function findEntry(id: string): GlossaryEntry | undefined {
	return glossaryEntries().find((entry) => entry.id === id);
}

/** Without letter case and accents, which people leave out when they search. */
function folded(text: string): string {
	return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** The entries with every word of the query: an exact name, then other names, then mentions. */
export function searchGlossary(query: string): GlossaryEntry[] {
	const words = folded(query).trim().split(/\s+/);
	const typed = words.join(' ');
	const has = (text: string): boolean => words.every((word) => folded(text).includes(word));
	const bestFirst: ((entry: GlossaryEntry) => boolean)[] = [
		({ id, title }) => id === typed || folded(title) === typed,
		({ title }) => folded(title).startsWith(typed),
		({ id, title }) => has(`${id} ${title}`),
		({ title, text }) => has(`${title} ${plainText(text, 'q0-first')}`)
	];
	const entries = glossaryEntries();
	return [...new Set(bestFirst.flatMap((matches) => entries.filter(matches)))];
}
