// Proves par by trying every cheaper circuit, breadth first, with none of the coach's code.
// Circuits that leave the same states, and as much of each limit unused, are followed only once.
// Rotations are tried on a grid: every angle is within half a step of it, and moving an angle by δ
// moves no state by more than δ/2. So if all of the grid misses by more than that, all angles miss.
import { supportOf } from '$lib/course/goals/kinds.ts';
import type { Experiment } from '$lib/course/goals/record.ts';
import { solves } from '$lib/course/grading/evaluate.ts';
import { endsRight } from '$lib/course/grading/outcome-table.ts';
import { faultOf } from '$lib/course/grading/rules.ts';
import { startingFrom, stepsOf } from '$lib/course/grading/run.ts';
import { costOf } from '$lib/course/model/cost.ts';
import type { Level } from '$lib/course/model/level.ts';
import { when, type Move } from '$lib/course/model/moves.ts';
import { range } from '$lib/math/bits.ts';
import { seededRandom } from '$lib/math/random.ts';
import { followPaths, type Path } from '$lib/simulator/branching/paths.ts';
import { targetRows } from '../../support/course.ts';
import { gatePool } from '../coach/circuits.ts';

const GRID_STEP = Math.PI / 16;

/** Each row's branches after some moves. */
type Rows = Path[][];

function alphabetOf(level: Level): Move[] {
	const places = new Map(gatePool(level, false).map((move) => [move.gate + move.qubits, move]));
	const gates = [...places.values()].flatMap((move) => {
		// Under a control, a rotation comes back only after two whole turns.
		const steps = range(((move.gate.startsWith('cr') ? 4 : 2) * Math.PI) / GRID_STEP);
		return move.params ? steps.map((at) => ({ ...move, params: [at * GRID_STEP] })) : [move];
	});
	const readable = level.toolbox.includes('measure')
		? range(level.numQubits)
		: level.rules.locked.flatMap(({ clbits = [] }) => clbits);
	const conditioned = range(level.rules.conditions ? 2 ** readable.length : 0)
		.slice(1)
		.flatMap((mask) => {
			const bits = readable.filter((_, at) => (mask >> at) & 1);
			return range(2 ** bits.length).flatMap((value) =>
				gates.map((move) => when(bits, value, move))
			);
		});
	return [...gates, ...conditioned].filter((move) => !faultOf(level, move));
}

function overlap(a: ArrayLike<number>, b: ArrayLike<number>): [number, number] {
	let [re, im] = [0, 0];
	for (let at = 0; at < b.length; at += 2) {
		re += a[at] * b[at] + a[at + 1] * b[at + 1];
		im += a[at] * b[at + 1] - a[at + 1] * b[at];
	}
	return [re, im];
}

/** |Σ ⟨due|row⟩| / rows, which only a phase that all rows share leaves unchanged. */
function jointOverlap(due: readonly ArrayLike<number>[], rows: Rows): number {
	const parts = rows.map(([{ state }], at) => overlap(due[at], state));
	return (
		Math.hypot(...[0, 1].map((part) => parts.reduce((sum, pair) => sum + pair[part], 0))) /
		rows.length
	);
}

/** The same with every phase left out. */
function sizeOverlap(due: readonly ArrayLike<number>[], rows: Rows): number {
	const sizes = (parts: ArrayLike<number>) =>
		Float64Array.from(parts, (re, at) => (at % 2 ? 0 : Math.hypot(re, parts[at + 1])));
	return jointOverlap(
		due.map(sizes),
		rows.map(([path]) => [{ ...path, state: sizes(path.state) }])
	);
}

function tableOf(level: Level) {
	const { start, numQubits, tolerance } = level;
	const angles = start.parameters;
	const { experiments, phasesCount } = supportOf(level);
	const cases: readonly Pick<Experiment, 'input' | 'boxes'>[] = experiments ?? targetRows(level);
	const due = targetRows(level).map(({ output }) => output.flat());
	const random = seededRandom(1);
	const references = range(2).map(() => cases.map(() => range(2 << numQubits).map(random)));
	const programs = new Map<Move, ReturnType<typeof stepsOf>[]>();
	const weighted = (rows: Rows, weigh: (branch: Path, row: number) => number) =>
		rows.map((branches, row) =>
			branches.reduce((sum, branch) => sum + branch.weight * weigh(branch, row), 0)
		);
	return {
		inputs: cases.map((scenario) => [startingFrom(scenario.input)]),
		after(rows: Rows, move: Move): Rows {
			const program =
				programs.get(move) ??
				cases.map(({ boxes }) => stepsOf([move], { ...start, angles, boxes }));
			programs.set(move, program);
			return rows.map((branches, at) =>
				branches.flatMap((branch) => followPaths(program[at]!, branch))
			);
		},
		/** Equal for rows that no later gate or measurement can tell apart. */
		print: (rows: Rows) =>
			references.map((reference) => {
				if (!experiments) return jointOverlap(reference, rows).toFixed(9);
				const weigh = ({ state, bits, written }: Path, row: number) =>
					Math.sin(1 + Number(bits + 64n * written)) *
					Math.hypot(...overlap(reference[row], state)) ** 2;
				return weighted(rows, weigh)
					.reduce((sum, part) => sum + part)
					.toFixed(9);
			}),
		/** False only if no circuit whose states are within `slack` of these solves the level. */
		mightSolve(rows: Rows, slack: number): boolean {
			if (!experiments) {
				const distance = Math.sqrt(
					Math.max(0, 2 - 2 * (phasesCount ? jointOverlap : sizeOverlap)(due, rows))
				);
				return distance <= slack + tolerance * Math.sqrt(2 ** numQubits);
			}
			const right = weighted(rows, (branch, row) =>
				Number(endsRight(level, experiments[row], branch))
			);
			return right.every((chance, row) => chance >= experiments[row].chance - 2 * slack - 0.01);
		}
	};
}

/** How much of each limit the moves have used up; undefined if they are past one, or reach par. */
function spent({ par, rules }: Level, own: readonly Move[]): string | undefined {
	const caps = Object.entries(rules.maxUses ?? {});
	const uses = caps.map(([name]) => own.filter(({ gate }) => gate === name).length);
	if (costOf(own, par!.counts) >= par!.value || caps.some(([, most], at) => uses[at] > most))
		return;
	if (par!.counts === 'cnots') uses.push(costOf(own, 'cnots'));
	if (par!.counts !== 'depth' && rules.maxDepth === undefined) return String(uses);
	const depths: number[] = [];
	for (const { qubits } of own) {
		const depth = 1 + Math.max(...qubits.map((wire) => depths[wire] ?? 0));
		for (const wire of qubits) depths[wire] = depth;
	}
	return `${uses} ${depths}`;
}

/** `proven`, `undecided`, or a circuit that beats par. `budget` caps the circuits tried. */
export function searchBelowPar(level: Level, budget: number): 'proven' | 'undecided' | Move[] {
	const { locked, opening, closing } = level.rules;
	const [head, tail] = [locked.slice(0, opening), locked.slice(locked.length - closing)];
	const middle = locked.slice(opening, locked.length - closing);
	const [table, alphabet] = [tableOf(level), alphabetOf(level)];
	const turns = alphabet.some(({ params }) => params);
	if (middle.length > 1 || (turns && level.par!.counts !== 'gates')) return 'undecided';
	const seen = new Set<string>();
	const queue: { moves: Move[]; rows: Rows }[] = [];
	let [tried, doubt] = [0, false];

	function visit(moves: Move[], before: Rows, added: Move[]): Move[] | undefined {
		const own = moves.filter((move) => !move.locked);
		const used = spent(level, own);
		if (used === undefined) return;
		tried++;
		const rows = added.reduce(table.after, before);
		const waiting = middle.filter((move) => !moves.includes(move));
		const key = `${table.print(rows)} ${used} ${waiting.length}`;
		if (seen.has(key)) return;
		seen.add(key);
		if (level.par!.counts !== 'gates' || own.length + 1 < level.par!.value)
			queue.push({ moves, rows });
		if (waiting.length > 0) return visit([...moves, ...waiting], rows, waiting);
		const slack = turns ? ((level.par!.value - 1) * GRID_STEP) / 4 : 0;
		if (!table.mightSolve(tail.reduce(table.after, rows), slack)) return;
		if (solves(level, [...moves, ...tail])) return [...moves, ...tail];
		doubt ||= turns;
	}

	const first = visit(head, table.inputs, head);
	if (first) return first;
	for (const { moves, rows } of queue) {
		if (tried > budget) return 'undecided';
		for (const move of alphabet) {
			const found = visit([...moves, move], rows, [move]);
			if (found) return found;
		}
	}
	return doubt ? 'undecided' : 'proven';
}
