import { negateAngle } from '../../../circuit/angles/angle.ts';
import type { Condition } from '../../../circuit/condition.ts';
import type { Angle } from '../../../circuit/document/types.ts';
import { findGate } from '../../../circuit/gates/standard.ts';
import { isMeasurement } from '../../../circuit/operations/kinds.ts';
import { range } from '../../../math/bits.ts';
import { wireChoices } from '../../../synthesis/subsets.ts';
import { fitsWires } from '../../grading/setting.ts';
import type { Setting } from '../../grading/setting.ts';
import { faultOf } from '../../grading/rules.ts';
import type { Level } from '../../model/level.ts';
import type { Move } from '../../model/moves.ts';
import { rewired, wiringKey } from './wiring.ts';

const USUAL_ANGLES = [Math.PI / 2, -Math.PI / 2, Math.PI];
/** Each angle is tried on every rotation and wire, so only the first few of a long solution are used. */
const MAX_ANGLES = 12;

export function distinct<T>(items: readonly T[], keyOf: (item: T) => string): T[] {
	const seen = new Set<string>();
	return items.filter((item) => !seen.has(keyOf(item)) && seen.add(keyOf(item)));
}

export function angleCount(gate: string): number {
	return findGate(gate)?.params.length ?? 0;
}

/** Each gate on every list of wires that makes a difference, with its angles at 0. */
export function gatePlaces(
	gates: readonly string[],
	canvas: Setting,
	allows: (move: Move) => boolean = () => true
): Move[] {
	const places = gates.flatMap((gate) => {
		const params = new Array<number>(angleCount(gate)).fill(0);
		const blank = { gate, qubits: [], ...(params.length > 0 && { params }) };
		const fits = (count: number): boolean => fitsWires(rewired(blank, range(count)), canvas);
		const width = range(canvas.numQubits + 1).find(fits);
		return width
			? wireChoices(width, canvas.numQubits).map((qubits) => rewired(blank, qubits))
			: [];
	});
	return distinct(places.filter(allows), (move) => `${move.gate} ${wiringKey(move)}`);
}

/** The level's toolbox on all the wires that its rules allow. */
export function placesOf(level: Level): Move[] {
	return gatePlaces(level.toolbox, level.start, (move) => !faultOf(level, move));
}

function anglesToTry(level: Level, own: readonly Move[]): Angle[] {
	const used = own.flatMap(({ params = [] }) => params);
	const free = Object.keys(level.start.parameters ?? {});
	const angles = [...used, ...USUAL_ANGLES, ...free, ...used.map(negateAngle)];
	return distinct(angles, String).slice(0, MAX_ANGLES);
}

function conditionsToTry(worked: readonly Move[]): Condition[] {
	const used = worked.flatMap(({ condition }) => condition ?? []);
	const measured = worked.flatMap(({ clbits = [] }) => clbits);
	const conditions = [...used, ...measured.map((bit) => ({ bits: [bit], value: 1 }))];
	return distinct(conditions, (condition) => JSON.stringify(condition));
}

/** The gates that a search puts in, with a few likely angles and conditions. May list one twice. */
export function alphabetOf(level: Level, worked: readonly Move[]): Move[] {
	const own = worked.filter(({ locked }) => !locked);
	const angles = anglesToTry(level, own);
	const plain = placesOf(level).flatMap((move) => {
		if (!move.params) return [move];
		return move.params.length > 1 ? [] : angles.map((angle) => ({ ...move, params: [angle] }));
	});
	const corrections = plain.filter(
		({ gate, qubits }) => qubits.length === 1 && !isMeasurement(gate)
	);
	const conditioned = (level.rules.conditions ? conditionsToTry(worked) : []).flatMap((condition) =>
		corrections.map((move) => ({ ...move, condition }))
	);
	return [...own, ...plain, ...conditioned];
}
