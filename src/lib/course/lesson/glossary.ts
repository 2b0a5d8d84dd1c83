import { standardGates } from '../../circuit/gates/standard.ts';
import type { GateRecord } from '../../circuit/operations/record.ts';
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

/** The ideas from A to Z, then every standard gate, narrowest first. */
export const glossary: readonly GlossaryEntry[] = [
	...Object.entries(IDEAS).map(([title, text]) => ({ id: termId(title), title, text })),
	...[...standardGates]
		.sort((a, b) => a.qubits - b.qubits || a.title.localeCompare(b.title, 'en'))
		.map((gate) => ({ id: gate.name, title: gate.title, text: literally(gate.help), gate }))
];

export function findEntry(id: string): GlossaryEntry | undefined {
	return glossary.find((entry) => entry.id === id);
}

/** The entries that contain every word of the query, those with it in their name first. */
export function searchGlossary(query: string): GlossaryEntry[] {
	const words = query.toLowerCase().split(/\s+/);
	const has = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word));
	const named = glossary.filter(({ id, title }) => has(`${id} ${title}`));
	const mentioned = glossary.filter(({ title, text }) =>
		has(`${title} ${plainText(text, 'q0-first')}`)
	);
	return [...new Set([...named, ...mentioned])];
}
