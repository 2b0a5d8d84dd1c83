import type { CircuitDocument, CustomGate } from '../../circuit/document/types.ts';
import { isMeasurement } from '../../circuit/operations/kinds.ts';
import { trStored } from '../../language/translate.ts';
import { seededRandom, type Random } from '../../math/random.ts';
import { answerFormOf, recordOf } from '../goals/kinds.ts';
import { DEFAULT_TOLERANCE } from '../grading/compare-rows.ts';
import { costOf } from './cost.ts';
import { layOut } from './layout.ts';
import type { CostKind, Lesson, Level, Rules, Tile } from './level.ts';
import type { Move } from './moves.ts';

type Passed = 'id' | 'goal' | 'toolbox' | 'unlocks' | 'introduces' | 'wireNames';

/** What an author writes. The rest of a level follows from it. */
export interface LevelSpec extends Lesson, Pick<Level, Passed> {
	readonly tile?: Tile;
	/** Needed only where neither the goal nor the gates show the width. */
	readonly numQubits?: number;
	/** With its locked gates. Where the answer is no circuit, the circuit that is asked about. */
	readonly solution: readonly Move[];
	/** A circuit to repair or shorten. The locked gates of the solution, when left out. */
	readonly start?: readonly Move[];
	/** Locked gates at either end of the solution are its opening and closing, unless set here. */
	readonly rules?: Partial<Omit<Rules, 'locked'>>;
	/** `proof` is `search` where the exhaustive search confirms par, or else a citation. */
	readonly par?: { readonly counts?: CostKind; readonly proof?: string };
	/** The black boxes and other gates of this level's own, by the name that moves use. */
	readonly customGates?: Readonly<Record<string, CustomGate>>;
	readonly tolerance?: number;
}

export type LevelDefinition = (chapter: string, seed?: number) => Level;

/** A course level. Give a function to draw the target at random. */
export function defineLevel(spec: LevelSpec | ((random: Random) => LevelSpec)): LevelDefinition {
	return (chapter, seed = 0) =>
		typeof spec === 'function'
			? { ...buildLevel(translated(spec(seededRandom(seed))), chapter), seed }
			: buildLevel(translated(spec), chapter);
}

/** A built-in level's text in the current language. The tile is translated by the course map. */
function translated(spec: LevelSpec): LevelSpec {
	const { goal, formula, maths, wireNames, customGates } = spec;
	const gates = Object.entries(customGates ?? {}).map(
		([name, gate]) => [name, { ...gate, label: trStored(gate.label) }] as const
	);
	return {
		...spec,
		title: trStored(spec.title),
		task: trStored(spec.task),
		intro: trStored(spec.intro),
		hints: spec.hints.map((hint) => trStored(hint)),
		takeaway: trStored(spec.takeaway),
		goal: recordOf(goal).translated?.(goal) ?? goal,
		...(formula && { formula: trStored(formula) }),
		...(maths && { maths: trStored(maths) }),
		...(wireNames && { wireNames: wireNames.map((name) => trStored(name)) }),
		...(customGates && { customGates: Object.fromEntries(gates) })
	};
}

/** Works out the rest of a level. Its text is taken as it is. */
export function buildLevel(spec: LevelSpec, chapter: string): Level {
	const { solution, start, rules, par, customGates, ...passed } = spec;
	const canvas = canvasOf(spec, customGates);
	const common = {
		...passed,
		chapter,
		numQubits: canvas.numQubits,
		tolerance: spec.tolerance ?? DEFAULT_TOLERANCE
	};
	if (answerFormOf(spec) !== 'circuit') {
		const fixed = { locked: solution, opening: solution.length, closing: 0 };
		return { ...common, rules: fixed, start: layOut(solution, canvas) };
	}
	const worked = layOut(solution, canvas);
	const { counts = 'gates', proof } = par ?? {};
	const own = solution.filter(({ locked }) => !locked);
	const placements = worked.placements.filter(({ locked }) => locked);
	return {
		...common,
		rules: { ...lockedRules(solution), ...rules },
		start: start ? layOut(start, canvas) : { ...canvas, placements },
		worked,
		par: {
			value: costOf(own, counts),
			counts,
			proven: proof !== undefined,
			...(proof !== undefined && proof !== 'search' && { citation: proof })
		}
	};
}

function lockedRules(solution: readonly Move[]): Rules {
	const locked = solution.filter((move) => move.locked);
	const leading = (moves: readonly Move[]): number => moves.findIndex((move) => !move.locked);
	if (locked.length === solution.length) return { locked, opening: locked.length, closing: 0 };
	return { locked, opening: leading(solution), closing: leading([...solution].reverse()) };
}

function canvasOf(
	{ goal, solution, numQubits: stated }: LevelSpec,
	customGates: LevelSpec['customGates']
): Omit<CircuitDocument, 'placements'> {
	const wires = solution.flatMap(({ qubits }) => qubits);
	const { numQubits: shown, parameters } = recordOf(goal).canvas(goal);
	const numQubits = stated ?? Math.max(shown, ...wires.map((wire) => wire + 1));
	return {
		numQubits,
		numClbits: solution.some(isMeasurement) ? numQubits : 0,
		...(customGates && { customGates }),
		...(parameters && { parameters })
	};
}
