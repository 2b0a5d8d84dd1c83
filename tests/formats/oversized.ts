import { deflateSync } from 'fflate';
import { crc32 } from 'node:zlib';
import { readCircuit, readMatrix, readState } from '../../src/lib/index.ts';
import { range } from '../../src/lib/math/bits.ts';

const lines = (count: number, line: (index: number) => string) => range(count).map(line).join('\n');
const filled = (piece: string) => piece.repeat(10_000_000 / piece.length);
const nested = (open: string, middle: string, close: string, depth = 100_000) =>
	open.repeat(depth) + middle + close.repeat(depth);

function linkTo(text: string) {
	const bytes = deflateSync(Buffer.from(text));
	const checksum = crc32(bytes).toString(16).padStart(8, '0');
	return `#/open?circuit=1.${Buffer.from(bytes).toString('base64url')}.${checksum}`;
}

const doubling = (first: string, next: (inner: string) => string) =>
	`qubit q; ${first}\n${lines(60, (at) => next(`g${at}`).replace('NAME', `g${at + 1}`))}`;

const quirkDoubling = () =>
	JSON.stringify({
		cols: [['~40']],
		gates: range(41).map((at) => ({
			id: `~${at}`,
			circuit: { cols: at === 0 ? [['X']] : [[`~${at - 1}`], [`~${at - 1}`]] }
		}))
	});

type Case = [name: string, text: () => string, read?: (text: string) => unknown];

/** Little text that asks for too much. */
export const bombs: Case[] = [
	['11 MB of text', () => ' '.repeat(11 * 2 ** 20)],
	['a link that inflates to 12 MB', () => linkTo(' '.repeat(12 * 2 ** 20))],
	['1,001 wires', () => 'qubit[1000] a; qubit b;'],
	['a huge quantum register', () => 'OPENQASM 2.0; qreg q[99999999999999999999];'],
	['a huge classical register', () => 'bit[4000000000] c;'],
	['a huge physical qubit', () => 'h $4000000000;'],
	['a huge array', () => 'array[int, 10000, 10000] a;'],
	['a huge integer', () => 'const int n = 9 ** 9 ** 9;'],
	['a huge loop', () => 'qubit q; for int i in [0:1000000000000] x q;'],
	[
		'a huge power of a wide gate',
		() =>
			'qubit[6] q; gate g a, b, c, d, e, f { x a; } pow(1e9) @ g q[0], q[1], q[2], q[3], q[4], q[5];'
	],
	[
		'gates that double',
		() => `${doubling('gate g0 a { x a; }', (g) => `gate NAME a { ${g} a; ${g} a; }`)} g60 q;`
	],
	[
		'empty gates that double',
		() => `${doubling('gate g0 a { }', (g) => `gate NAME a { ${g} a; ${g} a; }`)} g60 q;`
	],
	['endless recursion', () => 'def f(int n) -> int { return f(n + 1); } int a = f(0);'],
	['deep brackets', () => `qubit q; rx(${nested('(', '1', ')')}) q;`],
	['deep signs', () => `qubit q; rx(${'-'.repeat(100_000)}1) q;`],
	['deep powers', () => `qubit q; rx(${'1**'.repeat(100_000)}1) q;`],
	['deep blocks', () => `qubit q; ${nested('if (true) {', 'x q;', '}')}`],
	['deep modifiers', () => `qubit q; ${'inv @ '.repeat(10_000)} x q;`],
	[
		'deep definitions',
		() => `gate g0 a { x a; }${lines(300, (at) => `gate g${at + 1} a { g${at} a; }`)}`
	],
	...Object.entries({
		'an endless loop': 'while True: pass',
		'endless gates': 'while True: qc.h(range(2))',
		'endless recursion': 'def f(n): return f(n + 1)\nf(0)',
		'recursion that doubles': 'def f(n): return n and f(n - 1) + f(n - 1)\nf(99)',
		'a huge power': '2 ** 10 ** 9',
		'a huge shift': '1 << 10 ** 12',
		'a number that squares': 'n = 3\nwhile True: n *= n',
		'a huge list': '[0] * 10 ** 10',
		'a list that doubles': 'a = [0]\nwhile True: a += a',
		'a huge range': 'list(range(10 ** 12))',
		'a huge string': '"a" * 10 ** 10',
		'a string that doubles': 's = "a"\nwhile True: s += s',
		'a wide format': 'format(1, "09999999999b")',
		'a huge array': 'np.eye(10 ** 6)',
		'a list inside itself': 'a = []\na.append(a)\nnp.array(a)',
		'a huge product': 'itertools.product(range(99), repeat=99)',
		'a wide circuit': 'QuantumCircuit(10 ** 9)',
		'a circuit that doubles': 'qc.h(0)\nwhile True: qc = qc.compose(qc)',
		'deep brackets': nested('(', '1', ')', 20_000),
		'deep signs': `${'-'.repeat(20_000)}1`
	}).map(([name, code]): Case => [`${name} in Python`, () => `qc = QuantumCircuit(2)\n${code}`]),
	['deep JSON', () => `{"cols":${nested('[', '', ']')}}`],
	['Quirk gates that double', quirkDoubling],
	['a deep Quirk formula', () => `{"cols":[[{"id":"Rzft","arg":"${nested('(', '1', ')')}"}]]}`],
	['a wide builder request', () => '{"number_of_qubits":1e9,"gates":[],"qubit_order":[]}'],
	[
		'a wide Gatewright file',
		() =>
			'{"format":"gatewright/circuit","version":1,"data":{"document":{"numQubits":1e9,"numClbits":0,"placements":[]}}}'
	],
	['a deep matrix', () => nested('[', '1', ']'), readMatrix],
	['a huge identity', () => 'np.eye(100000)', readMatrix],
	['a long ket', () => `|${'0'.repeat(40)}⟩`, readState]
];

/** These are refused only once the work done reaches a limit, which takes a second or more. */
export const floods: Case[] = [
	['an endless loop', () => 'while (true) {}'],
	['an endless loop of gates', () => 'qubit[2] q; while (true) { rx(0.1) q[0]; cx q[0], q[1]; }'],
	[
		'an endless loop of modified gates',
		() => 'qubit[3] q; while (true) { negctrl @ inv @ rzz(0.1) q[0], q[1], q[2]; }'
	],
	['an endless loop of tests', () => 'qubit q; bit c; while (true) { c = measure q; if (c) x q; }'],
	[
		'an endless loop of wide tests',
		() => 'qubit[1000] q; bit[1000] c; c = measure q; while (true) { if (c == 5) x q[0]; }'
	],
	['an endless loop of barriers', () => 'qubit[1000] q; while (true) { barrier q; }'],
	[
		'an endless loop of measurements',
		() => 'qubit[1000] q; bit[1000] c; while (true) { c = measure q; }'
	],
	[
		'loops within loops',
		() => 'for int i in [0:9999] for int j in [0:9999] for int k in [0:9999] {}'
	],
	['broadcasts', () => `qubit[1000] q;${'h q;'.repeat(2000)}`],
	[
		'subroutines that double',
		() => `${doubling('def g0() { }', (g) => `def NAME() { ${g}(); ${g}(); }`)} g60();`
	],
	[
		'gates that double with new angles',
		() =>
			`${doubling('gate g0(t) a { rx(t) a; }', (g) => `gate NAME(t) a { ${g}(2 * t) a; ${g}(2 * t + 1) a; }`)} g60(1) q;`
	],
	['10 MB of gates', () => `qubit q;${filled('x q;')}`],
	['10 MB in one block', () => `qubit q;{${filled('x q;')}}`],
	['10 MB in one gate', () => `qubit q; gate g a {${filled('x a;')}} g q;`],
	['10 MB of comments', () => `${filled('//\n')}qubit[1001] q;`],
	['10 MB in one formula', () => `qubit q; input float a; rx(${filled('a+')}1) q;`],
	['10 MB of Quirk columns', () => `{"cols":[${filled('["X"],')}[]]}`],
	['10 MB of Quirk cells', () => `{"cols":[${filled('["X","X","X","X","X","X","X","X"],')}[]]}`],
	[
		'10 MB of builder gates',
		() =>
			`{"number_of_qubits":1,"gates":[${'"X",'.repeat(1_200_000)}"X"],"qubit_order":[${'[0],'.repeat(1_200_000)}[0]]}`
	],
	['10 MB of entries', () => `[${filled('1,')}1]`, readState],
	['10 MB of cells', () => filled('1,1,1,1\n'), readMatrix],
	['10 MB of rows', () => filled('1\n'), readState]
];

export function refusalCode([, text, read = readCircuit]: Case): string {
	try {
		read(text());
		return 'accepted';
	} catch (error) {
		return error.code ?? String(error);
	}
}
