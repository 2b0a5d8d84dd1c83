import { QuantumError } from '../../errors.ts';
import { msg, tr } from '../../language/translate.ts';
import { popcount } from '../../math/bits.ts';
import { readFlag, requireOption } from '../arguments.ts';
import { euclid, modulo, powerModulo } from './modular.ts';
import { termsOf, type Network, type Source, type Term } from './network.ts';
import { actingOnTarget, nameOf, readOperands, requireFitting, type Operands } from './operands.ts';
import type { BlockPlan, BlockRecord } from './record.ts';
import type { BlockSettings, Relation } from './settings.ts';

function widthOf({ target }: Operands): number {
	return target[0] + target.length;
}

function labelled(action: string, { modulus }: Operands, settings: BlockSettings): string {
	// eslint-disable-next-line language/no-bare-text -- notation
	return settings.modulus === undefined ? action : `${action} mod ${nameOf('N', modulus)}`;
}

function productTerms(a: Source, b: Source): Term[] {
	return termsOf(a).flatMap((one) =>
		termsOf(b).map(({ value, when }) => ({
			value: one.value * value,
			when: [...one.when, ...when]
		}))
	);
}

/** What is added: as notation, as a number, and as terms for the definition. */
interface Addend {
	readonly name: (operands: Operands) => string;
	readonly value: (a: number, b: number) => number;
	readonly terms: (operands: Operands) => Term[];
}

function adding(sign: 1 | -1, addend: Addend, ...takes: 'b'[]): BlockRecord {
	return {
		takes: ['width', 'a', ...takes, 'modulus'],
		plan(settings) {
			const operands = readOperands(settings);
			return {
				numQubits: widthOf(operands),
				label: labelled((sign > 0 ? '+' : '−') + addend.name(operands), operands, settings),
				permutation: (isInverse) =>
					actingOnTarget(
						operands,
						(a, b, modulus) => modulo((isInverse ? -sign : sign) * addend.value(a, b), modulus),
						(value, amount, modulus) => (value + amount) % modulus
					),
				define: (network) =>
					network.cases(operands.modulus, (modulus, isModulus) => {
						for (const { value, when } of addend.terms(operands)) {
							network.addModulo(operands.target, sign * value, modulus, [...isModulus, ...when]);
						}
					})
			};
		}
	};
}

const PRODUCT: Addend = {
	name: ({ a, b }) => (b === 1 ? nameOf('A', a) : `${nameOf('A', a)}·${nameOf('B', b)}`),
	value: (a, b) => a * b,
	terms: ({ a, b }) => productTerms(a, b)
};

export const add = adding(1, PRODUCT, 'b');
export const subtract = adding(-1, PRODUCT, 'b');

export const addSquare = adding(1, {
	name: ({ a }) => `${nameOf('A', a)}²`,
	value: (a) => a * a,
	terms: ({ a }) => productTerms(a, a)
});

export const addOnes = adding(1, {
	name: ({ a }) => `#${nameOf('A', a)}`,
	value: popcount,
	terms: ({ a }) => termsOf(a).map(({ value, when }) => ({ value: popcount(value), when }))
});

export const xor: BlockRecord = {
	takes: ['width', 'a'],
	plan(settings) {
		const operands = readOperands(settings);
		return {
			numQubits: widthOf(operands),
			label: `⊕${nameOf('A', operands.a)}`,
			permutation: () =>
				actingOnTarget(
					operands,
					(a, _, modulus) => a % modulus,
					(value, mask) => value ^ mask
				),
			define(network) {
				for (const { value, when } of termsOf(operands.a)) {
					operands.target.forEach((wire, bit) => (value >> bit) & 1 && network.flip(wire, when));
				}
			}
		};
	}
};

/** Reverses the order of the numbers below `a`. */
export const reflect: BlockRecord = {
	takes: ['width', 'a'],
	plan(settings) {
		const operands = readOperands(settings);
		const pivot = requireFitting(operands.a, operands.target.length);
		return {
			numQubits: widthOf(operands),
			label: `↔<${nameOf('A', pivot)}`,
			permutation: () =>
				actingOnTarget(
					operands,
					(a) => a,
					(value, a) => (value < a ? a - 1 - value : value)
				),
			define: (network) => network.reflect(operands.target, pivot)
		};
	}
};

/** Whether each holds when `a` is less than `b`, equal to it, and greater. */
const RELATIONS: Record<Relation, readonly [less: number, equal: number, greater: number]> = {
	'<': [1, 0, 0],
	'<=': [1, 1, 0],
	'>': [0, 0, 1],
	'>=': [0, 1, 1],
	'==': [0, 1, 0],
	'!=': [1, 0, 1]
};

/** Flips its last wire where the relation holds. Here `b` is 0 when left out. */
export const compare: BlockRecord = {
	takes: ['a', 'relation', 'b'],
	plan(settings) {
		const { relation = '<' } = settings;
		const complaint = msg('{name} must be one of < <= > >= == !=, but it is {value}.');
		requireOption('relation', relation, Object.hasOwn(RELATIONS, relation), complaint);
		const operands = readOperands({ ...settings, b: settings.b ?? 0 }, 1);
		const { a, b, target } = operands;
		const [less, equal, greater] = RELATIONS[relation];
		return {
			numQubits: widthOf(operands),
			label: `⊕(${nameOf('A', a)}${relation}${nameOf('B', b)})`,
			permutation: () =>
				actingOnTarget(
					operands,
					(left, right) => RELATIONS[relation][1 + Math.sign(left - right)],
					(flag, holds) => flag ^ holds
				),
			define(network) {
				if (equal) network.flip(target[0]);
				if (less !== equal) network.flipIfLess(target[0], a, b);
				if (greater !== equal) network.flipIfLess(target[0], b, a);
			}
		};
	}
};

/** Times `a` to the power `b`. Where a register makes that irreversible, nothing changes. */
export const multiply: BlockRecord = {
	takes: ['width', 'a', 'b', 'modulus', 'scratch'],
	plan(settings) {
		const operands = readOperands(settings);
		const { a, b, modulus } = operands;
		if (typeof a === 'number' && typeof modulus === 'number') requireInverse(a, modulus);
		const factor = nameOf('A', a) + (b === 1 ? '' : `^${nameOf('B', b)}`);
		const label = labelled(`×${factor}`, operands, settings);
		if (readFlag('scratch', settings.scratch)) return { label, ...withScratch(operands) };
		return {
			numQubits: widthOf(operands),
			label,
			permutation: (isInverse) =>
				actingOnTarget(
					operands,
					(base, exponent, bound) => {
						const { divisor, inverse } = euclid(base, bound);
						return divisor === 1 ? powerModulo(isInverse ? inverse : base, exponent, bound) : 1;
					},
					(value, times, bound) => (value * times) % bound
				),
			define: (network) => defineProduct(network, operands)
		};
	}
};

function requireInverse(factor: number, modulus: number): void {
	const { divisor } = euclid(factor, modulus);
	if (divisor === 1) return;
	throw new QuantumError(
		'not-unitary',
		tr(
			'Multiplying by {factor} modulo {modulus} cannot be undone: both are multiples of {divisor}, so 0 and {other} would both become 0. Choose a multiplier that shares no factor with {modulus}.',
			{ factor, modulus, divisor, other: modulus / divisor }
		)
	);
}

function defineProduct(network: Network, { a, b, modulus, target }: Operands): void {
	if (typeof a !== 'number' && b === 1 && modulus === 2 ** target.length) {
		return network.multiplyByOdd(target, a.slice(1), [{ qubit: a[0] }]);
	}
	network.cases(modulus, (bound, isBound) =>
		network.cases(a, (base, isBase) => {
			if (bound < 2 || euclid(base, bound).divisor !== 1) return;
			for (const { value, when } of termsOf(b)) {
				const factor = powerModulo(base, value, bound);
				network.multiplyModulo(target, factor, bound, [...isBound, ...isBase, ...when]);
			}
		})
	);
}

/** The product is added up on the scratch wires, clears the target, and takes its place. */
function withScratch(operands: Operands): Omit<BlockPlan, 'label'> {
	const { a, b, modulus, target } = operands;
	if (typeof a !== 'number' || typeof modulus !== 'number') {
		throw new QuantumError(
			'unsupported',
			tr('Scratch wires are offered where the multiplier and the modulus are constants.')
		);
	}
	const width = target.length;
	const scratch = target.map((wire) => wire + width);
	const timesRegister = (factor: number): BlockSettings => ({
		width,
		a: { width },
		b: factor,
		modulus
	});
	return {
		numQubits: widthOf(operands) + width,
		define(network) {
			for (const { value, when } of termsOf(b)) {
				const factor = powerModulo(a, value, modulus);
				if (factor <= 1) continue;
				const { inverse } = euclid(factor, modulus);
				network.block('add', timesRegister(factor), [...target, ...scratch], when);
				network.block('subtract', timesRegister(inverse), [...scratch, ...target], when);
				target.forEach((wire, bit) => network.gate('swap', [wire, scratch[bit]], when));
			}
		}
	};
}
