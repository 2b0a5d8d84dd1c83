// Qiskit programs that real Qiskit can run too. Each leaves its result in `circuit`.
import { range } from '../../../src/lib/math/bits.ts';
import { pick, randomInteger, shuffled, type Random } from '../../../src/lib/math/random.ts';

export const IMPORTS = `import math, cmath, itertools, copy
import numpy as np
from math import pi, sqrt
from qiskit import QuantumCircuit, QuantumRegister, ClassicalRegister, AncillaRegister
from qiskit.circuit import Parameter, ParameterVector
from qiskit.circuit.classical import expr
from qiskit.circuit.library import *
from qiskit.quantum_info import Operator, Statevector
`;

/** Each value becomes an angle, so a wrong one shows in the matrix. */
const asAngles = (code: string) => `values = []
${code}
circuit = QuantumCircuit(1)
for value in values:
    circuit.ry(float(value), 0)
    circuit.rz(1, 0)`;

export const UNITARY_PROGRAMS = {
	arithmetic:
		asAngles(`values += [-7 // 2, -7 % 3, 7 % -3, -7.5 // 2, 7.5 % -2, -2 ** 2, 2 ** -1 * 3, 2 ** 3 ** 2 % 7]
values += [2.*pi/3, 1., 1.e-1, .5, 0b101, 0x1F, 1_0, ~5, 1 << 4 >> 2, 5 & 3 | 8 ^ 2, True + True, 3 ** 200 % 11]
values += [round(2.5), round(3.5), round(-0.5), round(2.675, 2), round(0.125, 2), int(-2.7), abs(3 - 4j), pow(7, 99, 15)]
values += [((1 + 2j) ** 2).imag, ((-8) ** (1 / 3)).real, cmath.phase(1j), divmod(-7, 2)[1], (37).bit_length()]`),
	logic: asAngles(`a, b = 0, 3
values += [not a and b, not a or b, not b == 3, a or b and 2, 1 < b <= 3 != 4, 1 < a < 5, 2 if a else 1 if b else 0]
values += [b in [1, 3], b not in (3,), a is not None, 'a' in 'cat', [1, 2] < [1, 3], (1, 2) == (1, 2.0), 1 in {1: 2}]
if (n := b + 1) > 3: values.append(n)`),
	strings:
		asAngles(`s = format(11, '06b') + f'{5:0{2 + 2}b}' + '{:03b}{x}'.format(2, x=1) + bin(9)[2:].zfill(5) + '%d%s' % (1, 0)
s += np.binary_repr(3, width=4) + ''.join(reversed('110')) + str(10) + "1" * 2 + ' 1,0 '.strip().replace(',', '') + f"{1:>2}"[1]
values += [int(bit) + at / 10 for at, bit in enumerate(s[::-1])] + [int(s[2:9], 2), len(s), s.count('1'), s.index('1')]
values += [ord('a'), float('1.5'), len('a b  c'.split()), int('-0b11', 2), len('a\\n\\'{{' f'{{}}' r'\\n')]`),
	collections:
		asAngles(`a = [3, 1, 2]; b = a; b += [5]; a.insert(1, 9); a.remove(1); a.sort(key=lambda x: -x); a[1:3] = [7]; del a[0]
first, *rest, last = a + [4, 6]
d = {k: k * k for k in range(4) if k != 2}; d.update({9: 1}); d[1] += 2; d.setdefault(5, []).append(1); d.pop(5)
values += b + rest + [first, last, a.pop(), *d, *d.values(), d.get(8, 4), sum(x for x in a), max(a, key=lambda x: -x)]
values += [x * y for x, y in zip(range(5, 0, -2), (1, 2, 3))] + sorted({3, 20, 3}) + list({2, 1}) + list(map(abs, [-1]))
values += [p[0] - 2 * p[1] for p in itertools.combinations(range(3), 2)] + [sum(p) for p in itertools.product([0, 1], repeat=2)]
z = zip([1], [2]); values += [len(list(z)), len(list(z)), any([0, 1]), all([])]`),
	functions: asAngles(`total = 0
def count(step=1, *more, scale=2, **named) -> int:
    global total
    total += step * scale + len(more) + named.get('extra', 0)
    return total
def counter():
    n: int = 0
    def up():
        nonlocal n
        n += 1
        return n
    return up
def fib(n): return n if n < 2 else fib(n - 1) + fib(n - 2)
up = counter(); up()
values += [count(), count(2, 0, 0, scale=3), count(*[1], **{'extra': 5}), up(), fib(9)]
for i in range(9):
    if i % 2: continue
    elif i > 4: break
    values.append(i)
else:
    values.append(99)
while total > 10: total -= 7
else: values.append(total)
try:
    values.append(1)
except ValueError:
    values.append(2)
finally:
    values.append(3)`),
	arrays: asAngles(`m = np.zeros((2, 3)); m[0][1] = 4; m[:, 2] = [1, 2]; row = m[1]; row += 1
whole = np.arange(3); whole[0] = 2.9
values += list(m.flatten()) + (m.T @ m)[2].tolist() + list(whole) + list(np.kron([1, 2], [3, 4])) + list(np.kron(m, np.eye(2))[3])
values += list(np.linspace(0, 1, 3)) + list(np.arange(0, 1, 0.3)) + list(np.diag(np.diag([1, 2]))) + list(np.outer([1, 2], [3, 4])[1])
values += [np.linalg.norm([3, 4j]), np.sum(m > 1), np.dot([1, 2], [3, 4]), np.angle(np.exp(2j)), np.arccos(0.5), m.shape[1], np.ceil(np.log2(5))]
values += list(np.array([1, 2, 3])[[2, 0]] / np.sqrt(2)) + list(np.arange(6).reshape(-1, 2)[::-1, 0]) + list(np.round([1.26, 2.5], 1))`),
	'registers and slices': `a, b, spare = QuantumRegister(2, 'a'), QuantumRegister(2), AncillaRegister(1)
circuit = QuantumCircuit(a, b, name='wide', global_phase=0.3)
circuit.add_register(spare)
circuit.h(a[:]); circuit.ry(0.4, circuit.qubits[1:4]); circuit.cx(a[0], b); circuit.cz(b, -1); circuit.t(slice(0, 2))
circuit.cx(control_qubit=b[1], target_qubit=0, ctrl_state=0); circuit.rz(phi=1, qubit=np.arange(2))
circuit.barrier(a, b[0]); circuit.global_phase += 0.2; getattr(circuit, 'sx')(4)`,
	'many controls': `circuit = QuantumCircuit(4)
circuit.mcx([0, 1, 2], 3, ctrl_state='011'); circuit.mcp(0.3, [3, 1], 0); circuit.mcry(0.5, [0, 2], 1); circuit.mcrz(0.7, [1, 2, 3], 0)
circuit.mcrx(0.2, [1], 2); circuit.cu(1, 2, 3, 4, 0, 1, ctrl_state=0); circuit.ccx(0, 1, 2, ctrl_state=1); circuit.pauli('XYI', [0, 1, 3])
circuit.append(MCXGate(2, ctrl_state=2), [3, 0, 1]); circuit.append(MCPhaseGate(1, 2), [0, 1, 2]); circuit.rcccx(0, 1, 2, 3)
circuit.append(HGate().power(0.5).control(2), [0, 2, 1]); circuit.append(MCMTGate(ZGate(), 2, 2), range(4))`,
	'circuits from circuits': `part = QuantumCircuit(2, global_phase=0.4); part.ry(1, 0); part.cs(0, 1); part.barrier()
plain = QuantumCircuit(2); plain.h(1); plain.crx(2, 1, 0)
one = QuantumCircuit(1); one.t(0); one.h(0)
circuit = (one ^ plain).compose(part.inverse(), [2, 0], front=True) & plain.control(1, ctrl_state=0)
circuit &= plain.reverse_bits().tensor(one)
circuit.append(part, [1, 2]); circuit.append(part.to_instruction(), [2, 0]); circuit.compose(plain.power(3), [0, 2], inplace=True)
twin = copy.deepcopy(circuit); twin.x(0)
circuit.compose(plain.reverse_ops().decompose().repeat(2), inplace=True)
circuit.measure_all(); circuit.remove_final_measurements()`,
	'library blocks': `oracle = QuantumCircuit(3); oracle.ccz(0, 1, 2)
circuit = QuantumCircuit(4)
circuit.append(QFT(3, inverse=True, do_swaps=False), [3, 1, 0]); circuit.compose(QFT(4, approximation_degree=1), inplace=True)
circuit.compose(grover_operator(oracle), inplace=True); circuit.append(PermutationGate([2, 0, 3, 1]), range(4))
circuit.append(DiagonalGate([1, -1, 1j, -1j]), [2, 0]); circuit.append(Operator([[0, 1j], [1, 0]]), [1]); circuit.append(GlobalPhaseGate(1), [])
circuit.unitary(np.kron(SXGate().to_matrix(), np.eye(2)), [3, 0])
for make, links in [(real_amplitudes, 'full'), (efficient_su2, 'circular'), (real_amplitudes, 'reverse_linear')]:
    block = make(4, entanglement=links, reps=2)
    circuit.compose(block.assign_parameters(np.arange(block.num_parameters) / 7), inplace=True)
block = TwoLocal(3, ['h', 'ry'], 'crz', reps=1)
named = block.assign_parameters(range(9)).to_gate(); named.name = 'layers'
circuit.append(named, [3, 1, 2]); circuit.x(0, label="flip")`,
	parameters: `angles, a, B = ParameterVector('x', 11), Parameter('a'), Parameter('B')
circuit = QuantumCircuit(1)
for angle in angles: circuit.ry(angle / 2 - a, 0); circuit.rz(np.sin(B) * 2 + angle ** 2, 0)
half = circuit.assign_parameters({angles: range(11)})
circuit = circuit.assign_parameters([k / 5 for k in range(len(circuit.parameters))])
half.assign_parameters(dict(zip(half.parameters, [1, 2])), inplace=True)
circuit.compose(half, inplace=True)`
};

/** Each has three classical bits. */
export const MEASURED_PROGRAMS = {
	'if and else': `bits = ClassicalRegister(3); circuit = QuantumCircuit(QuantumRegister(3), bits)
circuit.ry(1, [0, 1]); circuit.measure([0, 1], bits[:2])
with circuit.if_test((bits, 1)) as otherwise:
    circuit.x(2)
with otherwise:
    with circuit.if_test(expr.logic_or(bits[1], expr.bit_xor(bits[0], bits[1]))): circuit.h(2)
with circuit.if_test(expr.equal(bits, 0)): circuit.ry(0.6, 2)
circuit.measure(2, 2)`,
	'switch and loop': `bits = ClassicalRegister(3); circuit = QuantumCircuit(QuantumRegister(3), bits)
circuit.h([0, 1]); circuit.measure([0, 1], [0, 1])
with circuit.switch(bits) as case:
    with case(0, 3): circuit.x(2)
    with case(case.DEFAULT): circuit.ry(1, 2)
with circuit.for_loop(range(3)): circuit.ry(0.2, 2)
circuit.measure(2, 2)`,
	'prepared states': `circuit = QuantumCircuit(3); circuit.h(range(3))
circuit.initialize([1, 2j, 0, 3], [2, 0], normalize=True); circuit.initialize(Statevector.from_label('r'), 1); circuit.sx(1)
circuit.measure_all()`
};

const ONE = ['h', 'x', 'y', 's', 'tdg', 'sx'];
const TWO = ['cx', 'cz', 'ch', 'swap', 'iswap', 'ecr', 'dcx'];
const WIDTH = 3;

/** A seeded program on three qubits, with loops, branches, functions and whole-number arithmetic. */
export function randomProgram(random: Random) {
	const any = (...makers: (() => string)[]) => pick(random, makers)();
	const whole = (names: string[], depth = 2): string =>
		depth === 0
			? pick(random, [...names, String(randomInteger(random, 19) - 9)])
			: any(
					() => whole(names, 0),
					() =>
						`${whole(names, depth - 1)} ${pick(random, ['+', '-', '*', '&', '|', '^'])} ${whole(names, depth - 1)}`,
					() =>
						`(${whole(names, depth - 1)}) ${pick(random, ['//', '%'])} ${pick(random, [2, 3, -2, -5])}`,
					() => `${pick(random, ['-', '~'])}${whole(names, depth - 1)}`,
					() => `${whole(names, 0)} ** 2`,
					() => `(${whole(names, 0)} if ${test(names, depth - 1)} else ${whole(names, 0)})`,
					() => `int(format(abs(${whole(names, depth - 1)}), '04b')[::-1], 2)`,
					() => `sum(k * ${whole(names, 0)} for k in range(${whole(names, 0)}, 4))`
				);
	const test = (names: string[], depth = 1): string =>
		depth === 0
			? `${whole(names, 0)} ${pick(random, ['<', '>=', '==', '!='])} ${whole(names, 0)}`
			: `${pick(random, ['', 'not '])}${test(names, 0)} ${pick(random, ['and', 'or'])} ${whole(names, depth)}`;
	const angle = (names: string[]) =>
		pick(random, [
			`(${whole(names)}) / 7`,
			`pi / 2 ** ((${whole(names)}) % 4)`,
			`np.cos(${whole(names)})`
		]);
	const wires = (names: string[], count: number) => {
		const shift = whole(names);
		return shuffled(random, range(WIDTH))
			.slice(0, count)
			.map((wire) => `((${shift}) + ${wire}) % ${WIDTH} - ${pick(random, [0, WIDTH])}`)
			.join(', ');
	};
	const indented = (lines: string) => lines.replace(/^/gm, '    ');
	const block = (target: string, names: string[], depth: number) =>
		range(1 + randomInteger(random, 3))
			.map(() => statement(target, names, depth))
			.join('\n');
	function statement(target: string, names: string[], depth: number): string {
		const name = `n${names.length}`;
		const gates = [
			() =>
				`${target}.${pick(random, ONE)}(${pick(random, [wires(names, 1), `[${wires(names, 2)}]`, 'range(2)'])})`,
			() => `${target}.${pick(random, TWO)}(${wires(names, 2)})`,
			() =>
				`${target}.${pick(random, ['rx', 'ry', 'rz', 'p'])}(${angle(names)}, ${wires(names, 1)})`,
			() =>
				`${target}.${pick(random, ['cp', 'cry', 'rzz', 'rzx'])}(${angle(names)}, ${wires(names, 2)})`,
			() =>
				`${target}.append(RYGate(${angle(names)}).control(2, ctrl_state=(${whole(names)}) % 4), [${wires(names, 3)}])`,
			() =>
				`${target}.append(piece.to_gate()${pick(random, ['', '.inverse()', '.power(2)'])}, [${wires(names, 2)}])`,
			() =>
				`${target}.compose(piece, [${wires(names, 2)}], inplace=True, front=bool(${test(names)}))`
		];
		if (depth === 0) return any(...gates);
		const inner = (more = names) => indented(block(target, more, depth - 1));
		return any(
			() => any(...gates),
			() => `for ${name} in range((${whole(names)}) % 4, -1, -2):\n${inner([...names, name])}`,
			() => `if ${test(names)}:\n${inner()}\nelse:\n${inner()}`,
			() => `${name} = 2\nwhile ${name}:\n    ${name} -= 1\n${inner([...names, name])}`,
			() =>
				`def f${depth}(qc, ${name}=${whole(names)}):\n${indented(block('qc', [...names, name], depth - 1))}\nf${depth}(${target})`
		);
	}
	return [
		'piece = QuantumCircuit(2, global_phase=0.3)\npiece.ry(0.4, 0)\npiece.cs(0, 1)',
		`circuit = QuantumCircuit(${WIDTH})`,
		...range(3).map(() => block('circuit', [], 2))
	].join('\n');
}
