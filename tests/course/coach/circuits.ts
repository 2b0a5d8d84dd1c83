// Circuits to ask the coach about, made without any of the coach's own code.
import { documentToCircuit } from '$lib/circuit/document/to-circuit.ts';
import { findGate } from '$lib/circuit/gates/standard.ts';
import { courseLevels } from '$lib/course/levels/all.generated.ts';
import type { Answer } from '$lib/course/model/goal.ts';
import { ket, type KetSpec } from '$lib/course/model/kets.ts';
import { layOut } from '$lib/course/model/layout.ts';
import type { Level } from '$lib/course/model/level.ts';
import type { Move } from '$lib/course/model/moves.ts';
import { range } from '$lib/math/bits.ts';
import { pick, seededRandom, type Random } from '$lib/math/random.ts';
import { levelById } from '../../support/course.ts';
import { SWEEP } from '../../support/sweep.ts';

export type Try = [id: string, answer: Answer];

export function built(id: string, ...moves: Move[]): Try {
	const { start, rules } = levelById(id);
	return [id, layOut([...rules.locked, ...moves], start)];
}

export const predicted = (id: string, ...outputs: KetSpec[]): Try => [
	id,
	{ outputs: outputs.map(ket) }
];

const FOREIGN_GATES = ['y', 'sdg', 'rx', 'cy', 'swap', 'measure', 'reset'];
const ANGLES = [Math.PI / 4, -1.234];

function wirings(count: number, numQubits: number): number[][] {
	if (count === 0) return [[]];
	return wirings(count - 1, numQubits).flatMap((wires) =>
		range(numQubits)
			.filter((wire) => !wires.includes(wire))
			.map((wire) => [...wires, wire])
	);
}

const onWires = (move: Move, qubits: number[]): Move => ({
	...move,
	qubits,
	...(move.clbits && { clbits: qubits })
});

/** The toolbox's gates and some from outside it, on every list of wires. */
export function gatePool({ toolbox, start, numQubits }: Level, foreign = true): Move[] {
	return [...new Set([...toolbox, ...(foreign ? FOREIGN_GATES : [])])].flatMap((gate) => {
		const [record, custom] = [findGate(gate), start.customGates?.[gate]];
		const boxWidth = custom?.kind === 'matrix' ? Math.log2(custom.matrix.length) : undefined;
		const width = record?.qubits ?? boxWidth ?? (custom?.kind === 'opaque' ? custom.numQubits : 1);
		const blanks: Move[] = record?.params.length
			? ANGLES.map((angle) => ({ gate, qubits: [], params: record.params.map(() => angle) }))
			: [{ gate, qubits: [], ...(gate === 'measure' && { clbits: [] }) }];
		return blanks.flatMap((blank) =>
			wirings(width, numQubits).map((wires) => onWires(blank, wires))
		);
	});
}

function solutionOf({ worked }: Level): Move[] {
	return (worked?.placements ?? []).map((placement) => ({ ...placement, locked: false }));
}

/** The solution with one gate removed, added, replaced, moved to other wires or flipped. */
export function oneEditAway(level: Level): Move[][] {
	const [solution, pool] = [solutionOf(level), gatePool(level)];
	const spliced = (at: number, dropped: number, ...added: Move[]) => [
		...solution.slice(0, at),
		...added,
		...solution.slice(at + dropped)
	];
	return [
		...range(solution.length + 1).flatMap((at) => pool.map((move) => spliced(at, 0, move))),
		...solution.flatMap((old, at) => [
			spliced(at, 1),
			...pool.map((move) => spliced(at, 1, move)),
			spliced(at, 1, { ...old, condition: old.condition ? undefined : { bits: [0], value: 1 } }),
			...wirings(old.qubits.length, level.numQubits).flatMap((qubits) => [
				spliced(at, 1, onWires(old, qubits)),
				...(old.clbits ? [spliced(at, 1, { ...old, qubits })] : [])
			])
		])
	];
}

export function randomMoves(
	level: Level,
	random: Random,
	length: number,
	foreign: boolean
): Move[] {
	const pool = [...gatePool(level, foreign), ...solutionOf(level)];
	return range(length).map(() => pick(random, pool));
}

export const buildingLevels = courseLevels.filter(({ worked }) => worked);

/** Every level under the sweep. Otherwise one of each chapter, drawn by a fixed seed. */
export const sampledLevels = SWEEP
	? buildingLevels
	: [...new Set(buildingLevels.map(({ chapter }) => chapter))].map((id) =>
			pick(
				seededRandom(id),
				buildingLevels.filter(({ chapter }) => chapter === id)
			)
		);

export function circuitOf({ start, numQubits }: Level, moves: readonly Move[]) {
	const placements = moves.map((move, step) => ({ ...move, step }));
	return documentToCircuit({ ...start, numClbits: numQubits, placements });
}
