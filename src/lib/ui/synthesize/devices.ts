import { EXAMPLE_DEVICES, type ExampleDevice } from '$lib/compiler/devices/examples.ts';
import { msg, tr, trStored } from '$lib/language/translate.ts';
import { range } from '$lib/math/bits.ts';
import type { OwnDevice } from '$lib/storage/records/synthesis.ts';
import { OWN_DEVICE, readOwnDevice, ring, type FieldProblem } from './own-device.ts';

export const IDEAL = { id: 'ideal', name: msg('Ideal') };

export const DEVICE_CHOICES = [IDEAL, ...EXAMPLE_DEVICES, OWN_DEVICE];

/** The ideal device is as wide as the input. */
export function deviceOf(
	id: string,
	own: OwnDevice,
	numQubits: number
): ExampleDevice | FieldProblem {
	if (id === OWN_DEVICE.id) return readOwnDevice(own, numQubits);
	const example = EXAMPLE_DEVICES.find((device) => device.id === id);
	if (example)
		return { ...example, summary: `${trStored(example.summary)} ${tr('This device is made up.')}` };
	const qubits = range(numQubits);
	return {
		...IDEAL,
		summary: tr(
			'Any one-qubit gate, a CNOT between any two qubits, and no noise. Real devices have fewer gates and links.'
		),
		numQubits,
		basisGates: [],
		couplingMap: qubits.flatMap((a) => qubits.filter((b) => b !== a).map((b) => [a, b] as const)),
		gateErrors: {},
		gateLengths: {},
		positions: ring(numQubits)
	};
}

export interface Link {
	/** For a one-way link, the control comes first. */
	from: number;
	to: number;
	isOneWay: boolean;
	/** The chance that a gate on it fails. */
	error?: number;
}

/** Each linked pair once. */
export function linksOf({ couplingMap, gateErrors }: ExampleDevice): Link[] {
	const listed = new Set(couplingMap.map((link) => link.join()));
	return couplingMap
		.map(([from, to]) => ({
			from,
			to,
			isOneWay: !listed.has(`${to},${from}`),
			error: Object.values(gateErrors).find((errors) => `${from},${to}` in errors)?.[
				`${from},${to}`
			]
		}))
		.filter(({ from, to, isOneWay }) => isOneWay || from < to);
}
