import { tr } from '$lib/language/translate.ts';
import { keyOf } from '$lib/storage/envelope.ts';
import { storageHealth } from '$lib/storage/health.svelte.ts';
import { newId } from '$lib/storage/ids.ts';
import {
	bounded,
	isSameContent,
	versionOf,
	type CircuitContent,
	type TypedCode,
	type Version
} from '$lib/storage/records/circuit-history.ts';
import { renamedCircuit, savedCircuits, type SavedCircuit } from '$lib/storage/records/library.ts';
import { CURRENT, openCircuits } from '$lib/storage/records/sandbox.ts';
import { toast } from '../controls/messages.svelte.ts';
import { EditorState } from '../editor/editor-state.svelte.ts';
import { codeOf, withCode } from '../transfer/code/typed-code.ts';
import { keepOpenResult, openBlank, openExample } from './open-in-sandbox.ts';
import { isBlank, VersionKeeper } from './version-keeper.ts';

/** The empty circuits and examples that this tab has shown, by key, since Back may lead to them. */
// eslint-disable-next-line svelte/prefer-svelte-reactivity -- nothing is drawn from it
const untouched = new Map<string, SavedCircuit>();

/** The circuit on the bench. From its first edit on, it is saved in the library as it changes. */
export class Work {
	readonly id: string;
	readonly editor: EditorState;
	/** Another tab has deleted it, so it is on this screen only. */
	isDeleted = $state(false);

	/** Of the profile that opened it: typed code may be read only after somebody else has come. */
	readonly #circuits = savedCircuits.of(savedCircuits.address('').profile);
	/** The record as this tab last read or wrote it. */
	#known: SavedCircuit;
	#isSaved: boolean;
	#keeper = new VersionKeeper();
	readonly #writer = newId();
	#writes = 0;
	/** Text in the code pane that has not reached the editor yet. */
	#typing?: { code: TypedCode; release: () => void };
	/** Another tab saved while text was being typed here. */
	#isBehind = false;
	#isRestoring = false;
	#hasExplainedCode = false;

	constructor(id: string, circuit: SavedCircuit, isSaved: boolean) {
		this.id = id;
		this.editor = new EditorState(withCode(circuit.document, circuit.code), () => this.#saveEdit());
		this.#known = $state.raw(circuit);
		this.#isSaved = isSaved;
	}

	/** The circuit with this id, or with no id the one that was last open. */
	static async open(wanted?: string): Promise<Work | undefined> {
		const last = await keepOpenResult();
		const id = wanted ?? last?.id;
		if (id === undefined) return undefined;
		const saved = await savedCircuits.read(id);
		const key = keyOf(savedCircuits.address(id));
		const unsaved = saved ? undefined : id === last?.id ? last.unsaved : untouched.get(key);
		const circuit = saved ?? unsaved;
		if (!circuit) return undefined;
		if (unsaved) untouched.set(key, unsaved);
		else untouched.delete(key);
		if (id !== last?.id) void openCircuits.write(CURRENT, { id, ...(unsaved && { unsaved }) });
		return new Work(id, circuit, !unsaved);
	}

	get name(): string {
		return this.#known.name;
	}

	/** The newest first. */
	get history(): readonly Version[] {
		return this.#known.history ?? [];
	}

	/** The last version whose typed code an edit on the canvas replaced, while no other is typed. */
	get replacedCode(): Version | undefined {
		return this.#known.code ? undefined : this.history.find(({ cause }) => cause === 'canvas');
	}

	rename(name: string): void {
		this.#write((circuit) => renamedCircuit(circuit, name));
	}

	/** Puts a circuit that another tab deleted back in the library. */
	keep(): void {
		this.#write((circuit) => circuit);
	}

	/** Brings back an earlier version. What is there becomes a version too, and Undo returns to it. */
	restore({ document, code }: CircuitContent): void {
		this.#isRestoring = true;
		this.editor.apply(withCode(document, code), { asIs: true });
		this.#isRestoring = false;
		toast(tr('Brought back. What was here before is under Versions.'));
	}

	/** Takes the code pane's text at each key, and nothing once that text has reached the editor. */
	noteTyping(code?: TypedCode): void {
		this.#typing?.release();
		this.#typing = code && { code, release: storageHealth.holdUnsaved('saving') };
		if (!code && this.#isBehind) void this.#catchUp();
	}

	/** Puts an example on the bench, or else an empty circuit, and says where this one went. */
	leaveFor(example?: SavedCircuit): void {
		const isKept = this.#isSaved && !this.isDeleted;
		if (isKept) toast(tr('“{name}” is kept in your library.', { name: this.name }));
		void (example ? openExample(example, !isKept) : openBlank(!isKept));
	}

	/** Takes over what another tab saves, so that the next edit here builds on it. */
	followOtherTabs(): () => void {
		return this.#circuits.watch((id) => void (id === this.id && this.#catchUp()));
	}

	async #catchUp(): Promise<void> {
		const writes = this.#writes;
		const stored = await this.#circuits.read(this.id);
		// What was done here meanwhile goes on top, and its own write keeps the other side.
		if (writes !== this.#writes) return this.#catchUp();
		this.#isBehind = this.#typing !== undefined;
		if (this.#isBehind) return;
		this.isDeleted = this.#isSaved && !stored && !storageHealth.readFailed;
		if (!stored) return;
		const mine = this.#known;
		[this.#known, this.#isSaved] = [stored, true];
		if (stored.stamp === mine.stamp && (stored.stamp || isSameContent(stored, mine))) return;
		this.editor.reset(withCode(stored.document, stored.code));
		this.#keeper = new VersionKeeper();
		if (mine.stamp?.startsWith(this.#writer) && isKeptAsClash(mine, stored)) tellOfClash();
	}

	#saveEdit(): void {
		const { document } = this.editor;
		const after = { document, code: codeOf(document) };
		const code = this.#typing?.code ?? this.#known.code;
		const before = { document: this.#known.document, code };
		const ordinary = this.#keeper.causeOf(before, after);
		const cause = this.#isRestoring && !isBlank(before) ? 'restore' : ordinary;
		if (this.#isRestoring) this.#keeper = new VersionKeeper();
		if (cause === 'canvas') this.#explainCode(code?.isDrawn === true);

		const replaced = cause ? [versionOf(before, cause)] : [];
		const [base, stamp] = [this.#known.stamp, `${this.#writer}.${this.#writes}`];
		let hasClashed = false;
		const saved = this.#write((circuit) => {
			const clash = circuit.stamp === base ? [] : [versionOf(circuit, 'clash')];
			hasClashed = clash.length > 0;
			const history = bounded([...clash, ...replaced, ...(circuit.history ?? [])]);
			return { ...circuit, ...after, stamp, history };
		});
		void saved.then(() => {
			if (!hasClashed) return;
			tellOfClash();
			void this.#catchUp();
		});
	}

	/** Changes the record as it is stored, which another tab may have changed since it was read. */
	#write(change: (circuit: SavedCircuit) => SavedCircuit): Promise<boolean> {
		const before = this.#known;
		this.#known = change(before);
		this.#writes++;
		if (!this.#isSaved) void openCircuits.write(CURRENT, { id: this.id });
		[this.#isSaved, this.isDeleted] = [true, false];
		untouched.delete(keyOf(this.#circuits.address(this.id)));
		return this.#circuits.update(this.id, (stored) => change(stored ?? before), this.#known);
	}

	/** Once for a circuit, and each time that the text held something which the canvas did not. */
	#explainCode(wasDrawn: boolean): void {
		if (this.editor.canRedo || (wasDrawn && this.#hasExplainedCode)) return;
		this.#hasExplainedCode = true;
		toast(tr('The code follows the canvas again. The text that you typed is kept under Versions.'));
	}
}

function isKeptAsClash(mine: CircuitContent, { history = [] }: SavedCircuit): boolean {
	const clashes = history.filter(({ cause }) => cause === 'clash');
	if (clashes.length === 0) return false;
	const { json } = versionOf(mine, 'clash');
	return clashes.some((version) => version.json === json);
}

function tellOfClash(): void {
	toast(
		tr(
			'This circuit was changed in two tabs at once. The side that is not shown is under Versions.'
		)
	);
}
