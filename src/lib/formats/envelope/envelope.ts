import * as v from 'valibot';
import { QuantumError } from '../../errors.ts';
import { LIMITS } from '../limits.ts';
import { decodeText } from '../text/decode.ts';
import type { TextSource } from '../text/decode.ts';
import { parseJson } from '../text/json.ts';
import { quoted } from '../text/position.ts';
import { tr } from '../../language/translate.ts';
import { packText, unpackText } from './payload.ts';

const FORMAT_PREFIX = 'gatewright/';

const headerSchema = v.object({
	format: v.pipe(v.string(), v.startsWith(FORMAT_PREFIX)),
	version: v.pipe(v.number(), v.integer(), v.minValue(1)),
	data: v.unknown()
});

interface EnvelopeDeclaration<T> {
	/** Saved in every file and link: `circuit`, `hand-in`. */
	readonly kind: string;
	readonly version: number;
	/** The oldest version that can hold this data, so that older apps open what they can. */
	readonly versionFor?: (data: T) => number;
	/** Must accept the data of every version up to `version`. */
	readonly schema: v.GenericSchema<unknown, T>;
}

/** One kind of data that leaves the app, as `{ format, version, data }` in a file or a payload. */
export interface Envelope<T> {
	toFile(data: T): string;
	fromFile(source: TextSource): T;
	/** Compressed, checksummed and safe in a URL. */
	toPayload(data: T): string;
	fromPayload(payload: string): T;
	/** Validates a file or payload that is already parsed. */
	fromJson(json: unknown): T;
	/** Throws what reading this data would throw. */
	check(data: T): void;
}

export function defineEnvelope<T>(declaration: EnvelopeDeclaration<T>): Envelope<T> {
	const { kind, version, versionFor = () => version } = declaration;
	const wrap = (data: T): unknown => ({
		format: FORMAT_PREFIX + kind,
		version: versionFor(data),
		data
	});
	const fromJson = (json: unknown): T => unwrap(json, declaration);
	return {
		toFile: (data) => `${asAscii(JSON.stringify(wrap(data)))}\n`,
		fromFile: (source) => fromJson(parseJson(decodeText(source))),
		toPayload: (data) => packText(JSON.stringify(wrap(data))),
		fromPayload: (payload) => fromJson(parseJson(unpackText(payload))),
		fromJson,
		check: (data) => void fromJson(wrap(data))
	};
}

/** The kind that parsed JSON says it is; undefined when it is not one of our envelopes. */
export function envelopeKind(json: unknown): string | undefined {
	return v.is(headerSchema, json) ? json.format.slice(FORMAT_PREFIX.length) : undefined;
}

function unwrap<T>(json: unknown, { kind, version, schema }: EnvelopeDeclaration<T>): T {
	if (!v.is(headerSchema, json)) {
		throw new QuantumError(
			'invalid-file',
			tr('This is not a Gatewright {kind} file or link.', { kind: quoted(kind) })
		);
	}
	if (json.format !== FORMAT_PREFIX + kind) {
		const found = quoted(json.format.slice(FORMAT_PREFIX.length));
		throw new QuantumError(
			'invalid-file',
			tr('This is a Gatewright {found} file, not {kind}.', { found, kind: quoted(kind) })
		);
	}
	if (json.version > version) {
		throw new QuantumError(
			'newer-version',
			tr('This was made by a newer version of Gatewright. Update the app to open it.')
		);
	}
	const result = v.safeParse(schema, json.data, { abortEarly: true });
	if (result.success) return result.output;
	const [issue] = result.issues;
	const place = quoted(v.getDotPath(issue) ?? 'data');
	// A small maximum ends a range of valid values; a large one is a limit on size.
	if (issue.type.startsWith('max_') && Number(issue.requirement) >= LIMITS.wires.most) {
		throw new QuantumError(
			'too-large',
			tr('This is past the limit of {limit} at {place}.', {
				limit: String(issue.requirement),
				place
			})
		);
	}
	const reason = issue.message;
	// The document's schema refuses a list that is too long, or parts too deep, as `never`.
	if (issue.type === 'never') throw new QuantumError('too-large', reason);
	throw new QuantumError(
		'invalid-file',
		tr('This file or link is damaged at {place}. {reason}', { place, reason })
	);
}

/** Escapes outlive an editor that saves in another encoding, and the tidying of odd spaces. */
function asAscii(json: string): string {
	return json.replace(
		/[\u007f-\uffff]/g,
		(unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`
	);
}
