// Tells the formats apart without loading the reader of Python, which is as large as all the rest.
import { QuantumError } from '../errors.ts';
import { msg, tr, trStored } from '../language/translate.ts';
import { builderReader } from './builder-request.ts';
import { ownFileReader, shareLinkReader } from './own-file.ts';
import { qiskitFormat } from './python/format.ts';
import { qasmReader } from './qasm/reader.ts';
import { jsonInQuirkLink } from './quirk/link.ts';
import { quirkReader } from './quirk/reader.ts';
import type { CircuitReader, CircuitText } from './reader.ts';
import { decodeText, sizeLimitOf } from './text/decode.ts';
import type { TextSource } from './text/decode.ts';
import { parseJson } from './text/json.ts';

/** A reader, or Qiskit, which the caller reads with `readQiskit`. */
type Format = CircuitReader | typeof qiskitFormat;

/** The first that recognizes the input reads it. */
const FORMATS: readonly Format[] = [
	ownFileReader,
	shareLinkReader,
	qiskitFormat,
	quirkReader,
	builderReader,
	qasmReader
];

/** Things that people try to import, and what to do instead. */
const NEAR_MISSES: readonly (readonly [sign: RegExp, advice: string])[] = [
	[
		/^(?:from|import) cirq/m,
		msg('This is a Cirq program. Have it print OpenQASM, with circuit.to_qasm(), and import that.')
	],
	[
		/^\s{0,99}(?:\w+ *= *)?(?:\[|\{\{|(?:np\.)?array\()|\\begin\{.matrix|[01]⟩/,
		msg('This looks like a matrix or a state, not a circuit. Synthesize turns those into circuits.')
	],
	[
		/#\/class/,
		msg('This is a link to class work. Open it in the address bar, or on the Class screen.')
	]
];

export function detectCircuit(source: TextSource): { input: CircuitText; format: Format } {
	const text = decodeText(source, sizeLimitOf(source)).replace(/^ *```.*/gm, '');
	if (text.trim() === '')
		throw new QuantumError(
			'unknown-format',
			tr(
				'This is empty. Expected OpenQASM 2 or 3, a Qiskit program, a Quirk link or its JSON, a builder request, or a Gatewright file or link.'
			)
		);
	const input: CircuitText = { text, json: jsonIn(text) };
	const format = FORMATS.find((candidate) => candidate.recognizes(input));
	if (format) return { input, format };
	const advice = NEAR_MISSES.find(([sign]) => sign.test(text))?.[1];
	throw new QuantumError(
		'unknown-format',
		advice
			? trStored(advice)
			: tr(
					'Expected OpenQASM 2 or 3, a Qiskit program, a Quirk link or its JSON, a builder request, or a Gatewright file or link, but this is none of them.'
				),
		{ line: 1, column: 1 }
	);
}

function jsonIn(text: string): unknown {
	const start = text.search(/^[ \t]*[^\s#/]/m);
	const isObject = start >= 0 && /^\s*\{\s*(?:[^{\s]|$)/.test(text.slice(start, start + 200));
	// Comment lines above the JSON are blanked, so that an error keeps its line.
	if (isObject) return parseJson(text.slice(0, start).replace(/.+/g, '') + text.slice(start));
	const linked = jsonInQuirkLink(text);
	if (linked === undefined) return undefined;
	try {
		return parseJson(linked);
	} catch (error) {
		if (!(error instanceof QuantumError) || error.code !== 'syntax') throw error;
		throw new QuantumError(
			'syntax',
			tr('This Quirk link is cut short or damaged. {message}', { message: error.message }),
			error
		);
	}
}
