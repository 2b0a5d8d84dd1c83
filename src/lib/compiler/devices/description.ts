import { isList, requireText, show } from '../../circuit/arguments.ts';
import { MAX_WIRES } from '../../circuit/limits.ts';
import { QuantumError } from '../../errors.ts';
import { msg, tr } from '../../language/translate.ts';

/** The ordered pairs of qubits that a two-qubit gate may act on: `[control, target]`. */
export type CouplingMap = readonly (readonly [number, number])[];

/** A number for each gate and its qubits: `{ cx: { '0,1': 0.01 }, sx: { '0': 0.0003 } }`. */
export type Ratings = Readonly<Record<string, Readonly<Record<string, number>>>>;

/** As `Ratings`; the qubits may also be lists, in a Map or in a list of pairs. */
type RatingsInput = Readonly<
	Record<string, Ratings[string] | Iterable<readonly [readonly number[] | string, number]>>
>;

/** A device as plain data. What is left out is unrestricted or unknown. */
export interface DeviceDescription {
	readonly name?: string;
	readonly numQubits?: number;
	readonly basisGates?: readonly string[];
	readonly couplingMap?: readonly (readonly number[])[] | null;
	/** The chance that each gate fails. */
	readonly gateErrors?: RatingsInput;
	/** In seconds. */
	readonly gateLengths?: RatingsInput;
}

export function readBasis(basisGates: unknown): string[] {
	if (isList(basisGates) || basisGates instanceof Set) {
		const names = isList(basisGates) ? basisGates : [...basisGates];
		// Unlike `every`, this stops at a hole in the list.
		const stray = names.findIndex((name) => typeof name !== 'string');
		if (names.length > 0 && stray < 0) return [...new Set(names.map(String))];
	}
	throw new QuantumError(
		'invalid-basis',
		tr("basisGates must be a list of one or more gate names, such as ['u', 'cx'].")
	);
}

export function readCouplingMap(couplingMap: unknown): CouplingMap {
	if (!isList(couplingMap)) {
		throw new QuantumError(
			'invalid-coupling-map',
			tr('couplingMap must be a list of [control, target] pairs, but it is {value}.', {
				value: show(couplingMap)
			})
		);
	}
	return Array.from(couplingMap, (link, index) => {
		if (isList(link) && link.length === 2 && link[0] !== link[1]) {
			const [control, target] = link;
			if (isQubit(control) && isQubit(target)) return [control, target];
		}
		throw new QuantumError(
			'invalid-coupling-map',
			tr('Link {index} of couplingMap must be two different qubits from 0 to {limit}.', {
				index: index + 1,
				limit: MAX_WIRES - 1
			})
		);
	});
}

function isQubit(value: unknown): value is number {
	return typeof value === 'number' && Number.isInteger(value) && value >= 0 && value < MAX_WIRES;
}

export function readRatings(ratings: unknown, option: 'gateErrors' | 'gateLengths'): Ratings {
	const most = option === 'gateErrors' ? 1 : Number.MAX_VALUE;
	const readOne = (gate: string, [qubits, value]: readonly unknown[]): [string, number] => {
		const parts = isList(qubits) ? qubits : [qubits];
		const text = parts.every((part) => ['string', 'number'].includes(typeof part))
			? parts.join()
			: '';
		const key = text
			.match(/^[[(]?\s*\d+(\s*[,_ -]\s*\d+)*,?\s*[\])]?$/)?.[0]
			.match(/\d+/g)
			?.join();
		if (key !== undefined && typeof value === 'number' && value >= 0 && value <= most)
			return [key, value];
		const values = { name: `${option}.${gate}`, value: show(value), qubits: show(text) };
		throw new QuantumError(
			'invalid-option',
			option === 'gateErrors'
				? tr(
						"{name} must give chances from 0 to 1 for qubits such as '0,1', but it gives {value} for {qubits}.",
						values
					)
				: tr(
						"{name} must give times of 0 seconds or more for qubits such as '0,1', but it gives {value} for {qubits}.",
						values
					)
		);
	};
	return Object.fromEntries(
		entriesOf(ratings, option).map(([key, byQubits]) => {
			const gate = requireText(key, msg('The name of a gate'));
			return [
				gate,
				Object.fromEntries(entriesOf(byQubits, option).map((entry) => readOne(gate, entry)))
			];
		})
	);
}

function entriesOf(table: unknown, option: string): (readonly unknown[])[] {
	const refuse = (): never => {
		throw new QuantumError(
			'invalid-option',
			tr('{name} must look like {example}.', { name: option, example: "{ cx: { '0,1': 0.01 } }" })
		);
	};
	if (typeof table === 'object' && table !== null) {
		const entries = table instanceof Map || isList(table) ? table : Object.entries(table);
		return Array.from<unknown, readonly unknown[]>(entries, (entry) =>
			isList(entry) ? entry : refuse()
		);
	}
	return refuse();
}

export function ratingOf(
	ratings: Ratings,
	gate: string,
	qubits: readonly number[]
): number | undefined {
	return Object.hasOwn(ratings, gate) ? ratings[gate][qubits.join()] : undefined;
}
