import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
	copyBlock,
	expandPlacement,
	groupPlacements,
	insertBlock,
	placementsWithin
} from '../../../src/lib/circuit/document/edit-blocks.ts';
import { clearPlacements } from '../../../src/lib/circuit/document/edit.ts';
import { expectClose } from '../../support/closeness.ts';
import {
	anyCell,
	anyDocument,
	drawn,
	expectValid,
	placed,
	SEEDED,
	unitaryOf,
	written
} from './drawn-circuits.ts';

test('a rectangle takes the gates that act inside it, from any corner', () => {
	const document = drawn('h 0 @0; t 2 @0; cx 1 3 @1; cx 0 3 @2; x 1 @3');
	const chosen = placementsWithin(document, { qubit: 2, step: 2 }, { qubit: 1, step: 0 });
	expect(written({ ...document, placements: chosen })).toBe('t 2 @0; cx 1 3 @1');
});

test('a copy keeps its shape, and pushes aside only what is in its way', () => {
	const document = drawn('h 0 @0; cx 0 1 @1');
	const block = copyBlock(document, document.placements);
	expect(written(insertBlock(document, block, 0, [2, 3]).document)).toBe(
		'h 0 @0; h 2 @0; cx 0 1 @1; cx 2 3 @1'
	);
	expect(written(insertBlock(document, block, 1, [1, 2]).document)).toBe(
		'h 0 @0; h 1 @1; cx 1 2 @2; cx 0 1 @3'
	);
});

test('a pasted custom gate keeps its meaning where its key means something else', () => {
	const using = (inner) => ({
		...drawn('mine 0 @0', 1),
		customGates: {
			mine: { kind: 'circuit', label: 'Mine', body: drawn(`${inner} 0 @0`, 1) } as const
		}
	});
	const { document } = insertBlock(using('h'), using('t'), 1, [0]);
	expectValid(document);
	expect(Object.values(document.customGates!).map(({ label }) => label)).toEqual([
		'Mine',
		'Mine (2)'
	]);
	expectClose(unitaryOf(document), unitaryOf(drawn('h 0 @0; t 0 @1', 1)));
	expect(Object.keys(insertBlock(using('h'), using('h'), 1, [0]).document.customGates!)).toEqual([
		'mine'
	]);
});

test('grouping, and expanding again, never change what the circuit does', () => {
	let groups = 0;
	const property = fc.property(anyDocument, anyCell, anyCell, (document, from, to) => {
		const chosen = placementsWithin(document, from, to);
		fc.pre(chosen.length > 0);
		let grouped;
		try {
			grouped = groupPlacements(document, chosen, 'group', 'Group');
		} catch (error) {
			return void expect(error).toMatchObject({ name: 'QuantumError', code: 'invalid-circuit' });
		}
		groups++;
		const expanded = expandPlacement(
			grouped.document,
			grouped.placements[0],
			grouped.document.customGates.group.body
		);
		for (const edit of [grouped, expanded]) {
			expectValid(edit.document);
			expectClose(unitaryOf(edit.document), unitaryOf(document));
		}
	});
	fc.assert(property, SEEDED);
	expect(groups).toBeGreaterThan(SEEDED.numRuns / 3);
});

test('grouping closes the gap that it leaves', () => {
	const document = drawn('h 0 @0; cx 0 1 @1; h 0 @2; x 1 @3');
	const grouped = groupPlacements(document, document.placements.slice(0, 3), 'g', 'G');
	expect(written(grouped.document)).toBe('g 0 1 @0; x 1 @1');
});

test.each([
	['a gate left out in the middle', 'cx 0 1 @0; h 1 @1; cx 0 1 @2', 'The gate on q1 at step 2'],
	['a measurement', 'h 0 @0; x 1 @1; measure 0 @2', 'cannot hold a measurement']
])('grouping is refused for %s', (_, text, reason) => {
	const document = drawn(text);
	const chosen = [document.placements[0], document.placements[2]];
	expect(() => groupPlacements(document, chosen, 'g', 'G')).toThrow(reason);
});

test('expanding passes a condition on to every part, and keeps the phase otherwise', () => {
	const definition = { ...drawn('h 0 @0; t 0 @1', 1), globalPhase: 0.25 };
	const plain = placed('x 2 @0');
	const conditioned = { ...plain, condition: { bits: [0], value: 1 } };
	const expand = (placement) =>
		expandPlacement(
			{ ...drawn(''), numClbits: 1, globalPhase: 0.5, placements: [placement] },
			placement,
			definition
		);
	expectClose(
		unitaryOf(expand(plain).document),
		unitaryOf({ ...drawn('h 2 @0; t 2 @1'), globalPhase: 0.75 })
	);
	expect(expand(conditioned).placements.map(({ condition }) => condition)).toEqual([
		conditioned.condition,
		conditioned.condition
	]);
});

test('the phase of an expanded gate goes wherever its parts go', () => {
	const host = drawn('x 0 @0', 1);
	const definition = { ...drawn('h 0 @0; t 0 @1', 1), globalPhase: 0.25 };
	const { document, placements } = expandPlacement(host, host.placements[0], definition);
	expectValid(document);
	const { customGates } = groupPlacements(document, placements, 'g', 'G').document;
	expectClose(unitaryOf(customGates.g.body), unitaryOf(definition));
	expectClose(unitaryOf({ ...document, placements: [] }), unitaryOf(drawn('', 1)));
});

test('clearing a circuit clears its global phase', () => {
	expect(clearPlacements({ ...drawn('h 0 @0'), globalPhase: 'θ' })).toEqual(drawn(''));
});
