import { render, screen, waitFor } from '@testing-library/svelte';
import { expect, onTestFinished, test, vi } from 'vitest';
import { EditorState } from '$lib/ui/editor/editor-state.svelte.ts';
import { pngScale } from '$lib/ui/transfer/export/png.ts';
import ExportDialog from '$lib/ui/transfer/ExportDialog.svelte';
import ImportDialog from '$lib/ui/transfer/ImportDialog.svelte';
import SandboxImport from '$lib/ui/transfer/SandboxImport.svelte';
import { drawn, written } from '../../circuit/document/drawn-circuits.ts';
import { laidOut } from '../../formats/figures/samples.ts';
import { user } from '../editor/driver.ts';

vi.mock('$lib/ui/transfer/workers.ts', () => import('./same-thread-workers.ts'));

const find = (role: string, name?: string) => screen.findByRole(role, { name });
const accept = () => screen.getByRole('button', { name: 'Open as a new circuit' });

function openImport(source: string | File[]) {
	const onimport = vi.fn();
	render(ImportDialog, { source, onimport, onclose() {} });
	return async () => {
		await waitFor(() => expect(accept()).toBeEnabled());
		await user.click(accept());
		return onimport.mock.calls[0][0];
	};
}

test('an error shows its place and blocks the import until it is mended', async () => {
	const imported = openImport('qubit q;\nh r');
	expect(await find('alert')).toHaveTextContent('Line 2');
	expect(accept()).toBeDisabled();
	await user.type(screen.getByRole('textbox'), '{Backspace}q;');
	expect(written((await imported()).document)).toBe('h 0 @0');
});

test('one of a program’s circuits is chosen, and takes its name', async () => {
	const imported = openImport('bell = QuantumCircuit(2)\nbell.h(0)\nflip = QuantumCircuit(1)');
	const choice = await find('combobox', 'This program builds 2 circuits. Which one?');
	await user.selectOptions(choice, 'bell: 2 wires, 1 gate');
	const { name, document } = await imported();
	expect([name, written(document)]).toEqual(['bell', 'h 0 @0']);
});

test('a file that the system opens with the app comes up in Import', async () => {
	const file = new File(['qubit q; h q;'], 'coin.qasm');
	vi.stubGlobal('launchQueue', {
		setConsumer: (consume) => consume({ files: [{ getFile: async () => file }] })
	});
	onTestFinished(() => void vi.unstubAllGlobals());
	render(SandboxImport, { editor: new EditorState(drawn('x 0 @0')) });
	await waitFor(() => expect(accept()).toBeEnabled());
	expect(screen.getByText('coin.qasm')).toBeVisible();
});

test('what was left out is listed', async () => {
	openImport('{"cols":[["H"],["Bloch"]]}');
	expect(await find('list', 'Notices')).toHaveTextContent(/display/i);
});

test('a state of the wrong length is scaled on request', async () => {
	const imported = openImport('3|0> + 4|1>');
	await user.click(await find('button', 'Scale it to length 1'));
	const { amplitudes } = (await imported()).document.customGates.state;
	expect(amplitudes).toEqual([
		[expect.closeTo(0.6), 0],
		[expect.closeTo(0.8), 0]
	]);
});

test('a file past the limit is refused without being read', async () => {
	const arrayBuffer = vi.fn();
	const slice = () => ({ arrayBuffer: async () => new ArrayBuffer(64) });
	openImport([{ name: 'film.mov', size: 2 ** 32, slice, arrayBuffer } as unknown as File]);
	expect(await find('alert')).toHaveTextContent('10 MB');
	expect(arrayBuffer).not.toHaveBeenCalled();
});

test('a link too long for a QR code says so, and can still be copied', async () => {
	const gates = Array.from({ length: 400 }, (_, at) => ({
		gate: 'rx',
		qubits: [0],
		params: [Math.sin(at)]
	}));
	render(ExportDialog, { document: laidOut(1, gates), name: 'Long', onclose() {} });
	expect(await find('button', 'Copy link')).toBeVisible();
	expect(screen.getByText(/too long for a QR code/)).toBeVisible();
});

test('a format that cannot hold the circuit says why, and the others still work', async () => {
	const customGates = { box: { kind: 'opaque', label: 'box', numQubits: 1 } } as const;
	render(ExportDialog, {
		document: { ...drawn('box 0 @0'), customGates },
		name: 'Box',
		onclose() {}
	});
	await user.click(await find('radio', 'Quirk link'));
	expect(await find('alert')).toHaveTextContent(/black box/);
	expect(screen.queryByRole('button', { name: 'Download' })).toBeNull();
	await user.click(await find('radio', 'Gatewright file'));
	expect(await find('group', 'Preview')).toHaveTextContent('gatewright/circuit');
});

test('a PNG shrinks to what a tablet can paint, but not past reading', () => {
	expect(pngScale(400, 200)).toBe(3);
	expect(pngScale(1000, 16_000)).toBe(1);
	expect(pngScale(1400, 60_000)).toBeUndefined();
});

test('Export says when typed code is not in it', async () => {
	render(ExportDialog, {
		document: drawn('h 0 @0'),
		pendingCode: 'hh q;',
		name: 'A',
		onclose() {}
	});
	expect(await find('alert')).toHaveTextContent('typed code has not reached the canvas');
});

test('a link that fits a QR code but not a classroom attachment says so', async () => {
	const gates = Array.from({ length: 135 }, (_, at) => ({
		gate: 'rx',
		qubits: [0],
		params: [Math.sin(at)]
	}));
	render(ExportDialog, { document: laidOut(1, gates), name: 'Long', onclose() {} });
	await user.click(await find('radio', 'Link'));
	expect(await find('img', 'QR code of the link')).toBeVisible();
	expect(screen.getByText(/takes 2,024 at most/)).toBeVisible();
});

test.each([
	['OPENQASM 3;\n// Coin toss\nqubit q; h q;', 'Coin toss'],
	['qubit q;\n// Not a title\nh q;', 'From OpenQASM']
])('pasted code is named after its heading, or its format (%#)', async (text, name) => {
	expect((await openImport(text)()).name).toBe(name);
});
