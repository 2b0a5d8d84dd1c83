import { expect, test } from 'vitest';
import {
	Circuit,
	QuantumError,
	StatePreparation,
	readCircuit,
	readMatrix,
	readState,
	writeCircuit
} from '../../src/lib/index.ts';
import { pick, randomInteger, seededRandom } from '../../src/lib/math/random.ts';
import { randomDynamicCircuit } from '../simulator/random-circuits.ts';
import { SWEEP } from '../support/sweep.ts';
import { MEASURED_PROGRAMS, UNITARY_PROGRAMS } from './python/programs.ts';

/** Set FUZZ_RUNS for a longer search. */
const RUNS = Number(process.env.FUZZ_RUNS ?? (SWEEP ? 600 : 100));

const dynamic = randomDynamicCircuit(3, 12, seededRandom(1));
const custom = new Circuit(2).append(new StatePreparation([0.6, 0.8]), [0]).unitary(
	[
		[0, 1],
		[1, 0]
	],
	[1]
);
custom.append(new Circuit(1).h(0).toGate().control(1), [0, 1]);

const readers = [
	[
		'OpenQASM 2',
		readCircuit,
		[
			writeCircuit(dynamic, 'qasm2'),
			writeCircuit(custom, 'qasm2'),
			'OPENQASM 2.0; include "qelib1.inc"; opaque o(t) a; gate g(t) a, b { rx(t^2 / sin(1)) a; barrier a, b; } qreg q[2]; creg c[2]; g(pi) q[0], q[1]; measure q -> c;'
		]
	],
	[
		'OpenQASM 3',
		readCircuit,
		[
			writeCircuit(dynamic, 'qasm3'),
			'input float t; qubit[4] q; gate g(a) r { gphase(a); U(a, t, 1) r; } ctrl @ inv @ pow(2) @ g(t / 2) q[0], q[1]; negctrl(2) @ pow(0.5) @ x q[0], q[1], q[2];',
			'const int n = 3; qubit[n] q; bit[n] c = "010"; let a = q[0:1] ++ q[{2}]; for uint i in [0:2:n - 1] { h a[i]; c[i] = measure a[i]; } if (int[2](c[0:1]) >= 1 && !c[2]) x q; else reset q[-1];',
			'qubit q; array[int[8], 2, 2] m = {{1, 2}, {3, 4}}; def f(qubit r, readonly array[int[8], #dim = 2] a) -> bit { rx(a[1, 0] << 1) r; return measure r; } bit b = f(q, m); uint[4] u = rotl("0011", 1); u[0] ^= 1; switch (popcount(u)) { case 1, 3 { x q; } default { } }',
			'#pragma braket unitary([[0, 1], [1, 0]]) $0\nbox { cnot $0, $1; } angle[4] a = mod(7, 2); rz(a ** 2) $1;'
		]
	],
	[
		'Quirk',
		readCircuit,
		[
			writeCircuit(custom, 'quirk'),
			'{"cols":[["H","~a",1,{"id":"Rzft","arg":"pi/2^2"}],["•","⊕","QFT2"],["Measure","Swap","Swap","zpar"],["◦","~m","XDetectControlReset"],["Chance2",1,"<<2"]],"init":[1,"+"],"gates":[{"id":"~m","name":"M","matrix":"{{√½,√½i},{√½i,√½}}"},{"id":"~a","circuit":{"cols":[["~m","Y^¼"]]}}],"gatewright":{"version":1,"bits":[0,null,2]}}'
		]
	],
	[
		'builder requests',
		readCircuit,
		[
			'{"number_of_qubits":2,"gates":["H",{"gate":"RX","theta":1},"CNOT"],"qubit_order":[[0],[1,1],[0,1]]}'
		]
	],
	['Qiskit programs', readCircuit, Object.values({ ...UNITARY_PROGRAMS, ...MEASURED_PROGRAMS })],
	['Gatewright files', readCircuit, [writeCircuit(dynamic, 'json'), writeCircuit(custom, 'json')]],
	[
		'matrices',
		readMatrix,
		[
			's = np.sqrt(2)\nnp.kron(np.eye(2), np.array([1, 1j, 1j, 1]).reshape(2, 2).T) / s',
			String.raw`\frac{1}{\sqrt2}\begin{pmatrix} 1 & e^{i\pi/4} \\ {1 \over 2} & -1 \end{pmatrix}^\dagger`,
			'[[1.+0.j 0.-1.j]\n [0.+1.j 1.+0.j]]',
			'Title;\n;0;1\n0;0,6;-0,8\n1;"0,8";0,6',
			'Columns 1 through 1\n1\n0\nColumn 2\n0\ni²',
			'|0⟩⟨1| + |1⟩⟨0|'
		]
	],
	[
		'states',
		readState,
		[
			'|ψ⟩ = (|0+⟩ - 0,5i|1⟩⊗|1⟩)/√2',
			'|+⟩^⊗2',
			'|00⟩,0.6\n|11⟩,0.8',
			'00 0.6\n11 0.8',
			'Normalize[{1, I}]',
			'0,6\n0,8'
		]
	]
] as const;

const PIECES = /[\p{L}_]+|\d+|\s+|./gsu;
const ODD_PIECES = [
	'0',
	'-1',
	'99',
	'1e999',
	'0.5',
	'null',
	'[]',
	'{}',
	'""',
	'__proto__',
	'constructor',
	'\n',
	'\ud800',
	'%'
];

/** Drops, repeats and replaces words and signs, mostly with others of their kind. */
function mutated(samples: readonly string[], random) {
	const pieces = pick(random, samples).match(PIECES) ?? [];
	const others = [...(pick(random, samples).match(PIECES) ?? []), ...ODD_PIECES];
	const kindOf = (piece) => [/^\d|^-1/, /^\p{L}/u].findIndex((kind) => kind.test(piece));
	for (let edits = 1 + randomInteger(random, 3); edits > 0; edits--) {
		const at = randomInteger(random, pieces.length);
		const alike = others.filter((other) => kindOf(other) === kindOf(pieces[at]));
		const swap = [pick(random, alike) ?? ''];
		const stretch = pieces.slice(at, at + 1 + randomInteger(random, 8));
		pieces.splice(
			at,
			1,
			...pick(random, [swap, swap, swap, [], [pick(random, others)], [...stretch, pieces[at]]])
		);
	}
	return pieces.join('');
}

test.each(readers)('damaged %s give a result or a QuantumError', (name, read, samples) => {
	for (const sample of samples) read(sample);
	const random = seededRandom(name);
	const crashes = new Map<string, string>();
	for (let run = 0; run < RUNS; run++) {
		const text = mutated(samples, random);
		try {
			const result = read(text);
			if (result instanceof Circuit)
				writeCircuit(result, pick(random, ['qasm2', 'qasm3', 'quirk', 'qiskit', 'cirq', 'json']));
		} catch (error) {
			if (!(error instanceof QuantumError)) crashes.set(error.stack.split('\n', 2).join(), text);
		}
	}
	expect([...crashes]).toEqual([]);
});
