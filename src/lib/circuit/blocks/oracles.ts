import { QuantumError } from '../../errors.ts';
import { msg, tr } from '../../language/translate.ts';
import { range } from '../../math/bits.ts';
import { requireCount, requireOption } from '../arguments.ts';
import { MAX_WIRES } from '../limits.ts';
import { forEachProduct, parseFormula, valueOf } from './formula.ts';
import { spelling, type When } from './network.ts';
import { MAX_REGISTER_WIDTH, type BlockRecord } from './record.ts';
import type { BlockSettings } from './settings.ts';

const MAX_TABLE_WIDTH = 16;

/** A function from a number to a bit. */
interface Predicate {
	readonly width: number;
	readonly name: string;
	readonly value: (input: number) => number;
	/** Gives sets of controls, of which an odd number fire just where it is 1. */
	readonly products: (found: (when: When) => void) => void;
}

function readPredicate({ formula, table, width }: BlockSettings): Predicate {
	if (table !== undefined && formula === undefined) return tablePredicate(table, width);
	if (formula === undefined || table !== undefined) {
		throw new QuantumError('invalid-option', tr('An oracle needs either a formula or a table.'));
	}
	const parsed = parseFormula(formula);
	const letters = formula.match(/[a-z]/gi) ?? [];
	const needed = Math.max(1, ...letters.map((letter) => parseInt(letter, 36) - 9));
	return {
		width: requireCount(width ?? needed, 'width', [needed, MAX_REGISTER_WIDTH]),
		name: formula.replace(/\s/g, ''),
		value: (input) => valueOf(parsed, input),
		products: (found) => forEachProduct(parsed, [], found)
	};
}

function tablePredicate(table: string, given?: number): Predicate {
	const width =
		typeof table === 'string' && /^[01]{2,}$/.test(table) ? Math.log2(table.length) : NaN;
	const complaint = msg(
		'{name} must have a 0 or 1 for each input, such as “0110” for two wires, but it is {value}.'
	);
	requireOption('table', table, Number.isInteger(width) && (given ?? width) === width, complaint);
	function split(part: string, when: When, found: (when: When) => void): void {
		if (!part.includes('1')) return;
		if (!part.includes('0')) return found(when);
		const [zero, one] = [part.slice(0, part.length / 2), part.slice(part.length / 2)];
		if (zero === one) return split(zero, when, found);
		const qubit = Math.log2(zero.length);
		split(zero, [...when, { qubit, open: true }], found);
		split(one, [...when, { qubit }], found);
	}
	return {
		width: requireCount(width, 'width', [1, MAX_TABLE_WIDTH]),
		name: width > 3 ? `${table.slice(0, 8)}…` : table,
		value: (input) => +(table[input] === '1'),
		products: (found) => split(table, [], found)
	};
}

/** Flips one more wire, its last, where the function is 1. */
export const bitOracle: BlockRecord = {
	takes: ['formula', 'table', 'width'],
	plan(settings) {
		const { width, name, value, products } = readPredicate(settings);
		return {
			numQubits: width + 1,
			label: `⊕(${name})`,
			permutation: () => (index) => index ^ (value(index & ((1 << width) - 1)) << width),
			define: (network) => products((when) => network.flip(width, when))
		};
	}
};

export const phaseOracle: BlockRecord = {
	takes: ['formula', 'table', 'width'],
	plan(settings) {
		const { width, name, value, products } = readPredicate(settings);
		return {
			numQubits: width,
			label: `±(${name})`,
			permutation: () => (index) => (value(index) ? ~index : index),
			define: (network) => products((when) => network.negate(when))
		};
	}
};

/** 2|s⟩⟨s| − 1, where |s⟩ is the even superposition: each amplitude is reflected in their mean. */
export const diffusion: BlockRecord = {
	takes: ['width'],
	plan({ width }) {
		const wires = range(requireCount(width, 'width', [1, MAX_WIRES]));
		return {
			numQubits: wires.length,
			label: '2|s⟩⟨s|−1',
			define(network) {
				for (const wire of wires) network.gate('h', [wire]);
				network.negate(spelling(wires, 0));
				network.negate([]);
				for (const wire of wires) network.gate('h', [wire]);
			}
		};
	}
};
