// Quirk's gates that change with time. Its clock, which runs from 0 to 1, is our parameter `t`.
import { callFunction, combine, type Expression } from '../../circuit/angles/expression.ts';
import { swapsFor } from '../../circuit/blocks/network.ts';
import { block, Circuit, ParameterExpression, standardGate } from '../../circuit/model.ts';
import type { AngleInput, Gate } from '../../circuit/model.ts';
import { range } from '../../math/bits.ts';
import type { Effect } from './families.ts';

export const CLOCK = 't';

/** Puts each step of a staircase just before its time, so that rounding cannot delay it. */
const EARLY = 1e-9;

/** slope·t + start */
export function clockLine(slope: number, start = 0): Expression {
	return combine(start < 0 ? '-' : '+', combine('*', slope, { symbol: CLOCK }), Math.abs(start));
}

/** That line rounded down, as the line less a sawtooth, since Qiskit's parameters have no floor. */
function clockStairs(slope: number, start = 0): Expression {
	const centred = clockLine(slope, start + EARLY - 0.5);
	const sawtooth = callFunction('atan', callFunction('tan', combine('*', Math.PI, centred)));
	return combine('-', centred, combine('/', sawtooth, Math.PI));
}

function angle(factor: number, expression: Expression): AngleInput {
	return ParameterExpression.of(combine('*', factor, expression));
}

/** X, Y or Z to a power that has no value yet. */
export function movingPower(axis: string, exponent: Expression, label: string): Gate {
	if (axis === 'Z') return standardGate('p', [angle(Math.PI, exponent)]);
	const circuit = new Circuit(1, 0, { globalPhase: angle(Math.PI / 2, exponent) });
	circuit.append(standardGate(`r${axis.toLowerCase()}`, [angle(Math.PI, exponent)]), [0]);
	return circuit.toGate({ name: label });
}

/** Undefined when the id is of no such gate. */
export function clockGate(
	id: string,
	height: number | undefined
): { gate: Gate; effect: Effect } | undefined {
	if (height !== undefined) {
		const [effect, build] = TALL.get(id) ?? [];
		return effect && build && { gate: build(height).toGate({ name: id }), effect };
	}
	if (id === 'X^⌈t⌉' || id === 'X^⌈t-¼⌉') {
		return {
			gate: movingPower('X', clockStairs(2, id.includes('¼') ? 1.5 : 0), id),
			effect: 'permute'
		};
	}
	const effect = id.includes('Z') ? 'phase' : 'mix';
	const [, axis, minus] = /^([XYZ])\^(-?)t$/.exec(id) ?? [];
	if (axis) return { gate: movingPower(axis, clockLine(minus ? -2 : 2), id), effect };
	const [, sign, about] = /^e\^(-?)i([XYZ])t$/.exec(id) ?? [];
	if (!about) return undefined;
	const turn = angle((sign ? 4 : -4) * Math.PI, { symbol: CLOCK });
	return { gate: standardGate(`r${about.toLowerCase()}`, [turn]), effect };
}

/* eslint-disable language/no-bare-text -- Quirk's ids */
const TALL = new Map<string, [Effect, (height: number) => Circuit]>([
	['grad^t', ['phase', (height) => ramp(height, 2 * Math.PI, clockLine(1))]],
	['grad^-t', ['phase', (height) => ramp(height, -2 * Math.PI, clockLine(1))]],
	['Counting', ['permute', (height) => counting(height, 1)]],
	['Uncounting', ['permute', (height) => counting(height, -1)]],
	['<<t', ['permute', (height) => cycling(height, 1)]],
	['>>t', ['permute', (height) => cycling(height, height - 1)]]
]);
/* eslint-enable language/no-bare-text */

/** Gives each number k the phase k·unit·amount. */
function ramp(height: number, unit: number, amount: Expression): Circuit {
	const circuit = new Circuit(height);
	for (const bit of range(height)) circuit.p(angle(unit * 2 ** bit, amount), bit);
	return circuit;
}

/** Between two Fourier transforms, adding is a phase ramp. */
function counting(height: number, sign: number): Circuit {
	const [fourier, wires] = [block('qft', { width: height }), range(height)];
	return new Circuit(height)
		.append(fourier, wires)
		.compose(ramp(height, (sign * 2 * Math.PI) / 2 ** height, clockStairs(2 ** height)))
		.append(fourier.inverse(), wires);
}

/** One rotation of the bits for each step that the clock has passed in this round. */
function cycling(height: number, by: number): Circuit {
	const circuit = new Circuit(height);
	const swaps = swapsFor(range(height).map((bit) => (bit + by) % height));
	for (let step = 1; step < height; step++) {
		const isPassed = combine('-', clockStairs(1, step / height), clockStairs(1));
		for (const [a, b] of swaps) {
			circuit.cx(b, a).h(b).cp(angle(Math.PI, isPassed), a, b).h(b).cx(b, a);
		}
	}
	return circuit;
}
