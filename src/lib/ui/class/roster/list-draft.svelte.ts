import { readClassList, readNameLines } from '$lib/classroom/roster/class-list.ts';
import type { ClassListReading, Entry } from '$lib/classroom/roster/class-list.ts';
import { decodeAs, guessCodePage, type CodePage } from '$lib/classroom/roster/code-pages.ts';
import type { NameColumns } from '$lib/classroom/roster/list-layout.ts';
import type { Roster } from '$lib/classroom/roster/roster.ts';
import { messageOf } from '$lib/errors.ts';
import { requireWithin } from '$lib/formats/limits.ts';

/** A file or a paste, with all that is needed to read it another way. */
interface Import {
	readonly content: string | Uint8Array;
	/** For a file that does not say which alphabet its bytes stand for. */
	readonly codePage?: CodePage;
	readonly choice?: NameColumns;
	/** The lines that stand around its names. */
	readonly before: string;
	readonly after: string;
}

/** More than one name with a comma in it. */
const SEVERAL_CELLS = /[\t;]|,.*,|@/;

/** A class list being edited. Files and pasted cells become lines, and exactly those are saved. */
export class ListDraft {
	problem = $state('');
	/** How the last import was read. */
	reading = $state.raw<ClassListReading>();
	/** Gone once the lines are edited, since reading it again would undo that. */
	source = $state.raw<Import>();
	/** Another assignment's roster that the lines were taken from. */
	copied?: Roster;
	#text = $state('');

	/** The lines hold cells, as after typing or dropping them. */
	readonly holdsCells = $derived(
		!this.source && (SEVERAL_CELLS.test(this.#text) || /,\S/.test(this.#text))
	);
	readonly count = $derived(this.#text.split('\n').filter((line) => line.trim()).length);

	constructor(roster: Roster) {
		this.#show(roster);
	}

	get text(): string {
		return this.#text;
	}

	set text(typed: string) {
		if (typed === this.#text) return;
		this.#text = typed;
		this.source = undefined;
		this.problem = '';
	}

	copy(roster: Roster): void {
		this.#show(roster);
		this.copied = roster;
		this.reading = this.source = undefined;
	}

	async openFile(file: File): Promise<void> {
		try {
			requireWithin('bytes', file.size);
			const content = new Uint8Array(await file.arrayBuffer());
			const codePage = guessCodePage(content, navigator.language);
			this.#read({ content, codePage, before: '', after: '' });
		} catch (error) {
			this.problem = messageOf(error);
		}
	}

	/** Puts pasted cells in place of the selection. False if the text is to be pasted as it is. */
	paste(content: string, start: number, end: number): boolean {
		if (!content.trim().includes('\n') && !SEVERAL_CELLS.test(content)) return false;
		return this.#read({
			content,
			before: this.#text.slice(0, start),
			after: this.#text.slice(end)
		});
	}

	readAsCells(): void {
		this.#read({ content: this.#text, before: '', after: '' });
	}

	readAgain(changes: Pick<Import, 'codePage' | 'choice'>): void {
		if (this.source) this.#read({ ...this.source, ...changes });
	}

	/** Adds a line that was left out. */
	include(entry: Entry): void {
		if (!this.reading) return;
		this.text = `${this.#text.trimEnd()}\n${entry.text}`.trim();
		this.reading = {
			...this.reading,
			leftOut: this.reading.leftOut.filter((one) => one !== entry)
		};
	}

	/** The names as shown; undefined, with the reason in `problem`, if they pass a limit. */
	names(): string[] | undefined {
		try {
			return readNameLines(this.#text);
		} catch (error) {
			this.problem = messageOf(error);
		}
	}

	#show({ people }: Roster): void {
		this.text = people.map(({ name }) => name).join('\n');
	}

	#read(source: Import): boolean {
		const { content, codePage, choice, before, after } = source;
		try {
			const isGuessed = codePage && typeof content !== 'string';
			this.reading = readClassList(isGuessed ? decodeAs(content, codePage) : content, choice);
		} catch (error) {
			this.problem = messageOf(error);
			return false;
		}
		this.text = [before.trim(), ...this.reading.names, after.trim()].filter(Boolean).join('\n');
		this.source = source;
		this.problem = '';
		return true;
	}
}
