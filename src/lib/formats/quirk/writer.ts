import { conditionBits } from '../../circuit/condition.ts';
import type { Control } from '../../circuit/document/types.ts';
import type { Circuit, Gate } from '../../circuit/model.ts';
import { unhandledKind } from '../../circuit/operations/kinds.ts';
import { msg, tr } from '../../language/translate.ts';
import { range } from '../../math/bits.ts';
import { passingValues } from '../export/conditions.ts';
import { cannotHoldNoise, cannotWrite, flatten } from '../export/steps.ts';
import type { FlatStep } from '../export/steps.ts';
import { requireReadable, requireWithin } from '../limits.ts';
import type { CircuitWriter } from '../writer.ts';
import { blockCells, isRun } from './arithmetic.ts';
import { Cells, columnsTaken } from './cells.ts';
import { quirkLink } from './link.ts';
import { effectOf, MEASURE_ID, SWAP_ID } from './pieces.ts';
import { BITS_VERSION, MOST_WIRES } from './schema.ts';
import type { Cell } from './schema.ts';

const MOST_MATRIX_WIRES = 4;

export const quirkWriter: CircuitWriter = {
	title: msg('Quirk link'),
	purpose: msg('Opens the circuit in Quirk, the drag-and-drop simulator at algassert.com.'),
	extension: 'txt',
	mediaType: 'text/plain',
	needsValues: true,
	write({ circuit }) {
		const link = quirkLink(new QuirkExport(circuit).toJson());
		requireReadable(() => requireWithin('bytes', link.length));
		return link;
	}
};

/** A tall gate covers neighbouring wires, in order. */
function isNative(gate: Gate, { qubits }: FlatStep): boolean {
	if (gate.record?.name === 'swap' || blockCells(gate, qubits)) return true;
	if (gate.isParameterized()) return /^(?:r[xyz]|p|u1)$/.test(gate.record?.name ?? '');
	return gate.hasMatrix && isRun(qubits) && qubits.length > 0 && qubits.length <= MOST_MATRIX_WIRES;
}

function isPhase(gate: Gate): boolean {
	if (gate.isParameterized()) return gate.name !== 'rx' && gate.name !== 'ry';
	return gate.hasMatrix && effectOf(gate.toMatrix()) === 'phase';
}

function neverFire(controls: readonly Control[]): boolean {
	return controls.some((a) => controls.some((b) => a.qubit === b.qubit && !a.open !== !b.open));
}

function dotOf({ qubit, open }: Control): [number, Cell] {
	return [qubit, open ? '◦' : '•'];
}

class QuirkExport {
	readonly #cells = new Cells();
	readonly #columns: Cell[][] = [];
	/** Columns without controls or swaps, which more gates can join. */
	readonly #shareable = new Set<number>();
	readonly #nextFree: number[];
	readonly #used = new Set<number>();
	readonly #measured = new Set<number>();
	/** The wire that holds each classical bit. */
	readonly #bits: (number | null)[];

	constructor(readonly circuit: Circuit) {
		if (circuit.numQubits > MOST_WIRES)
			throw cannotWrite(tr('Quirk cannot express more than {most} wires.', { most: MOST_WIRES }));
		this.#nextFree = range(circuit.numQubits).fill(0);
		this.#bits = range(circuit.numClbits).map(() => null);
	}

	toJson(): unknown {
		for (const step of flatten(this.circuit, isNative).steps) this.#add(step);
		const last = this.circuit.numQubits - 1;
		// Quirk does not store the number of wires, so an idle last one needs a spacer.
		if (this.#nextFree[last] === 0) this.#place([[last, '…']], [last]);
		const gates = this.#cells.customGates;
		const isPlainOrder =
			String(this.#bits) === String([...this.#measured].sort((a, b) => a - b)) &&
			!this.#bits.includes(null);
		return {
			cols: this.#columns,
			...(gates.length > 0 && { gates }),
			...(!isPlainOrder && { gatewright: { version: BITS_VERSION, bits: this.#bits } })
		};
	}

	#add(step: FlatStep): void {
		const [qubit] = step.qubits;
		switch (step.kind) {
			case 'gate':
				for (const tests of this.#alternatives(step)) this.#addGate(step.gate, step, tests);
				return;
			case 'measure':
				for (const tests of this.#alternatives(step)) {
					if (tests.length > 0)
						throw cannotWrite(tr('Quirk cannot express a measurement under a condition.'));
					this.#measure(qubit, step.clbits[0]);
				}
				return;
			case 'reset':
				if (!this.#used.has(qubit) || this.#alternatives(step).length === 0) return;
				throw cannotWrite(
					tr('Quirk cannot express the reset of q{wire} after it has been used.', { wire: qubit })
				);
			case 'channel':
				throw cannotHoldNoise(tr('Quirk'), step.channel);
			case 'postselect':
				for (const tests of this.#alternatives(step))
					this.#addPostselection(step.value, step, tests);
				return;
			case 'barrier':
				return;
			default:
				unhandledKind(step);
		}
	}

	/** A condition becomes controls on measured wires, once for each way in which it can hold. */
	#alternatives({ condition }: FlatStep): Control[][] {
		if (!condition) return [[]];
		const bits = conditionBits(condition).filter((bit) => this.#bits[bit] !== null);
		const values = passingValues(condition, bits);
		if (!values)
			throw cannotWrite(
				tr('Quirk cannot express this test on {count} bits.', { count: bits.length })
			);
		return values.map((value) =>
			bits.map((bit, place) => ({
				qubit: this.#bits[bit] ?? 0,
				open: ((value >> BigInt(place)) & 1n) === 0n
			}))
		);
	}

	#addGate(gate: Gate, { qubits, controls }: FlatStep, tests: readonly Control[]): void {
		const all = [...controls, ...tests];
		if (neverFire(all)) return;
		const block = blockCells(gate, qubits);
		const isTested = (wire: number): boolean => all.some(({ qubit }) => qubit === wire);
		const reused = (block?.target ?? qubits).find((qubit) => this.#measured.has(qubit));
		if (block && qubits.some((qubit) => isTested(qubit) && !block.target.includes(qubit))) {
			throw cannotWrite(tr('Quirk cannot express a block under a condition on its own input.'));
		}
		const isAllowed = reused === undefined || (isPhase(gate) && !qubits.some(isTested));
		if (!isAllowed)
			throw cannotWrite(
				tr('Quirk cannot express a gate that changes q{wire} after it has been measured.', {
					wire: reused
				})
			);
		const targets =
			block?.cells ??
			(gate.record?.name === 'swap'
				? qubits.map((qubit): [number, Cell] => [qubit, SWAP_ID])
				: [[qubits[0], this.#cells.of(gate)] as [number, Cell]]);
		// A constant is two columns wide, and holds for every later column until it is set again.
		for (const constant of block?.constants ?? []) this.#columns.push([constant], []);
		if (block?.constants.length) this.#nextFree[qubits[0]] = this.#columns.length;
		this.#place([...targets, ...all.map(dotOf)], [...qubits, ...all.map(({ qubit }) => qubit)]);
		for (const qubit of qubits) this.#used.add(qubit);
	}

	#addPostselection(
		value: 0 | 1,
		{ qubits: [qubit], controls }: FlatStep,
		tests: readonly Control[]
	): void {
		const all = [...controls, ...tests];
		if (neverFire([...all, { qubit, open: value === 1 }])) return;
		// A test of the wire itself can only be for the value that is thrown away.
		const others = all.filter((control) => control.qubit !== qubit);
		this.#place(
			[[qubit, `|${value}⟩⟨${value}|`], ...others.map(dotOf)],
			[qubit, ...others.map((control) => control.qubit)]
		);
	}

	#measure(qubit: number, clbit: number): void {
		if (!this.#measured.has(qubit)) this.#place([[qubit, MEASURE_ID]], [qubit]);
		this.#measured.add(qubit);
		this.#bits[clbit] = qubit;
	}

	/** A single cell joins the earliest column that it can; anything more gets a new column. */
	#place(cells: readonly (readonly [wire: number, cell: Cell])[], wires: readonly number[]): void {
		const earliest = Math.max(...wires.map((wire) => this.#nextFree[wire]));
		const width = Math.max(...cells.map(([, cell]) => columnsTaken(cell)));
		const canJoin = cells.length === 1 && width === 1 && this.#shareable.has(earliest);
		const index = canJoin ? earliest : this.#columns.length;
		requireWithin('operations', index);
		while (this.#columns.length < index + width) this.#columns.push([]);
		if (cells.length === 1) this.#shareable.add(index);
		const column = this.#columns[index];
		for (const [wire, cell] of cells) {
			while (column.length < wire) column.push(1);
			column[wire] = cell;
		}
		for (const wire of wires) this.#nextFree[wire] = index + width;
	}
}
