import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { readCircuit, simulate } from '$lib/index.ts';

const folder = mkdtempSync(join(tmpdir(), 'gatewright-'));
afterAll(() => rmSync(folder, { recursive: true }));

const gatewright = (args: string, input = '') =>
	spawnSync(process.execPath, [resolve('dist/cli/main.js'), ...args.split(' ')], {
		encoding: 'utf8',
		cwd: folder,
		input
	});
const json = (args: string, input: string) =>
	JSON.parse(gatewright(`${args} --json`, input).stdout);

const BELL = 'qc = QuantumCircuit(2)\nqc.h(0)\nqc.cx(0, 1)\nqc.measure_all()\n';

test('converts a file, by the ending of the output, and never onto itself', () => {
	writeFileSync(join(folder, 'bell.py'), BELL);
	expect(gatewright('convert bell.py -o bell.qasm')).toMatchObject({ status: 0, stdout: '' });
	expect(readFileSync(join(folder, 'bell.qasm'), 'utf8')).toContain('cx q[0], q[1];');
	expect(gatewright('convert bell.py -o ./bell.py').status).toBe(1);
	expect(readFileSync(join(folder, 'bell.py'), 'utf8')).toBe(BELL);
});

test('runs standard input, exactly or by seeded shots', () => {
	expect(gatewright('run', BELL)).toMatchObject({ stdout: '00 0.5\n11 0.5\n', stderr: '' });
	const { counts } = json('run - --shots 100 --seed 1', BELL);
	expect(counts['00'] + counts['11']).toBe(100);
});

test('reads every qubit of a circuit that measures nothing, q0 last', () => {
	expect(gatewright('run', 'qubit[2] q; bit[3] c; x q[0];').stdout).toBe('01 1\n');
});

test('takes the circuit and the angles that are asked for', () => {
	const program = 'a = QuantumCircuit(1)\na.rx(Parameter("t"), 0)\nb = QuantumCircuit(3)\nb.x(0)';
	expect(gatewright('run --state --circuit a --set t=pi', program).stdout).toBe('1 -1i\n');
});

test('synthesizes in the given bit order and basis', () => {
	const { text, gates } = json('synthesize --order q0-first --basis rz,sx,cx', '|10>');
	expect(simulate(readCircuit(text)).probability(1)).toBeCloseTo(1);
	expect(['rz', 'sx', 'cx']).toEqual(expect.arrayContaining(Object.keys(gates)));
});

test('takes a rounded matrix only when asked to', () => {
	const rounded = '0.7 0.7\n0.7 -0.7';
	expect(json('synthesize', rounded).error.code).toBe('not-unitary');
	const { text } = json('synthesize --nearest', rounded);
	expect(readCircuit(text).toMatrix().get(1, 1).re).toBeCloseTo(-Math.SQRT1_2, 9);
});

test.each([
	['convert --to word', BELL, 1, { code: 'usage' }],
	['run missing.qasm', '', 1, { message: expect.stringContaining('missing.qasm') }],
	['run', 'qubit q;\nh r;', 2, { line: 2 }],
	['run', 'qubit q; stretch s;', 3, { code: 'unsupported' }],
	['run', 'qubit[30] q; h q;', 4, { code: 'too-large' }]
])('%s on %j exits with %i', (args, input, status, error) => {
	const result = gatewright(`${args} --json`, input);
	expect([result.status, JSON.parse(result.stdout)]).toMatchObject([status, { error }]);
});

test('a command lists its own options', () => {
	expect(gatewright('run --help')).toMatchObject({
		status: 0,
		stdout: expect.stringContaining('--shots')
	});
});
