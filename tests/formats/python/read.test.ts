import { expect, test } from 'vitest';
import { importCircuit } from '../../../src/lib/formats/read-circuit.ts';
import { outcomeProbabilities, readCircuit } from '../../../src/lib/index.ts';
import { errorOf } from '../support.ts';

const START = 'import random, mine\nqc = QuantumCircuit(2, 2)\n';
const gatesOf = (code: string) =>
	readCircuit(START + code).instructions.map(
		({ operation, qubits }) => operation.name + qubits.join('')
	);

test.each([
	['qc.rx(random.random(), 0)', 3, /depends on “random.random”/],
	['angle = np.random.rand() * 2\n\nqc.rx(angle, 0)', 5, /numpy.random.rand/],
	['qc.h(n)', 3, /depends on “n”/],
	['if random.random() < 0.5:\n  qc.x(0)', 4, /depends on/],
	['for wire in mine.wires():\n  qc.x(0)', 4, /mine.wires/],
	['random.random() < 0.5 and qc.x(0)', 3, /depends on/],
	['[qc.x(0) for _ in range(random.randint(0, 1))]', 3, /depends on/],
	['wire = 0\nif mine.flag: wire = 1\nqc.x(wire)', 5, /mine.flag/],
	['wires = [0, 1]\nrandom.shuffle(wires)\nqc.cx(*wires)', 5, /shuffle/],
	['wires = [0, 1]\nmine.mix(wires)\nqc.cx(wires[0], wires[1])', 5, /mine.mix/],
	['rows = [[0], [0]]\nrow = random.choice(rows)\nrow[0] = 1\nqc.x(rows[0])', 6, /depends on/],
	['m = np.eye(2)\nnp.fill_diagonal(m, -1)\nqc.unitary(m, 0)', 5, /fill_diagonal/],
	['for k in range(2):\n  if mine.flag: break\n  qc.x(k)', 5, /mine.flag/],
	['def f():\n  if mine.flag: return 0\n  return 1\nqc.x(f())', 6, /mine.flag/],
	['k = 0\nfor _ in mine.items:\n  if k > 0: qc.x(0)\n  k += 1', 5, /mine.items/],
	['other = QuantumCircuit(1)\nrandom.choice([qc, other]).h(0)', 4, /depends on/],
	['random.choice([qc.x, qc.h])(0)', 3, /could change the circuit/],
	['if mine.flag: qc = QuantumCircuit(1)', 3, /mine.flag/],
	['mine.oracle([qc])', 3, /“mine.oracle” could change the circuit/],
	['mine.later(lambda: qc.x(0))', 3, /mine.later/],
	['qc.data.pop()', 3, /could change the circuit/],
	['apply_oracle()', 3, /“apply_oracle” is not defined/],
	['other.h(0)', 3, /depends on “other”/],
	['qc = transpile(qc)\nqc.h(0)', 4, /transpile/],
	['class A:\n  def __init__(self): qc.x(0)\nA()', 5, /“class” is not read/],
	['exec("qc.x(0)")', 3, /“exec” is not read/],
	[
		'from qiskit.circuit.random import random_circuit\nqc = random_circuit(2, 2)',
		4,
		/random_circuit/
	],
	['for wire in {9, 1}: qc.x(wire % 2)', 3, /depends on “set”/],
	[
		'with qc.if_test((0, 1)):\n  qc.measure(0, 0)\n  qc.x(1)',
		5,
		/measures into a bit that it tests/
	],
	['with qc.while_loop((0, 1)): pass', 3, /while_loop/]
])('nothing is guessed in: %s', (code, line, message) => {
	expect(errorOf(() => readCircuit(START + code))).toMatchObject({
		line,
		message: expect.stringMatching(message)
	});
});

test.each([
	['qc.h(2)', 'invalid-program', /index 2 is out of range/],
	['qc.cx(0, 0)', 'invalid-qubits', /./],
	['qc.rx(0)', 'invalid-program', /needs the argument “qubit”/],
	['qc.hadamard(0)', 'invalid-program', /no method “hadamard”/],
	['qc.h(0.5)', 'invalid-program', /int.*float/],
	['qc.rx(1 / 0, 0)', 'invalid-program', /divides by zero/],
	['qc.h(0))', 'syntax', /“\)”/],
	['qc.unitary([[1, 1], [0, 1]], 0)', 'not-unitary', /./],
	['assert qc.num_qubits == 3', 'invalid-program', /stops itself/]
])('a fault has its cause and its line: %s', (code, kind, message) => {
	expect(errorOf(() => readCircuit(START + code))).toMatchObject({
		code: kind,
		line: 3,
		message: expect.stringMatching(message)
	});
});

test('drawing, running and what is done with the results are skipped, with one notice', () => {
	const { circuit, notices } = importCircuit(`%matplotlib inline
!pip install qiskit
qc = QuantumCircuit(1)
%time qc.h(0)
qc.save_statevector()
counts = backend.run(transpile(qc, backend), shots=100).result().get_counts(qc)
shares = {}
for key, count in sorted(counts.items()):
    if count < 5: continue
    shares[key] = count / sum(counts.values())
def gcd(a, b): return a if b == 0 else gcd(b, a % b)
while gcd(counts['0'], 15) == 1: print(f"{shares:>{3}} {qc.depth()} {qc}")
from scipy.optimize import minimize
def cost(angles):
    trial = qc.copy()
    trial.ry(angles[0], 0)
    return Statevector(trial).probabilities()[0]
minimize(cost, [0.1])
qc.t(0)
qc.decompose().draw('mpl')`);
	expect(circuit.countOps()).toEqual({ h: 1, t: 1 });
	expect(notices).toEqual([{ line: 1, message: expect.stringMatching(/skipped/) }]);
});

test('the last circuit changed is taken, and the others that have names are offered', () => {
	const { name, others } = importCircuit(`def layer():
    inner = QuantumCircuit(1)
    inner.h(0)
    return inner
bell, ghz = QuantumCircuit(2), QuantumCircuit(3, name='GHZ')
undone = ghz.inverse()
bell.append(layer(), [0])
ghz.inverse().draw()`);
	expect([name, ...others.map((other) => other.name)]).toEqual(['bell', 'GHZ', 'GHZ']);
});

test('the spellings of older courses are read', () => {
	expect(
		gatesOf('qc.cnot(0, 1); qc.u3(1, 2, 3, 0); qc.i(1); qc.mct([0], 1); qc.cu1(1, 0, 1)')
	).toEqual(['cx01', 'u30', 'id1', 'cx01', 'cu101']);
	expect(gatesOf('more = QuantumCircuit(2)\nmore.h(1)\nqc += more\nqc = qc + more')).toEqual([
		'h1',
		'h1'
	]);
	const teleported = readCircuit(
		`${START}qc.h(0)\nqc.measure(0, 0)\nqc.x(1).c_if(qc.cregs[0], 1)\nqc.measure(1, 1)`
	);
	expect(outcomeProbabilities(teleported)).toEqual({
		'00': expect.closeTo(0.5),
		'11': expect.closeTo(0.5)
	});
});

test('a cell that was copied with its indent or its prompts is read', () => {
	expect(
		readCircuit('    qc = QuantumCircuit(1)\n    for _ in range(2):\n        qc.h(0)\n').size()
	).toBe(2);
	expect(readCircuit('>>> qc = QuantumCircuit(1)\n>>> qc.h(0)').size()).toBe(1);
});

const notebook = (...cells) =>
	JSON.stringify(
		{
			cells: cells.map(([cell_type, ...source]) => ({ cell_type, source, outputs: [] })),
			nbformat: 4
		},
		null,
		1
	);

test('a notebook is read cell by cell, and a fault names its cell', () => {
	const cells = [
		['markdown', '# Bell'],
		['code', 'qc = QuantumCircuit(2)'],
		['code', '%%bash\n', 'ls -l ~']
	];
	expect(readCircuit(notebook(...cells, ['code', 'qc.h(0)\n', 'qc.cx(0, 1)'])).countOps()).toEqual({
		h: 1,
		cx: 1
	});
	const faulty = notebook(...cells, ['code', 'qc.h(0)\n', 'qc.cx(0, 5)']);
	const { message, line } = errorOf(() => readCircuit(faulty));
	expect(message).toMatch(/^Cell 4, line 2: /);
	expect(faulty.split('\n')[line - 1]).toContain('qc.cx(0, 5)');
});

test.each(['qc', '[]', '{}', '"a"', '(1)', 'len', 'np', 'np.eye(1)', 'XGate()', '(lambda: 0)'])(
	'nothing of JavaScript is reached through %s',
	(owner) => {
		for (const name of ['__proto__', 'constructor', 'toString', '__class__']) {
			const code = `${START}found = ${owner}.${name}\nfound.polluted = 1\nqc.rx(found.length, 0)`;
			expect(errorOf(() => readCircuit(code)).line).toBeGreaterThan(2);
		}
		expect(Object.prototype).not.toHaveProperty('polluted');
	}
);

test('a variable or a key may have any name', () => {
	expect(gatesOf('__proto__ = {"constructor": 1}\nqc.h(__proto__["constructor"])')).toEqual(['h1']);
});
