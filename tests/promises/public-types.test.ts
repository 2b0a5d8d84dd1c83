import { existsSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';

const ENTRIES = { gatewright: 'dist/lib/index.d.ts', course: 'dist/lib/course/index.d.ts' };

/** The declarations that an entry exports, and then those of ours that they refer to. */
function surfaceOf(entry: string) {
	const program = ts.createProgram([entry], {
		module: ts.ModuleKind.NodeNext,
		lib: ['lib.es2022.d.ts'],
		types: []
	});
	const checker = program.getTypeChecker();
	const printer = ts.createPrinter({ removeComments: true });
	const declarationsOf = (symbol: ts.Symbol) =>
		(symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).declarations;

	const printed = new Map<ts.Node, string>();
	function include(symbol: ts.Symbol | undefined) {
		for (const declaration of (symbol && declarationsOf(symbol)) ?? []) {
			const statement = ts.isVariableDeclaration(declaration)
				? declaration.parent.parent
				: declaration;
			const file = statement.getSourceFile();
			if (statement.parent !== file || file.fileName.includes('node_modules')) continue;
			if (printed.has(statement)) continue;
			const text = printer.printNode(ts.EmitHint.Unspecified, statement, file);
			printed.set(statement, text.replace(/^(export )?(declare )?/, ''));
			visit(statement);
		}
	}
	function visit(node: ts.Node) {
		if (ts.isIdentifier(node)) include(checker.getSymbolAtLocation(node));
		else node.forEachChild(visit);
	}

	const module = checker.getSymbolAtLocation(program.getSourceFile(entry)!)!;
	const exported = checker.getExportsOfModule(module);
	exported.forEach(include);
	const names = exported.map(({ name }) => name).sort();
	return `Exports: ${names.join(', ')}\n\n${[...printed.values()].sort().join('\n\n')}\n`;
}

/** Each export of a listed surface, and each of its members, inherited ones too. */
function namesIn(surface: string) {
	const [heading, ...declarations] = surface.split('\n');
	const file = ts.createSourceFile('surface.d.ts', declarations.join('\n'), ts.ScriptTarget.Latest);
	const host = { ...ts.createCompilerHost({}), getSourceFile: () => file };
	const checker = ts
		.createProgram([file.fileName], { noLib: true, types: [] }, host)
		.getTypeChecker();
	const exported = heading.replace('Exports: ', '').split(', ');
	const members = checker
		.getSymbolsInScope(file, ts.SymbolFlags.Type)
		.filter(({ name }) => exported.includes(name))
		.flatMap((symbol) =>
			[checker.getDeclaredTypeOfSymbol(symbol), checker.getTypeOfSymbol(symbol)]
				.flatMap((type) => type.getProperties())
				.map(({ name }) => `${symbol.name}.${name}`)
		);
	return [...exported, ...members.filter((name) => !name.includes('#'))];
}

test.each(Object.keys(ENTRIES))('%s has every export and member that was released', (name) => {
	const listed = (path: string) => namesIn(readFileSync(`tests/promises/${path}`, 'utf8'));
	const [released, current] = [listed(`samples/types-${name}.txt`), listed(`surface/${name}.txt`)];
	expect(released).toContain(name === 'course' ? 'Grade.solved' : 'Circuit.cx');
	expect(released.filter((member) => !current.includes(member))).toEqual([]);
});

// What a release exported must keep working. Accept a change (`vitest -u`) only if it adds.
test.each(Object.entries(ENTRIES))(
	'the public types of %s are as promised',
	async (name, entry) => {
		expect(existsSync(entry), 'Run `npm run build` first.').toBe(true);
		await expect(surfaceOf(entry)).toMatchFileSnapshot(`surface/${name}.txt`);
	}
);
