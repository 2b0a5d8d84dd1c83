import { readExpression, readExpressions, readParameters } from './expressions.ts';
import { inside, splitAt, type SyntaxNode } from './nodes.ts';
import type { Block, Expression, Statement } from './tree.ts';

/** `if x: …`, `elif y: …` or `else: …`: a keyword, what follows it, and a body. */
interface Clause {
	word: string;
	at: number;
	head: SyntaxNode[];
	body: Block;
}

function clausesOf({ children }: SyntaxNode): Clause[] {
	const bodies = children.filter(({ name }) => name === 'Body');
	return splitAt(children, 'Body').map(([keyword, ...head], index) => ({
		word: keyword.name,
		at: keyword.from,
		head,
		body: bodies[index].children.slice(1).flatMap(readStatements)
	}));
}

function readIf([first, ...rest]: Clause[]): Block {
	if (!first) return [];
	const { word, at, head, body } = first;
	if (word === 'else') return body;
	return [{ kind: 'if', at, test: readExpressions(head), body, otherwise: readIf(rest) }];
}

function readWith({ at, head, body }: Clause): Block {
	const managers = splitAt(head[0].name === '(' ? head.slice(1, -1) : head, ',');
	return managers.reduceRight<Block>((inner, [manager, , name]) => {
		const target = name && readExpression(name);
		return [{ kind: 'with', at, manager: readExpression(manager), target, body: inner }];
	}, body);
}

function readImport({ children, from: at, text }: SyntaxNode): Block {
	const joined = (nodes: SyntaxNode[]): string => nodes.map((node) => node.text).join('');
	const keyword = children.findIndex(({ name }) => name === 'import');
	const module = joined(children.slice(1, Math.max(1, keyword)));
	if (text.trimEnd().endsWith('*')) return [{ kind: 'import', at, path: module, name: '*' }];
	const listed = children
		.slice(keyword + 1)
		.flatMap((node) => (node.name === 'importList' ? node.children : node))
		.filter(({ name }) => name !== '(' && name !== ')');
	return splitAt(listed, ',').map((nodes) => {
		const [dotted, alias] = splitAt(nodes, 'as').map(joined);
		if (module) return { kind: 'import', at, path: `${module}.${dotted}`, name: alias ?? dotted };
		const [top] = dotted.split('.');
		return { kind: 'import', at, path: alias ? dotted : top, name: alias ?? top };
	});
}

function firstWord(node: SyntaxNode): string {
	return /^@?\w*/.exec(node.text)?.[0] ?? '';
}

function readDefinition(node: SyntaxNode): Statement {
	const at = node.from;
	const { children } = node.name === 'DecoratedStatement' ? (node.children.at(-1) ?? node) : node;
	const name = children.find((child) => child.name === 'VariableName')?.text ?? '';
	const list = children.find((child) => child.name === 'ParamList');
	const word = firstWord(node);
	if (word !== 'def' || !list) return { kind: 'unread-definition', at, name, word };
	const definition = { parameters: readParameters(inside(list)), body: clausesOf(node)[0].body };
	const value: Expression = { kind: 'function', at, definition };
	return { kind: 'assign', at, targets: [{ kind: 'name', at, name }], value };
}

/** One of Lezer's statements, as any number of ours. */
export function readStatements(node: SyntaxNode): Block {
	const { children, from: at } = node;
	const operands = children.slice(1);
	switch (node.name) {
		case ';':
		case 'PassStatement':
		case 'TypeDefinition':
			return [];
		case 'StatementGroup':
			return children.flatMap(readStatements);
		case 'ExpressionStatement':
			return [{ kind: 'assign', at, targets: [], value: readExpressions(children) }];
		case 'PrintStatement':
			return [{ kind: 'assign', at, targets: [], value: readExpressions(operands) }];
		case 'AssignStatement': {
			const untyped = children.filter(({ name }) => name !== 'TypeDef');
			const sides = splitAt(untyped, 'AssignOp').map((side) => readExpressions(side));
			const [targets, [value]] = [sides.slice(0, -1), sides.slice(-1)];
			return targets.length > 0 ? [{ kind: 'assign', at, targets, value }] : [];
		}
		case 'UpdateStatement': {
			const [target, value] = splitAt(children, 'UpdateOp').map((side) => readExpressions(side));
			const sign = children.find(({ name }) => name === 'UpdateOp')?.text ?? '';
			return [{ kind: 'update', at, target, operator: sign.slice(0, -1), value }];
		}
		case 'DeleteStatement':
			return [{ kind: 'delete', at, targets: splitAt(operands, ',').flat().map(readExpression) }];
		case 'BreakStatement':
			return [{ kind: 'break', at }];
		case 'ContinueStatement':
			return [{ kind: 'continue', at }];
		case 'ReturnStatement':
			return [{ kind: 'return', at, value: operands[0] && readExpressions(operands) }];
		case 'RaiseStatement':
			return [{ kind: 'assert', at }];
		case 'AssertStatement':
			return [{ kind: 'assert', at, test: readExpression(operands[0]) }];
		case 'ScopeStatement': {
			const names = splitAt(operands, ',').map(([{ text }]) => text);
			return [{ kind: children[0].name === 'global' ? 'global' : 'nonlocal', at, names }];
		}
		case 'ImportStatement':
			return readImport(node);
		case 'IfStatement':
			return readIf(clausesOf(node));
		case 'WhileStatement': {
			const [{ head, body }, last] = clausesOf(node);
			return [
				{ kind: 'while', at, test: readExpressions(head), body, otherwise: last?.body ?? [] }
			];
		}
		case 'ForStatement': {
			const [{ word, head, body }, last] = clausesOf(node);
			if (word !== 'for') return [{ kind: 'unread', at, word }];
			const [target, source] = splitAt(head, 'in').map((side) => readExpressions(side));
			return [{ kind: 'for', at, target, source, body, otherwise: last?.body ?? [] }];
		}
		case 'WithStatement': {
			const [clause] = clausesOf(node);
			return clause.word === 'with'
				? readWith(clause)
				: [{ kind: 'unread', at, word: clause.word }];
		}
		// A fault inside `try` is reported like any other, so no handler ever runs.
		case 'TryStatement':
			return clausesOf(node).flatMap(({ word, body }) => (word === 'except' ? [] : body));
		case 'FunctionDefinition':
		case 'ClassDefinition':
		case 'DecoratedStatement':
			return [readDefinition(node)];
		default:
			return [{ kind: 'unread', at, word: firstWord(node) }];
	}
}
