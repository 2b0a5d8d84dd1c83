import type { Plugin } from 'vite';
import type { OperationBasics } from '../src/lib/circuit/operations/basics.ts';
import { operations } from '../src/lib/circuit/operations/table.ts';

/** A record, so that a field added to the type does not compile until it is here too. */
const FIELDS: Record<keyof OperationBasics, true> = {
	name: true,
	kind: true,
	title: true,
	symbol: true,
	qubits: true,
	anyWidth: true,
	params: true,
	controls: true,
	glyph: true,
	family: true
};

/** The page's copy of `circuit/operations/basics.ts`. Workers are built apart, and keep the real one. */
export function operationBasics(): Plugin {
	return {
		name: 'operation-basics',
		apply: 'build',
		enforce: 'pre',
		load: {
			filter: { id: /\/circuit\/operations\/basics\.ts$/ },
			handler: () => `const records = ${JSON.stringify(operations, Object.keys(FIELDS))};
				const byName = new Map(records.map((record) => [record.name, record]));
				export const findBasics = (name) => byName.get(name);`
		}
	};
}

/** The workers' copy of the table. Only the page shows an operation's help, and it loads its own. */
export function operationsWithoutHelp(): Plugin {
	return {
		name: 'operations-without-help',
		enforce: 'pre',
		transform: {
			filter: { id: /\/circuit\/(gates|operations)\/[\w-]+\.ts$/ },
			handler: (code) => ({
				code: code.replace(/\bhelp: msg\(\s*'[^'\\]*'\s*\)/g, "help: ''"),
				map: null
			})
		}
	};
}
