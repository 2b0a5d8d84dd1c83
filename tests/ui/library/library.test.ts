import { render, screen, waitFor } from '@testing-library/svelte';
import { beforeEach, expect, test, vi } from 'vitest';
import { profiles } from '$lib/storage/profiles.svelte.ts';
import { binRecords } from '$lib/storage/records/bin.ts';
import { savedCircuits, savedGate, savedGates } from '$lib/storage/records/library.ts';
import { messages } from '$lib/ui/controls/messages.svelte.ts';
import Library from '$lib/ui/library/Library.svelte';
import { drawn, written } from '../../circuit/document/drawn-circuits.ts';
import { press, tapGate, typeInto, user } from '../editor/driver.ts';

const expectNames = (...names: string[]) =>
	waitFor(() =>
		expect(
			screen
				.queryAllByRole('heading', { level: 3 })
				.map(({ textContent }) => textContent)
				.sort()
		).toEqual(names)
	);

beforeEach(async () => {
	await profiles.switchTo('someone');
	for (const records of [savedCircuits, savedGates, binRecords]) {
		for (const { id } of await records.list()) await records.remove(id);
	}
});

async function openWithCircuits() {
	await savedCircuits.write('a', { name: 'Bell', document: drawn('h 0 @0; cx 0 1 @1', 2) });
	await savedCircuits.write('b', { name: '<i>Schrödinger</i>', document: drawn('h 0 @0', 1) });
	render(Library);
	await expectNames('<i>Schrödinger</i>', 'Bell');
}

test('an empty library leads to the sandbox', async () => {
	render(Library);
	expect(await screen.findByRole('link', { name: 'Build a circuit' })).toHaveAttribute(
		'href',
		'#/sandbox?new'
	);
});

test('each circuit has a picture and a link, and is found by name or by gate', async () => {
	await openWithCircuits();
	expect(screen.getByRole('img', { name: 'Circuit of 2 gates on 2 wires' })).toBeVisible();
	expect(screen.getByRole('link', { name: 'Bell' })).toHaveAttribute('href', '#/sandbox?circuit=a');
	await user.type(screen.getByRole('searchbox'), 'schrod');
	await expectNames('<i>Schrödinger</i>');
	await user.clear(screen.getByRole('searchbox'));
	await user.keyboard('cnot');
	await expectNames('Bell');
	await user.keyboard('s');
	expect(screen.getByText(/Nothing here matches “cnots”/)).toBeVisible();
});

test('a circuit is renamed, duplicated, deleted and brought back', async () => {
	await openWithCircuits();
	await press('Rename <i>Schrödinger</i>');
	await typeInto('Name', ' {Enter}');
	expect(screen.getByText('Type a name.')).toBeVisible();
	await typeInto('Name', 'Cat{Enter}');
	await press('Duplicate Cat');
	await press('Duplicate Cat copy');
	await press('Delete Bell');
	await expectNames('Cat', 'Cat copy', 'Cat copy 2');
	await waitFor(() =>
		expect(messages.toasts.at(-1)?.text).toBe('Deleted “Bell”. It is in the bin.')
	);
	messages.toasts.at(-1)?.action?.run();
	await expectNames('Bell', 'Cat', 'Cat copy', 'Cat copy 2');
	expect(written((await savedCircuits.read('a'))!.document)).toBe('h 0 @0; cx 0 1 @1');
});

test('editing and deleting a gate leave the circuits that use it as they were', async () => {
	const { key, gate } = savedGate({ kind: 'circuit', label: 'Mine', body: drawn('h 0 @0', 1) });
	const circuit = {
		name: 'User',
		document: { ...drawn(`${key} 0 @0`, 1), customGates: { [key]: gate } }
	};
	await savedGates.write('g', { key, gate });
	await savedCircuits.write('c', circuit);
	render(Library);
	await press('Edit Mine');
	await tapGate('T', 2, 0);
	await tapGate('S', 3, 0);
	await press('Done');
	const edited = (await savedGates.read('g'))!;
	expect(written(edited.gate.body)).toBe('h 0 @0; t 0 @1; s 0 @2');
	expect(await binRecords.list()).toMatchObject([
		{ data: { what: 'replaced-gate', records: [{ data: { key, gate } }] } }
	]);
	expect(edited.key).not.toBe(key);
	await press('Delete Mine');
	await expectNames('User');
	expect(await savedCircuits.read('c')).toEqual(circuit);
});

test('whatever is deleted waits in the bin, which shows only then', async () => {
	await openWithCircuits();
	expect(screen.queryByRole('button', { name: /^Bin/ })).toBeNull();
	await press('Delete Bell');
	await press('Delete <i>Schrödinger</i>');
	await user.click(await screen.findByRole('button', { name: 'Bin (2)' }));
	expect(messages.toasts.filter(({ action }) => action)).toEqual([]);
	await press('Bring back Bell');
	await expectNames('Bell');

	await press('Delete <i>Schrödinger</i> for good');
	expect(await binRecords.list()).toHaveLength(1);
	await press('Delete for good');
	expect(await screen.findByText('The bin is empty.')).toBeVisible();
});

test('a renamed or duplicated card is brought into view, even past a search', async () => {
	const scroll = vi.spyOn(Element.prototype, 'scrollIntoView');
	const expectShown = (name: string) =>
		waitFor(() => {
			expect(screen.getByRole('link', { name })).toHaveFocus();
			expect(scroll.mock.contexts.at(-1)).toHaveTextContent(name);
		});
	await openWithCircuits();
	await user.type(screen.getByRole('searchbox'), 'bell');
	await press('Rename Bell');
	await typeInto('Name', 'Pair{Enter}');
	await expectShown('Pair');
	await press('Duplicate Pair');
	await expectShown('Pair copy');
});

test('two gates of one name show their numbers and their times', async () => {
	const [one, zero, i] = [
		[1, 0],
		[0, 0],
		[0, 1]
	];
	await savedGates.write(
		'x',
		savedGate({
			kind: 'matrix',
			label: 'M',
			matrix: [
				[zero, one],
				[one, zero]
			]
		})
	);
	await savedGates.write(
		's',
		savedGate({
			kind: 'matrix',
			label: 'M',
			matrix: [
				[one, zero],
				[zero, i]
			]
		})
	);
	render(Library);
	await expectNames('M', 'M', 'No circuits yet');
	const cards = screen
		.getAllByRole('listitem')
		.map(({ textContent }) => textContent.replace(/\s/g, ''));
	expect(cards).toContainEqual(expect.stringMatching(/\d:\d\d.*0110/));
	expect(cards).toContainEqual(expect.stringMatching(/\d:\d\d.*100i/));
});
