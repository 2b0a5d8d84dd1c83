import * as v from 'valibot';
import { circuitToDocument } from '../circuit/document/from-circuit.ts';
import { documentSchema } from '../circuit/document/schema.ts';
import type { CircuitDocument } from '../circuit/document/types.ts';
import type { Circuit } from '../circuit/model.ts';
import { QuantumError } from '../errors.ts';
import { tr } from '../language/translate.ts';
import { LIMITS } from './limits.ts';

function unsavable(reason: string): QuantumError {
	const message = `${tr('This circuit is too large for Gatewright to save.')} ${reason}`;
	return new QuantumError('too-large', message);
}

/**
 * Lays out a circuit that was read, and refuses one that a record or a Gatewright file could not
 * hold. A short program can pass every limit of its reader and still ask for gigabytes.
 */
export function savableDocument(circuit: Circuit): CircuitDocument {
	const document = circuitToDocument(circuit);
	let length = JSON.stringify({ ...document, placements: [] }).length;
	for (const placement of document.placements) {
		length += JSON.stringify(placement).length + 1;
		if (length > LIMITS.circuitFile.most) throw unsavable(tr('It would take more than 100 MB.'));
	}
	const { issues } = v.safeParse(documentSchema, document, { abortEarly: true });
	if (issues) throw unsavable(issues[0].message);
	return document;
}
