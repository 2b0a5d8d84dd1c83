import { seededRandom } from '../../math/random.ts';
import { tidyAngle } from '../angles.ts';
import type { ListedGate } from '../gate-list.ts';
import { leastSquares } from './least-squares.ts';
import { misfit, run } from './operator.ts';
import type { States } from './operator.ts';
import type { Quest } from './quest.ts';

/** Running a gate costs about this many amplitudes more than it has. */
const GATE_OVERHEAD = 60;

/** A fit with more angles would spend a whole budget in a few steps. */
const MAX_ANGLES = 48;

/** No budget reaches longer rows, unless the places are so few that they make none. */
const MAX_ROW = 12;

/** A sum of squares above this is a wrong circuit, and not worth checking entry by entry. */
const NEAR_MISS = 1e-2;

/** An angle this near a multiple of π/192 is tried as that multiple. */
const NEARLY_ROUND = 1e-6;
const ROUND_STEP = Math.PI / 192;

/** Solves for the angles of one row of gates after another, until its budget is spent. */
export class Fitting {
	readonly #quest: Quest;
	readonly #random = seededRandom('angles');
	#left: number;

	constructor(quest: Quest, budget: number) {
		this.#quest = quest;
		this.#left = budget;
	}

	/** The circuit without the gates that the others can make up for; undefined if there are none. */
	pruned(known: readonly ListedGate[]): ListedGate[] | undefined {
		let best: ListedGate[] | undefined;
		for (let at = known.length - 1; at >= 0 && this.#left > 0; at--) {
			best = this.#fitted((best ?? known).filter((_, index) => index !== at)) ?? best;
		}
		return best;
	}

	/** The first row of fewer than `limit` of the places whose angles can be set, shortest first. */
	shortest(places: readonly ListedGate[], limit: number): ListedGate[] | undefined {
		const anyAngle = (): number => 2 * Math.PI * (2 * this.#random() - 1);
		for (let length = 1; length < Math.min(limit, MAX_ROW) && this.#left > 0; length++) {
			for (const row of rowsOf(places, length)) {
				const guess = (): ListedGate[] =>
					row.map((gate) => ({ ...gate, params: gate.params.map(anyAngle) }));
				const gates = this.#fitted(guess()) ?? this.#fitted(guess());
				if (gates) return gates;
				if (this.#left <= 0) break;
			}
		}
	}

	#fitted(guess: readonly ListedGate[]): ListedGate[] | undefined {
		const quest = this.#quest;
		const { start, target } = quest.sample;
		let last: readonly number[] = guess.flatMap(({ params }) => params);
		if (last.length > MAX_ANGLES) return undefined;
		const withAngles = (angles: readonly number[]): ListedGate[] => {
			const left = [...angles];
			return guess.map((gate) => ({ ...gate, params: left.splice(0, gate.params.length) }));
		};
		const operators = guess.map((gate) => quest.operatorOf(gate));
		const owners = guess.flatMap(({ params }, at) => params.map(() => at));
		const residualAt = (point: readonly number[]): States => {
			this.#left -= guess.length * (start.length + GATE_OVERHEAD);
			const gates = withAngles(point);
			for (const at of new Set(owners.filter((_, slot) => point[slot] !== last[slot]))) {
				operators[at] = quest.operatorOf(gates[at]);
			}
			last = point;
			return misfit(run(operators, start), target);
		};
		const { point, error } = leastSquares(residualAt, last);
		quest.onWork();
		if (error > NEAR_MISS) return undefined;
		// Under a control, a whole turn is a sign, and cannot be dropped.
		const forms = [
			point.map(rounded).map(tidyAngle),
			point.map(tidyAngle),
			point.map(rounded),
			point
		];
		return forms.map(withAngles).find((gates) => quest.isMetBy(gates));
	}
}

function rounded(angle: number): number {
	const round = Math.round(angle / ROUND_STEP) * ROUND_STEP;
	return Math.abs(angle - round) < NEARLY_ROUND ? round : angle;
}

/** Every row of places, but for a rotation twice over and other orders of gates that do not touch. */
function* rowsOf(places: readonly ListedGate[], length: number): Generator<ListedGate[]> {
	if (length === 0) return yield [];
	for (const row of rowsOf(places, length - 1)) {
		const last = row.at(-1);
		const before = last ? places.indexOf(last) : -1;
		for (const [at, place] of places.entries()) {
			const isApart = !place.qubits.some((qubit) => last?.qubits.includes(qubit));
			const isRepeat = at === before && place.params.length > 0;
			if (!isRepeat && !(at < before && isApart)) yield [...row, place];
		}
	}
}
