// The options that say which circuit to read and how to write one.
import { extname } from 'node:path';
import { angleValue } from '../lib/circuit/angles/angle.ts';
import type { Circuit } from '../lib/circuit/model.ts';
import { messageOf } from '../lib/errors.ts';
import { importCircuit } from '../lib/formats/read-circuit.ts';
import type { Imported } from '../lib/formats/reader.ts';
import { readTypedAngle } from '../lib/formats/typed/angle.ts';
import { WRITERS, type CircuitFormat } from '../lib/formats/write-circuit.ts';
import { readChoice, type Given } from './file-command.ts';

const FORMATS = Object.keys(WRITERS) as CircuitFormat[];

export const FORMAT_HELP = `  --to FORMAT         ${FORMATS.join(', ')}.
                      By default the one that --output ends in, or else qasm3.`;

export function readFormat({ to, output = '' }: { to?: string; output?: string }): CircuitFormat {
	if (to !== undefined) return readChoice('to', to, FORMATS);
	const ending = extname(output).toLowerCase();
	return FORMATS.find((name) => extname(`x.${WRITERS[name].extension}`) === ending) ?? 'qasm3';
}

export const CIRCUIT_OPTIONS = {
	circuit: { type: 'string' },
	set: { type: 'string', multiple: true }
} as const;

export const CIRCUIT_HELP = `  --circuit NAME      Which of a program's circuits. By default the last one changed.
  --set NAME=ANGLE    A value for a parameter, such as theta=pi/2. May be repeated.`;

/** With `needsValues`, a parameter that is not set takes its slider's value in a Gatewright file. */
export function readInputCircuit(
	input: Uint8Array,
	{ circuit: wanted, set = [] }: Given<typeof CIRCUIT_OPTIONS>,
	needsValues = false
): Imported & { format: string } {
	const read = importCircuit(input);
	const all = [read, ...(read.others ?? [])];
	const names = all.flatMap(({ name }) => name ?? []).join(', ');
	const chosen = wanted === undefined ? read : all.find(({ name }) => name === wanted);
	if (!chosen) throw new Error(`There is no circuit “${wanted}”. Named ones: ${names || 'none'}.`);
	const notices = [...read.notices];
	if (wanted === undefined && all.length > 1) {
		const message = `This program builds ${all.length} circuits (${names}). The last one changed is taken; --circuit chooses another.`;
		notices.push({ message });
	}
	const sliders = needsValues ? read.document?.parameters : undefined;
	const values = {
		...sliders,
		...Object.fromEntries(set.map((text) => readSetting(text, chosen.circuit)))
	};
	const bound = chosen.circuit.parameters.filter(({ name }) => Object.hasOwn(values, name));
	const { format } = read;
	if (bound.length === 0) return { ...chosen, format, notices };
	const circuit = chosen.circuit.assignParameters(
		Object.fromEntries(bound.map(({ name }) => [name, values[name]]))
	);
	return { circuit, name: chosen.name, format, notices };
}

function readSetting(text: string, { parameters }: Circuit): [name: string, value: number] {
	const [, name, angle] = /^(.+?)\s*=(.*)$/.exec(text) ?? [];
	if (!name) throw new Error(`--set takes NAME=ANGLE, not “${text}”.`);
	const names = parameters.map((parameter) => parameter.name);
	if (!names.includes(name))
		throw new Error(
			`There is no parameter “${name}”. The circuit has: ${names.join(', ') || 'none'}.`
		);
	try {
		return [name, angleValue(readTypedAngle(angle))];
	} catch (error) {
		throw new Error(`--set ${text}: ${messageOf(error)}`, { cause: error });
	}
}
