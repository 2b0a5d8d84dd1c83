import type { Condition } from '../condition.ts';
import { wiresOf } from '../document/edit-geometry.ts';
import type { Angle, CircuitDocument, Placement, StartState } from '../document/types.ts';
import { isChannel } from '../operations/kinds.ts';
import { formatCount, listed, tr, trn } from '../../language/translate.ts';
import { formatAngle, formatReal } from '../../math/notation.ts';
import { faceOf, type CustomGates, type GateFace } from './gate-face.ts';

export const START_KETS: Record<StartState, string> = {
	'0': '|0⟩',
	'1': '|1⟩',
	'+': '|+⟩',
	'-': '|−⟩',
	r: '|i⟩',
	l: '|−i⟩'
};

export function angleText(angle: Angle): string {
	return typeof angle === 'number' ? formatAngle(angle) : angle.replaceAll('-', '−');
}

/** A gate's angles, or a channel's strengths. A Pauli string is shown with its first wire first. */
export function paramsText({ gate, params = [], paulis }: Omit<Placement, 'step'>): string {
	const texts = params.map((param, at) => {
		const text =
			typeof param === 'number' && isChannel(gate)
				? String(+param.toPrecision(3))
				: angleText(param);
		return paulis ? `${[...paulis[at]].reverse().join('')} ${text}` : text;
	});
	return texts.join(', ');
}

/** `c0=1`, or `c0c1=10` with the bits and their values in the same order. */
export function conditionText(condition: Condition): string {
	if ('not' in condition)
		return tr('not ({condition})', { condition: conditionText(condition.not) });
	if ('all' in condition) return joined(condition.all, (a, b) => tr('{a} and {b}', { a, b }));
	if ('any' in condition) return joined(condition.any, (a, b) => tr('{a} or {b}', { a, b }));
	const digits = BigInt(condition.value).toString(2).padStart(condition.bits.length, '0');
	return `${condition.bits.map((bit) => `c${bit}`).join('')}=${[...digits].reverse().join('')}`;
}

function joined(parts: readonly Condition[], join: (a: string, b: string) => string): string {
	const [first = '', ...rest] = parts.map(conditionText);
	return `(${rest.reduce((text, next) => join(text, next), first)})`;
}

/** The name of wire `at` of `count` that do the same job. */
function roleName(role: 'control' | 'target' | 'wire', at: number, count: number): string {
	const number = at + 1;
	const [only, ...ordinals] = {
		control: () => [
			tr('control'),
			tr('first control'),
			tr('second control'),
			tr('third control'),
			tr('fourth control'),
			tr('control {number}', { number })
		],
		target: () => [
			tr('target'),
			tr('first target'),
			tr('second target'),
			tr('third target'),
			tr('fourth target'),
			tr('target {number}', { number })
		],
		wire: () => [
			tr('wire'),
			tr('first wire'),
			tr('second wire'),
			tr('third wire'),
			tr('fourth wire'),
			tr('wire {number}', { number })
		]
	}[role]();
	return count === 1 ? only : ordinals[Math.min(at, ordinals.length - 1)];
}

/** What each of a gate's own wires is for, in argument order. */
export function rolesOf({ qubits, controls }: Pick<GateFace, 'qubits' | 'controls'>): string[] {
	return Array.from({ length: qubits }, (_, at) =>
		at < controls
			? roleName('control', at, controls)
			: roleName(controls > 0 ? 'target' : 'wire', at - controls, qubits - controls)
	);
}

/** What each wire of `wiresOf` is for. */
export function placementRoles(placement: Placement, gates: CustomGates): string[] {
	const added = (placement.controls ?? []).map(({ open }) =>
		open ? tr('open control') : tr('control')
	);
	const own = rolesOf({ ...faceOf(placement.gate, gates), qubits: placement.qubits.length });
	return [...added, ...(added.length > 0 && own.length === 1 ? [tr('target')] : own)];
}

/** A gate with its angles and modifiers, in words: "inverse Rz(π/4) if c0=1". */
export function nameOf(placement: Placement, gates: CustomGates): string {
	const { params, inverse, power, repeat, clbits, condition } = placement;
	const angles = params?.length ? `(${paramsText(placement)})` : '';
	let gate = (placement.label ?? faceOf(placement.gate, gates).title) + angles;
	if (inverse) gate = tr('inverse {gate}', { gate });
	if (power !== undefined)
		gate = tr('{gate} to the power {power}', { gate, power: formatReal(power) });
	if (repeat !== undefined)
		gate = trn(repeat, '{gate} done once', '{gate} repeated {n} times', { gate });
	if (clbits?.length) gate = tr('{gate} into {bit}', { gate, bit: `c${clbits[0]}` });
	if (condition) gate = tr('{gate} if {condition}', { gate, condition: conditionText(condition) });
	return gate;
}

/** "H on q0", or "CNOT with control q0 and target q1". */
export function describePlacement(placement: Placement, gates: CustomGates): string {
	const gate = nameOf(placement, gates);
	const wires = wiresOf(placement).map((wire) => `q${wire}`);
	if (wires.length === 1) return tr('{gate} on {wire}', { gate, wire: wires[0] });
	const parts = placementRoles(placement, gates).map((role, at) => `${role} ${wires[at]}`);
	return tr('{gate} with {wires}', { gate, wires: listed(parts) });
}

/** "3 gates on 2 wires". */
export function circuitSummary({ placements: { length }, numQubits }: CircuitDocument): string {
	return tr('{gates} on {wires}', {
		gates: trn(length, '{n} gate', '{n} gates', { n: formatCount(length) }),
		wires: trn(numQubits, '{n} wire', '{n} wires')
	});
}
