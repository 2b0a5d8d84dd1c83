import { Inflate, deflateSync, strFromU8, strToU8 } from 'fflate';
import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { requireWithin } from '../limits.ts';

/** A payload is `<codec>.<deflated text in base64url>.<CRC-32 of the deflated bytes in hex>`. */
const CODEC = 1;
const PAYLOAD = /^(\d{1,4})\.([\w-]+)\.([\da-f]{8})/;

/** Deflate expands at most about 1,000 times, so a slice overshoots the limit by 4 MB at worst. */
const INFLATE_SLICE = 4096;

/** Text made short, and safe for any part of a URL. */
export function packText(text: string): string {
	const bytes = strToU8(text);
	requireWithin('bytes', bytes.length);
	const deflated = deflateSync(bytes, { level: 9 });
	return `${CODEC}.${toBase64Url(deflated)}.${crc32(deflated)}`;
}

/** Ignores the line breaks that mail programs add, and whatever follows the payload. */
export function unpackText(payload: string): string {
	requireWithin('bytes', payload.length);
	const joined = payload.replace(/\s|%20|%0[AD]/gi, '');
	if (Number(/^(\d{1,4})\./.exec(joined)?.[1]) > CODEC) {
		throw new QuantumError(
			'newer-version',
			tr('This link was made by a newer version of Gatewright. Update the app to open it.')
		);
	}
	const parts = PAYLOAD.exec(joined);
	if (!parts || parts[2].length % 4 === 1) throw damaged();
	const deflated = fromBase64Url(parts[2]);
	if (crc32(deflated) !== parts[3]) throw damaged();
	return strFromU8(inflateWithinLimit(deflated));
}

function damaged(cause?: unknown): QuantumError {
	return new QuantumError(
		'invalid-file',
		tr('This link or code is cut short or damaged. Copy the whole of it, or ask for it again.'),
		{ cause }
	);
}

function inflateWithinLimit(deflated: Uint8Array): Uint8Array {
	const chunks: Uint8Array[] = [];
	let size = 0;
	const inflate = new Inflate((chunk) => {
		size += chunk.length;
		requireWithin('bytes', size);
		chunks.push(chunk);
	});
	try {
		for (let at = 0; at < deflated.length; at += INFLATE_SLICE) {
			const end = at + INFLATE_SLICE;
			inflate.push(deflated.subarray(at, end), end >= deflated.length);
		}
	} catch (error) {
		throw error instanceof QuantumError ? error : damaged(error);
	}
	const whole = new Uint8Array(size);
	let filled = 0;
	for (const chunk of chunks) {
		whole.set(chunk, filled);
		filled += chunk.length;
	}
	return whole;
}

function toBase64Url(bytes: Uint8Array): string {
	return btoa(strFromU8(bytes, true)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array {
	return strToU8(atob(text.replaceAll('-', '+').replaceAll('_', '/')), true);
}

/** fflate keeps its own CRC private, and does not verify the one in a gzip stream. */
function crc32(bytes: Uint8Array): string {
	let crc = -1;
	for (const byte of bytes) {
		crc ^= byte;
		for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
	}
	return (~crc >>> 0).toString(16).padStart(8, '0');
}
