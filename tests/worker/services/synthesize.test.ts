import { expect, test } from 'vitest';
import { documentToCircuit } from '$lib/circuit/document/to-circuit.ts';
import { EXAMPLE_DEVICES } from '$lib/compiler/devices/examples.ts';
import { methodsFor } from '$lib/ui/synthesize/methods.ts';
import { randomCells, readEntry } from '$lib/worker/services/entry.ts';
import { run } from '$lib/worker/services/synthesize.ts';
import { PRESETS } from '$lib/formats/entry/presets.ts';
import { distance, referenceState, referenceUnitary } from '../../support/reference-simulator.ts';

const goalOf = (kind, written) => readEntry(kind, { written, order: 'q0-first' }).goal;
const preset = (name: string) => {
	const { kind, text } = PRESETS.find((found) => found.name === name)!;
	return goalOf(kind, text);
};
const make = (goal, choices = {}) =>
	run({ goal, method: 'exact', tolerance: 0.01, ...choices }, () => {});
const [line] = EXAMPLE_DEVICES;

function trueError({ kind, entries }, { document }) {
	const circuit = documentToCircuit(document);
	return distance((kind === 'matrix' ? referenceUnitary : referenceState)(circuit), entries);
}

test.each(PRESETS)(
	'$name is made exactly on every device, from its gates and links',
	({ name }) => {
		const goal = preset(name);
		expect(trueError(goal, make(goal))).toBeLessThan(1e-9);
		for (const device of EXAMPLE_DEVICES) {
			const outcome = make(goal, { device });
			expect(trueError(goal, outcome)).toBeLessThan(1e-9);
			for (const { gate, qubits } of outcome.document.placements) {
				expect(device.basisGates).toContain(gate);
				if (qubits.length > 1) expect(device.couplingMap).toContainEqual(qubits);
			}
		}
	}
);

test.each([
	['matrix', 1],
	['matrix', 2],
	['state', 1],
	['state', 3]
] as const)('every method for a %s on %i qubits states its true error', (kind, numQubits) => {
	const goal = goalOf(kind, randomCells(kind, numQubits, 3));
	for (const { id, approximates } of methodsFor(goal)) {
		for (const device of [undefined, line]) {
			const outcome = make(goal, { method: id, device });
			expect(outcome.error, id).toBeCloseTo(trueError(goal, outcome), 12);
			expect(outcome.error, id).toBeLessThan(approximates ? 0.01 : 1e-9);
			expect(outcome.story.length, id).toBeGreaterThan(2);
		}
	}
});

test('the ideal device gets the gates that a student knows', () => {
	expect(make(preset('Hadamard')).counts).toEqual({ h: 1 });
	expect(make(preset('Bell pair')).counts.u).toBeUndefined();
});

test('SWAP on the line costs three CNOTs on its first link, with their time and risk', () => {
	const outcome = make(preset('SWAP'), { device: line });
	expect(outcome).toMatchObject({
		pairs: 3,
		pairDepth: 3,
		bound: { pairs: 3, pairDepth: 3 },
		linkUses: { '0,1': 3 }
	});
	const pulses = (outcome.counts.sx ?? 0) + (outcome.counts.x ?? 0);
	expect(outcome.estimate?.success).toBeCloseTo(0.993 ** 3 * 0.9997 ** pulses, 12);
	expect(outcome.estimate?.duration).toBeGreaterThan(3 * 300e-9);
});

test('Clifford+T keeps its own gates on a device with free angles', () => {
	const { counts, estimate } = make(preset('Sixteenth of a turn'), {
		method: 'clifford-t',
		device: line
	});
	expect(Object.keys(counts).sort()).toEqual(['h', 's', 't']);
	expect(estimate).toBeUndefined();
});

test('the story starts with one box, and opens boxes until only gates are left', () => {
	const { story, pairs } = make(goalOf('matrix', randomCells('matrix', 3, 1)));
	expect(story.map(({ title }) => title).slice(0, 4)).toEqual([
		'Your matrix',
		'Split by one qubit',
		'Multiplexor',
		'Two-qubit gate'
	]);
	expect(story[0].pieces).toHaveLength(1);
	for (const { pieces } of story.slice(1, 4)) {
		expect(pieces.reduce((sum, { cnots, qubits }) => sum + (cnots ?? qubits.length - 1), 0)).toBe(
			pairs
		);
	}
	expect(story.at(-2)?.pieces.filter(({ title }) => title)).toEqual([]);
});

test.each([
	[{ basisGates: ['rz', 'sx'] }, /cannot express/],
	[{ numQubits: 3, couplingMap: [[0, 1]] }, /disconnected/],
	[{ name: 'Tiny', numQubits: 2 }, /needs 3 qubits, but Tiny has 2/]
])('a device that cannot do it says why: %j', (device, message) => {
	expect(() => make(preset('Toffoli'), { device })).toThrow(message);
});
