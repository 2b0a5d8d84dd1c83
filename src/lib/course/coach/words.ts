// Gates, places and edits in words. Plain text, with wires named as the editor names them.
import { printAngle } from '../../circuit/angles/angle.ts';
import type { Condition } from '../../circuit/condition.ts';
import type { Angle, CircuitDocument, Placement } from '../../circuit/document/types.ts';
import { findGate } from '../../circuit/gates/standard.ts';
import { isMeasurement } from '../../circuit/operations/kinds.ts';
import type { BitOrder } from '../../math/bits.ts';
import { formatAngle } from '../../math/notation.ts';
import { shareAWire } from '../grading/locked.ts';
import { gateTitle } from '../model/gate-title.ts';
import type { Level } from '../model/level.ts';
import type { Move } from '../model/moves.ts';
import { listWires } from '../model/rule-sentences.ts';
import type { Place } from './diagnosis.ts';
import type { Edit } from './edit.ts';
import type { Shift } from './search/rearrange.ts';
import type { Route } from './search/route.ts';

type Canvas = Pick<CircuitDocument, 'customGates'>;

function anglesText({ params = [] }: Move): string {
	const text = (angle: Angle): string =>
		typeof angle === 'number' ? formatAngle(angle) : printAngle(angle).replaceAll('-', '−');
	return params.map(text).join(', ');
}

function conditionText(condition: Condition | undefined): string {
	if (!condition) return '';
	if (!('bits' in condition)) return ', on its condition';
	const digit = (at: number): bigint => (BigInt(condition.value) >> BigInt(at)) & 1n;
	return `, only if ${condition.bits.map((bit, at) => `c${bit} is ${digit(at)}`).join(' and ')}`;
}

function nameOf(canvas: Canvas, move: Move): string {
	if (isMeasurement(move)) return 'measurement';
	return gateTitle(move.gate, canvas) + (move.params?.length ? `(${anglesText(move)})` : '');
}

function wiringText({ gate, qubits }: Move): string {
	const record = findGate(gate);
	if (!record?.controls || record.glyph === 'dot') return `on ${listWires(qubits)}`;
	const role = (noun: string, wires: readonly number[]): string =>
		`${noun}${wires.length > 1 ? 's' : ''} ${listWires(wires)}`;
	const [controls, targets] = [qubits.slice(0, record.controls), qubits.slice(record.controls)];
	return `with ${role('control', controls)} and ${role('target', targets)}`;
}

export function bitOrderText(order: BitOrder): string {
	return `Here the top wire, q0, is the ${order === 'q0-first' ? 'left' : 'right'}most digit of a ket.`;
}

/** `H on q0`, or `CNOT with control q0 and target q1`. */
export function describeMove(canvas: Canvas, move: Move): string {
	return `${isMeasurement(move) ? 'a ' : ''}${nameOf(canvas, move)} ${wiringText(move)}`;
}

/** `the H on q0 in step 2` */
export function pointAt(level: Level, placement: Placement): string {
	const wire = placement.qubits.length === 1 ? ` on q${placement.qubits[0]}` : '';
	return `the ${nameOf(level.start, placement)}${wire} in step ${placement.step + 1}`;
}

/** Where a new gate goes, told by its neighbours on its own wires. */
function gapOf(level: Level, placements: readonly Placement[], at: number, move: Move): Place {
	const neighbours = [...placements.keys()].filter(
		(index) => shareAWire(placements[index], move) || (move.condition && placements[index].clbits)
	);
	const before = neighbours.filter((index) => index < at).at(-1);
	const after = neighbours.find((index) => index >= at);
	const marked = [before ?? [], after ?? []].flat();
	if (before === undefined) {
		return { text: after === undefined ? '' : ' at the start', placements: marked };
	}
	if (after === undefined) return { text: ' at the end', placements: marked };
	const [left, right] = marked.map((index) => pointAt(level, placements[index]));
	return { text: ` between ${left} and ${right}`, placements: marked };
}

export function lookAt(
	level: Level,
	placements: readonly Placement[],
	marked: readonly number[]
): Place {
	const gates = marked.map((at) => pointAt(level, placements[at]));
	return { text: `Look at ${gates.join(' and ')}.`, placements: marked };
}

/** Where an edit is needed, without saying what it is. */
export function placeOf(level: Level, placements: readonly Placement[], edit: Edit): Place {
	if (edit.kind !== 'insert') return lookAt(level, placements, [edit.at]);
	const gap = gapOf(level, placements, edit.at, edit.move);
	const wires = listWires([...edit.move.qubits].sort((a, b) => a - b));
	return { ...gap, text: `A gate is missing on ${wires}${gap.text && `,${gap.text}`}.` };
}

export function differsInCondition(a: Move, b: Move): boolean {
	const rest = (move: Move): string => describeMove({}, move);
	return rest(a) === rest(b) && conditionText(a.condition) !== conditionText(b.condition);
}

function replacementText(level: Level, old: Placement, move: Move): string {
	const subject = pointAt(level, old);
	const same = (part: (gate: Move) => unknown): boolean => part(old) === part(move);
	const condition = conditionText(move.condition);
	if (old.gate === move.gate && same((gate) => JSON.stringify(gate.condition))) {
		const sameWiring = same(({ qubits }) => String(qubits));
		if (sameWiring && !same(anglesText)) return `Set ${subject} to ${anglesText(move)}.`;
		if (!sameWiring && same(anglesText)) {
			if (move.qubits.length === 1) return `Move ${subject} to q${move.qubits[0]}.`;
			const turned = same(({ qubits }) => String([...qubits].sort()));
			const wiring = wiringText(move).replace(/^with/, 'has').replace(/^on/, 'is on');
			return `${turned ? 'Flip' : 'Move'} ${subject}, so that it ${wiring}.`;
		}
	}
	if (differsInCondition(old, move)) {
		return condition
			? `Make ${subject} act${condition.slice(1)}.`
			: `Take the condition off ${subject}.`;
	}
	return `Replace ${subject} by ${describeMove(level.start, move)}${condition}.`;
}

/** An edit as an instruction. */
function describeEdit(level: Level, placements: readonly Placement[], edit: Edit): string {
	if (edit.kind === 'remove') return `Remove ${pointAt(level, placements[edit.at])}.`;
	if (edit.kind === 'replace') return replacementText(level, placements[edit.at], edit.move);
	const { move, at } = edit;
	const gap = gapOf(level, placements, at, move).text;
	const verb = move.locked ? 'Put back the locked' : 'Add';
	const gate = move.locked
		? `${nameOf(level.start, move)} ${wiringText(move)}`
		: describeMove(level.start, move);
	return `${verb} ${gate}${gap && `,${gap}`}${conditionText(move.condition)}.`;
}

/** The first edit of a route, with how far there is to go. */
export function describeRoute(
	level: Level,
	placements: readonly Placement[],
	route: Route
): string {
	const instruction = describeEdit(level, placements, route.edit);
	if (route.fallsBack) {
		return `I found no short way on from your circuit, so this leads back to the worked solution. ${instruction}`;
	}
	const left = route.length - 1;
	if (left === 0) return `${instruction} That solves it.`;
	return `${instruction} After that, ${left === 1 ? 'one more change solves' : `${left} more changes solve`} it.`;
}

export function describeShift(
	level: Level,
	placements: readonly Placement[],
	{ from, to }: Shift
): string {
	const [gate, passed] = [from, to].map((at) => pointAt(level, placements[at]));
	return `Move ${gate} so that it comes just ${to > from ? 'after' : 'before'} ${passed}.`;
}
