import { msg } from '../../language/translate.ts';
import type { CouplingMap, DeviceDescription, Ratings } from './description.ts';

/** A made-up device, with figures of the size that real ones of its kind have. */
export interface ExampleDevice extends DeviceDescription {
	readonly id: string;
	readonly name: string;
	readonly summary: string;
	readonly numQubits: number;
	readonly basisGates: readonly string[];
	readonly couplingMap: CouplingMap;
	readonly gateErrors: Ratings;
	readonly gateLengths: Ratings;
	/** Where to draw each qubit, in units of about one link. */
	readonly positions: readonly (readonly [x: number, y: number])[];
}

type Figures = [error: number, nanoseconds: number];

interface Sketch extends Pick<ExampleDevice, 'id' | 'name' | 'summary' | 'positions'> {
	oneQubit: Record<string, Figures>;
	entangler: string;
	links: [control: number, target: number, ...Figures][];
	bothWays?: boolean;
}

const NANOSECONDS = 1e9;

function defineDevice({ oneQubit, entangler, links, bothWays, ...rest }: Sketch): ExampleDevice {
	const directed = links.flatMap(([a, b, ...figures]): Sketch['links'] =>
		bothWays
			? [
					[a, b, ...figures],
					[b, a, ...figures]
				]
			: [[a, b, ...figures]]
	);
	const ratings = (pick: (figures: Figures) => number): Ratings =>
		Object.fromEntries([
			...Object.entries(oneQubit).map(([gate, figures]) => [
				gate,
				Object.fromEntries(rest.positions.map((_, qubit) => [qubit, pick(figures)]))
			]),
			[
				entangler,
				Object.fromEntries(directed.map(([a, b, ...figures]) => [`${a},${b}`, pick(figures)]))
			]
		]);
	return {
		...rest,
		numQubits: rest.positions.length,
		basisGates: [...Object.keys(oneQubit), entangler],
		couplingMap: directed.map(([a, b]) => [a, b]),
		gateErrors: ratings(([error]) => error),
		gateLengths: ratings(([, length]) => length / NANOSECONDS)
	};
}

function circle(count: number, radius: number): [number, number][] {
	return Array.from({ length: count }, (_, index) => {
		const angle = (2 * Math.PI * index) / count;
		return [radius * Math.sin(angle), -radius * Math.cos(angle)];
	});
}

/** On these chips a turn about z is only bookkeeping, so it is instant and perfect. */
const PULSED: Sketch['oneQubit'] = { rz: [0, 0], sx: [0.0003, 35], x: [0.0003, 35] };

export const EXAMPLE_DEVICES: readonly ExampleDevice[] = [
	defineDevice({
		id: 'line',
		name: msg('Line'),
		summary: msg('Five qubits in a row. Each CNOT works in one direction only.'),
		positions: [0, 1, 2, 3, 4].map((x) => [x, 0]),
		oneQubit: PULSED,
		entangler: 'cx',
		links: [
			[0, 1, 0.007, 300],
			[1, 2, 0.009, 340],
			[2, 3, 0.006, 280],
			[3, 4, 0.011, 410]
		]
	}),
	defineDevice({
		id: 'tee',
		name: msg('Tee'),
		summary: msg('Five qubits in a T. It entangles with one-way ECR gates.'),
		positions: [
			[0, 0],
			[1, 0],
			[2, 0],
			[1, 1],
			[1, 2]
		],
		oneQubit: PULSED,
		entangler: 'ecr',
		links: [
			[1, 0, 0.006, 530],
			[1, 2, 0.008, 560],
			[3, 1, 0.007, 530],
			[3, 4, 0.005, 590]
		]
	}),
	defineDevice({
		id: 'grid',
		name: msg('Grid'),
		summary: msg('Six qubits with fast CZ gates. One link is poor, so circuits go round it.'),
		positions: [
			[0, 0],
			[0, 1],
			[1, 0],
			[1, 1],
			[2, 0],
			[2, 1]
		],
		oneQubit: { rx: [0.0008, 25], ry: [0.0008, 25] },
		entangler: 'cz',
		bothWays: true,
		links: [
			[0, 1, 0.004, 40],
			[0, 2, 0.005, 42],
			[1, 3, 0.004, 38],
			[2, 3, 0.06, 44],
			[2, 4, 0.005, 40],
			[3, 5, 0.006, 46],
			[4, 5, 0.004, 40]
		]
	}),
	defineDevice({
		id: 'ions',
		name: msg('Ions'),
		summary: msg('Five trapped ions. Every pair is linked, and the gates are precise but slow.'),
		positions: circle(5, 1.1),
		oneQubit: { rx: [0.00005, 10_000], ry: [0.00005, 10_000], rz: [0, 0] },
		entangler: 'rxx',
		bothWays: true,
		links: [0, 1, 2, 3].flatMap((a) =>
			[1, 2, 3, 4].slice(a).map((b): Sketch['links'][number] => [a, b, 0.002, 200_000])
		)
	})
];
