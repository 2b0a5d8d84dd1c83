import { findGate } from '../../circuit/gates/standard.ts';
import { Gate, standardGate } from '../../circuit/model.ts';
import type { Circuit, Instruction, Operation } from '../../circuit/model.ts';
import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import type { Matrix } from '../../math/matrix.ts';
import { spellersOf } from './spellers.ts';

/** The gates that a device has, and how other gates are written with them. */
export class Basis {
	readonly #names: ReadonlySet<string>;
	readonly #oneQubit: ReturnType<typeof spellersOf>;
	#cnots?: Circuit[];

	constructor(names: readonly string[]) {
		this.#names = new Set(names);
		this.#oneQubit = spellersOf(this.#names);
	}

	/** Whether every one-qubit gate can be written exactly. */
	get isComplete(): boolean {
		return this.#oneQubit.isComplete;
	}

	has(name: string): boolean {
		return this.#names.has(name);
	}

	/** A gate of one's own that only borrows a standard name is not the device's gate. */
	includes(gate: Operation): boolean {
		return this.has(gate.name) && findGate(gate.name) === gate.record;
	}

	/** The fewest gates that equal a one-qubit matrix up to a phase. */
	spell(matrix: Matrix): readonly Gate[] | undefined {
		let best: readonly Gate[] | undefined;
		for (const speller of this.#oneQubit.spellers) {
			const gates = speller(matrix);
			if (gates && (!best || gates.length < best.length)) best = gates;
		}
		return best;
	}

	/** Whether a CNOT, or a numeric one-qubit gate, can be written exactly. */
	canWrite(gate: Operation): boolean {
		if (this.includes(gate)) return true;
		if (gate.record?.name === 'cx') return this.cnotCost < Infinity;
		if (!(gate instanceof Gate) || gate.numQubits !== 1 || !gate.hasMatrix) return false;
		return this.isComplete || this.spell(gate.toMatrix()) !== undefined;
	}

	/** The first of a gate's decompositions that has only CNOTs and writable one-qubit gates. */
	writableForm(gate: Gate): Circuit | undefined {
		const isWritable = ({ operation }: Instruction): boolean =>
			operation.numQubits === 1
				? !operation.isParameterized() && this.canWrite(operation)
				: operation.record?.name === 'cx';
		return gate.decompositions.find(({ instructions }) => instructions.every(isWritable));
	}

	/** A CNOT from qubit 0 to qubit 1, with the fewest of the basis's own two-qubit gates. */
	get cnot(): Circuit {
		const [best] = this.#cnotForms();
		if (best) return best;
		throw this.refusal((basis) =>
			tr(
				'The basis {basis} cannot express this circuit. It needs a gate that entangles, such as cx, cz or ecr.',
				{ basis }
			)
		);
	}

	/** How many of the basis's two-qubit gates a CNOT takes; infinite if none entangles. */
	get cnotCost(): number {
		if (this.has('cx')) return 1;
		const [best] = this.#cnotForms();
		return best ? pairsOf(best).length : Infinity;
	}

	/** Best first. One whose one-qubit gates cannot be spelled may still work, once they merge. */
	#cnotForms(): Circuit[] {
		const isUsable = ({ operation: gate }: Instruction): boolean =>
			this.includes(gate) || (gate instanceof Gate && gate.numQubits === 1 && gate.hasMatrix);
		const doubt = ({ instructions }: Circuit): number =>
			Number(!instructions.every(({ operation }) => this.canWrite(operation)));
		return (this.#cnots ??= standardGate('cx')
			.decompositions.filter(({ instructions }) => instructions.every(isUsable))
			.sort((a, b) => doubt(a) - doubt(b) || pairsOf(a).length - pairsOf(b).length));
	}

	/** `sentences` say what cannot be written and what to do. They get the basis as `{rz, sx, cx}`. */
	refusal(sentences: (basis: string) => string): QuantumError {
		const names = [...this.#names];
		const name = names.find((name) => !findGate(name) && findGate(name.toLowerCase()));
		const hints = name ? [tr('Gate names are in lower case, unlike {name}.', { name })] : [];
		const message = [sentences(`{${names.join(', ')}}`), ...hints].join(' ');
		return new QuantumError('invalid-basis', message);
	}
}

function pairsOf({ instructions }: Circuit): Instruction[] {
	return instructions.filter(({ qubits }) => qubits.length > 1);
}
