import * as v from 'valibot';
import { documentSchema } from '../circuit/document/schema.ts';
import { documentToCircuit } from '../circuit/document/to-circuit.ts';
import type { CircuitDocument } from '../circuit/document/types.ts';
import { findOperation } from '../circuit/operations/table.ts';
import { msg } from '../language/translate.ts';
import { defineEnvelope, envelopeKind } from './envelope/envelope.ts';
import { requireReadable, requireWithin } from './limits.ts';
import type { CircuitReader, Imported } from './reader.ts';
import type { CircuitWriter } from './writer.ts';

/** The route that opens a share link. The payload follows it. */
const SHARE_ROUTE = '#/open?circuit=';

const schema = v.object({ name: v.optional(v.string()), document: documentSchema });

type NamedDocument = v.InferOutput<typeof schema>;

/** Version 1 has no blocks, and only the operations whose names have no prefix. */
function fitsVersion1({ placements, customGates = {} }: CircuitDocument): boolean {
	return (
		placements.every(({ gate }) => !(gate.includes(':') && findOperation(gate))) &&
		Object.values(customGates).every((custom) =>
			custom.kind === 'circuit' ? fitsVersion1(custom.body) : custom.kind !== 'block'
		)
	);
}

const circuitEnvelope = defineEnvelope({
	kind: 'circuit',
	version: 2,
	versionFor: ({ document }) => (fitsVersion1(document) ? 1 : 2),
	schema
});

/** The part of a share link from its `#` on. It holds the whole circuit. */
export function shareFragment(named: NamedDocument): string {
	requireReadable(() => circuitEnvelope.check(named));
	return SHARE_ROUTE + circuitEnvelope.toPayload(named);
}

function imported(named: NamedDocument): Imported {
	const circuit = documentToCircuit(named.document);
	return { ...named, circuit: named.name ? circuit.copy(named.name) : circuit, notices: [] };
}

export const ownFileReader: CircuitReader = {
	title: msg('Gatewright file'),
	recognizes: ({ json }) => envelopeKind(json) !== undefined,
	read: ({ json }) => imported(circuitEnvelope.fromJson(json))
};

export const shareLinkReader: CircuitReader = {
	title: msg('Gatewright link'),
	recognizes: ({ text, json }) =>
		json === undefined && text.includes(SHARE_ROUTE) && !/;\s*$/m.test(text.slice(0, 4096)),
	read: ({ text }) =>
		imported(
			circuitEnvelope.fromPayload(text.slice(text.indexOf(SHARE_ROUTE) + SHARE_ROUTE.length))
		)
};

export const ownFileWriter: CircuitWriter = {
	title: msg('Gatewright file'),
	purpose: msg('Keeps everything, layout included. Open it again with Import.'),
	extension: 'gatewright.json',
	mediaType: 'application/json',
	write({ name, document }) {
		requireReadable(() => circuitEnvelope.check({ name, document }));
		const text = circuitEnvelope.toFile({ name, document });
		requireReadable(() => requireWithin('circuitFile', text.length));
		return text;
	}
};
