import { describe, expect, test } from 'vitest';
import { readMatrix, readState } from '../../src/lib/formats/typed/read.ts';
import { expectClose } from '../support/closeness.ts';
import { outsideCases } from '../support/outside-cases.ts';

const h = Math.SQRT1_2;
const pairs = (entries) => entries.map((entry) => (Array.isArray(entry) ? entry : [entry, 0]));
const tex = String.raw;

const matrices = {
	Hadamard: [
		[h, h, h, -h],
		'import numpy as np\n\n# the gate\ns = 1/np.sqrt(2)\nH = s * np.array([[1, 1],\n  [1, -1]], dtype=np.complex128)\nprint(H)',
		'Out[3]:\narray([[ 0.70710678,  0.70710678],\n       [ 0.70710678, -0.70710678]])',
		'[[ 0.70710678  0.70710678]\n [ 0.70710678 -0.70710678]]',
		'[[ 7.0710678e-01+0.e+00j  7.0710678e-01-0.e+00j]\n [ 7.0710678e-01+0.e+00j -7.0710678e-01+0.e+00j]]',
		'Operator([[ 0.70710678+0.j,  0.70710678+0.j],\n [ 0.70710678+0.j, -0.70710678+0.j]],\n input_dims=(2,), output_dims=(2,))',
		'Quantum object: dims=[[2], [2]], shape=(2, 2)\nQobj data =\n[[ 0.70710678  0.70710678]\n [ 0.70710678 -0.70710678]]',
		'Matrix([[sqrt(2)/2, sqrt(2)/2], [sqrt(2)/2, -sqrt(2)/2]])',
		'((2**-0.5, 2**-0.5), (2**-0.5, -2**-0.5))',
		'H = 1/sqrt(2) * [1 1\n 1 -1]; % Hadamard',
		'H = [1, 1; ...\n 1, -1] / sqrt(2);',
		'ans =\n\n    0.70710678    0.70710678\n    0.70710678   -0.70710678\n',
		'2×2 Matrix{Float64}:\n 0.70710678   0.70710678\n 0.70710678  -0.70710678',
		'1/Sqrt[2] {{1, 1}, {1, -1}} // MatrixForm',
		'{{1/Sqrt[2], 1/Sqrt[2]}, {1/Sqrt[2], -(1/Sqrt[2])}}',
		'{{√½,√½},{√½,-√½}}',
		tex`$$H = \frac1{\sqrt2}\left[\begin{array}{rr} 1 & 1 \\[2pt] 1 & -1 \\ \end{array}\right].$$`,
		tex`\begin{equation} \begin{bmatrix} \tfrac{\sqrt{2}}{2} & \frac{\sqrt{2}}{2}  \\ \cos\frac{\pi}{4} & - \frac{\sqrt{2}}{2} \end{bmatrix} \end{equation}`,
		'1/√2 1/√2\n1/√2 −1/√2',
		'(X + Z)/√2',
		'The Hadamard gate\n1/√2\n[[1 1][1 -1]]',
		'|+⟩⟨0| + |−⟩⟨1|',
		'[1 1; 1 -1] ./ sqrt(2)',
		"np.matrix('1 1; 1 -1').astype(complex) / np.sqrt(2)",
		'np.array([1, 1, 1, -1]).reshape(2, -1) * 2⁻¹ * √2',
		'H =\n\n  Column 1\n\n 0.70710678\n 0.70710678\n\n  Column 2\n\n 0.70710678\n -0.70710678',
		tex`{\displaystyle H={1 \over {\sqrt {2}}}{\begin{bmatrix}1&1\\1&-1\end{bmatrix}}}`,
		'| 1/√2 | 1/√2 |\n|---|---|\n| 1/√2 | -1/√2 |',
		'⎡√2/2  √2/2⎤\n⎢          ⎥\n⎣√2/2  -√2/2⎦'
	],
	'a root of X': [
		[
			[0.5, 0.5],
			[0.5, -0.5],
			[0.5, -0.5],
			[0.5, 0.5]
		],
		'   0.5000 + 0.5000i   0.5000 - 0.5000i\n   0.5000 - 0.5000i   0.5000 + 0.5000i',
		' (5.0e-01+5.0e-01j)  (5.0e-01-5.0e-01j)\n (5.0e-01-5.0e-01j)  (5.0e-01+5.0e-01j)',
		'1/2+1/2i, 1/2-1/2i\n1/2-i/2, (1+i)/2',
		'[[0.5 +0.5j 0.5 -0.5j]\n [0.5 -0.5j\n  0.5 +0.5j]]',
		'[[complex(.5, .5), 0.5 -0.5j], [0.5 - 0.5j, np.complex128(0.5+0.5j)]]',
		'[[[0.5, 0.5], [0.5, -0.5]], [[0.5, -0.5], [0.5, 0.5]]]',
		'{{1/2 + I/2, 0.5 - 5*^-1 I}, {E^(-I Pi/4)/Sqrt[2], (-1)^(1/4)/Sqrt[2]}}',
		'0,5+0,5i;0,5-0,5i\n0,5-0,5i;0,5+0,5i',
		',0,1\n0,(0.5+0.5j),(0.5-0.5j)\n1,(0.5-0.5j),(0.5+0.5j)',
		'1/2 [1+1im 1-1im; 1-1im 1+1im]'
	],
	'a rotation': [
		[0.6, -0.8, 0.8, 0.6],
		'0,6 -0,8\n0,8 0,6',
		'"0,6","-0,8"\n"0,8","0,6"',
		'Rotation, by 53°\n\n0,6\t-0,8\n0,8\t0,6\n',
		'sep=;\n;0,6;-0,8\n;0,8;0,6',
		'a,b\n0.6,-0.8,\n,,\n0.8,0.6,',
		'0.6 -0.8; 0.8 0.6',
		'0.6, -0.8;\n0.8, 0.6;',
		'[0.6, -0.8],\n[0.8, 0.6]',
		"[0.6 0.8; -0.8 0.6]'",
		',|0⟩,|1⟩\n|0⟩,0.6,-0.8\n|1⟩,0.8,0.6'
	],
	'X on the first of two qubits': [
		[0, 0, 1, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 1, 0, 0],
		'X ⊗ I',
		tex`U = X \otimes I`,
		'(H Z H) ⊗ I',
		'(H ⊗ H) (Z ⊗ I) (H ⊗ H)'
	],
	'a T gate': [
		[1, 0, 0, [h, h]],
		'np.diag([1, np.exp(1j*np.pi/4)])',
		'diag(1, e^(iπ/4))',
		tex`\operatorname{diag}(1, e^{45^\circ i})`,
		tex`$\omega = e^{i\pi/8}$` + '\n' + tex`$\begin{pmatrix}1&0\\0&\omega^2\end{pmatrix}$`,
		tex`\omega = e^{i\pi/4}, \quad T = \begin{pmatrix}1&0\\0&\omega\end{pmatrix}`,
		tex`\begin{pmatrix}1&0\\0&\mathrm{e}^{\mathrm{i}\pi/4}\end{pmatrix}`,
		'1, 0\n0, cos(45°) + isin(pi/4)',
		'1 0\n0 1/√2+1/√2i',
		tex`{{1, 0}, {0, \[ExponentialE]^(\[ImaginaryI] \[Pi]/4)}}`,
		'[[1, 0], [0, sqrt(i)]] @ np.eye(2, dtype=complex)'
	]
};

const states = {
	'a Bell pair': [
		[h, 0, 0, h],
		'|Φ⁺⟩ = 1/√2 (|0⟩|0⟩ + |1⟩⊗|1⟩)',
		tex`\frac{\sqrt{2}}{2} |00\rangle+\frac{1}{\sqrt{2}}\left|11\right\rangle`,
		tex`\ket{\psi} = \frac{\ket{00} + \ket{11}}{\sqrt{2}}`,
		'(|++> + |-->)/sqrt2',
		'0.70710678|00⟩\n + 0.70710678|11⟩',
		'[0.70710678+0.j 0.        +0.j 0.        +0.j\n 0.70710678+0.j]',
		'[1; 0; 0; 1] / sqrt(2)',
		'v = np.array([1, 0, 0, 1])\nv = v / np.linalg.norm(v)',
		tex`(|0\rangle^{\otimes 2} + |1\rangle_A |1\rangle_B) / \sqrt2`,
		'0,70710678|00⟩ + 0,70710678|11⟩',
		'|11⟩: 1/√2\n|00⟩: 1/√2',
		'00 0.70710678\n11 0.70710678',
		'index,amplitude\n0,1/√2\n1,0\n2,0\n3,1/√2',
		'np.array([[1], [0], [0], [1]]) / 2**.5',
		'(1, 0, 0, 1)ᵀ/√2',
		'0,70710678\n0\n0\n0,70710678',
		're,im\n0.70710678,0\n0,0\n0,0\n0.70710678,0',
		'basis,amplitude\n|00⟩,1/√2\n|01⟩,0\n|10⟩,0\n|11⟩,1/√2'
	],
	'a tilted qubit': [
		[0.6, 0.8],
		'0,6\n0,8',
		'0,6;0,8',
		'0.6 0.8',
		'{0.6, 0.8}',
		'im,re\n0,0.6\n0,0.8',
		'［０.６，０.８］',
		'|1⟩,0.8\n|0⟩,0.6',
		'3/5|0> + 4/5|1>'
	],
	'a product': [[0, 0, h, [0, -h]], '|1,-i⟩', 'np.kron([0, 1], [1, -1j]) / np.sqrt(2)']
};

describe.each([
	[readMatrix, matrices],
	[readState, states]
])('%o', (read, groups) => {
	for (const [name, [entries, ...texts]] of Object.entries(groups)) {
		test.each(texts)(`reads ${name} from %j`, (text) => {
			expectClose(read(text).data, pairs(entries), 1e-7);
		});
	}
});

test.each([
	['[[1, 0],\n [0]]', 2, /row 2 has 1 entry, but row 1 has 2/],
	['[[1, 0],\n [0, 1]', 2, /expected “,” or “]”, but found the end/],
	['1,,0\n0,1,0\n0,0,1', 1, /empty cell/],
	['banana, 0\n0, 1', 1, /unknown word “banana”/],
	['1 0\n0 e^iπ/4', 2, /unclear where this exponent ends/],
	['1,0\n0,(1)', 2, /may mean a negative number/],
	['1 0\n0 1e999', 2, /not a finite number/],
	['[[1. 0. ... 0. 0.]]', 1, /left out/],
	['1 0 0\n0 1 0', 1, /2×3/],
	['[[1,0],[0,1]] * [[1,0],[0,1]]', 1, /NumPy and MATLAB/],
	['[[1, 0], [0, process.exit(1)]]', 1, /unknown word/],
	['('.repeat(300) + '1', 1, /200 levels/],
	['kron(H, I)', 1, /identity or the imaginary unit/],
	['eye(100000)', 1, /limit/]
])('the matrix %j is refused', (text, line, message) => {
	expect(() => readMatrix(text)).toThrow(message);
	expect(() => readMatrix(text)).toThrow(expect.objectContaining({ name: 'QuantumError', line }));
});

test.each([
	['|0⟩ + |11⟩', /kets of 1 and of 2 qubits/],
	['|0⟩,1\n|0⟩,0', /same label/],
	['|2⟩', /inside a ket/],
	['1, 0, 0', /power of two/],
	['1,0\n0,1', /2×2 matrix/],
	[`|${'0'.repeat(40)}⟩`, /limit/]
])('the state %j is refused', (text, message) => {
	expect(() => readState(text)).toThrow(message);
});

for (const { name, text, matrix, state, error } of outsideCases('typed.json')) {
	test(`outside case: ${name}`, () => {
		if (matrix) expectClose(readMatrix(text), matrix.flat(), 1e-7);
		else if (state) expectClose(readState(text), state, 1e-7);
		else
			expect(() => readMatrix(text)).toThrow(
				expect.objectContaining({ name: 'QuantumError', ...error })
			);
	});
}
