import { range } from '../../math/bits.ts';
import { randomState } from '../../math/haar.ts';
import { pick, seededRandom, shuffled } from '../../math/random.ts';
import type { Random } from '../../math/random.ts';
import { angleCount, gatePlaces } from '../coach/search/alphabet.ts';
import { meet } from '../../synthesis/search/meet.ts';
import { fidelity, unitLength, run } from '../../synthesis/search/operator.ts';
import type { GateOperator, States } from '../../synthesis/search/operator.ts';
import { oncePerMove, operatorIn } from '../coach/search/probe.ts';
import type { Amplitudes } from '../model/goal.ts';
import type { Move } from '../model/moves.ts';
import type { Recipe } from './recipes.ts';

/** Closed under addition, so that two rotations which merge into one are seen to. */
const ANGLES = [1, -1, 2, -2, 3, -3, 4].map((eighths) => (eighths * Math.PI) / 4);
/** Different circuits of a few of these gates are nowhere near this alike. */
const SAME = 1 - 1e-9;
/** Most draws have a gate on several wires and leave no wire idle; this many nearly always find one. */
const MAX_DRAWS = 30;

/** Draws and compares circuits from one toolbox. They are judged on one input, or else on all. */
export class Workshop {
	/** Every gate of the toolbox on all its wires, at every angle. */
	readonly pool: readonly Move[];
	readonly #recipe: Recipe;
	readonly #start: States;
	readonly #operatorOf: (move: Move) => GateOperator;

	constructor(recipe: Recipe, input?: Amplitudes) {
		const { numQubits, toolbox } = recipe;
		this.pool = gatePlaces(toolbox, { numQubits }).flatMap((move) =>
			angleCount(move.gate) ? ANGLES.map((angle) => ({ ...move, params: [angle] })) : [move]
		);
		this.#recipe = recipe;
		this.#start = unitLength((input ?? randomState(numQubits, seededRandom(0)).toArray()).flat());
		this.#operatorOf = oncePerMove((move) => operatorIn({ numQubits }, move));
	}

	actAlike(a: readonly Move[], b: readonly Move[]): boolean {
		return fidelity(this.#outputOf(a), this.#outputOf(b)) > SAME;
	}

	/** A circuit that no shorter one from the pool can match, and whose every beginning `suits`. */
	draw(random: Random, suits: (moves: Move[]) => boolean = () => true): Move[] {
		let best: Move[] = [];
		for (let draws = 0; draws < MAX_DRAWS; draws++) {
			const moves = this.#grown(random, suits);
			if (moves.length === this.#recipe.length && this.#usesEveryWire(moves)) return moves;
			if (moves.length > best.length) best = moves;
		}
		return best;
	}

	/** Two or three gates that act as this one does. */
	padded(random: Random, move: Move): Move[] {
		const words = (length: number): Move[][] =>
			length === 0
				? [[]]
				: words(length - 1).flatMap((word) => this.pool.map((last) => [...word, last]));
		const alike = [2, 3].map((length) =>
			words(length).filter((word) => this.actAlike(word, [move]))
		);
		return pick(
			random,
			pick(
				random,
				alike.filter(({ length }) => length > 0)
			)
		);
	}

	#grown(random: Random, suits: (moves: Move[]) => boolean): Move[] {
		let moves: Move[] = [];
		while (moves.length < this.#recipe.length) {
			// By gate first, so that a rotation's many angles do not crowd out the other gates.
			const longer = shuffled(random, this.#recipe.toolbox)
				.flatMap((gate) =>
					shuffled(
						random,
						this.pool.filter((move) => move.gate === gate)
					)
				)
				.map((move) => [...moves, move])
				.find((candidate) => suits(candidate) && this.#isShortest(candidate));
			if (!longer) break;
			moves = longer;
		}
		return moves;
	}

	#usesEveryWire(moves: readonly Move[]): boolean {
		const { numQubits } = this.#recipe;
		const used = range(numQubits).every((wire) =>
			moves.some(({ qubits }) => qubits.includes(wire))
		);
		return used && (numQubits === 1 || moves.some(({ qubits }) => qubits.length > 1));
	}

	#isShortest(moves: readonly Move[]): boolean {
		const ends = { start: this.#start, target: this.#outputOf(moves) };
		const search = meet({
			...ends,
			moves: [],
			alphabet: this.pool,
			operatorOf: this.#operatorOf,
			budget: Infinity
		});
		return moves.every(() => !search.next().value?.length);
	}

	#outputOf(moves: readonly Move[]): States {
		return run(moves.map(this.#operatorOf), this.#start);
	}
}
