import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import type { CircuitReader, Imported, Notice } from '../reader.ts';
import { plainPunctuation } from '../text/decode.ts';
import { errorAt, positionAt } from '../text/position.ts';
import { findLibraryGate } from './read/library.ts';
import { parseProgram } from './read/parse.ts';
import { Interpreter } from './read/run.ts';
import { execute } from './read/statements.ts';
import { invalid } from './read/values.ts';
import type { Version } from './words.ts';

const FIRST_WORDS = /^[ \t]*(?:OPENQASM|include|qreg|creg|qubit|bit|gate|const|input)\b|\$\d/m;
const PYTHON = /^(?:from [\w.]+ )?import \w/m;

/** Without its first words, a program still starts with a name or a comment and ends a statement. */
function looksLikeQasm(text: string): boolean {
	const hasStatements = /^[\p{L}/#]/u.test(text.trimStart()) && /[;}]\s*$/.test(text.slice(-200));
	return FIRST_WORDS.test(text)
		? !PYTHON.test(text.slice(0, 200))
		: hasStatements && !/\\begin|= *[[{]/.test(text);
}

export const qasmReader: CircuitReader = {
	title: 'OpenQASM',
	recognizes: ({ text, json }) => json === undefined && looksLikeQasm(text),
	read: ({ text }) => readQasm(text)
};

export function readQasm(decoded: string): Imported {
	const text = plainPunctuation(decoded);
	const run = new Interpreter(versionOf(text), execute);
	try {
		runProgram(run, text);
		const { circuit, addedBits, presetBits } = run.tape.finish();
		const notices: Notice[] = Array.from(run.notices, ([message, at]) => ({
			message,
			line: positionAt(text, at).line
		}));
		if (addedBits > 0) {
			notices.push({
				message: tr(
					'Classical bits were added after the file’s own, for outcomes that it keeps nowhere else.'
				)
			});
		}
		if (presetBits > 0) {
			notices.push({
				message: tr('Bits that the file sets to 1 are set by measuring a flipped q0 at the start.')
			});
		}
		return { circuit, notices };
	} catch (error) {
		if (!(error instanceof QuantumError) || error.line !== undefined) throw error;
		throw errorAt(text, run.at, error.code, error.message);
	}
}

function runProgram(run: Interpreter, text: string): void {
	let hasEnded = false;
	const isKnown = (name: string): boolean =>
		run.gates.has(name) ||
		run.subroutines.has(name) ||
		run.globals.has(name) ||
		findLibraryGate(name, 3, run.includes) !== undefined;
	parseProgram(text, run.version, isKnown, (statement) => {
		// Qubits and bits declared after `end;` do not exist, but the text must still parse.
		const exit = hasEnded ? undefined : execute(run, statement);
		if (exit?.word === 'end') hasEnded = true;
		else if (exit)
			throw invalid(
				exit.word === 'return'
					? tr('“return” belongs inside a subroutine.')
					: tr('“{word}” belongs inside a loop.', { word: exit.word })
			);
	});
}

/** Without a version line, only the old include file marks a program as version 2. */
function versionOf(text: string): Version {
	const stated = /^[ \t]*OPENQASM\s+(\d+)/m.exec(text) ?? /\*\/\s*OPENQASM\s+(\d+)/.exec(text);
	if (!stated) return text.includes('qelib1.inc') && !/^[ \t]*(?:qubit|bit)\b/m.test(text) ? 2 : 3;
	const version = Number(stated[1]);
	if (version === 2 || version === 3) return version;
	throw errorAt(
		text,
		stated.index,
		'unsupported',
		tr('OpenQASM {version} is not supported, only 2 and 3.', { version })
	);
}
