import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { range } from '../../math/bits.ts';
import { angleText } from '../drawing/describe.ts';
import { isIrreversible, isPassive } from '../operations/kinds.ts';
import { withOwnBits } from './edit-bits.ts';
import { collide, onWires, placementsIn, stepsUsed, wiresOf, type Cell } from './edit-geometry.ts';
import { clbitsInUse, withWhatItUses } from './edit-tidy.ts';
import { insertPlacement, shiftSteps } from './edit.ts';
import { numberedName } from './numbered-name.ts';
import type { CircuitDocument, CustomGate, Placement } from './types.ts';

/** A document, and the placements that an edit put into it. */
export interface BlockEdit {
	readonly document: CircuitDocument;
	readonly placements: readonly Placement[];
}

/** Every gate that acts on a cell of the rectangle with these opposite corners. */
export function placementsWithin(document: CircuitDocument, from: Cell, to: Cell): Placement[] {
	const [top, bottom] = [Math.min(from.qubit, to.qubit), Math.max(from.qubit, to.qubit)];
	return placementsIn(
		document,
		Math.min(from.step, to.step),
		Math.max(from.step, to.step) + 1
	).filter((placement) => wiresOf(placement).some((wire) => wire >= top && wire <= bottom));
}

function wiresUsedBy(placements: readonly Placement[]): number[] {
	return [...new Set(placements.flatMap(wiresOf))].sort((a, b) => a - b);
}

function asCircuit(
	document: CircuitDocument,
	chosen: readonly Placement[],
	wires: readonly number[]
): CircuitDocument {
	const placements = chosen.map((placement) => ({
		...onWires(
			placement,
			wiresOf(placement).map((wire) => wires.indexOf(wire))
		),
		step: placement.step - chosen[0].step
	}));
	const { customGates, parameters } = document;
	const numClbits = clbitsInUse({ placements });
	return withWhatItUses({
		numQubits: wires.length,
		numClbits,
		placements,
		customGates,
		parameters
	});
}

/** Some placements, in order, as a circuit of their own that keeps their shape. */
export function copyBlock(
	document: CircuitDocument,
	chosen: readonly Placement[]
): CircuitDocument {
	const used = wiresUsedBy(chosen);
	const wires = range(used[used.length - 1] + 1).slice(used[0]);
	return asCircuit(document, chosen, wires);
}

function contentOf(gate?: CustomGate): string {
	return JSON.stringify({ ...gate, label: undefined });
}

/** The document with the block's custom gates too. A key or label that is taken gets a number. */
function adoptGates(
	document: CircuitDocument,
	block: CircuitDocument
): [CircuitDocument, Map<string, string>] {
	const gates = new Map(Object.entries(document.customGates ?? {}));
	const keys = new Map<string, string>();
	for (const [key, gate] of Object.entries(block.customGates ?? {})) {
		const isTaken = (candidate: string): boolean =>
			gates.has(candidate) && contentOf(gates.get(candidate)) !== contentOf(gate);
		let free = key;
		for (let copy = 2; isTaken(free); copy++) free = `${key}_${copy}`;
		const others = [...gates.values()].filter((other) => contentOf(other) !== contentOf(gate));
		const label = numberedName(
			gate.label,
			others.map((other) => other.label)
		);
		if (!gates.has(free)) gates.set(free, label === gate.label ? gate : { ...gate, label });
		keys.set(key, free);
	}
	return [keys.size > 0 ? { ...document, customGates: Object.fromEntries(gates) } : document, keys];
}

/**
 * Puts wire k of `block` on `wires[k]`, from `step` on. What is in its way moves to after it, and
 * its measurements get bits of their own.
 */
export function insertBlock(
	document: CircuitDocument,
	block: CircuitDocument,
	step: number,
	wires: readonly number[]
): BlockEdit {
	const [host, keys] = adoptGates(document, block);
	const moved = block.placements.map((placement) => ({
		...onWires(
			placement,
			wiresOf(placement).map((wire) => wires[wire])
		),
		gate: keys.get(placement.gate) ?? placement.gate,
		step: step + placement.step
	}));
	const added = withOwnBits(host, moved);
	const width = stepsUsed(block);
	const roomy = isInTheWay(placementsIn(host, step, step + width), added)
		? shiftSteps(host, step, Infinity, width)
		: host;
	return {
		document: {
			...roomy,
			numClbits: Math.max(host.numClbits, clbitsInUse({ placements: added })),
			placements: [...roomy.placements, ...added].sort((a, b) => a.step - b.step),
			...(block.parameters && { parameters: { ...block.parameters, ...host.parameters } })
		},
		placements: added
	};
}

/** The block counts as one solid gate, so that nothing ends up in the middle of it. */
function isInTheWay(others: readonly Placement[], added: readonly Placement[]): boolean {
	const clbits = range(clbitsInUse({ placements: added }));
	const solid = { step: 0, gate: '', qubits: wiresUsedBy(added), clbits };
	return others.some((other) => collide(solid, other));
}

/** As a gate, a phase is seen, and is copied, grouped and deleted with the gates that it belongs to. */
function withPhaseAsGate(definition: CircuitDocument): CircuitDocument {
	const { globalPhase, ...parts } = definition;
	if (!globalPhase) return definition;
	const body = { numQubits: 1, numClbits: 0, placements: [], globalPhase };
	const phase: CustomGate = { kind: 'circuit', label: `GPhase(${angleText(globalPhase)})`, body };
	const block = {
		...parts,
		placements: [{ step: 0, gate: 'global_phase', qubits: [0] }],
		customGates: { global_phase: phase }
	};
	return insertBlock(parts, block, stepsUsed(parts), [0]).document;
}

/** Replaces a gate by `definition`, whose wires are those of `wiresOf`. */
export function expandPlacement(
	document: CircuitDocument,
	placement: Placement,
	definition: CircuitDocument
): BlockEdit {
	const { condition, step } = placement;
	// Under a condition the phase belongs to one measured branch, where nothing can observe it.
	const parts = condition ? definition : withPhaseAsGate(definition);
	const placements = parts.placements.map((part) =>
		condition && !isPassive(part) ? { ...part, condition } : part
	);
	const rest = {
		...document,
		placements: document.placements.filter((other) => other !== placement)
	};
	const widened = shiftSteps(rest, step + 1, Infinity, Math.max(0, stepsUsed(parts) - 1));
	return insertBlock(widened, { ...parts, placements }, step, wiresOf(placement));
}

/** Throws unless the chosen placements can become one gate without changing what the circuit does. */
export function requireGroupable(document: CircuitDocument, chosen: readonly Placement[]): void {
	if (chosen.some(({ gate, condition }) => condition || isIrreversible(gate))) {
		throw new QuantumError(
			'invalid-circuit',
			tr('A gate cannot hold a measurement, a reset, noise or a condition.')
		);
	}
	const [members, wires] = [new Set(chosen), wiresUsedBy(chosen)];
	const between = placementsIn(document, chosen[0].step, chosen[chosen.length - 1].step + 1).find(
		(other) => !members.has(other) && wiresOf(other).some((wire) => wires.includes(wire))
	);
	if (!between) return;
	throw new QuantumError(
		'invalid-circuit',
		tr('The gate on {wire} at step {step} lies among these. Select it too.', {
			wire: `q${between.qubits[0]}`,
			step: between.step + 1
		})
	);
}

/** Replaces the chosen placements by one custom gate, under `key`, and closes the gap. */
export function groupPlacements(
	document: CircuitDocument,
	chosen: readonly Placement[],
	key: string,
	label: string
): BlockEdit {
	requireGroupable(document, chosen);
	const [members, qubits] = [new Set(chosen), wiresUsedBy(chosen)];
	const body = asCircuit(document, chosen, qubits);
	const [first, last] = [chosen[0].step, chosen[chosen.length - 1].step];
	const rest: CircuitDocument = {
		...document,
		placements: document.placements.filter((other) => !members.has(other)),
		customGates: { ...document.customGates, [key]: { kind: 'circuit', label, body } }
	};
	const lastNeeded = placementsIn(rest, first, last + 1).at(-1)?.step ?? first;
	const placement = { step: first, gate: key, qubits };
	const closed = shiftSteps(rest, last + 1, Infinity, lastNeeded - last);
	return { document: insertPlacement(closed, placement), placements: [placement] };
}
