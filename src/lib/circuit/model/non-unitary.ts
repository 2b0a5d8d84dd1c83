import { tr } from '../../language/translate.ts';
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
