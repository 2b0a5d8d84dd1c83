import { QuantumError } from '../../errors.ts';
import { envelopeKind } from '../../formats/envelope/envelope.ts';
import { unpackText } from '../../formats/envelope/payload.ts';
import { decodeText, type TextSource } from '../../formats/text/decode.ts';
import { parseJson } from '../../formats/text/json.ts';
import { msg, tr, trStored } from '../../language/translate.ts';
import { assignmentEnvelope, handInEnvelope, type Parcel } from './parcel.ts';
import { isPart, PartGatherer } from './qr-sequence.ts';

/** A parcel, or why one could not be read. */
export type Reading = Parcel | { readonly kind: 'problem'; readonly message: string };

/** A hundred times an ordinary hand-in, and still little for a tablet to store for each student. */
const MAX_MEGABYTES = 2;

const OTHER_KINDS: Readonly<Record<string, string>> = {
	backup: msg('This is a backup. Restore it in Settings.'),
	circuit: msg('This is a circuit, not an assignment or a hand-in. Import it in the Sandbox.')
};

const OPEN_ROUTE = /(?:#|%23)\/class\/open\//;
const WHOLE_PAYLOAD = /^\d+\.[\w-]+\.[\da-f]{8}/;
const START_OR_END_OF_PAYLOAD = /^\d+\.[\w-]{20}|[\w-]{20}\.[\da-f]{8}$/;

export function requireParcelSize(bytes: number): void {
	if (bytes <= MAX_MEGABYTES * 1e6) return;
	throw new QuantumError(
		'too-large',
		tr('This is too large: an assignment or a hand-in can be {limit} MB at most.', {
			limit: MAX_MEGABYTES
		})
	);
}

function notOurs(kind = ''): QuantumError {
	const message = Object.hasOwn(OTHER_KINDS, kind)
		? trStored(OTHER_KINDS[kind])
		: tr('This is not a Gatewright assignment or hand-in.');
	return new QuantumError('invalid-file', message);
}

function fromJsonText(text: string): Parcel {
	requireParcelSize(text.length);
	let json: unknown;
	try {
		json = parseJson(text);
	} catch (cause) {
		if (!text.includes('gatewright')) throw notOurs();
		const message = tr('This file is cut off or damaged. Ask for it again.');
		throw new QuantumError('invalid-file', message, { cause });
	}
	const kind = envelopeKind(json);
	if (kind === 'assignment') return { kind, assignment: assignmentEnvelope.fromJson(json) };
	if (kind === 'hand-in') return { kind, handIn: handInEnvelope.fromJson(json) };
	throw notOurs(kind);
}

function fromPayload(payload: string): Parcel {
	let text: string;
	try {
		text = unpackText(payload);
	} catch (error) {
		if (!(error instanceof QuantumError) || error.code !== 'invalid-file') throw error;
		const message = WHOLE_PAYLOAD.test(payload)
			? tr('This code was altered on its way: it fails its own check. Ask for it again.')
			: tr('This code is cut off. Copy the whole of it, or ask for it again.');
		throw new QuantumError('invalid-file', message, { cause: error });
	}
	return fromJsonText(text);
}

/** A tablet's camera app shows the text of one QR code, and offers to copy it. */
function payloadOfParts(text: string): string {
	const gatherer = new PartGatherer();
	const parts = text.replace(/\s/g, '').split(/(?=GW\d+\/[\da-f]{8}\/)/);
	const [{ seen, count, payload }] = parts.map((part) => gatherer.add(part)).slice(-1);
	if (payload) return payload;
	const message = tr(
		'This is only {seen} of the {count} parts of a changing QR code. Use the scanner here, which reads them all.',
		{ seen, count }
	);
	throw new QuantumError('invalid-file', message);
}

/** The payloads in pasted text, which a mail program may have wrapped, quoted and surrounded. */
function payloadsIn(text: string): string[] {
	if (isPart(text)) return [payloadOfParts(text)];
	const joined = text.replace(/[\s>]/g, '');
	const afterRoutes = joined.split(OPEN_ROUTE).slice(1);
	if (afterRoutes.length > 0) return afterRoutes;
	if (START_OR_END_OF_PAYLOAD.test(joined)) return [joined];
	throw notOurs();
}

function orProblem(read: () => Reading[]): Reading[] {
	try {
		return read();
	} catch (error) {
		if (error instanceof QuantumError) return [{ kind: 'problem', message: error.message }];
		throw error;
	}
}

/** Reads a file, a link or a payload. A text may hold many links, and a bad one spoils no other. */
export function readParcels(source: TextSource): Reading[] {
	return orProblem(() => {
		requireParcelSize(typeof source === 'string' ? source.length : source.byteLength);
		const text = decodeText(source).trim();
		if (text === '') throw new QuantumError('invalid-file', tr('This is empty.'));
		if (text.startsWith('{')) return [fromJsonText(text)];
		return payloadsIn(text).flatMap((payload) => orProblem(() => [fromPayload(payload)]));
	});
}
