// Quirk's arithmetic reads its inputs A, B and R from other cells. Our blocks hold theirs.
import type { Source } from '../../circuit/blocks/network.ts';
import type { BlockSettings, Relation } from '../../circuit/blocks/settings.ts';
import { block, BlockGate, Circuit, ScalableGate, splitInverse } from '../../circuit/model.ts';
import type { BlockName, Gate } from '../../circuit/model.ts';
import { standardGate } from '../../circuit/model.ts';
import { range } from '../../math/bits.ts';
import { SCALABLE_IDS, type Effect } from './families.ts';
import type { Cell } from './schema.ts';

/** A cell whose gate depends on the inputs that it finds. */
export interface ArithmeticPiece {
	readonly kind: 'arithmetic';
	readonly height: number;
	readonly effect: Effect;
	/** The letters of its inputs, in the order of its gate's wires. */
	readonly needs: readonly string[];
	/** On the wires of the inputs that have any, then its own. Undefined where Quirk disables it. */
	readonly gateFor: (inputs: readonly Source[]) => Gate | undefined;
}

interface Pairing {
	/** Of the gate and of its inverse, without the height. */
	readonly ids: readonly string[];
	readonly family: BlockName;
	/** The letters that stand for our `a`, `b` and `modulus`. */
	readonly letters: string;
	readonly relation?: Relation;
}

const OPERANDS = ['a', 'b', 'modulus'] as const;
const RELATIONS: readonly Relation[] = ['<', '<=', '>', '>=', '==', '!='];

const PAIRINGS: readonly Pairing[] = [
	{ ids: ['+=A', '-=A'], family: 'add', letters: 'A--' },
	{ ids: ['+=AB', '-=AB'], family: 'add', letters: 'AB-' },
	{ ids: ['+AmodR', '-AmodR'], family: 'add', letters: 'A-R' },
	{ ids: ['+ABmodR', '-ABmodR'], family: 'add', letters: 'ABR' },
	{ ids: ['incmodR', 'decmodR'], family: 'add', letters: '--R' },
	{ ids: ['+=AA', '-=AA'], family: 'add_square', letters: 'A--' },
	{ ids: ['+cntA', '-cntA'], family: 'add_ones', letters: 'A--' },
	{ ids: ['*A', '/A'], family: 'multiply', letters: 'A--' },
	{ ids: ['*AmodR', '/AmodR'], family: 'multiply', letters: 'A-R' },
	{ ids: ['*BToAmodR', '/BToAmodR'], family: 'multiply', letters: 'BAR' },
	{ ids: ['^=A'], family: 'xor', letters: 'A--' },
	{ ids: ['Flip<A'], family: 'reflect', letters: 'A--' },
	...RELATIONS.map((relation): Pairing => {
		const ids = [`^A${relation.replace('==', '=')}B`];
		return { ids, family: 'compare', letters: 'AB-', relation };
	})
];

/** The most that Quirk lets one type for an input. */
const LARGEST_CONSTANT = 2 ** 16 - 1;

export function arithmeticPiece(
	id: string,
	height: number | undefined
): ArithmeticPiece | undefined {
	const [, axis, minus] = /^([XYZ])\^\((-?)A\/2\^n\)$/.exec(id) ?? [];
	if (axis) return turnByInput(id, axis, minus ? -1 : 1);
	const pairing = PAIRINGS.find(({ ids }) => ids.includes(id));
	if (!pairing || (height === undefined) !== (pairing.family === 'compare')) return undefined;
	const { ids, family, letters, relation } = pairing;
	const operands = OPERANDS.filter((_, at) => letters[at] !== '-');
	const gateFor = (inputs: readonly Source[]): Gate => {
		const given = inputs.map((input, at) => [
			operands[at],
			typeof input === 'number' ? input : { width: input.length }
		]);
		const settings: BlockSettings = { width: height, a: 1, relation, ...Object.fromEntries(given) };
		if (id === ids[0]) return block(family, settings);
		return family === 'add' ? block('subtract', settings) : block(family, settings).inverse();
	};
	const needs = [...letters.replaceAll('-', '')];
	return { kind: 'arithmetic', height: height ?? 1, effect: 'permute', needs, gateFor };
}

/** A Pauli gate to the power A/2ⁿ, where n is the width of A, which therefore cannot be a constant. */
function turnByInput(name: string, axis: string, sign: number): ArithmeticPiece {
	const gateFor = ([input]: readonly Source[]): Gate | undefined => {
		if (typeof input === 'number') return undefined;
		const circuit = new Circuit(input.length + 1);
		for (const bit of range(input.length)) {
			const power = standardGate(axis.toLowerCase()).power(sign * 2 ** (bit - input.length), {
				annotated: true
			});
			circuit.append(power.control(1), [bit, input.length]);
		}
		return circuit.toGate({ name });
	};
	return {
		kind: 'arithmetic',
		height: 1,
		effect: axis === 'Z' ? 'phase' : 'mix',
		needs: ['A'],
		gateFor
	};
}

/** How Quirk writes a block. */
interface BlockCells {
	/** Each goes in a column of its own, before the block's. */
	readonly constants: readonly Cell[];
	readonly cells: readonly [wire: number, cell: Cell][];
	/** The wires that it changes. */
	readonly target: readonly number[];
}

export function isRun(wires: readonly number[]): boolean {
	return wires.every((wire, at) => wire === wires[0] + at);
}

/** Undefined where Quirk has no such gate, or cannot put it on these wires. */
export function blockCells(gate: Gate, qubits: readonly number[]): BlockCells | undefined {
	const { base, isInverse } = splitInverse(gate);
	if (base instanceof BlockGate && base.isIntact) return arithmeticCells(base, isInverse, qubits);
	const isTabled = base instanceof ScalableGate && base.name === base.scalable.gateName;
	const known = isTabled && SCALABLE_IDS.find(({ record }) => record === base.scalable);
	if (!known || !isRun(qubits)) return undefined;
	return {
		constants: [],
		cells: [[qubits[0], known.ids[+isInverse] + qubits.length]],
		target: qubits
	};
}

function arithmeticCells(
	{ family, settings }: BlockGate,
	isInverse: boolean,
	qubits: readonly number[]
): BlockCells | undefined {
	const isSubtraction = family === 'subtract';
	const pairing = PAIRINGS.find(
		(one) =>
			one.family === (isSubtraction ? 'add' : family) &&
			one.relation === settings.relation &&
			OPERANDS.every((name, at) => (settings[name] === undefined) === (one.letters[at] === '-'))
	);
	if (!pairing || settings.scratch) return undefined;
	const constants: Cell[] = [];
	const cells: [number, Cell][] = [];
	const target = [...qubits];
	for (const [at, name] of OPERANDS.entries()) {
		const [operand, letter] = [settings[name], pairing.letters[at]];
		if (typeof operand === 'number') {
			if (operand > LARGEST_CONSTANT) return undefined;
			constants.push({ id: `set${letter}`, arg: operand });
		} else if (operand) {
			const wires = target.splice(0, operand.width);
			const isReversed = !isRun(wires);
			if (isReversed && (letter === 'R' || !isRun(wires.reverse()))) return undefined;
			cells.push([wires[0], `${isReversed ? 'rev' : ''}input${letter}${wires.length}`]);
		}
	}
	if (!isRun(target)) return undefined;
	const id = pairing.ids[+(isInverse !== isSubtraction)] ?? pairing.ids[0];
	cells.push([target[0], family === 'compare' ? id : id + target.length]);
	return { constants, cells, target };
}
