// A real state needs only Ry and CNOT: each qubit in turn gets a multiplexed Ry (Möttönen et al.,
// quant-ph/0407010), here with signed angles so that no Rz is left. At most 2^n − n − 1 CNOTs.
import { Circuit } from '../../circuit/model.ts';
import { addGateList } from '../../circuit/model/bodies.ts';
import { range } from '../../math/bits.ts';
import { arg, expi, mul } from '../../math/complex.ts';
import { normalizeState } from '../../math/normalized.ts';
import type { Statevector } from '../../math/statevector.ts';
import { multiplexedRy, NEGLIGIBLE } from '../../synthesis/gate-sets/orthogonal.ts';
import { neededControls, type ControlTable } from '../../synthesis/networks/needed-controls.ts';
import { Wiring } from '../../synthesis/plan/wiring.ts';
import { lowest } from '../../synthesis/subsets.ts';

/** Takes |0…0⟩ to the state with `ry` and `cx`; undefined unless it is real up to a global phase. */
export function realStateCircuit(input: Statevector, tolerance: number): Circuit | undefined {
	const state = normalizeState(input);
	const largest = lowest(range(state.size), (index) => -state.probability(index));
	const phase = arg(state.amplitude(largest));
	const unwound = range(state.size).map((index) => mul(state.amplitude(index), expi(-phase)));
	if (unwound.some(({ im }) => Math.abs(im) > tolerance)) return undefined;

	const { numQubits } = state;
	const wiring = new Wiring(numQubits);
	const circuit = new Circuit(numQubits, 0, { globalPhase: phase });
	const tables: ControlTable<number>[] = [];
	let amplitudes = unwound.map(({ re }) => re);
	for (const target of range(numQubits)) {
		const pairs = range(amplitudes.length / 2).map((at) =>
			polar(amplitudes[2 * at], amplitudes[2 * at + 1])
		);
		const table = {
			entries: pairs.map(({ angle }) => angle),
			controls: range(numQubits).slice(target + 1)
		};
		tables.push(neededControls(table, target, wiring, (a, b) => Math.abs(a - b) <= NEGLIGIBLE));
		amplitudes = pairs.map(({ length }) => length);
	}
	for (const target of range(numQubits).reverse()) setQubit(circuit, tables[target], target);
	return amplitudes[0] < 0 ? circuit.addPhase(Math.PI) : circuit;
}

/** (a, b) = length · Ry(angle)|0⟩. The sign goes in the length, so opposite pairs share an angle. */
function polar(a: number, b: number): { length: number; angle?: number } {
	const size = Math.hypot(a, b);
	if (size <= NEGLIGIBLE) return { length: 0 };
	const sign = Math.sign(Math.abs(a) > NEGLIGIBLE * size ? a : b);
	return { length: sign * size, angle: 2 * Math.atan2(sign * b, sign * a) };
}

/** A Gray code's walk, without its closing CNOT: on |0⟩, X·Ry(π − θ) does the same as Ry(θ). */
function setQubit(
	circuit: Circuit,
	{ entries, controls }: ControlTable<number>,
	target: number
): void {
	const lastControl = entries.length >> 1;
	const angles = entries.map((angle = 0, index) => (index & lastControl ? Math.PI - angle : angle));
	addGateList(circuit, {
		gates: multiplexedRy(angles, controls, target, lastControl),
		globalPhase: 0
	});
}
