import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Columns, columnsOf } from '../../src/lib/circuit/drawing/geometry.ts';
import { SEEDED } from './document/drawn-circuits.ts';

const SPACING = { plain: 10, gap: 2, widest: 40 };
const anyOccupants = fc
	.array(fc.record({ step: fc.nat(15), width: fc.nat(50) }))
	.map((occupants) => occupants.sort((a, b) => a.step - b.step));

/** The column under each pixel, written out one by one. */
function pixels(occupants) {
	return Array.from({ length: 20 }, (_, step) => {
		const needs = occupants.filter((at) => at.step === step).map(({ width }) => width + 2);
		return Array(Math.min(40, Math.max(10, ...needs))).fill(step);
	}).flat();
}

test('columns agree with a list of every pixel', () => {
	fc.assert(
		fc.property(anyOccupants, (occupants) => {
			const [columns, expected] = [new Columns(occupants, SPACING), pixels(occupants)];
			expect(expected.map((_, x) => columns.stepAt(x))).toEqual(expected);
			for (const step of new Set(expected)) {
				expect(columns.start(step)).toBe(expected.indexOf(step));
				expect(columns.width(step)).toBe(expected.filter((at) => at === step).length);
			}
		}),
		SEEDED
	);
});

test('folding keeps every column, and only a single column may overflow', () => {
	fc.assert(
		fc.property(anyOccupants, fc.integer({ min: 1, max: 200 }), (occupants, room) => {
			const columns = new Columns(occupants, SPACING);
			const runs = columns.folded(20, room);
			expect([...runs.map(({ first }) => first), 20]).toEqual([0, ...runs.map(({ end }) => end)]);
			for (const { first, end } of runs.filter((run) => run.end > run.first + 1)) {
				expect(columns.start(end) - columns.start(first)).toBeLessThanOrEqual(room);
			}
		}),
		SEEDED
	);
});

test('a long label or condition widens its own column and no other', () => {
	const placements = [
		{ step: 0, gate: 'h', qubits: [0] },
		{ step: 1, gate: 'h', qubits: [0], label: 'Prepare the coin' },
		{ step: 2, gate: 'rz', qubits: [0], params: [-Math.PI / 4] },
		{ step: 3, gate: 'x', qubits: [0], condition: { bits: [0, 1, 2, 3], value: 9 } }
	];
	const columns = columnsOf({ numQubits: 1, numClbits: 4, placements }, { plain: 68, gap: 6 });
	expect([0, 1, 2, 3, 4].map((step) => columns.width(step) > 68)).toEqual([
		false,
		true,
		false,
		true,
		false
	]);
});
