import { faceOf } from '$lib/circuit/drawing/gate-face.ts';
import { findGate, standardGates } from '$lib/circuit/gates/standard.ts';
import type { ExampleDevice } from '$lib/compiler/devices/examples.ts';
import { msg, tr } from '$lib/language/translate.ts';
import { range } from '$lib/math/bits.ts';
import type { OwnDevice } from '$lib/storage/records/synthesis.ts';
import { MAX_QUBITS } from '$lib/compiler/workbench/types.ts';

export const OWN_DEVICE = { id: 'own', name: msg('Your own') };

export interface FieldProblem {
	field: keyof OwnDevice;
	message: string;
}

const LINK = /^q?(\d+)(-|>|<)q?(\d+)$/;
const MAX_NANOSECONDS = 1e9;

/** A gate by its name, or by the label that the app shows for it, such as √X or CNOT. */
function gateCalled(word: string): string | undefined {
	const lower = word.toLowerCase();
	return (
		findGate(lower) ?? standardGates.find(({ name }) => faceOf(name).label.toLowerCase() === lower)
	)?.name;
}

/** The device that the fields describe, with at least `numQubits` qubits; or what is wrong. */
export function readOwnDevice(typed: OwnDevice, numQubits: number): ExampleDevice | FieldProblem {
	const words = typed.gates.match(/[^\s,;'"{}[\]]+/g) ?? [];
	const basisGates = words.flatMap((word) => gateCalled(word) ?? []);
	const unknown = words.find((word) => !gateCalled(word));
	if (unknown !== undefined || basisGates.length === 0) {
		const cause =
			unknown === undefined
				? tr('Name at least one gate.')
				: tr('There is no gate “{name}”.', { name: unknown });
		return {
			field: 'gates',
			message: `${cause} ${tr('Use names such as u, h, t, rz, sx, cx, cz or ecr.')}`
		};
	}
	const couplingMap = readLinks(typed.links);
	if (typeof couplingMap === 'string') return { field: 'links', message: couplingMap };
	const [percent, nanoseconds] = [typed.errorPercent, typed.nanoseconds].map((text) =>
		Number(text.replace(',', '.'))
	);
	if (!(percent >= 0 && percent <= 100))
		return { field: 'errorPercent', message: tr('The error must be a number from 0 to 100.') };
	if (!(nanoseconds >= 0 && nanoseconds <= MAX_NANOSECONDS)) {
		return { field: 'nanoseconds', message: tr('The time must be a number from 0 to a billion.') };
	}
	const entanglers = basisGates.filter((gate) => findGate(gate)?.qubits === 2);
	const rated = (value: number): ExampleDevice['gateErrors'] =>
		Object.fromEntries(
			entanglers.map((gate) => [
				gate,
				Object.fromEntries(couplingMap.map((link) => [link.join(), value]))
			])
		);
	const width = Math.max(numQubits, ...couplingMap.flat().map((qubit) => qubit + 1));
	return {
		...OWN_DEVICE,
		summary: tr('Its one-qubit gates count as instant and perfect.'),
		numQubits: width,
		basisGates,
		couplingMap,
		gateErrors: rated(percent / 100),
		gateLengths: rated(nanoseconds * 1e-9),
		positions: ring(width)
	};
}

/** `0-1` links both ways, and `0>1` only with 0 as the control. */
function readLinks(text: string): [number, number][] | string {
	const plain = text
		.replace(/<->|[↔–−]/g, '-')
		.replace(/->|→/g, '>')
		.replace(/<-|←/g, '<')
		.replace(/\s+/g, ' ')
		.replace(/ ?([-<>]) ?/g, '$1');
	const links = new Map<string, [number, number]>();
	for (const word of plain.match(/[^\s,;]+/g) ?? []) {
		const [, first, way, second] = LINK.exec(word) ?? [];
		const [a, b] = [Number(first), Number(second)];
		if (!way || a === b)
			return tr('“{word}” is not a link. Join two qubits, as in 0-1 or 0>1.', { word });
		if (Math.max(a, b) >= MAX_QUBITS.state)
			return tr('“{word}” goes past qubit {last}, the last that a device here can have.', {
				word,
				last: MAX_QUBITS.state - 1
			});
		if (way !== '<') links.set(`${a},${b}`, [a, b]);
		if (way !== '>') links.set(`${b},${a}`, [b, a]);
	}
	return [...links.values()];
}

/** Neighbours are a link's length apart. */
export function ring(count: number): [number, number][] {
	const radius = count < 2 ? 0 : 0.5 / Math.sin(Math.PI / count);
	return range(count).map((qubit) => {
		const angle = (Math.PI * (2 * qubit - 1)) / count;
		return [radius * Math.sin(angle), -radius * Math.cos(angle)];
	});
}
