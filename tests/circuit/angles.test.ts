import fc from 'fast-check';
import { expect, test } from 'vitest';
import { angleValue } from '../../src/lib/circuit/angles/angle.ts';
import {
	callFunction,
	combine,
	negate,
	substitute
} from '../../src/lib/circuit/angles/expression.ts';
import { parseExpression } from '../../src/lib/circuit/angles/parse.ts';
import { printExpression } from '../../src/lib/circuit/angles/print.ts';
import { expectRefusal } from './support.ts';

const { PI } = Math;

test('a symbol needs a value of its own, not one that every object has', () => {
	expect(angleValue('θ/2', { θ: 3 })).toBe(1.5);
	expectRefusal(() => angleValue('constructor'), 'unbound-parameter', /constructor/);
});

test('any expression is read back as it was printed', () => {
	const names = ['θ', 'e', 'e1', 'x[2]', 'pi', 'sin', 'two words', 'a`b', 'aπ'];
	const { tree } = fc.letrec((tie) => ({
		tree: fc.oneof(
			{ maxDepth: 4 },
			fc.constantFrom(
				2,
				-3,
				0.25,
				1e-7,
				PI,
				-PI / 2,
				2 * PI,
				...names.map((symbol) => ({ symbol }))
			),
			tie('tree').map(negate),
			tie('tree').map((inner) => callFunction('cos', inner)),
			tie('tree').map((base) => combine('^', base, 2)),
			fc
				.tuple(fc.constantFrom('+', '-', '*'), tie('tree'), tie('tree'))
				.map((parts) => combine(...parts)),
			fc
				.tuple(tie('tree'), fc.constantFrom(-PI / 2, 2 * PI, { symbol: 'θ' }))
				.map((parts) => combine('/', ...parts))
		)
	}));
	const valueOf = (expression) => substitute(expression, (name) => 0.3 + names.indexOf(name) / 7);
	fc.assert(
		fc.property(tree, (expression) => {
			const [before, after] = [
				valueOf(expression),
				valueOf(parseExpression(printExpression(expression)))
			];
			expect(Math.abs(after - before)).toBeLessThanOrEqual(1e-9 * (1 + Math.abs(before)));
		}),
		{ seed: 1, numRuns: 500 }
	);
});
