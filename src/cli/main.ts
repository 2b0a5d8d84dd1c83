#!/usr/bin/env node
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { messageOf } from '../lib/errors.ts';
import { copySite } from './copy.ts';
import { runFileCommand } from './file-command.ts';
import { serveSite } from './serve.ts';

const USAGE = `Usage:
  gatewright [--port N] [--host H]   Serve the app (default: port 4173 of 127.0.0.1).
                                     Use --host 0.0.0.0 to reach it from other devices.
  gatewright copy <folder>           Write the site out, for any static host.
  gatewright convert [file]          Write a circuit in another format.
  gatewright run [file]              Print a circuit's probabilities, counts or state.
  gatewright synthesize [file]       Write a circuit for a matrix or a state.
  gatewright --help | --version      After convert, run or synthesize, --help lists its options.`;

/** Loaded on demand, so that serving the app does not wait for the engine. */
const FILE_COMMANDS = new Map<string, (args: string[]) => Promise<number>>([
	['convert', async (args) => runFileCommand((await import('./convert.ts')).command, args)],
	['run', async (args) => runFileCommand((await import('./run.ts')).command, args)],
	['synthesize', async (args) => runFileCommand((await import('./synthesize.ts')).command, args)]
]);

const packageFile = (path: string): string =>
	fileURLToPath(new URL(`../../${path}`, import.meta.url));

function builtSite(): string {
	if (existsSync(packageFile('build/index.html'))) return packageFile('build');
	throw new Error('The app is not built yet. Run `npm run build` first.');
}

function readPort(text: string): number {
	if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
	throw new Error(`--port takes a number from 0 to 65535, not “${text}”.`);
}

async function runSiteCommand(): Promise<string> {
	const { values, positionals } = parseArgs({
		allowPositionals: true,
		options: {
			port: { type: 'string' },
			host: { type: 'string', default: '127.0.0.1' },
			help: { type: 'boolean', short: 'h' },
			version: { type: 'boolean', short: 'v' }
		}
	});
	const [command, ...folders] = positionals;
	if (values.help) return USAGE;
	if (values.version) return JSON.parse(readFileSync(packageFile('package.json'), 'utf8')).version;
	if (command === 'copy') {
		if (folders.length !== 1) throw new Error(`copy takes one folder.\n\n${USAGE}`);
		return `Gatewright is copied to ${copySite(builtSite(), folders[0])}`;
	}
	if (command !== undefined) throw new Error(`There is no command “${command}”.\n\n${USAGE}`);
	// Node reads an empty host as every address, which nobody should get by accident.
	if (values.host === '') throw new Error('--host takes a name or an address.');
	const port = values.port === undefined ? undefined : readPort(values.port);
	const addresses = await serveSite(builtSite(), values.host, port);
	return addresses.map((address) => `Gatewright is at ${address}`).join('\n');
}

// A reader such as `head` may close the pipe once it has seen enough.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
	if (error.code !== 'EPIPE') throw error;
});

try {
	const [name, ...args] = process.argv.slice(2);
	const fileCommand = FILE_COMMANDS.get(name);
	if (fileCommand) process.exitCode = await fileCommand(args);
	else console.log(await runSiteCommand());
} catch (error) {
	console.error(`gatewright: ${messageOf(error)}`);
	process.exitCode = 1;
}
