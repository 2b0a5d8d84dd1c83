import { render, screen, within } from '@testing-library/svelte';
import { afterEach, expect, test } from 'vitest';
import type { CircuitDocument } from '$lib/circuit/document/types.ts';
import { settings } from '$lib/storage/settings.svelte.ts';
import DisplayPanel from '$lib/ui/sandbox/displays/DisplayPanel.svelte';
import { EXAMPLES } from '$lib/ui/sandbox/examples.ts';
import { View, type Display } from '$lib/ui/sandbox/view.svelte.ts';
import { Work } from '$lib/ui/sandbox/work.svelte.ts';
import { examine } from '$lib/worker/services/sandbox.ts';
import { drawn } from '../../circuit/document/drawn-circuits.ts';
import { press, user } from '../editor/driver.ts';

const example = (wanted: string) => EXAMPLES.find(({ name }) => name === wanted)!.document;
const tidy = (element: Element) => element.textContent!.replace(/\s+/g, ' ').trim();
const results = () => screen.getByRole('group', { name: 'Results' });
const rows = () =>
	within(results())
		.getAllByRole('row')
		.map((row) => [...row.children].map(tidy).filter(Boolean).join(' '));

/** Shows what the worker finds; `refresh` asks again, as the bench does after a change of view. */
function show(document: CircuitDocument, display: Display) {
	const view = Object.assign(new View(), { display });
	const live = () => ({ findings: examine(document, view.requestFor(document)) }) as never;
	const work = new Work('id', { name: 'Mine', document }, false);
	const { rerender } = render(DisplayPanel, { work, view, live: live() });
	return { view, refresh: () => rerender({ live: live() }) };
}

afterEach(() => (settings.bitOrder = 'q0-first'));

test.each([
	['q0-first', ['|q0 q1⟩ Chance', '|00⟩ 0%', '|01⟩ 0%', '|10⟩ 100%', '|11⟩ 0%']],
	['q0-last', ['|q1 q0⟩ Chance', '|00⟩ 0%', '|01⟩ 100%', '|10⟩ 0%', '|11⟩ 0%']]
] as const)('probabilities are written and labelled %s', (order, expected) => {
	settings.bitOrder = order;
	show(drawn('x 0 @0', 2), 'probabilities');
	expect(rows()).toEqual(expected);
});

test('many qubits show the largest entries, and say what is left out', () => {
	show(drawn([0, 1, 2, 3, 4, 5].map((wire) => `h ${wire} @0`).join('; '), 6), 'probabilities');
	expect(rows()).toHaveLength(33);
	expect(results()).toHaveTextContent('The 32 largest of 64 that are not zero.');
});

test('a list that is cut short begins with its largest entry', () => {
	const placements = [0, 1, 2, 3, 4, 5].map((wire) => ({
		step: 0,
		gate: 'ry',
		qubits: [wire],
		params: [(2 * Math.PI) / 3]
	}));
	show({ numQubits: 6, numClbits: 0, placements }, 'probabilities');
	// (3/4)⁶, then (3/4)⁵/4
	expect(rows().slice(1, 3)).toEqual(['|111111⟩ 17.8%', '|011111⟩ 5.9%']);
});

test('amplitudes have a size and a phase, under the state in Dirac notation', () => {
	show(drawn('h 0 @0; s 0 @1', 1), 'amplitudes');
	expect(rows().slice(1)).toEqual(['|0⟩ 1/√2 0', '|1⟩ 1/√2 π/2']);
	expect(results()).toHaveTextContent(/The state is\s*1\/√2\s*\|0⟩\s*\+\s*i\/√2\s*\|1⟩/);
});

test('Bloch spheres say which wires are entangled', () => {
	show(drawn('h 0 @0; cx 0 1 @1; h 2 @0', 3), 'bloch');
	const wires = screen.getAllByRole('listitem').map(tidy);
	expect(wires.map((text) => text.includes('entangled'))).toEqual([true, true, false]);
	expect(wires[2]).toContain('|+⟩');
});

test('half of a Bell pair is mixed, and both halves are pure', async () => {
	const { refresh } = show(example('Bell pair'), 'density');
	expect(rows().slice(1)).toEqual(['|0⟩ 1/2 0', '|1⟩ 0 1/2']);
	expect(results()).toHaveTextContent('Purity 50%');
	await press('q1');
	await refresh();
	expect(rows()[1]).toBe('|00⟩ 1/2 0 0 1/2');
	expect(results()).toHaveTextContent('Purity 100%');
});

test('shots add up, stand beside the exact odds, and change with the seed alone', async () => {
	const { refresh } = show(example('Bell pair'), 'shots');
	const first = rows();
	const [, zeros, ones] = first.map((row) => row.split(' '));
	expect([zeros[0], zeros[2], ones[0], ones[2]]).toEqual(['00', '50%', '11', '50%']);
	expect(Number(zeros[1]) + Number(ones[1])).toBe(1000);
	await refresh();
	expect(rows()).toEqual(first);
	await press('Again');
	await refresh();
	expect(rows()).not.toEqual(first);
});

test('choosing a reading shows the state that it leaves', async () => {
	const { refresh } = show(example('Teleportation'), 'probabilities');
	await user.selectOptions(screen.getByLabelText('If c0 c1 read'), '10 (25%)');
	await refresh();
	expect(
		rows()
			.filter((row) => !row.endsWith(' 0%'))
			.slice(1)
	).toEqual(['|100⟩ 75%', '|101⟩ 25%']);
});

test.each([
	['table', ['|00⟩ |00⟩', '|01⟩ |01⟩', '|10⟩ |11⟩', '|11⟩ |10⟩']],
	['matrix', ['|00⟩ 1 0 0 0', '|01⟩ 0 1 0 0', '|10⟩ 0 0 0 1', '|11⟩ 0 0 1 0']]
] as const)("the %s of CNOT is the textbook's", (display, expected) => {
	show(drawn('cx 0 1 @0', 2), display);
	expect(rows().slice(1)).toEqual(expected);
});

test.each([
	[drawn('', 6), 'up to 5 wires'],
	[example('Teleportation'), 'no single output']
])('a circuit with no table is told why (%#)', (document, reason) => {
	show(document, 'table');
	expect(results()).toHaveTextContent(reason);
});

test('a comparison covers the idle wires of the narrower circuit', async () => {
	const { view, refresh } = show(drawn('cz 0 1 @0', 2), 'compare');
	view.target = { name: 'Z', document: drawn('z 0 @0', 1) };
	await refresh();
	expect(screen.getByRole('status')).toHaveTextContent('3 of 4 rows match');
});

async function compared(document: CircuitDocument, target: CircuitDocument) {
	const { view, refresh } = show(document, 'compare');
	view.target = { name: 'Target', document: target };
	await refresh();
	return refresh;
}

test('against a prepared state, only the state is compared', async () => {
	const half = [Math.SQRT1_2, 0] as const;
	const bell = { kind: 'state', label: 'Bell', amplitudes: [half, [0, 0], [0, 0], half] } as const;
	await compared(drawn('z 1 @0; h 1 @1; cx 1 0 @2', 2), {
		...drawn('bell 0 1 @0', 2),
		customGates: { bell }
	});
	expect(screen.getByRole('status')).toHaveTextContent('The states match');
});

test('a comparison says that start states play no part, and takes them in on request', async () => {
	const refresh = await compared({ ...drawn('', 1), startStates: ['+'] }, drawn('h 0 @0', 1));
	expect(screen.getByRole('status')).toHaveTextContent('0 of 2 rows match');
	expect(results()).toHaveTextContent('start states play no part');
	await user.click(screen.getByRole('checkbox'));
	await refresh();
	expect(screen.getByRole('status')).toHaveTextContent('The states match');
});

test('a comparison says when the circuits measure differently', async () => {
	const measured = {
		numQubits: 1,
		numClbits: 1,
		placements: [{ step: 0, gate: 'measure', qubits: [0], clbits: [0] }]
	};
	await compared(measured, drawn('', 1));
	expect(results()).toHaveTextContent('do not measure the same wires');
});

test('a chosen reading governs the spheres only where its picker is shown', () => {
	const view = Object.assign(new View(), { given: { 0: 1 } });
	const heightOfQ0 = (display: Display) => {
		const document = example('Teleportation');
		return examine(document, Object.assign(view, { display }).requestFor(document)).report
			.bloch[0][2];
	};
	expect(heightOfQ0('bloch')).toBeCloseTo(-1);
	for (const display of ['shots', 'table', 'compare'] as const)
		expect(heightOfQ0(display)).toBeCloseTo(0);
});
