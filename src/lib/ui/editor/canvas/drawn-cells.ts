import {
	placementsIn,
	stepsUsed,
	wiresOf,
	type Cell
} from '$lib/circuit/document/edit-geometry.ts';
import type { CircuitDocument, Placement } from '$lib/circuit/document/types.ts';
import { describePlacement, nameOf } from '$lib/circuit/drawing/describe.ts';
import type { CustomGates } from '$lib/circuit/drawing/gate-face.ts';
import type { Columns } from '$lib/circuit/drawing/geometry.ts';
import { tr } from '$lib/language/translate.ts';
import { range } from '$lib/math/bits.ts';
import type { Highlight } from '../editor-props.ts';
import { looksAlike, unlessUnchanged } from './unchanged.ts';

/** How many empty steps after the circuit show an outline when nothing is in hand. */
const INVITING_STEPS = 2;

export interface DrawnCell {
	readonly step: number;
	readonly width: number;
	/** The width of the steps that have no cells, between the cell before and this one. */
	readonly gapBefore: number;
	readonly name: string;
	readonly isEmpty: boolean;
	readonly isInviting: boolean;
	/** The cell itself is highlighted. A highlighted gate draws its own ring instead. */
	readonly isMarked: boolean;
	readonly isCursor: boolean;
	readonly isMovable: boolean;
	/** Undefined where there is nothing to select. */
	readonly isSelected?: boolean;
}

interface Scene {
	readonly document: CircuitDocument;
	readonly gates: CustomGates;
	readonly steps: readonly number[];
	readonly columns: Columns;
	/** The wires that get cells, from the first up to the second. So does that of the cursor. */
	readonly wires: readonly [number, number];
	readonly cursor: Cell;
	readonly selection: ReadonlySet<Placement>;
	readonly highlight?: Highlight;
	readonly readonly?: boolean;
}

/** A row of cells for each wire. What has not changed since `before` comes back as the same objects. */
export function drawnCells(scene: Scene, before: readonly (readonly DrawnCell[])[]): DrawnCell[][] {
	const { document, gates, steps, columns, wires, cursor, selection, highlight, readonly } = scene;
	const used = stepsUsed(document);
	const pointedOut = new Set(highlight?.placements?.map((at) => document.placements[at]));
	const gatesByWire = steps.map(
		(step) =>
			new Map(
				placementsIn(document, step).flatMap((gate) => wiresOf(gate).map((qubit) => [qubit, gate]))
			)
	);
	return range(document.numQubits).map((qubit) => {
		if (qubit !== cursor.qubit && (qubit < wires[0] || qubit >= wires[1])) return [];
		const known = new Map(before[qubit]?.map((cell) => [cell.step, cell]));
		return steps.map((step, at) => {
			const gate = gatesByWire[at].get(qubit);
			const hasRing = gate !== undefined && pointedOut.has(gate);
			const isMarked =
				!hasRing &&
				Boolean(highlight?.cells?.some((cell) => cell.qubit === qubit && cell.step === step));
			const name = tr('{wire}, step {step}, {content}', {
				wire: `q${qubit}`,
				step: step + 1,
				content: contentOf(gate, gates)
			});
			const cell: DrawnCell = {
				step,
				width: columns.width(step),
				gapBefore: columns.start(step) - columns.start((steps[at - 1] ?? -1) + 1),
				name: hasRing || isMarked ? tr('{cell}, highlighted', { cell: name }) : name,
				isEmpty: !gate,
				isInviting: !readonly && step >= used && step < used + INVITING_STEPS,
				isMarked,
				isCursor: qubit === cursor.qubit && step === cursor.step,
				isMovable: !readonly && gate !== undefined && !gate.locked,
				isSelected: gate && !readonly ? selection.has(gate) : undefined
			};
			return unlessUnchanged(cell, known.get(step));
		});
	});
}

/** By the gate's `qubits` array, which it keeps when an insertion pushes it along. */
const described = new WeakMap<object, { placement: Placement; gates: CustomGates; text: string }>();

function contentOf(placement: Placement | undefined, gates: CustomGates): string {
	if (!placement) return tr('empty');
	const known = described.get(placement.qubits);
	if (known && known.gates === gates && looksAlike(known.placement, placement)) return known.text;
	const describe = wiresOf(placement).length > 1 ? describePlacement : nameOf;
	const gate = describe(placement, gates);
	const text = placement.locked ? tr('{gate}, locked', { gate }) : gate;
	described.set(placement.qubits, { placement, gates, text });
	return text;
}
