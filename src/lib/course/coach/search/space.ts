import { supportOf } from '../../goals/kinds.ts';
import { rowsMatch } from '../../grading/evaluate.ts';
import { anglesOf, isModified } from '../../grading/setting.ts';
import type { Level } from '../../model/level.ts';
import type { Move } from '../../model/moves.ts';
import { alphabetOf, distinct, placesOf } from './alphabet.ts';
import { orderingsOf } from './orderings.ts';
import type { Orderings } from './orderings.ts';
import { oncePerMove, probeFor } from './probe.ts';
import type { Probe } from './probe.ts';
import { screening } from './screening.ts';
import { wiringKey } from './wiring.ts';

/** All that the searches work out once for a level. */
export interface SearchSpace {
	readonly level: Level;
	readonly probe: Probe;
	/** Each order in which the worked solution can be listed. */
	readonly worked: Orderings;
	/** Every solving circuit reaches at least this fidelity on the probe. */
	readonly nearEnough: number;
	readonly alphabet: readonly Move[];
	/** The toolbox's gates that take angles, on all their wires. */
	readonly rotations: readonly Move[];
	/** A test that every solving circuit passes, where some act unlike the worked solution. */
	readonly screen?: (moves: readonly Move[]) => boolean;
	/** The same for gates that are written alike. */
	readonly exactKey: (move: Move) => string;
	/** The same for gates that are meant alike: a CZ either way up, or 1.571 and π/2. */
	readonly looseKey: (move: Move) => string;
}

/** Finer than any tolerance, and coarser than what printing and reading an angle can change. */
const KEY_DECIMALS = 10;

function keyOf(move: Move, wiring: string, angles: readonly number[] | undefined): string {
	const { gate, params, clbits = [], condition } = move;
	const numbers = angles?.map((angle) => Number(angle.toFixed(KEY_DECIMALS)));
	return JSON.stringify([gate, wiring, numbers ?? params, clbits, condition, isModified(move)]);
}

function screenOf(level: Level): SearchSpace['screen'] {
	const { experiments, phasesCount } = supportOf(level);
	if (experiments) return screening(level, experiments);
	return phasesCount ? undefined : (moves) => rowsMatch(level, moves);
}

function buildSpace(level: Level): SearchSpace {
	const worked = level.worked?.placements ?? [];
	const probe = probeFor(level, worked);
	const looseKey = oncePerMove((move) => keyOf(move, wiringKey(move), probe.anglesOf(move)));
	return {
		level,
		probe,
		// Each amplitude of a circuit, and of the worked solution, may be off by the tolerance.
		nearEnough: 1 - 4 * level.tolerance ** 2 * 2 ** level.numQubits,
		worked: orderingsOf(worked),
		alphabet: distinct(alphabetOf(level, worked), looseKey),
		rotations: placesOf(level).filter(({ params }) => params),
		screen: screenOf(level),
		exactKey: oncePerMove((move) => keyOf(move, String(move.qubits), anglesOf(move, probe.values))),
		looseKey
	};
}

const spaces = new WeakMap<Level, SearchSpace>();

export function spaceOf(level: Level): SearchSpace {
	const space = spaces.get(level) ?? buildSpace(level);
	spaces.set(level, space);
	return space;
}
