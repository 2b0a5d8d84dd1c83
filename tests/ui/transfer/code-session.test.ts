import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { insertPlacement } from '$lib/circuit/document/edit.ts';
import { tidyAfterEdit } from '$lib/circuit/document/edit-tidy.ts';
import { EditorState } from '$lib/ui/editor/editor-state.svelte.ts';
import { VersionKeeper } from '$lib/ui/sandbox/version-keeper.ts';
import { CodeSession } from '$lib/ui/transfer/code/code-session.svelte.ts';
import { codeOf, withCode } from '$lib/ui/transfer/code/typed-code.ts';
import { drawn, placed, written } from '../../circuit/document/drawn-circuits.ts';

vi.mock('$lib/ui/transfer/workers.ts', () => import('./same-thread-workers.ts'));
beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const LOOP = '// Both\nqubit[2] q;\nfor int i in [0:1] { h q[i]; }';
const PYTHON = '# Both\nqc = QuantumCircuit(2)\nfor i in range(2):\n    qc.z(i)';
async function settle() {
	for (let round = 0; round < 3; round++) {
		await vi.advanceTimersByTimeAsync(1000);
		await vi.dynamicImportSettled();
	}
}

async function open(document = drawn('x 0 @0', 2)) {
	const editor = new EditorState(document, (changed) => session.follow(changed));
	editor.tidy = tidyAfterEdit;
	const session = new CodeSession(editor);
	session.follow(document);
	await settle();
	const type = (text: string) => (session.type(text), settle());
	const place = (gate: string) => editor.apply(insertPlacement(editor.document, placed(gate)));
	return { editor, session, type, place };
}

test('typed text stays until the canvas is edited, and undo brings it back', async () => {
	const { editor, session, type, place } = await open();
	expect(session.text).toContain('x q[0];');
	await type(LOOP);
	expect([written(editor.document), session.text]).toEqual(['h 0 @0; h 1 @0', LOOP]);

	place('z 1 @1');
	expect(session.isStale).toBe(true);
	await settle();
	expect(session.text).toContain('h q[0];\nh q[1];\nz q[1];');
	editor.undo();
	expect(session.text).toBe(LOOP);
});

test('a run of typing is one step of undo', async () => {
	const { editor, type } = await open();
	for (const text of ['qubit q;', 'qubit q; h', 'qubit q; h q;']) await type(text);
	editor.undo();
	expect([written(editor.document), editor.canUndo]).toEqual(['x 0 @0', false]);
});

test('text with an error is kept, and leaves the gates alone', async () => {
	const { editor, session, type } = await open();
	await type('qubit q;\nhh q;');
	expect(session.findings.failure).toMatchObject({ line: 2, column: 1 });
	expect(written(editor.document)).toBe('x 0 @0');
	expect(codeOf(editor.document)).toEqual({ text: 'qubit q;\nhh q;', isDrawn: false });
});

test('an edit on the canvas wins over text that is still being read', async () => {
	const { editor, session, place } = await open();
	session.type(LOOP);
	session.flush();
	place('z 1 @0');
	await settle();
	expect(written(editor.document)).toBe('x 0 @0; z 1 @0');
	editor.undo();
	await settle();
	expect(session.text).toBe(LOOP);
});

test('text that was saved before it was read is drawn on opening', async () => {
	const { editor } = await open(withCode(drawn(''), { text: LOOP, isDrawn: false }));
	expect(written(editor.document)).toBe('h 0 @0; h 1 @0');
});

test('sliders keep the text, and the text keeps the sliders and its idle bits', async () => {
	const { editor, session, type } = await open();
	const text = 'input float a; qubit q; bit[2] c; rx(a) q;';
	await type(`${text} c[1] = measure q;`);
	editor.apply({ ...editor.document, parameters: { a: 0.25 } });
	expect(session.isStale).toBe(false);
	await type(text);
	expect(editor.document).toMatchObject({ parameters: { a: 0.25 }, numClbits: 2 });
});

const OWN_GATES = {
	...drawn('turn 0 @2; ready 1 @2', 2),
	startStates: ['+', 'l'],
	customGates: {
		turn: {
			kind: 'matrix',
			label: 'My turn',
			matrix: [
				[
					[0, 0],
					[0, 1]
				],
				[
					[1, 0],
					[0, 0]
				]
			]
		},
		ready: {
			kind: 'state',
			label: 'ψ',
			amplitudes: [
				[0.6, 0],
				[0.8, 0]
			]
		}
	}
} as const;

test('a space or a comment changes nothing on the canvas', async () => {
	const { editor, session, type } = await open(OWN_GATES);
	await type(`${session.text} // a note`);
	expect(editor.document).toEqual(OWN_GATES);
});

test('a typed gate leaves start states, matrix gates and prepared states as they were', async () => {
	const { editor, session, type } = await open(OWN_GATES);
	await type(`${session.text}cz q[0], q[1];`);
	const { startStates, placements, customGates } = editor.document;
	expect(startStates).toEqual(['+', 'l']);
	expect(placements.map(({ gate }) => customGates[gate] ?? gate)).toEqual([
		OWN_GATES.customGates.turn,
		OWN_GATES.customGates.ready,
		'cz'
	]);
});

test('a start state or a definition that is edited follows the text', async () => {
	const { editor, session, type } = await open(OWN_GATES);
	await type(
		session.text.replace('h q[0];', 'y q[0];').replace(/(gate my_turn q0 \{)[^}]*/, '$1 t q0; ')
	);
	const { startStates, placements, customGates } = editor.document;
	expect([startStates, placements[0].gate]).toEqual([['0', 'l'], 'y']);
	expect(written(customGates.my_turn.body)).toBe('t 0 @0');
});

test('a condition typed with the canvas’s bit number lands on that bit', async () => {
	const measured = [0, 1, 2].map((wire) => ({ ...placed(`measure ${wire} @0`), clbits: [wire] }));
	const tested = { ...placed('x 0 @1'), condition: { bits: [1, 2], value: 2 } };
	const { editor, session, type } = await open({
		numQubits: 3,
		numClbits: 3,
		placements: [...measured, tested]
	});
	await type(`${session.text}if (c[1]) { z q[0]; }`);
	expect(editor.document.placements.at(-1)).toMatchObject({
		gate: 'z',
		condition: { bits: [1], value: 1 }
	});
});

test('Qiskit and the canvas follow one another', async () => {
	const { editor, session, type } = await open();
	session.switchTo('qiskit');
	await settle();
	expect(session.text).toMatch(/circuit = QuantumCircuit\(2\)\s+circuit.x\(0\)\n$/);
	await type(`${session.text}circuit.cx(0, 1)`);
	expect([written(editor.document), session.findings]).toEqual([
		'x 0 @0; cx 0 1 @1',
		{ notices: [] }
	]);
});

test.each([LOOP, 'qubit q; hh'])('a switch in mid-word loses nothing of %j', async (text) => {
	const { editor, session } = await open();
	session.type(text);
	session.switchTo('qiskit');
	await settle();
	expect(session.text).toContain(text === LOOP ? 'circuit.h(1)' : 'circuit.x(0)');
	expect(session.findings.failure).toBeUndefined();
	session.switchTo('qasm');
	expect([session.text, codeOf(editor.document)?.text]).toEqual([text, text]);
});

test('typing in the other language makes a version, and undo returns to the first', async () => {
	const { editor, session, type } = await open();
	const content = () => ({ document: editor.document, code: codeOf(editor.document) });
	await type(LOOP);
	const before = content();
	session.switchTo('qiskit');
	await settle();
	await type(PYTHON);
	expect(written(editor.document)).toBe('z 0 @0; z 1 @0');
	expect(new VersionKeeper().causeOf(before, content())).toBe('typing');
	editor.undo();
	expect([session.language, session.text]).toEqual(['qasm', LOOP]);
});
