import { QuantumError } from '../../errors.ts';
import { msg, tr, trStored } from '../../language/translate.ts';
import { requireWithin, type Limit } from '../limits.ts';

/** Text that was typed or pasted, or the bytes of a file. */
export type TextSource = string | Uint8Array | ArrayBuffer;

/** Bytes 0x80 to 0x9F of Windows-1252. Some Node releases decode them as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const BINARY_SIGNATURES: readonly (readonly [start: string, advice: string])[] = [
	[
		'PK\x03\x04',
		msg('This file is a workbook or a zip archive. Save the sheet as CSV, or paste its cells.')
	],
	['\xd0\xcf\x11\xe0', msg('This file is an Office document. Save it as CSV or plain text.')],
	[
		'\x93NUMPY',
		msg('This file is a binary NumPy file. Print the array and paste it, or use numpy.savetxt.')
	],
	['QISKIT', msg('This file is a binary QPY file. Export the circuit from Qiskit as OpenQASM.')],
	['%PDF', msg('This file is a PDF. Copy the text out of it and paste that.')],
	['{\\rtf', msg('This file is rich text. Save it as plain text.')],
	['\x89PNG', msg('This file is a picture, not text.')],
	['\xff\xd8\xff', msg('This file is a picture, not text.')]
];

/**
 * The one way in for a user's text: finds the encoding, ends lines with `\n`, makes every odd space
 * a plain one and drops invisible marks. Lines keep their numbers.
 */
export function decodeText(source: TextSource, limit: Limit = 'bytes'): string {
	const raw = typeof source === 'string' ? source : bytesOf(source);
	requireWithin(limit, raw.length);
	const text = typeof raw === 'string' ? raw : decodeBytes(raw);
	if (text.includes('\0')) throw new QuantumError('invalid-file', tr('This file is not text.'));
	return text
		.replace(/\r\r?\n|[\r\u2028\u2029]/g, '\n')
		.replace(/[\u00a0\u2000-\u200a\u202f\u205f\u3000]/g, ' ')
		.replace(/[\ufeff\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060]/g, '');
}

/** Undoes what word processors do to code: typographic dashes and quotes, and full-width signs. */
export function plainPunctuation(text: string): string {
	return text
		.replace(/[\u2212\u2010-\u2014\ufe63]/g, '-')
		.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
		.replace(/[“”„]/g, '"')
		.replace(/[‘’]/g, "'");
}

/** The first bytes of our own circuit files, which may be longer than any other text. */
const CIRCUIT_FILE_START = '{"format":"gatewright/circuit"';

/** The limit on the size of a file, from its start. */
export function sizeLimitOf(source: TextSource): Limit {
	const { length } = CIRCUIT_FILE_START;
	const start =
		typeof source === 'string'
			? source
			: String.fromCharCode(...bytesOf(source).subarray(0, length));
	return start.startsWith(CIRCUIT_FILE_START) ? 'circuitFile' : 'bytes';
}

function bytesOf(source: unknown): Uint8Array {
	if (ArrayBuffer.isView(source)) {
		return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
	}
	if (source instanceof ArrayBuffer) return new Uint8Array(source);
	throw new QuantumError('invalid-file', tr('Expected text, or the bytes of a file.'));
}

function decodeBytes(bytes: Uint8Array): string {
	const start = String.fromCharCode(...bytes.subarray(0, 8));
	const binary = BINARY_SIGNATURES.find(([signature]) => start.startsWith(signature));
	if (binary) throw new QuantumError('invalid-file', trStored(binary[1]));
	if (start.startsWith('\xff\xfe\0\0') || start.startsWith('\0\0\xfe\xff')) {
		throw new QuantumError('invalid-file', tr('This file is in UTF-32. Save it as UTF-8.'));
	}
	const wide = utf16Encoding(bytes, start);
	if (wide) return new TextDecoder(wide).decode(bytes);
	try {
		return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
	} catch {
		const lenient = new TextDecoder().decode(bytes);
		return isMostlyUnicode(lenient) ? lenient : decodeWindows1252(bytes);
	}
}

export function decodeWindows1252(bytes: Uint8Array): string {
	return new TextDecoder('windows-1252')
		.decode(bytes)
		.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]);
}

/** A stray byte in UTF-8 becomes a replacement mark, and must not garble every other accent and symbol. */
function isMostlyUnicode(text: string): boolean {
	let balance = 0;
	for (let at = 0; at < text.length; at++) {
		const unit = text.charCodeAt(at);
		if (unit > 0x7f) balance += unit === 0xfffd ? -1 : 1;
	}
	return balance > 0;
}

/** Without a byte-order mark, UTF-16 shows in the zero half of each ASCII character. */
function utf16Encoding(bytes: Uint8Array, start: string): 'utf-16le' | 'utf-16be' | undefined {
	if (start.startsWith('\xff\xfe')) return 'utf-16le';
	if (start.startsWith('\xfe\xff')) return 'utf-16be';
	const sample = bytes.subarray(0, 512);
	const zeros = [0, 0];
	for (const [index, byte] of sample.entries()) if (byte === 0) zeros[index % 2]++;
	if (Math.max(...zeros) <= sample.length / 4) return undefined;
	return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}
