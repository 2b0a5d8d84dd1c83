import { readOptions, requireCount, requireText } from '../../circuit/arguments.ts';
import { MAX_WIRES } from '../../circuit/limits.ts';
import type { Circuit } from '../../circuit/model.ts';
import { requireCircuit } from '../../circuit/model.ts';
import { QuantumError } from '../../errors.ts';
import { msg, tr, trStored } from '../../language/translate.ts';
import { ratingOf, readBasis, readCouplingMap, readRatings } from './description.ts';
import type { CouplingMap, DeviceDescription, Ratings } from './description.ts';
import { EXAMPLE_DEVICES } from './examples.ts';

export interface Estimate {
	/** Seconds along the slowest chain of gates. */
	duration: number;
	/** The chance that no gate fails. Idle qubits are taken not to decay. */
	success: number;
}

/** All that the compiler knows about a device. */
export class Target {
	readonly name: string;
	/** Unless stated, as many as its links reach. */
	readonly numQubits: number;
	readonly basisGates: readonly string[];
	/** Null when every pair of qubits is linked both ways. */
	readonly couplingMap: CouplingMap | null;
	readonly gateErrors: Ratings;
	readonly gateLengths: Ratings;

	constructor(description?: DeviceDescription) {
		const { name, numQubits, basisGates, couplingMap, gateErrors, gateLengths } =
			readOptions(description);
		this.name = requireText(name ?? tr('the device'), msg('The name of a device'));
		this.basisGates = readBasis(basisGates ?? ['u', 'cx']);
		this.couplingMap = couplingMap == null ? null : readCouplingMap(couplingMap);
		this.gateErrors = readRatings(gateErrors ?? {}, 'gateErrors');
		this.gateLengths = readRatings(gateLengths ?? {}, 'gateLengths');
		this.numQubits = requireCount(
			numQubits ?? widthOf(this.couplingMap),
			'numQubits',
			[1, MAX_WIRES],
			'invalid-option'
		);
		const stray = this.couplingMap?.flat().find((qubit) => qubit >= this.numQubits);
		if (stray !== undefined) {
			throw new QuantumError(
				'invalid-coupling-map',
				tr('couplingMap uses qubit {qubit}, but the device has qubits 0 to {last}.', {
					qubit: stray,
					last: this.numQubits - 1
				})
			);
		}
	}

	/** Small devices to try things on. Their layouts and figures are made up. */
	static examples(): Target[] {
		return EXAMPLE_DEVICES.map(
			(device) =>
				new Target({ ...device, name: tr('{device} (made up)', { device: trStored(device.name) }) })
		);
	}

	/** For a circuit compiled for this device. A gate with no rating is taken as instant and perfect. */
	estimate(circuit: Circuit): Estimate {
		requireCircuit(circuit, 'estimate');
		const freeAt = new Float64Array(circuit.numQubits + circuit.numClbits);
		let [duration, success] = [0, 1];
		for (const { operation, qubits, clbits } of circuit.instructions) {
			const bits = [...clbits, ...operation.conditionBits].map((bit) => circuit.numQubits + bit);
			const wires = [...qubits, ...bits];
			const start = Math.max(0, ...wires.map((wire) => freeAt[wire]));
			const end = start + (ratingOf(this.gateLengths, operation.name, qubits) ?? 0);
			for (const wire of wires) freeAt[wire] = end;
			duration = Math.max(duration, end);
			success *= 1 - (ratingOf(this.gateErrors, operation.name, qubits) ?? 0);
		}
		return { duration, success };
	}
}

function widthOf(links: CouplingMap | null): number {
	return links?.reduce((most, link) => Math.max(most, link[0] + 1, link[1] + 1), 1) ?? MAX_WIRES;
}
