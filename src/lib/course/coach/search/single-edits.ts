import { negateAngle, readAngle } from '../../../circuit/angles/angle.ts';
import type { Angle } from '../../../circuit/document/types.ts';
import { findGate } from '../../../circuit/gates/standard.ts';
import { isPassive } from '../../../circuit/operations/kinds.ts';
import { range } from '../../../math/bits.ts';
import { wireChoices } from '../../../synthesis/subsets.ts';
import { matchLocked, ownMoves } from '../../grading/locked.ts';
import { faultOf } from '../../grading/rules.ts';
import type { Move } from '../../model/moves.ts';
import { differsOnlyIn, type Edit } from '../edit.ts';
import type { MistakeKind } from '../mistakes.ts';
import type { SearchSpace } from './space.ts';
import { isTunable } from './tune.ts';
import { rewired } from './wiring.ts';

/** The mistakes that a single edit mends. */
export type SlipKind = Extract<
	MistakeKind,
	| 'control-target'
	| 'wrong-wire'
	| 'wrong-angle'
	| 'wrong-condition'
	| `${string}-gate`
	| `angle-${string}`
>;

/** An edit to try, with the mistake that it would mend. `tuned` leaves its angles to be solved for. */
export interface Candidate {
	readonly kind: SlipKind;
	readonly edit: Edit;
	readonly tuned?: boolean;
}

type Variants = (move: Move, space: SearchSpace) => Move[];

const AXES = [
	['rx', 'ry', 'rz', 'p'],
	['crx', 'cry', 'crz'],
	['rxx', 'ryy', 'rzz']
];

function scaled(angle: Angle, factor: number): Angle {
	return typeof angle === 'number' ? angle * factor : readAngle(`${factor}*(${angle})`);
}

/** The gate with one of its angles changed, in each of the ways given. */
function reangled(change: (angle: Angle) => Angle[]): Variants {
	return (move) =>
		(move.params ?? []).flatMap((angle, at, params) =>
			change(angle).map((changed) => ({
				...move,
				params: params.map((old, index) => (index === at ? changed : old))
			}))
		);
}

const otherWirings: Variants = (move, { level }) =>
	wireChoices(move.qubits.length, level.numQubits).map((qubits) => rewired(move, qubits));

const exchanges: Variants = (move, space) =>
	findGate(move.gate)?.controls
		? otherWirings(move, space).filter(({ qubits }) =>
				qubits.every((wire) => move.qubits.includes(wire))
			)
		: [];

const otherAxes: Variants = (move) => {
	const family = AXES.find((gates) => gates.includes(move.gate)) ?? [];
	const axis = (gate: string): string => (gate === 'p' ? 'rz' : gate);
	return family.filter((gate) => axis(gate) !== axis(move.gate)).map((gate) => ({ ...move, gate }));
};

/** The mistake that is mended by putting `move` in the place of `old`. */
function replacedSlip(old: Move, move: Move): SlipKind {
	if (differsOnlyIn('condition', old, move)) return 'wrong-condition';
	const sameGate = move.gate === old.gate && String(move.qubits) === String(old.qubits);
	return sameGate && move.params ? 'wrong-angle' : 'wrong-gate';
}

/** Every edit worth trying, the most telling first. Later gates come before earlier ones. */
export function* singleEdits(space: SearchSpace, moves: readonly Move[]): Generator<Candidate> {
	const { level, alphabet, rotations, looseKey } = space;
	const gaps = range(moves.length + 1).reverse();
	const spots = gaps.slice(1).filter((at) => !moves[at].locked);
	const found = matchLocked(level.rules, moves);
	const letters = [...level.rules.locked.filter((_, at) => found[at] === undefined), ...alphabet];

	function* variants(kind: SlipKind, of: Variants): Generator<Candidate> {
		for (const at of spots) {
			if (!space.probe.anglesOf(moves[at]) || isPassive(moves[at])) continue;
			for (const move of of(moves[at], space)) {
				const isNew = looseKey(move) !== looseKey(moves[at]) || faultOf(level, moves[at]);
				if (isNew && !faultOf(level, move)) yield { kind, edit: { kind: 'replace', at, move } };
			}
		}
	}
	function* insertions(gates: readonly Move[], tuned: boolean): Generator<Candidate> {
		for (const at of gaps) {
			for (const move of gates)
				yield { kind: 'missing-gate', edit: { kind: 'insert', at, move }, tuned };
		}
	}
	function* replacements(gates: readonly Move[], tuned: boolean): Generator<Candidate> {
		for (const at of spots) {
			for (const move of gates) {
				yield { kind: replacedSlip(moves[at], move), edit: { kind: 'replace', at, move }, tuned };
			}
		}
	}

	yield* variants('control-target', exchanges);
	yield* variants(
		'angle-degrees',
		reangled((angle) => (typeof angle === 'number' ? [(angle * Math.PI) / 180] : []))
	);
	yield* variants(
		'angle-sign',
		reangled((angle) => [negateAngle(angle)])
	);
	for (const at of spots) yield { kind: 'extra-gate', edit: { kind: 'remove', at } };
	yield* variants('wrong-wire', (move) => {
		const exchanged = exchanges(move, space).map(({ qubits }) => String(qubits));
		return otherWirings(move, space).filter(({ qubits }) => !exchanged.includes(String(qubits)));
	});
	yield* variants(
		'angle-factor',
		reangled((angle) => [scaled(angle, 0.5), scaled(angle, 2)])
	);
	yield* variants('angle-axis', otherAxes);
	for (const at of spots.filter(
		(spot) => isTunable(moves[spot]) && space.probe.anglesOf(moves[spot])
	)) {
		yield { kind: 'wrong-angle', edit: { kind: 'replace', at, move: moves[at] }, tuned: true };
	}
	// Insertions come first, unless the circuit is as long as par: one more gate would cost a star.
	const isFull =
		level.par?.counts === 'gates' && ownMoves(level.rules, moves).length >= level.par.value;
	for (const family of isFull ? [replacements, insertions] : [insertions, replacements]) {
		yield* family(letters, false);
		yield* family(rotations, true);
	}
}
