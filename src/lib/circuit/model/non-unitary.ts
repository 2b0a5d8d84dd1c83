import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { show } from '../arguments.ts';
import type { OperationOptions } from './notes.ts';
import { Operation } from './operation.ts';
import { joinWires, requireWireCount, type Application, type Wires } from './wires.ts';

/** Measures one qubit into one classical bit. */
export class Measure extends Operation {
	constructor(options?: OperationOptions) {
		super('measure', 1, [], options);
		if (new.target === Measure) Object.freeze(this);
	}

	override get kind(): 'measure' {
		return 'measure';
	}

	/** One qubit may be read into several bits, but several qubits would overwrite a single bit. */
	override broadcastArguments(
		qargs: readonly Wires[],
		cargs: readonly Wires[] = []
	): Application[] {
		const applications = super.broadcastArguments(qargs, cargs);
		requireWireCount(cargs.flat().length, applications.length, 'clbit', tr('This measurement'));
		return applications;
	}
}

/** Puts one qubit back to |0⟩. */
export class Reset extends Operation {
	constructor(options?: OperationOptions) {
		super('reset', 1, [], options);
		if (new.target === Reset) Object.freeze(this);
	}

	override get kind(): 'reset' {
		return 'reset';
	}
}

/** Keeps only the runs in which its last qubit has `value`, or in which its controls do not fire. */
export class Postselect extends Operation {
	readonly value: 0 | 1;
	/** For each of the first qubits, whether it fires on 1. */
	readonly controls: readonly boolean[];

	constructor(value: 0 | 1, controls: readonly boolean[] = [], options?: OperationOptions) {
		if (value !== 0 && value !== 1) {
			throw new QuantumError(
				'invalid-parameter',
				tr('A post-selection keeps 0 or 1, not {value}.', { value: show(value) })
			);
		}
		super('postselect', controls.length + 1, [value], options);
		this.value = value;
		this.controls = Object.freeze([...controls]);
		if (new.target === Postselect) Object.freeze(this);
	}

	override get kind(): 'postselect' {
		return 'postselect';
	}
}

/** Does nothing, but the compiler moves and merges no gate across it. */
export class Barrier extends Operation {
	constructor(numQubits: number, options?: OperationOptions) {
		super('barrier', numQubits, [], options);
		if (new.target === Barrier) Object.freeze(this);
	}

	override get kind(): 'barrier' {
		return 'barrier';
	}

	override broadcastArguments(qargs: readonly Wires[]): Application[] {
		return joinWires(qargs, this.numQubits, this.name);
	}
}
