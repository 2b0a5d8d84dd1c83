// Every way of showing a circuit in the sandbox makes a new one, so that no work is overwritten.
import { goto } from '$app/navigation';
import { numberedName, withoutNumber } from '$lib/circuit/document/numbered-name.ts';
import type { CircuitDocument } from '$lib/circuit/document/types.ts';
import { tr } from '$lib/language/translate.ts';
import { newId } from '$lib/storage/ids.ts';
import { isSameContent, type TypedCode } from '$lib/storage/records/circuit-history.ts';
import {
	circuitNames,
	MAX_CIRCUIT_NAME_LENGTH,
	savedCircuits,
	type SavedCircuit
} from '$lib/storage/records/library.ts';
import { CURRENT, openCircuits, type OpenCircuit } from '$lib/storage/records/sandbox.ts';
import { toast } from '../controls/messages.svelte.ts';
import { aboutExample } from './examples.ts';

const BLANK: CircuitDocument = { numQubits: 3, numClbits: 0, placements: [] };

export interface OpenOptions {
	/** Take the place of the current page in the browser's history. */
	replace?: boolean;
	/** The text that it was read from, to save with it. */
	code?: TypedCode;
}

/** Saves a circuit from elsewhere in the library, and shows it. */
export async function openInSandbox(
	document: CircuitDocument,
	name: string,
	{ replace = false, code }: OpenOptions = {}
): Promise<void> {
	// Back leads to the circuit that was open, so even an untouched example has to stay.
	const open = await openCircuits.read(CURRENT);
	if (open?.unsaved?.document.placements.length) await addToLibrary(open.id, open.unsaved);

	const library = await savedCircuits.list();
	const free = numberedName(
		name,
		library.map(({ data }) => data.name),
		MAX_CIRCUIT_NAME_LENGTH
	);
	const circuit = { name: free, document, ...(code && { code }) };
	// A link that is opened every lesson should not fill the library with copies.
	const twin = library.find(({ data }) => isTwin(data, circuit));
	const id = twin?.id ?? newId();
	const isSaved = twin !== undefined || (await savedCircuits.write(id, circuit));
	await show({ id }, replace);
	if (isSaved) toast(tr('Opened, and saved in your library.'));
}

/** An empty circuit or an example can be had again, so the library gets it at its first edit. */
export async function openBlank(replace: boolean): Promise<void> {
	const taken = await namesInLibrary();
	let number = 1;
	while (taken.includes(tr('Circuit {number}', { number }))) number++;
	const name = tr('Circuit {number}', { number });
	await show({ id: newId(), unsaved: { name, document: BLANK } }, replace);
}

export async function openExample(
	{ name, document }: SavedCircuit,
	replace: boolean
): Promise<void> {
	const free = numberedName(name, await namesInLibrary());
	await show({ id: newId(), unsaved: { name: free, document } }, replace);
}

/**
 * Reads what the sandbox comes back to. In a record from the first release that may be the only copy
 * of a result from Synthesize, which is then saved in the library.
 */
export async function keepOpenResult(): Promise<OpenCircuit | undefined> {
	const open = await openCircuits.read(CURRENT);
	if (!open?.unsaved?.document.placements.length) return open;
	if (aboutExample(open.unsaved.name, open.unsaved.document)) return open;
	if (await addToLibrary(open.id, open.unsaved)) await openCircuits.write(CURRENT, { id: open.id });
	return open;
}

function addToLibrary(id: string, circuit: SavedCircuit): Promise<boolean> {
	return savedCircuits.update(id, (stored) => stored ?? circuit);
}

async function namesInLibrary(): Promise<string[]> {
	await keepOpenResult();
	return circuitNames();
}

function isTwin(a: SavedCircuit, b: SavedCircuit): boolean {
	return withoutNumber(a.name) === withoutNumber(b.name) && isSameContent(a, b);
}

function show(open: OpenCircuit, replace: boolean): Promise<void> {
	void openCircuits.write(CURRENT, open);
	return goto(`#/sandbox?circuit=${open.id}`, { replaceState: replace });
}
