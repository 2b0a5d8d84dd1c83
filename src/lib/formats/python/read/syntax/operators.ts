// Lezer's grammar is made for highlighting, and reads `not a and b` as `not (a and b)`. So a run of
// operators is flattened, and grouped again by Python's precedence.
import type { SyntaxNode } from './nodes.ts';
import type { Expression } from './tree.ts';

type Token = { operator: string; at: number; isPrefix: boolean } | Expression;

const LEVELS = ['or', 'and', 'not', '< > <= >= == != in is not-in is-not', '|', '^', '&']
	.concat('<< >>', '+ -', '* / // % @', 'prefix', '**')
	.map((level) => level.split(' '));
const levelOf = (operator: string): number => LEVELS.findIndex((level) => level.includes(operator));
const [COMPARISON, PREFIX] = [levelOf('<'), levelOf('prefix')];

function tokensOf(root: SyntaxNode, read: (node: SyntaxNode) => Expression): Token[] {
	const tokens: Token[] = [];
	const waiting: (SyntaxNode | Token)[] = [root];
	for (let next = waiting.pop(); next; next = waiting.pop()) {
		if (!('children' in next)) {
			tokens.push(next);
		} else if (next.name === 'BinaryExpression' || next.name === 'UnaryExpression') {
			const isPrefix = next.name === 'UnaryExpression';
			const signs = next.children.slice(isPrefix ? 0 : 1, -1);
			const operator = signs.map(({ text }) => text).join('-');
			waiting.push(next.children[next.children.length - 1], {
				operator,
				at: signs[0].from,
				isPrefix
			});
			if (!isPrefix) waiting.push(next.children[0]);
		} else {
			tokens.push(read(next));
		}
	}
	return tokens;
}

export function readOperators(
	node: SyntaxNode,
	read: (node: SyntaxNode) => Expression
): Expression {
	const tokens = tokensOf(node, read);
	let place = 0;

	function operand(): Expression {
		const token = tokens[place++];
		if ('kind' in token) return token;
		const { operator, at } = token;
		return { kind: 'unary', at, operator, operand: from(operator === 'not' ? COMPARISON : PREFIX) };
	}

	function from(lowest: number): Expression {
		let left = operand();
		let chain: { operators: string[]; operands: Expression[] } | undefined;
		for (let token = tokens.at(place); token && !('kind' in token); token = tokens.at(place)) {
			const { operator, at } = token;
			const level = levelOf(operator === '<>' ? '!=' : operator);
			if (level < lowest) break;
			place++;
			const right = from(operator === '**' ? PREFIX : level + 1);
			if (level !== COMPARISON) {
				left = { kind: level < COMPARISON ? 'logic' : 'binary', at, operator, left, right };
				continue;
			}
			chain ??= { operators: [], operands: [left] };
			chain.operators.push(operator);
			chain.operands.push(right);
			left = { kind: 'comparison', at, ...chain };
		}
		return left;
	}
	return from(0);
}
