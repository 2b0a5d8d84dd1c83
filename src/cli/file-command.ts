// What `convert`, `run` and `synthesize` share: one input, one output, and how a failure is told.
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { messageOf, QuantumError, type ErrorCode } from '../lib/errors.ts';
import { requireWithin } from '../lib/formats/limits.ts';
import type { Notice } from '../lib/formats/reader.ts';

type Options = Readonly<Record<string, { type: 'string' | 'boolean'; multiple?: boolean }>>;

/** The options as they were given. */
export type Given<Declared extends Options> = {
	readonly [Name in keyof Declared]?: Declared[Name] extends { multiple: true }
		? string[]
		: Declared[Name] extends { type: 'string' }
			? string
			: boolean;
} & { readonly output?: string };

export interface Result {
	readonly text: string;
	/** What `--json` prints instead. */
	readonly data: object;
	readonly notices: readonly Notice[];
}

export interface FileCommand<Declared extends Options> {
	readonly help: string;
	readonly options: Declared;
	/** Checks the options before any input is waited for, and returns the work itself. */
	prepare(given: Given<Declared>): (input: Uint8Array) => Result;
}

const COMMON_HELP = `  -o, --output FILE   Write to a file instead of standard output.
  --json              Print one JSON object, for a failure too.

With no file, or with -, standard input is read.
Exit codes: 0 done, 1 bad option or file, 2 invalid input, 3 not supported, 4 past a limit.`;

const EXIT_CODES: Partial<Record<ErrorCode, number>> = {
	'invalid-option': 1,
	'invalid-basis': 1,
	'invalid-coupling-map': 1,
	unsupported: 3,
	'newer-version': 3,
	'too-large': 4,
	'out-of-memory': 4
};
const INVALID_INPUT = 2;

const FILE_PROBLEMS: Record<string, string | undefined> = {
	ENOENT: 'There is no such file or folder',
	EISDIR: 'This is a folder, not a file',
	EACCES: 'This file is not open to this user'
};

/** Prints the result or the failure, and resolves to the exit code. */
export async function runFileCommand<Declared extends Options>(
	command: FileCommand<Declared>,
	args: string[]
): Promise<number> {
	const isJson = args.includes('--json');
	try {
		const { values, positionals } = parseArgs({
			args,
			allowPositionals: true,
			options: {
				...(command.options as Options),
				output: { type: 'string', short: 'o' },
				json: { type: 'boolean' },
				help: { type: 'boolean', short: 'h' }
			}
		});
		if (values.help) {
			console.log(`${command.help}\n${COMMON_HELP}`);
			return 0;
		}
		const [file = '-', ...more] = positionals;
		if (more.length > 0) throw new Error(`Give one file, not ${positionals.length}.`);
		const output = values.output === '-' ? undefined : values.output;
		if (output !== undefined && resolve(output) === resolve(file))
			throw new Error(`${output} is the input. Choose another file for --output.`);
		const work = command.prepare(values as Given<Declared>);
		const { text, data, notices } = work(await readInput(file));
		const printed = isJson ? JSON.stringify({ ...data, notices }) : text.trimEnd();
		if (output === undefined) console.log(printed);
		else onFile(output, () => writeFileSync(output, `${printed}\n`));
		for (const { line, message } of isJson ? [] : notices)
			console.error(`gatewright: ${line ? `Line ${line}: ` : ''}${message}`);
		return 0;
	} catch (error) {
		const known = error instanceof QuantumError ? error : undefined;
		const { code = 'usage', line, column } = known ?? {};
		const message = messageOf(error);
		if (isJson) console.log(JSON.stringify({ error: { code, message, line, column } }));
		else console.error(`gatewright: ${message}`);
		return known ? (EXIT_CODES[known.code] ?? INVALID_INPUT) : 1;
	}
}

async function readInput(file: string): Promise<Uint8Array> {
	// The largest limit of any format. Each reader then applies its own.
	const requireRoom = (size: number): void => requireWithin('circuitFile', size);
	if (file !== '-') {
		requireRoom(onFile(file, () => statSync(file).size));
		return onFile(file, () => readFileSync(file));
	}
	if (process.stdin.isTTY) throw new Error('Give a file, or pipe one in. See --help.');
	const chunks: Buffer[] = [];
	let size = 0;
	for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
		requireRoom((size += chunk.length));
		chunks.push(chunk);
	}
	return Buffer.concat(chunks);
}

function onFile<Value>(file: string, use: () => Value): Value {
	try {
		return use();
	} catch (error) {
		const problem = FILE_PROBLEMS[(error as NodeJS.ErrnoException).code ?? ''];
		throw problem ? new Error(`${problem}: ${file}`) : error;
	}
}

export function readChoice<Choice extends string>(
	option: string,
	text: string,
	choices: readonly Choice[]
): Choice {
	const found = choices.find((choice) => choice === text.toLowerCase());
	if (found) return found;
	throw new Error(`--${option} takes one of ${choices.join(', ')}, not “${text}”.`);
}

export function readNumber(option: string, text?: string): number | undefined {
	if (text === undefined) return undefined;
	if (text.trim() !== '' && Number.isFinite(Number(text))) return Number(text);
	throw new Error(`--${option} takes a number, not “${text}”.`);
}
