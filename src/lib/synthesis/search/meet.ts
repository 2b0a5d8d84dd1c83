// Meeting in the middle. With U the circuit and T the target, edits near the front turn the input
// v into some state, and edits near the back, run backward, turn T·v into some state. Where the two
// states are equal, those edits together make the target.
//
// States are compared by a fingerprint, |⟨w|state⟩|², where the reference w is a random state that
// runs through the unedited circuit. Gates that are left alone then turn w and the state alike, so a
// fingerprint holds wherever the two halves meet, and costs one gate and one inner product.
import { seededRandom } from '../../math/random.ts';
import { adjoint, applyInto, fidelity, statesAlong, unitLength, run, undoing } from './operator.ts';
import type { GateOperator, States } from './operator.ts';

/** A gate, in whatever form the caller keeps it. A locked one is never dropped or replaced. */
type Editable = object & { readonly locked?: boolean };

interface MeetProblem<Move> {
	readonly moves: readonly Move[];
	/** The gates that may be put in. */
	readonly alphabet: readonly Move[];
	readonly operatorOf: (move: Move) => GateOperator;
	readonly start: States;
	readonly target: States;
	/** The most edited circuits that either half may try for one more edit. */
	readonly budget: number;
}

/** Rounding moves a fingerprint by about 1e-15 a gate; unequal states almost never come this near. */
const SAME_PRINT = 1e-12;
/** Keeps the keys of the table small integers, which a Map is fastest with. */
const BUCKETS = 2 ** 29;
const NO_LETTER = -1;

/** The last of a chain of edits, each at or after the one before. */
interface Node {
	readonly parent?: Node;
	readonly depth: number;
	/** The edit drops the gates from `at` up to `end`, none or one, and puts in its letter. */
	readonly at: number;
	readonly end: number;
	readonly letter: number;
	/** How many gates longer the chain makes the circuit. */
	readonly growth: number;
	readonly print: number;
	readonly sameBucket?: Node;
}

/** A circuit as one half sees it, from the front or from the back. */
interface Course {
	readonly gates: readonly GateOperator[];
	readonly locked: readonly boolean[];
	readonly letters: readonly GateOperator[];
	readonly references: readonly States[];
	readonly start: States;
}

/** Every distinct state that a few edits reach, by the number of edits. */
class Half {
	readonly layers: Node[][] = [[]];
	readonly #table = new Map<number, Node>();
	readonly #course: Course;

	constructor(course: Course) {
		this.#course = course;
		this.#add(undefined, 0, 0, NO_LETTER, course.start);
	}

	/** How many circuits the next layer has to try. */
	get nextCost(): number {
		const { gates, letters } = this.#course;
		const spots = (node: Node): number => 2 * (gates.length - node.end) + 1;
		return this.newest.reduce((sum, node) => sum + spots(node) * (letters.length + 1), 0);
	}

	get newest(): Node[] {
		return this.layers[this.layers.length - 1];
	}

	grow(): void {
		const { gates, locked, letters, start } = this.#course;
		const parents = this.newest;
		this.layers.push([]);
		const changed = new Float64Array(start.length);
		for (const parent of parents) {
			const states = statesAlong(gates.slice(parent.end), this.#stateAfter(parent));
			for (let at = parent.end; at <= gates.length; at++) {
				const state = states[at - parent.end];
				const droppable = at < gates.length && !locked[at];
				if (droppable) this.#add(parent, at, at + 1, NO_LETTER, state);
				for (let letter = 0; letter < letters.length; letter++) {
					applyInto(letters[letter], state, changed);
					this.#add(parent, at, at, letter, changed);
					if (droppable) this.#add(parent, at, at + 1, letter, changed);
				}
			}
		}
	}

	/** The nodes that reach the state with this fingerprint. */
	*reaching(print: number): Generator<Node> {
		for (let node = this.#table.get(bucketOf(print)); node; node = node.sameBucket) {
			if (Math.abs(node.print - print) < SAME_PRINT) yield node;
		}
	}

	has(print: number): boolean {
		return this.#table.has(bucketOf(print));
	}

	#stateAfter(last: Node): States {
		const { gates, letters, start } = this.#course;
		const operators: GateOperator[] = [];
		for (let node = last; node.parent; node = node.parent) {
			if (node.letter !== NO_LETTER) operators.unshift(letters[node.letter]);
			operators.unshift(...gates.slice(node.parent.end, node.at));
		}
		return run(operators, start);
	}

	/** Keeps the node unless a known one reaches its state as early and with no more gates. */
	#add(parent: Node | undefined, at: number, end: number, letter: number, state: States): void {
		const print = fidelity(this.#course.references[end], state);
		const growth = (parent?.growth ?? 0) + (letter === NO_LETTER ? 0 : 1) - (end - at);
		const sameBucket = this.#table.get(bucketOf(print));
		for (let known = sameBucket; known; known = known.sameBucket) {
			const asGood = known.end <= end && known.growth <= growth;
			if (asGood && Math.abs(known.print - print) < SAME_PRINT) return;
		}
		const depth = this.layers.length - 1;
		const node = { parent, depth, at, end, letter, growth, print, sameBucket };
		this.#table.set(bucketOf(print), node);
		this.layers[depth].push(node);
	}
}

function bucketOf(print: number): number {
	return (print * BUCKETS) | 0;
}

function halvesOf<Move extends Editable>({
	moves,
	alphabet,
	operatorOf,
	start,
	target
}: MeetProblem<Move>): [Half, Half] {
	const random = seededRandom('reference');
	const [gates, letters] = [moves.map(operatorOf), alphabet.map(operatorOf)];
	const references = statesAlong(gates, unitLength(start.map(() => random() - 0.5)));
	const locked = moves.map((move) => move.locked === true);
	return [
		new Half({ gates, locked, letters, references, start }),
		new Half({
			gates: undoing(gates),
			locked: [...locked].reverse(),
			letters: letters.map(adjoint),
			references: [...references].reverse(),
			start: target
		})
	];
}

function joined<Move>({ moves, alphabet }: MeetProblem<Move>, front: Node, back: Node): Move[] {
	const edits: [place: number, node: Node][] = [];
	for (let node = front; node.parent; node = node.parent) edits.push([node.at, node]);
	for (let node = back; node.parent; node = node.parent) {
		edits.unshift([moves.length - node.end, node]);
	}
	// From right to left, so that no edit moves the place of the next.
	const result = [...moves];
	for (const [place, { at, end, letter }] of edits) {
		result.splice(place, end - at, ...(letter === NO_LETTER ? [] : [alphabet[letter]]));
	}
	return result;
}

/**
 * Yields the circuits that take `start` to `target`: first those no edit away, then one, and so on
 * until the budget ends it. A list may leave out circuits when a nearer one has been found.
 */
export function* meet<Move extends Editable>(problem: MeetProblem<Move>): Generator<Move[][]> {
	const [front, back] = halvesOf(problem);
	for (let grown = front; ; grown.grow()) {
		const other = grown === front ? back : front;
		const circuits: Move[][] = [];
		for (const node of grown.newest) {
			if (!other.has(node.print)) continue;
			for (const match of other.reaching(node.print)) {
				if (match.depth < other.layers.length - 1) continue;
				if (node.end + match.end > problem.moves.length) continue;
				circuits.push(
					grown === front ? joined(problem, node, match) : joined(problem, match, node)
				);
			}
		}
		yield circuits;
		grown = front.nextCost <= back.nextCost ? front : back;
		if (grown.nextCost > problem.budget || grown.newest.length === 0) return;
	}
}
