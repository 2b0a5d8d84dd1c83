import { placementsWithin } from '$lib/circuit/document/edit-blocks.ts';
import { placementAt, stepsUsed, type Cell } from '$lib/circuit/document/edit-geometry.ts';
import type { Placement } from '$lib/circuit/document/types.ts';
import { tr, trn } from '$lib/language/translate.ts';
import { arrowMove } from '$lib/ui/controls/arrow-keys.ts';
import { announce } from '$lib/ui/controls/messages.svelte.ts';
import { remove } from '../model/commands.ts';
import type { Workbench } from '../model/workbench.svelte.ts';
import { copySelection, paste } from './clipboard.svelte.ts';

function select(bench: Workbench, placements: readonly Placement[]): void {
	bench.editor.selection = placements;
	announce(trn(placements.length, '{n} gate selected.', '{n} gates selected.'));
}

export function selectRange(bench: Workbench, from: Cell, to: Cell): void {
	select(bench, placementsWithin(bench.document, from, to));
}

export function startSelecting(bench: Workbench): void {
	bench.editor.selection = [];
	bench.start({
		prompts: [tr('Choose one corner of the range.'), tr('Now choose the opposite corner.')],
		finish: ([from, to]) => {
			selectRange(bench, from, to);
			if (bench.editor.selection.length === 0)
				bench.refuse(tr('There are no gates in that range.'));
		}
	});
	bench.focusCell();
}

/** The keys that work on ranges. The result is true when it took the key. */
export function rangeKeys(
	ongroup: () => void
): (bench: Workbench, event: KeyboardEvent) => boolean {
	/** Where a run of Shift + arrows began, and where it has got to. */
	let run: { anchor: Cell; tip: Cell } | undefined;

	function extend(bench: Workbench, steps: number, wires: number): void {
		const { cursor, document } = bench;
		const goesOn = run?.tip.step === cursor.step && run.tip.qubit === cursor.qubit;
		const anchor = run && goesOn ? run.anchor : cursor;
		bench.focusCell({
			step: Math.max(0, Math.min(cursor.step + steps, Math.max(cursor.step, stepsUsed(document)))),
			qubit: Math.max(0, Math.min(cursor.qubit + wires, document.numQubits - 1))
		});
		run = { anchor, tip: bench.cursor };
		selectRange(bench, anchor, bench.cursor);
	}

	function copy(bench: Workbench): void {
		const here = placementAt(bench.document, bench.cursor);
		if (here && bench.editor.selection.length < 2) bench.editor.selection = [here];
		copySelection(bench);
	}

	const commands: Partial<Record<string, (bench: Workbench) => void>> = {
		a: (bench) => select(bench, bench.document.placements),
		c: copy,
		x: (bench) => {
			copy(bench);
			remove(bench, bench.editor.selection);
		},
		v: (bench) => paste(bench, bench.cursor),
		g: ongroup
	};

	return (bench, event) => {
		const arrow = event.shiftKey ? arrowMove(event) : undefined;
		if (arrow) extend(bench, arrow.along, arrow.down);
		else run = undefined;
		const command = event.ctrlKey || event.metaKey ? commands[event.key.toLowerCase()] : undefined;
		command?.(bench);
		return Boolean(arrow ?? command);
	};
}
