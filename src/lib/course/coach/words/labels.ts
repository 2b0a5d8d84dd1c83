// What the coach calls a gate. A label is a name: it has no article and never changes form, so a
// sentence in any language can hold it.
import { printAngle } from '../../../circuit/angles/angle.ts';
import type { Angle, CircuitDocument, Placement } from '../../../circuit/document/types.ts';
import { findGate } from '../../../circuit/gates/standard.ts';
import { tr, trn } from '../../../language/translate.ts';
import { formatAngle } from '../../../math/notation.ts';
import { gateTitle } from '../../model/gate-title.ts';
import type { Level } from '../../model/level.ts';
import type { Move } from '../../model/moves.ts';
import { listWires } from '../../model/rule-sentences.ts';

type Canvas = Pick<CircuitDocument, 'customGates'>;

export function anglesText({ params = [] }: Move): string {
	const text = (angle: Angle): string =>
		typeof angle === 'number' ? formatAngle(angle) : printAngle(angle).replaceAll('-', '−');
	return params.map(text).join(', ');
}

function titleOf(canvas: Canvas, move: Move): string {
	return gateTitle(move.gate, canvas) + (move.params?.length ? `(${anglesText(move)})` : '');
}

/** How many of a gate's first wires are controls. None for a gate like CZ, whose wires are alike. */
export function controlCount({ gate }: Move): number {
	const record = findGate(gate);
	return record?.glyph === 'dot' ? 0 : (record?.controls ?? 0);
}

export function wiresByRole(move: Move): { controls: string; targets: string } {
	const count = controlCount(move);
	return {
		controls: listWires(move.qubits.slice(0, count)),
		targets: listWires(move.qubits.slice(count))
	};
}

/** A gate by its wires: `H on q0`, or `CNOT with control q0 and target q1`. */
export function moveLabel(canvas: Canvas, move: Move): string {
	const [gate, count] = [titleOf(canvas, move), controlCount(move)];
	const { controls, targets } = wiresByRole(move);
	if (count === 0) return tr('{gate} on {wires}', { gate, wires: targets });
	if (move.qubits.length > count + 1) {
		return tr('{gate} with control {controls} and targets {targets}', { gate, controls, targets });
	}
	return trn(
		count,
		'{gate} with control {controls} and target {targets}',
		'{gate} with controls {controls} and target {targets}',
		{ gate, controls, targets }
	);
}

/** A gate by its place on the canvas: `H on q0 in step 2`, or `CNOT in step 3`. */
export function placementLabel(level: Level, placement: Placement): string {
	const [gate, step] = [titleOf(level.start, placement), placement.step + 1];
	return placement.qubits.length === 1
		? tr('{gate} on {wire} in step {step}', { gate, wire: listWires(placement.qubits), step })
		: tr('{gate} in step {step}', { gate, step });
}
