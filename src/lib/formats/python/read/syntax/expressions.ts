import { readNumber, readText } from './literals.ts';
import { inside, splitAt, type SyntaxNode } from './nodes.ts';
import { readOperators } from './operators.ts';
import type { Argument, Comprehension, Expression, FunctionDefinition } from './tree.ts';

const COMPREHENSIONS = {
	ComprehensionExpression: 'iterator',
	ArrayComprehensionExpression: 'list',
	SetComprehensionExpression: 'set',
	DictionaryComprehensionExpression: 'dict'
} as const;

/** One expression, `*` and an expression, or `key: value` as a pair. */
function readItem([first, second, third]: readonly SyntaxNode[]): Expression {
	const at = first.from;
	if (third) return { kind: 'tuple', at, items: [first, third].map(readExpression) };
	return second ? { kind: 'starred', at, value: readExpression(second) } : readExpression(first);
}

/** Expressions with commas between them, which make a tuple. */
export function readExpressions(nodes: readonly SyntaxNode[], read = readItem): Expression {
	const items = splitAt(nodes, ',').map(read);
	const isTuple = nodes.some(({ name }) => name === ',');
	return isTuple ? { kind: 'tuple', at: nodes[0].from, items } : items[0];
}

function readComprehension(nodes: SyntaxNode[], makes: Comprehension['makes']): Expression {
	const starts = nodes.flatMap(({ name }, at) => (name === 'for' || name === 'if' ? at : []));
	const clauses = starts.map((start, index) => {
		const [head, source] = splitAt(nodes.slice(start + 1, starts[index + 1]), 'in');
		return source
			? { target: readExpressions(head), source: readExpressions(source) }
			: { test: readExpressions(head) };
	});
	const element = readItem(nodes.slice(0, starts[0]));
	return { kind: 'comprehension', at: nodes[0].from, makes, element, clauses };
}

function readArguments(list: SyntaxNode): Argument[] {
	const nodes = inside(list);
	if (nodes.some(({ name }) => name === 'for')) {
		return [{ value: readComprehension(nodes, 'iterator') }];
	}
	return splitAt(nodes, ',').map((parts) => {
		const [first, second, third] = parts;
		if (!third && first.text !== '**') return { value: readItem(parts) };
		const value = readExpression(third ?? second);
		if (second.text !== ':=') return { keyword: first.text, value };
		return { value: { kind: 'named', at: first.from, target: readExpression(first), value } };
	});
}

export function readParameters(nodes: readonly SyntaxNode[]): FunctionDefinition['parameters'] {
	return splitAt(nodes, ',').flatMap((parts) => {
		const name = parts.find((part) => part.name === 'VariableName')?.text;
		if (name === undefined) return [];
		const gathers = (['*', '**'] as const).find((sign) => sign === parts[0].text);
		const hasFallback = parts.at(-2)?.name === 'AssignOp';
		return { name, gathers, fallback: hasFallback ? readItem(parts.slice(-1)) : undefined };
	});
}

function readSlice({ children, from: at }: SyntaxNode): Expression {
	const bounds = splitAt(children, ':').map(([bound]) => bound && readExpression(bound));
	return { kind: 'slice', at, bounds };
}

export function readExpression(node: SyntaxNode): Expression {
	const { name, from: at, children } = node;
	const items = (): Expression[] => splitAt(inside(node), ',').map(readItem);
	const part = (index: number): Expression => readExpression(children[index]);
	switch (name) {
		case 'VariableName':
			return { kind: 'name', at, name: node.text.normalize('NFKC') };
		case 'Number':
			return readNumber(node);
		case 'String':
		case 'FormatString':
		case 'ContinuedString':
			return readText(node, readExpressions);
		case 'Boolean':
			return { kind: 'constant', at, value: node.text === 'True' };
		case 'None':
		case 'Ellipsis':
			return { kind: 'constant', at, value: null };
		case 'BinaryExpression':
		case 'UnaryExpression':
			return readOperators(node, readExpression);
		case 'ParenthesizedExpression':
			return readItem(inside(node));
		case 'TupleExpression':
			return { kind: 'tuple', at, items: items() };
		case 'ArrayExpression':
			return { kind: 'list', at, items: items() };
		case 'SetExpression':
			return { kind: 'set', at, items: items() };
		case 'DictionaryExpression': {
			const entries = splitAt(inside(node), ',').map(([key, spread, value]) =>
				value
					? { key: readExpression(key), value: readExpression(value) }
					: { value: readExpression(spread) }
			);
			return { kind: 'dict', at, entries };
		}
		case 'ComprehensionExpression':
		case 'ArrayComprehensionExpression':
		case 'SetComprehensionExpression':
		case 'DictionaryComprehensionExpression':
			return readComprehension(inside(node), COMPREHENSIONS[name]);
		case 'ConditionalExpression':
			return { kind: 'choice', at, yes: part(0), test: part(2), no: part(4) };
		case 'NamedExpression':
			return { kind: 'named', at, target: part(0), value: part(2) };
		case 'LambdaExpression': {
			const list = children.find((child) => child.name === 'ParamList');
			const body = [{ kind: 'return', at, value: part(children.length - 1) }] as const;
			const parameters = readParameters(list?.children ?? []);
			return { kind: 'function', at, definition: { parameters, body } };
		}
		case 'CallExpression': {
			const callee = part(0);
			return { kind: 'call', at: callee.at, callee, args: readArguments(children[1]) };
		}
		case 'MemberExpression': {
			const [, second, property] = children;
			if (second.name === '.') {
				return { kind: 'attribute', at: property.from, owner: part(0), name: property.text };
			}
			return { kind: 'item', at, owner: part(0), index: readExpressions(inside(second)) };
		}
		case 'Slice':
			return readSlice(node);
		default:
			return { kind: 'unread', at, word: /^\S*/.exec(node.text)?.[0] ?? '' };
	}
}
