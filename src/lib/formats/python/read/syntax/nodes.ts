import { parser } from '@lezer/python';

/** A node of Lezer's tree, without comments. `text` is read only when it is asked for. */
export class SyntaxNode {
	readonly children: SyntaxNode[] = [];

	constructor(
		readonly name: string,
		readonly from: number,
		readonly to: number,
		readonly source: string
	) {}

	get text(): string {
		return this.source.slice(this.from, this.to);
	}
}

/** Lezer refuses `1.` and `2.*x`. Their dots are parsed as zeros, and read from the true text. */
const BARE_DOT = /(?<![\w.])(\d[\d_]*)\.(?=[eE][-+]?\d|[jJ]\b|[^\w.]|$)/g;

/** Each statement at the top of a program, or the offset of the first fault in its syntax. */
export function parseNodes(source: string): Iterable<SyntaxNode> | number {
	const tree = parser.parse(source.replace(BARE_DOT, (_, digits: string) => `${digits}0`));
	const cursor = tree.cursor();
	while (cursor.next()) if (cursor.type.isError) return cursor.from;

	function* statements(): Generator<SyntaxNode> {
		const walker = tree.cursor();
		const copy = (): SyntaxNode => {
			const node = new SyntaxNode(walker.name, walker.from, walker.to, source);
			if (!walker.firstChild()) return node;
			do if (walker.name !== 'Comment') node.children.push(copy());
			while (walker.nextSibling());
			walker.parent();
			return node;
		};
		if (!walker.firstChild()) return;
		do if (walker.name !== 'Comment') yield copy();
		while (walker.nextSibling());
	}
	return statements();
}

/** The runs of nodes between separators. A last separator adds no empty run. */
export function splitAt(nodes: readonly SyntaxNode[], separator: string): SyntaxNode[][] {
	const runs: SyntaxNode[][] = [[]];
	for (const node of nodes) {
		if (node.name === separator) runs.push([]);
		else runs[runs.length - 1].push(node);
	}
	return runs.at(-1)?.length ? runs : runs.slice(0, -1);
}

/** What stands between a node's brackets. */
export function inside({ children }: SyntaxNode): SyntaxNode[] {
	return children.slice(1, -1);
}
