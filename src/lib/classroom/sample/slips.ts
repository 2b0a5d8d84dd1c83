import { flipped } from '../../circuit/document/edit.ts';
import type { CircuitDocument, Placement } from '../../circuit/document/types.ts';
import { layOut } from '../../course/model/layout.ts';
import type { Level } from '../../course/model/level.ts';
import { pick, randomInteger, type Random } from '../../math/random.ts';

type Slip = (gates: readonly Placement[], level: Level, random: Random) => readonly Placement[];

/** Changes one of the gates that `fits`, if there is one. */
function changeOne(
	fits: (gate: Placement) => boolean,
	change: (gate: Placement, level: Level) => Placement
): Slip {
	return (gates, level, random) => {
		const chosen = pick(random, gates.filter(fits));
		return gates.map((gate) => (gate === chosen ? change(gate, level) : gate));
	};
}

function changeAngle(factor: number): Slip {
	return changeOne(
		({ params }) => typeof params?.[0] === 'number',
		(gate) => ({ ...gate, params: gate.params?.map((angle) => Number(angle) * factor) })
	);
}

/** Gates on one wire with no angle, any of which fits another's place. */
const LOOKALIKES = ['x', 'y', 'z', 'h', 's', 'sdg', 't', 'tdg'];

/** The ways in which beginners miss a solution. Some change nothing in some circuits. */
const SLIPS: readonly Slip[] = [
	(gates) => [...gates].reverse(),
	(gates) => gates.slice(0, -1),
	(gates, _, random) => {
		const dropped = randomInteger(random, gates.length);
		return gates.filter((_, index) => index !== dropped);
	},
	(gates, _, random) => [...gates, pick(random, gates)],
	(gates, { numQubits }) =>
		gates.map((gate) => ({ ...gate, qubits: gate.qubits.map((wire) => numQubits - 1 - wire) })),
	changeOne(({ qubits }) => qubits.length > 1, flipped),
	changeOne(
		({ qubits }) => qubits.length === 1,
		(gate, { numQubits }) => ({ ...gate, qubits: [(gate.qubits[0] + 1) % numQubits] })
	),
	changeOne(
		({ qubits, params }) => qubits.length === 1 && !params,
		(placed, { toolbox }) => {
			const isOther = (name: string): boolean => name !== placed.gate && LOOKALIKES.includes(name);
			return { ...placed, gate: toolbox.find(isOther) ?? placed.gate };
		}
	),
	changeAngle(-1),
	changeAngle(0.5),
	changeAngle(180 / Math.PI)
];

/** The solution with one slip of each kind. Whether each is wrong is for the grader to say. */
export function slipsOf(
	level: Level,
	solution: CircuitDocument,
	random: Random
): CircuitDocument[] {
	const empty = { ...solution, placements: [] };
	return SLIPS.map((slip) => layOut(slip(solution.placements, level, random), empty));
}
