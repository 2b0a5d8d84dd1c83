// Formulas in bits, such as `a & !b | c`. Not binds tightest, then and, exclusive or, and or.
import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { requireCount, requireText, show } from '../arguments.ts';
import type { When } from './network.ts';

type Joiner = '|' | '^' | '&';

type Formula =
	| boolean
	| { readonly wire: number }
	| { readonly joiner: Joiner; readonly left: Formula; readonly right: Formula };

const LOOSEST_FIRST: readonly Joiner[] = ['|', '^', '&'];

/** This also bounds how deep a formula can be. */
const MAX_LENGTH = 1000;

/** The letters `a` to `z` are the wires in turn. */
export function parseFormula(text: string): Formula {
	requireCount(requireText(text, 'formula').length, 'formula.length', [1, MAX_LENGTH]);
	const tokens = [...text.matchAll(/&&|\|\||\w+|\S/gu)];
	let at = 0;
	const take = (...signs: string[]): boolean => signs.includes(tokens[at]?.[0]) && ++at > 0;
	const fail = (): never => {
		const column = (tokens[at]?.index ?? text.length) + 1;
		const message = tokens[at]
			? tr('The formula cannot have {sign} here. Use single letters, 0, 1, brackets and ! & ^ |.', {
					sign: show(tokens[at][0])
				})
			: tr('The formula ends too soon.');
		throw new QuantumError('syntax', message, { line: 1, column });
	};
	function joined(level: number): Formula {
		const joiner = LOOSEST_FIRST.at(level);
		if (!joiner) return single();
		let formula = joined(level + 1);
		while (take(joiner, joiner + joiner)) formula = join(joiner, formula, joined(level + 1));
		return formula;
	}
	function single(): Formula {
		if (take('!', '~')) return join('^', true, single());
		if (take('(')) {
			const inner = joined(0);
			return take(')') ? inner : fail();
		}
		if (!/^[a-z01]$/i.test(tokens[at]?.[0] ?? '')) fail();
		const digit = parseInt(tokens[at++][0], 36);
		return digit < 2 ? digit === 1 : { wire: digit - 10 };
	}
	const formula = joined(0);
	return at < tokens.length ? fail() : formula;
}

/** Constants are folded away, but for the `true ^` that stands for not. */
function join(joiner: Joiner, left: Formula, right: Formula): Formula {
	if (typeof right === 'boolean' && typeof left !== 'boolean') return join(joiner, right, left);
	if (left === false) return joiner === '&' ? false : right;
	if (left === true && joiner !== '^') return joiner === '|' || right;
	return left === true && typeof right === 'boolean' ? !right : { joiner, left, right };
}

/** 0 or 1, where bit k of `input` is wire k. */
export function valueOf(formula: Formula, input: number): number {
	if (typeof formula === 'boolean') return +formula;
	if ('wire' in formula) return (input >> formula.wire) & 1;
	const [left, right] = [valueOf(formula.left, input), valueOf(formula.right, input)];
	return formula.joiner === '&'
		? left & right
		: formula.joiner === '|'
			? left | right
			: left ^ right;
}

/** Calls `found` with sets of controls, of which an odd number fire just where the formula holds. */
export function forEachProduct(formula: Formula, when: When, found: (when: When) => void): void {
	if (typeof formula === 'boolean') return formula ? found(when) : undefined;
	if ('joiner' in formula && formula.joiner === '^') {
		forEachProduct(formula.left, when, found);
		return forEachProduct(formula.right, when, found);
	}
	const qubit = firstWire(formula);
	for (const open of [false, true]) {
		forEachProduct(assuming(formula, qubit, !open), [...when, { qubit, open }], found);
	}
}

function firstWire(formula: Formula): number {
	if (typeof formula === 'boolean') return -1;
	if ('wire' in formula) return formula.wire;
	return firstWire(typeof formula.left === 'boolean' ? formula.right : formula.left);
}

function assuming(formula: Formula, wire: number, value: boolean): Formula {
	if (typeof formula === 'boolean') return formula;
	if ('wire' in formula) return formula.wire === wire ? value : formula;
	const { joiner, left, right } = formula;
	return join(joiner, assuming(left, wire, value), assuming(right, wire, value));
}
