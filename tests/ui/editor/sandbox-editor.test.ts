import { render, screen, within } from '@testing-library/svelte';
import { expect, test } from 'vitest';
import { standardGates } from '$lib/circuit/gates/standard.ts';
import { savedGates } from '$lib/storage/records/library.ts';
import { messages } from '$lib/ui/controls/messages.svelte.ts';
import { EditorState } from '$lib/ui/editor/editor-state.svelte.ts';
import SandboxEditor from '$lib/ui/editor/sandbox/SandboxEditor.svelte';
import { drawn, expectValid, written } from '../../circuit/document/drawn-circuits.ts';
import { cell, choose, press, tapGate, tool, typeInto, user } from './driver.ts';

function open(text = '', numQubits = 3) {
	const editor = new EditorState(drawn(text, numQubits), expectValid);
	render(SandboxEditor, { editor });
	return {
		editor,
		circuit: () => written(editor.document),
		first: () => editor.document.placements[0]
	};
}

test('every standard gate can be looked up, and then stays in the toolbox', async () => {
	const { circuit } = open();
	await press('More gates');
	const names = within(screen.getByRole('dialog'))
		.getAllByRole('button')
		.map(({ ariaLabel }) => ariaLabel?.split(' (')[0]);
	expect(names).toEqual(expect.arrayContaining(standardGates.map(({ title }) => title)));
	await press('iSWAP');
	await user.click(cell(2, 1));
	await user.click(cell(0, 1));
	expect(circuit()).toBe('iswap 2 0 @0');
	expect(tool('iSWAP')).toBeVisible();
});

test('wires are added, given a start state, and removed with a way back', async () => {
	const { editor, circuit } = open('h 1 @0', 2);
	await press('Wire q1 starts in |0⟩');
	await choose('Start state', '|+⟩');
	await press('Add one above');
	expect(editor.document.startStates).toEqual(['0', '0', '+']);
	await press('Remove wire');
	expect(circuit()).toBe('');
	messages.toasts.at(-1)?.action?.run();
	expect(circuit()).toBe('h 2 @0');
});

test('there are at most 24 wires', async () => {
	const { editor } = open('', 24);
	await user.click(screen.getByLabelText('Add wire'));
	expect(editor.document.numQubits).toBe(24);
	expect(messages.toasts.at(-1)?.text).toMatch(/24 wires is the most/);
});

test('controls go on any gate, filled or open, under a standard name where there is one', async () => {
	const { circuit, first } = open('x 2 @0');
	await user.click(cell(2, 1));
	await press('Controls');
	await choose('Control on q0', /Filled/);
	await choose('Control on q1', /Filled/);
	expect(circuit()).toBe('ccx 0 1 2 @0');
	await choose('Control on q0', /Open/);
	expect(first()).toEqual({
		step: 0,
		gate: 'x',
		qubits: [2],
		controls: [{ qubit: 0, open: true }, { qubit: 1 }]
	});
});

test('a gate is inverted, raised to a power and repeated; a bad count changes nothing', async () => {
	const { first } = open('t 0 @0');
	await user.click(cell(0, 1));
	await press('Modify');
	await user.click(screen.getByRole('checkbox'));
	await typeInto(/Power/, '1/2{Tab}');
	await typeInto('Repeat', '3{Tab}');
	await typeInto('Repeat', '2.5{Tab}');
	expect(screen.getByRole('alert')).toHaveTextContent('whole number');
	expect(first()).toMatchObject({ power: -0.5, repeat: 3 });
	expect(cell(0, 1)).toHaveAccessibleName('q0, step 1, T to the power −1/2 repeated 3 times');
});

test('a name in an angle becomes a parameter for as long as it is used', async () => {
	const { editor } = open();
	await tapGate('Ry', 1, 0);
	await typeInto('Angle', '2t{Enter}');
	expect(Object.keys(editor.document.parameters!)).toEqual(['t']);
	await press('Delete');
	expect(editor.document.parameters).toBeUndefined();
});

test('a range is selected, copied and pasted by tapping', async () => {
	const { circuit } = open('h 0 @0; cx 0 1 @1');
	await press('Select');
	await user.click(cell(0, 1));
	await user.click(cell(1, 2));
	await press('Copy');
	await press('Paste');
	await user.click(cell(2, 3));
	expect(circuit()).toBe('h 0 @0; cx 0 1 @1; h 1 @2; cx 1 2 @3');
});

test('a range is selected, cut and pasted by keyboard', async () => {
	const { circuit } = open('h 0 @0; t 0 @1; x 0 @2');
	cell(0, 1).focus();
	await user.keyboard(
		'{Shift>}{ArrowRight}{/Shift}{Control>}x{/Control}{End}{Control>}v{/Control}'
	);
	expect(circuit()).toBe('x 0 @2; h 0 @3; t 0 @4');
});

test('a group becomes one gate of the circuit, the toolbox and the library', async () => {
	open('h 0 @0; cx 0 1 @1');
	cell(0, 1).focus();
	await user.keyboard('{Control>}ag{/Control}');
	await typeInto('Name', 'Bell pair{Enter}');
	expect(cell(1, 1)).toHaveAccessibleName(/Bell pair with first wire q0 and second wire q1/);
	expect(tool('Bell pair')).toBeVisible();
	const [{ data }] = await savedGates.list();
	expect(written(data.gate.body)).toBe('h 0 @0; cx 0 1 @1');
});

test('Undo on a removed wire keeps the edits made since', async () => {
	const { circuit } = open('h 2 @0; cx 2 0 @1');
	await press('Remove wire');
	const { action } = messages.toasts.at(-1)!;
	await tapGate('Z', 3, 1);
	action!.run();
	expect(circuit()).toBe('h 2 @0; cx 2 0 @1; z 1 @2');
});

test('measurements keep their bits, and never share one, as wires and gates are added and moved', async () => {
	const { editor } = open('', 2);
	const bits = () =>
		editor.document.placements.map(({ qubits, clbits }) => `q${qubits} c${clbits}`);
	await tapGate('Measure', 1, 0);
	await press('Move');
	await user.click(cell(1, 1));
	expect(bits()).toEqual(['q1 c0']);
	await press('Wire q0 starts in |0⟩');
	await press('Add one above');
	await tapGate('Measure', 2, 0);
	await press('Duplicate');
	expect(bits()).toEqual(['q2 c0', 'q0 c1', 'q0 c2']);
});

test('a global phase is shown, and can be removed', async () => {
	const editor = new EditorState({ ...drawn('h 0 @0'), globalPhase: Math.PI / 4 });
	render(SandboxEditor, { editor });
	expect(screen.getByText(/global phase of π\/4/)).toBeVisible();
	await press('Remove the phase');
	expect(editor.document).toEqual(drawn('h 0 @0'));
});

test('the library’s version of a gate is told apart from the one in the circuit', async () => {
	const version = (text) => ({ kind: 'circuit', label: 'Bar', body: drawn(text, 1) }) as const;
	await savedGates.write('bar', { key: 'bar_new', gate: version('x 0 @0') });
	const customGates = { bar_old: version('h 0 @0') };
	render(SandboxEditor, { editor: new EditorState({ ...drawn('bar_old 0 @0'), customGates }) });
	await press('More gates');
	await press('Bar (2)');
	await user.click(cell(0, 2));
	expect(cell(0, 1)).toHaveAccessibleName('q0, step 1, Bar');
	expect(cell(0, 2)).toHaveAccessibleName('q0, step 2, Bar (2)');
});

test('Done stays open on a count that is refused', async () => {
	const { first } = open('t 0 @0');
	await user.click(cell(0, 1));
	await press('Modify');
	await typeInto('Repeat', '2000');
	await press('Done');
	expect(screen.getByRole('alert')).toHaveTextContent('from 1 to 1000');
	expect(screen.getByRole('textbox', { name: 'Repeat' })).toHaveValue('2000');
	expect(first().repeat).toBeUndefined();
});

test('a tap outside the matrix dialog keeps what was typed', async () => {
	open();
	await press('More gates');
	await press('New matrix gate');
	await typeInto('Matrix', '0 1');
	await user.click(screen.getByRole('dialog'));
	expect(screen.getByRole('textbox', { name: 'Matrix' })).toHaveValue('0 1');
});
