import fc from 'fast-check';
import * as v from 'valibot';
import { expect } from 'vitest';
import { insertPlacement } from '../../../src/lib/circuit/document/edit.ts';
import { documentSchema } from '../../../src/lib/circuit/document/schema.ts';
import type { CircuitDocument, Placement } from '../../../src/lib/circuit/document/types.ts';
import { referenceUnitary, type PlainGate } from '../../support/reference-simulator.ts';

const WIRES = 4;
export const SEEDED = { seed: 2026, numRuns: 150 };

/** A document from text such as `h 0 @0; cx 0 1 @1`. */
export function drawn(text: string, numQubits = WIRES): CircuitDocument {
	const placements = text.split(';').filter(Boolean).map(placed);
	return { numQubits, numClbits: 0, placements };
}

export function placed(text: string): Placement {
	const [call, step] = text.trim().split(' @');
	const [gate, ...qubits] = call.split(' ');
	return { step: Number(step), gate, qubits: qubits.map(Number) };
}

export const written = ({ placements }: CircuitDocument) =>
	placements.map(({ gate, qubits, step }) => `${gate} ${qubits.join(' ')} @${step}`).join('; ');

export const anyCell = fc.record({ step: fc.nat(7), qubit: fc.nat(WIRES - 1) });

export const anyPlacement: fc.Arbitrary<Placement> = fc
	.tuple(
		fc.constantFrom(['h', 1], ['t', 1], ['sx', 1], ['cx', 2], ['ch', 2], ['ccx', 3]),
		fc.shuffledSubarray([0, 1, 2, 3], { minLength: WIRES }),
		fc.nat(7)
	)
	.map(([[gate, width], wires, step]) => ({ step, gate, qubits: wires.slice(0, width) }));

export const anyDocument = fc
	.array(anyPlacement, { minLength: 1, maxLength: 12 })
	.map((placements) => placements.reduce(insertPlacement, drawn('')));

export function expectValid(document: CircuitDocument) {
	expect(v.safeParse(documentSchema, document).issues?.[0].message).toBeUndefined();
}

function plainGates({ placements, customGates }: CircuitDocument): PlainGate[] {
	return placements.flatMap(({ gate, qubits, params }) => {
		const custom = customGates?.[gate];
		if (custom?.kind !== 'circuit') return { name: gate, qubits, params };
		return plainGates(custom.body).map((inner) => ({
			...inner,
			qubits: inner.qubits.map((wire) => qubits[wire])
		}));
	});
}

function phaseOf({ globalPhase = 0, placements, customGates }: CircuitDocument): number {
	return placements.reduce((sum, { gate }) => {
		const custom = customGates?.[gate];
		return custom?.kind === 'circuit' ? sum + phaseOf(custom.body) : sum;
	}, Number(globalPhase));
}

/** By the reference simulator, for documents of unmodified standard gates and groups of them. */
export const unitaryOf = (document: CircuitDocument) =>
	referenceUnitary({
		numQubits: document.numQubits,
		globalPhase: phaseOf(document),
		gates: plainGates(document)
	});
