import { onWires, spanOf, wiresOf, type Cell } from '$lib/circuit/document/edit-geometry.ts';
import { gatesLeft, linksAllow, type EditRules } from '$lib/circuit/document/edit-rules.ts';
import { insertPlacement, movePlacement, replacePlacement } from '$lib/circuit/document/edit.ts';
import type { CircuitDocument, Placement } from '$lib/circuit/document/types.ts';
import { customGateOf, faceOf, type CustomGates } from '$lib/circuit/drawing/gate-face.ts';
import { isMeasurement } from '$lib/circuit/operations/kinds.ts';
import { tr, trn } from '$lib/language/translate.ts';
import { range } from '$lib/math/bits.ts';
import { firstAngles } from './angles.ts';

/** An edit that has not been made yet, or the reason why it cannot be. A drag previews one. */
export type Proposal =
	| { readonly document: CircuitDocument; readonly placement: Placement }
	| { readonly refusal: string };

export interface EditContext {
	readonly document: CircuitDocument;
	readonly rules: EditRules;
	/** The document's custom gates, and those on offer that it does not hold yet. */
	readonly gates: CustomGates;
}

export function lockedRefusal(): string {
	return tr('That gate is part of the level, so it stays as it is.');
}

/** Why `gate` cannot be added anywhere, if so. */
export function refusalOfGate(
	{ document, rules, gates }: EditContext,
	gate: string
): string | undefined {
	const { title, qubits } = faceOf(gate, gates);
	if (qubits > document.numQubits) {
		return trn(
			qubits,
			'{gate} needs {n} wire, and this circuit has {has}.',
			'{gate} needs {n} wires, and this circuit has {has}.',
			{ gate: title, has: document.numQubits }
		);
	}
	if (gatesLeft(document, rules, gate) > 0) return;
	const isOwnCap = gatesLeft(document, { maxUses: rules.maxUses }, gate) === 0;
	return isOwnCap
		? trn(
				rules.maxUses?.[gate] ?? 0,
				'This level allows at most {n} {gate} gate. Remove one first.',
				'This level allows at most {n} {gate} gates. Remove one first.',
				{ gate: title }
			)
		: trn(
				rules.maxGates ?? 0,
				'This level allows at most {n} gate. Remove one first.',
				'This level allows at most {n} gates. Remove one first.'
			);
}

function refusalOfWires(
	{ document, rules }: EditContext,
	placement: Placement
): string | undefined {
	const wires = wiresOf(placement);
	if (wires.some((wire) => wire < 0 || wire >= document.numQubits) || placement.step < 0) {
		return tr('There is no room that way.');
	}
	const closed = wires.find((wire) => rules.wires && !rules.wires.includes(wire));
	if (closed !== undefined)
		return tr('{wire} is out of reach in this level.', { wire: `q${closed}` });
	if (linksAllow(rules, wires)) return;
	const links = rules.links?.map(([from, to]) => `q${from} → q${to}`).join(', ');
	return links
		? tr('Here a gate can only join {links}.', { links })
		: tr('Here no gate can join two wires.');
}

export function newPlacement(
	context: EditContext,
	gate: string,
	step: number,
	qubits: readonly number[]
): Placement {
	const face = faceOf(gate, context.gates);
	const params = firstAngles(face);
	return {
		step,
		gate,
		qubits: face.anyWidth ? range(context.document.numQubits) : qubits,
		...(params.length > 0 && { params }),
		...(isMeasurement(gate) && { clbits: [qubits[0]] })
	};
}

/** The document with the bit that a placement writes, and its own copy of a custom gate. */
function readyFor(
	{ document, gates }: EditContext,
	{ gate, clbits = [] }: Placement
): CircuitDocument {
	const custom = customGateOf(gate, gates);
	const isNew = custom && !customGateOf(gate, document.customGates);
	return {
		...document,
		numClbits: Math.max(document.numClbits, ...clbits.map((bit) => bit + 1)),
		...(isNew && { customGates: { ...document.customGates, [gate]: custom } })
	};
}

export function proposeInsert(context: EditContext, added: Placement): Proposal {
	const placement = (added.clbits && context.rules.assignBits?.(context.document, added)) ?? added;
	const refusal = refusalOfGate(context, placement.gate) ?? refusalOfWires(context, placement);
	if (refusal) return { refusal };
	return { document: insertPlacement(readyFor(context, placement), placement), placement };
}

/** A dropped gate is whole at once: its first wire is the cell's, and the rest are the nearest. */
export function proposeDrop(context: EditContext, gate: string, { qubit, step }: Cell): Proposal {
	const needed = faceOf(gate, context.gates).qubits - 1;
	const { numQubits } = context.document;
	const below = range(numQubits).slice(qubit + 1);
	const others = [...below, ...range(qubit).reverse()];
	const choices = range(Math.max(1, others.length - needed + 1)).flatMap((skipped) => {
		const chosen = others.slice(skipped, skipped + needed);
		return [chosen, [...chosen].reverse()];
	});
	const candidates = choices.map((rest) => newPlacement(context, gate, step, [qubit, ...rest]));
	const allowed = candidates.find((candidate) => !refusalOfWires(context, candidate));
	return proposeInsert(context, allowed ?? candidates[0]);
}

export function proposeReplace(
	context: EditContext,
	old: Placement,
	placement: Placement
): Proposal {
	const refusal = old.locked ? lockedRefusal() : refusalOfWires(context, placement);
	if (refusal) return { refusal };
	const index = context.document.placements.indexOf(old);
	return { document: replacePlacement(readyFor(context, placement), index, placement), placement };
}

export function proposeMove(
	context: EditContext,
	old: Placement,
	step: number,
	wires: readonly number[]
): Proposal {
	const { document } = context;
	const stays = step === old.step && wiresOf(old).every((wire, at) => wire === wires[at]);
	if (stays) return { document, placement: old };
	const bitFollowsWire = !context.rules.assignBits && old.clbits?.[0] === old.qubits[0];
	const moved = { ...onWires(old, wires), step, ...(bitFollowsWire && { clbits: [wires[0]] }) };
	const refusal = old.locked ? lockedRefusal() : refusalOfWires(context, moved);
	if (refusal) return { refusal };
	return movePlacement(readyFor(context, moved), document.placements.indexOf(old), moved);
}

/**
 * Where a gate held by the wire `held` goes when dragged to a cell. Within its own step only that
 * end moves, trading places with any end already there; otherwise the gate moves as a whole.
 */
export function proposeDrag(
	context: EditContext,
	old: Placement,
	held: number,
	to: Cell
): Proposal {
	const wires = wiresOf(old);
	if (to.step === old.step) {
		const traded = wires.map((wire) =>
			wire === held ? to.qubit : wire === to.qubit ? held : wire
		);
		return proposeMove(context, old, to.step, traded);
	}
	const [top, bottom] = spanOf(old);
	const shift = Math.max(-top, Math.min(to.qubit - held, context.document.numQubits - 1 - bottom));
	return proposeMove(
		context,
		old,
		to.step,
		wires.map((wire) => wire + shift)
	);
}
