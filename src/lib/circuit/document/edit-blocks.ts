import { QuantumError } from '../../errors.ts';
import { range } from '../../math/bits.ts';
import { angleExpression, toAngle } from '../angles/angle.ts';
import { combine } from '../angles/expression.ts';
import { isIrreversible, isPassive } from '../operations/kinds.ts';
import { collide, onWires, placementsIn, stepsUsed, wiresOf, type Cell } from './edit-geometry.ts';
import { clbitsInUse, withWhatItUses } from './edit-tidy.ts';
import { insertPlacement, shiftSteps } from './edit.ts';
import type { CircuitDocument, Placement } from './types.ts';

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

/** The document with the block's custom gates too. One whose key means something else gets another. */
function adoptGates(
	document: CircuitDocument,
	block: CircuitDocument
): [CircuitDocument, Map<string, string>] {
	const gates = new Map(Object.entries(document.customGates ?? {}));
	const keys = new Map<string, string>();
	for (const [key, gate] of Object.entries(block.customGates ?? {})) {
		const isTaken = (candidate: string): boolean =>
			gates.has(candidate) && JSON.stringify(gates.get(candidate)) !== JSON.stringify(gate);
		let free = key;
		for (let copy = 2; isTaken(free); copy++) free = `${key}_${copy}`;
		gates.set(free, gate);
		keys.set(key, free);
	}
	return [keys.size > 0 ? { ...document, customGates: Object.fromEntries(gates) } : document, keys];
}

/** Puts wire k of `block` on `wires[k]`, from `step` on. What is in its way moves to after it. */
export function insertBlock(
	document: CircuitDocument,
	block: CircuitDocument,
	step: number,
	wires: readonly number[]
): BlockEdit {
	const [host, keys] = adoptGates(document, block);
	const added = block.placements.map((placement) => ({
		...onWires(
			placement,
			wiresOf(placement).map((wire) => wires[wire])
		),
		gate: keys.get(placement.gate) ?? placement.gate,
		step: step + placement.step
	}));
	const width = stepsUsed(block);
	const roomy = isInTheWay(placementsIn(host, step, step + width), added)
		? shiftSteps(host, step, Infinity, width)
		: host;
	return {
		document: {
			...roomy,
			numClbits: Math.max(host.numClbits, block.numClbits),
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

/** Replaces a gate by `definition`, whose wires are those of `wiresOf`. */
export function expandPlacement(
	document: CircuitDocument,
	placement: Placement,
	definition: CircuitDocument
): BlockEdit {
	const { condition, step } = placement;
	const placements = definition.placements.map((part) =>
		condition && !isPassive(part) ? { ...part, condition } : part
	);
	let rest = {
		...document,
		placements: document.placements.filter((other) => other !== placement)
	};
	// Under a condition the phase belongs to one measured branch, where nothing can observe it.
	if (definition.globalPhase && !condition) {
		const sum = combine(
			'+',
			angleExpression(document.globalPhase ?? 0),
			angleExpression(definition.globalPhase)
		);
		rest = { ...rest, globalPhase: toAngle(sum) };
	}
	const widened = shiftSteps(rest, step + 1, Infinity, Math.max(0, stepsUsed(definition) - 1));
	return insertBlock(widened, { ...definition, placements }, step, wiresOf(placement));
}

/** Throws unless the chosen placements can become one gate without changing what the circuit does. */
export function requireGroupable(document: CircuitDocument, chosen: readonly Placement[]): void {
	if (chosen.some(({ gate, condition }) => condition || isIrreversible(gate))) {
		throw new QuantumError(
			'invalid-circuit',
			'A gate cannot hold a measurement, a reset or a condition.'
		);
	}
	const [members, wires] = [new Set(chosen), wiresUsedBy(chosen)];
	const between = placementsIn(document, chosen[0].step, chosen[chosen.length - 1].step + 1).find(
		(other) => !members.has(other) && wiresOf(other).some((wire) => wires.includes(wire))
	);
	if (!between) return;
	throw new QuantumError(
		'invalid-circuit',
		`The gate on q${between.qubits[0]} at step ${between.step + 1} lies among these. Select it too.`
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
