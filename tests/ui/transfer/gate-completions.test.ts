import { CompletionContext } from '@codemirror/autocomplete';
import { EditorState } from '@codemirror/state';
import { expect, test } from 'vitest';
import { gateCompletions } from '$lib/ui/transfer/code/gate-completions.ts';

async function offered(language, doc: string, toolbox?: string[]) {
	const context = new CompletionContext(EditorState.create({ doc }), doc.length, false);
	return (await gateCompletions(language, toolbox)(context))?.options;
}

test.each([
	['qiskit', 'qc.'],
	['qiskit', '    circuit.c'],
	['qasm', 'h q[0];\nc'],
	['qasm', 'if (c[0]) c'],
	['qasm', 'ctrl @ c']
])('%s offers gates after %j', async (language, doc) => {
	expect(await offered(language, doc)).toContainEqual({ label: 'cx', detail: 'CNOT' });
});

test.each([
	['qiskit', 'qc.rx(np.p'],
	['qiskit', 'qc.rx(0.'],
	['qiskit', '# see qc.'],
	['qasm', 'h q[0];\n'],
	['qasm', 'rx(p'],
	['qasm', 'measure q -> c'],
	['qasm', '// a; c']
])('%s offers nothing after %j', async (language, doc) => {
	expect(await offered(language, doc)).toBeUndefined();
});

test('a level offers its toolbox alone', async () => {
	const options = await offered('qiskit', 'qc.', ['h', 'measure']);
	expect(options?.map(({ label }) => label)).toEqual(['h', 'measure']);
});
