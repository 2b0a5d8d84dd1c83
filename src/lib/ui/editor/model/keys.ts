import { placementAt, stepsUsed, type Cell } from '$lib/circuit/document/edit-geometry.ts';
import type { Placement } from '$lib/circuit/document/types.ts';
import { faceOf } from '$lib/circuit/drawing/gate-face.ts';
import { arrowMove } from '$lib/ui/controls/arrow-keys.ts';
import { duplicate, flip, nudge, remove } from './commands.ts';
import type { Workbench } from './workbench.svelte.ts';

const STEPS_PER_PAGE = 10;

/** Handles a key pressed on a cell of a canvas with `numSteps` steps. False if it means nothing. */
export function handleCellKey(bench: Workbench, event: KeyboardEvent, numSteps: number): boolean {
	if (bench.options.onkey?.(event)) return true;
	const target = event.altKey ? undefined : cursorTarget(bench, event);
	if (target) {
		bench.focusCell({
			step: Math.max(0, Math.min(target.step, numSteps - 1)),
			qubit: Math.max(0, Math.min(target.qubit, bench.document.numQubits - 1))
		});
		return true;
	}
	const command = commandFor(bench, event);
	command?.();
	if (command) bench.focusCell();
	return command !== undefined;
}

function cursorTarget(
	{ cursor: { qubit, step }, document }: Workbench,
	event: KeyboardEvent
): Cell | undefined {
	const { key } = event;
	const arrow = arrowMove(event);
	if (arrow) return { step: step + arrow.along, qubit: qubit + arrow.down };
	if (key === 'Home') return { qubit, step: 0 };
	if (key === 'End') return { qubit, step: stepsUsed(document) };
	if (key === 'PageUp') return { qubit, step: step - STEPS_PER_PAGE };
	if (key === 'PageDown') return { qubit, step: step + STEPS_PER_PAGE };
}

function commandFor(bench: Workbench, event: KeyboardEvent): (() => void) | undefined {
	const { key } = event;
	if (key === 'Enter' || key === ' ') return () => bench.activate(bench.cursor);
	if (bench.options.readonly) return;
	const here = placementAt(bench.document, bench.cursor);
	if (key === 'Delete' || key === 'Backspace') return () => remove(bench, toDelete(bench, here));
	if (key === '?') return () => (bench.showsShortcuts = true);
	const onGate = here && gateCommand(bench, here, event);
	if (onGate) return onGate;
	const isLetter = /^[a-z]$/i.test(key) && !(event.ctrlKey || event.metaKey || event.altKey);
	const tool = isLetter && nextToolFor(bench, key.toLowerCase());
	if (tool) return () => bench.take(tool);
}

/** A selected range goes as a whole; otherwise the gate under the cursor comes first. */
function toDelete({ editor: { selection } }: Workbench, here?: Placement): readonly Placement[] {
	if (selection.length > 1) return selection;
	return here ? [here] : [];
}

function gateCommand(
	bench: Workbench,
	gate: Placement,
	event: KeyboardEvent
): (() => void) | undefined {
	const arrow = arrowMove(event);
	if (arrow && event.altKey) return () => nudge(bench, gate, arrow.along, arrow.down);
	if (!event.shiftKey || event.ctrlKey || event.metaKey) return;
	const key = event.key.toLowerCase();
	if (key === 'f') return () => flip(bench, gate);
	if (key === 'd') return () => duplicate(bench, gate);
}

/** The same letter again goes on to the next gate that starts with it. */
function nextToolFor(bench: Workbench, letter: string): string | undefined {
	const matches = bench.options.toolbox.filter((gate) =>
		faceOf(gate, bench.gates).label.toLowerCase().replace('√', '').startsWith(letter)
	);
	return matches[(matches.indexOf(bench.tool ?? '') + 1) % matches.length];
}
