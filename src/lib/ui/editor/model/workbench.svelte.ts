import { placementAt, wiresOf, type Cell } from '$lib/circuit/document/edit-geometry.ts';
import type { EditRules } from '$lib/circuit/document/edit-rules.ts';
import type { CircuitDocument, Placement } from '$lib/circuit/document/types.ts';
import { describePlacement, rolesOf } from '$lib/circuit/drawing/describe.ts';
import { faceOf, type CustomGates } from '$lib/circuit/drawing/gate-face.ts';
import { msg, tr, trStored } from '$lib/language/translate.ts';
import { announce } from '$lib/ui/controls/messages.svelte.ts';
import type { EditorState } from '../editor-state.svelte.ts';
import { newPlacement, proposeInsert, refusalOfGate } from './proposals.ts';
import type { EditContext, Proposal } from './proposals.ts';

export interface WorkbenchOptions {
	readonly editor: EditorState;
	readonly toolbox: readonly string[];
	readonly rules: EditRules;
	readonly readonly?: boolean;
	/** Gates on offer that are copied into the document when first placed. */
	readonly offered?: CustomGates;
	/** Present where a rectangle of gates can be selected. */
	readonly selectRange?: (from: Cell, to: Cell) => void;
	/** Sees each key pressed on the canvas first, and returns true to take it. */
	readonly onkey?: (event: KeyboardEvent) => boolean;
}

/** Something that waits for the user to choose cells: placing a gate, moving one, pasting. */
export interface Task {
	/** The gate in hand, if any. */
	readonly gate?: string;
	/** True when that gate was taken from the toolbox. */
	readonly fromToolbox?: boolean;
	/** One instruction for each cell to choose. */
	readonly prompts: readonly string[];
	/** Says that these cells are about to be chosen. */
	foresee?(cells: readonly Cell[]): void;
	finish(cells: readonly Cell[]): void;
}

const EDIT_REPORTS = {
	placed: msg('Placed {gate}, at step {step}.'),
	moved: msg('Moved {gate}, at step {step}.'),
	changed: msg('Changed to {gate}, at step {step}.'),
	flipped: msg('Flipped to {gate}, at step {step}.'),
	duplicated: msg('Added another {gate}, at step {step}.')
};

/** One array, so that clearing what is clear redraws nothing. */
const NO_CELLS: readonly Cell[] = [];

/** What the user is in the middle of. Taps, keys and drops all end in `commit`. */
export class Workbench implements EditContext {
	/** The cell that holds the grid's one tab stop. */
	cursor: Cell = $state.raw({ qubit: 0, step: 0 });
	/** Counts the requests to bring the focus to the cursor. */
	focusRequests = $state(0);
	/** Counts the requests to bring the action bar into view. */
	barRequests = $state(0);
	/** A step that the canvas has been asked to scroll to. */
	wanted: Pick<Cell, 'step'> | undefined = $state.raw();
	task: Task | undefined = $state.raw();
	picks: readonly Cell[] = $state.raw(NO_CELLS);
	/** Why the last thing tried changed nothing. */
	refusal: string | undefined = $state();
	/** The gate whose help is open. */
	helpFor: (Pick<Placement, 'gate'> & Partial<Placement>) | undefined = $state.raw();
	showsShortcuts = $state(false);
	/** A toast whose Undo holds only while this document is current. */
	undoOffer: { toast: number; document: CircuitDocument } | undefined = $state.raw();

	readonly options: WorkbenchOptions;
	readonly gates: CustomGates;
	/** The selected gate, when there is just one. */
	readonly selected: Placement | undefined;

	constructor(options: () => WorkbenchOptions) {
		this.options = $derived(options());
		// Derived in stages, so that an edit which leaves the custom gates alone redraws no other gate.
		const own = $derived(this.document.customGates);
		const offered = $derived(this.options.offered);
		this.gates = $derived({ ...offered, ...own });
		this.selected = $derived(
			this.editor.selection.length === 1 ? this.editor.selection[0] : undefined
		);
	}

	get editor(): EditorState {
		return this.options.editor;
	}

	get document(): CircuitDocument {
		return this.editor.document;
	}

	get rules(): EditRules {
		return this.options.rules;
	}

	/** The toolbox gate that is waiting to be placed. */
	get tool(): string | undefined {
		return this.task?.fromToolbox ? this.task.gate : undefined;
	}

	get prompt(): string | undefined {
		return this.task?.prompts[this.picks.length];
	}

	start(task: Task): void {
		this.cancel();
		this.task = task;
		// A tap in the toolbox is followed by one on a cell, which must not scroll away.
		if (!task.fromToolbox) this.barRequests++;
		announce(task.prompts[0]);
	}

	cancel(): void {
		this.task = undefined;
		this.picks = NO_CELLS;
		this.refusal = undefined;
	}

	refuse(reason: string): void {
		this.refusal = reason;
		this.barRequests++;
		announce(reason);
	}

	focusCell(cell = this.cursor): void {
		this.cursor = cell;
		this.focusRequests++;
	}

	/** Brings a step into view, leaving the focus where it is. */
	showStep(step: number): void {
		this.cursor = { ...this.cursor, step };
		this.wanted = { step };
	}

	/** Takes a gate from the toolbox, to be placed by choosing one cell for each of its wires. */
	take(gate: string): void {
		this.cancel();
		if (this.editor.selection.length > 0) this.editor.selection = [];
		const refusal = refusalOfGate(this, gate);
		if (refusal) return this.refuse(refusal);
		const face = faceOf(gate, this.gates);
		let last: { cell: Cell; document: CircuitDocument; proposal: Proposal } | undefined;
		// What was foreseen is the very document that is applied, so its verdict is known to fit.
		const propose = (cells: readonly Cell[]): Proposal => {
			const [cell, { document }] = [cells[cells.length - 1], this];
			if (last?.document !== document || !isSameCell(last.cell, cell)) {
				const wires = cells.map(({ qubit }) => qubit);
				const proposal = proposeInsert(this, newPlacement(this, gate, cells[0].step, wires));
				last = { cell, document, proposal };
			}
			return last.proposal;
		};
		this.start({
			gate,
			fromToolbox: true,
			prompts: promptsFor(face.title, rolesOf(face)),
			foresee: (cells) => {
				const proposal = this.editor.onforesee && propose(cells);
				if (proposal && 'document' in proposal) this.editor.onforesee?.(proposal.document);
			},
			finish: (cells) => this.commit(propose(cells), 'placed')
		});
	}

	/** A finger or button has gone down on a cell, and will probably choose it. */
	press(cell: Cell): void {
		const { task, picks } = this;
		const isLast = task?.prompts.length === picks.length + 1;
		if (isLast && !this.#isPicked(cell)) task.foresee?.([...picks, cell]);
	}

	/** A tap or Enter on a cell. */
	activate(cell: Cell): void {
		this.cursor = cell;
		this.refusal = undefined;
		if (this.task) return this.#pick(this.task, cell);
		const placement = placementAt(this.document, cell);
		if (this.options.readonly) this.helpFor = placement;
		else this.editor.selection = placement ? [placement] : [];
		if (placement) this.barRequests++;
	}

	/** Makes the edit, selects its gate and says so; or says why not. */
	commit(proposal: Proposal, edit: keyof typeof EDIT_REPORTS, gesture?: unknown): void {
		this.cancel();
		if ('refusal' in proposal) return this.refuse(proposal.refusal);
		const { document, placement } = proposal;
		if (document === this.document) return;
		this.editor.apply(document, { select: [placement], gesture });
		const wires = wiresOf(placement);
		const qubit = wires.includes(this.cursor.qubit) ? this.cursor.qubit : wires[0];
		this.cursor = { qubit, step: placement.step };
		// A screen reader already says each new value of a dial.
		if (gesture) return;
		const gate = describePlacement(placement, this.gates);
		announce(trStored(EDIT_REPORTS[edit], { gate, step: placement.step + 1 }));
	}

	#isPicked(cell: Cell): boolean {
		return this.picks.some(({ qubit }) => qubit === cell.qubit);
	}

	#pick(task: Task, cell: Cell): void {
		if (task.gate && this.#isPicked(cell)) {
			return this.refuse(
				tr('{wire} is taken. Choose a different wire.', { wire: `q${cell.qubit}` })
			);
		}
		const picks = [...this.picks, cell];
		if (picks.length < task.prompts.length) {
			this.picks = picks;
			return announce(task.prompts[picks.length]);
		}
		this.cancel();
		task.finish(picks);
	}
}

export function isSameCell(a?: Cell, b?: Cell): boolean {
	return a?.qubit === b?.qubit && a?.step === b?.step;
}

export function promptsFor(gate: string, roles: readonly string[]): string[] {
	if (roles.length === 1) return [tr('Choose a spot for {gate}.', { gate })];
	return roles.map((role, at) =>
		at === 0
			? tr('Choose a spot for the {role} of {gate}.', { role, gate })
			: tr('Now choose the {role}.', { role })
	);
}
