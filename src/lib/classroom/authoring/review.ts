import type { CircuitDocument } from '../../circuit/document/types.ts';
import { resolveTarget } from '../../course/custom/resolve-target.ts';
import type { ExerciseForm } from '../../course/custom/exercise-form.ts';
import { evaluate } from '../../course/grading/evaluate.ts';
import type { Row } from '../../course/grading/verdict.ts';
import { line } from '../../course/levels/families.ts';
import type { Target } from '../../course/model/source.ts';
import { messageOf, QuantumError } from '../../errors.ts';
import { formatCount, tr } from '../../language/translate.ts';
import { Matrix } from '../../math/matrix.ts';
import { MAX_MARKED_GATES } from '../hand-in.ts';
import { isRandom, type Draft } from './draft.ts';
import { solveExercise, type Origin } from './solve.ts';

export interface Problem {
	readonly field: 'target' | 'rules' | 'solution';
	/** Empty when the field has only not been filled in yet. */
	readonly message: string;
	/** The target is close to a valid one, which could stand in for it. */
	readonly mendable?: boolean;
}

/** Whether a draft can be shared: it has either a `problem`, or an `exercise` and its solution. */
export interface Review {
	readonly problem?: Problem;
	/** Known as soon as the target is. */
	readonly numQubits?: number;
	readonly exercise?: ExerciseForm;
	readonly solution?: { readonly origin: Origin; readonly document: CircuitDocument };
	readonly rows?: readonly Row[];
}

function readLimit(text: string, refusal: string): number | undefined {
	if (text.trim() === '') return;
	if (/^\d{1,4}$/.test(text.trim())) return Number(text);
	throw new QuantumError('invalid-option', refusal);
}

function rulesOf(draft: Draft, numQubits: number): Pick<ExerciseForm, 'toolbox' | 'limits'> {
	if (draft.toolbox.length === 0)
		throw new QuantumError('invalid-basis', tr('Pick at least one gate.'));
	const cnots = readLimit(
		draft.limits.cnots,
		tr('The limit on CNOTs must be a whole number, or empty.')
	);
	const limits = {
		maxGates: readLimit(
			draft.limits.gates,
			tr('The limit on gates must be a whole number, or empty.')
		),
		maxDepth: readLimit(
			draft.limits.depth,
			tr('The limit on depth must be a whole number, or empty.')
		),
		maxUses: cnots === undefined ? undefined : { cx: cnots },
		links: draft.neighboursOnly && numQubits > 2 ? line(numQubits) : undefined
	};
	return { toolbox: draft.toolbox, limits };
}

function widthOf(target: Target): number {
	const resolved = resolveTarget(target, 0);
	return resolved instanceof Matrix ? Math.log2(resolved.rows) : resolved.numQubits;
}

function isBlank({ kind, circuit, ...typed }: Draft): boolean {
	if (kind === 'circuit') return circuit.placements.length === 0;
	return (kind === 'matrix' || kind === 'state') && typed[kind].trim() === '';
}

async function solvedReview(exercise: ExerciseForm): Promise<Review> {
	const { level, origin } = await solveExercise(exercise);
	const document = level.worked ?? level.start;
	if (document.placements.length > MAX_MARKED_GATES) {
		const message = tr(
			'The solution has over {limit} gates, and an answer of that length is not marked. Choose a simpler target, or build a shorter solution.',
			{ limit: formatCount(MAX_MARKED_GATES) }
		);
		throw new QuantumError('too-large', message);
	}
	return {
		// Carrying the solution spares each student's tablet the search for it.
		exercise: origin === 'samples' ? exercise : { ...exercise, solution: document },
		solution: { origin, document },
		rows: evaluate(level, document).rows
	};
}

/** `readTarget` gives the draft's target, or throws the reason why it has none. */
export async function reviewExercise(draft: Draft, readTarget: () => Target): Promise<Review> {
	if (isBlank(draft)) return { problem: { field: 'target', message: '' } };
	let field: Problem['field'] = 'target';
	let numQubits: number | undefined;
	try {
		const target = readTarget();
		numQubits = widthOf(target);
		field = 'rules';
		const { title, instructions } = draft;
		const exercise = { title, instructions, target, ...rulesOf(draft, numQubits) };
		field = 'solution';
		const isOwn = draft.solution?.numQubits === numQubits && !isRandom(draft);
		const solution = isOwn ? draft.solution : undefined;
		return { numQubits, ...(await solvedReview({ ...exercise, solution })) };
	} catch (error) {
		const code = error instanceof QuantumError && error.code;
		const mendable = code === 'not-unitary' || code === 'not-normalized';
		return { numQubits, problem: { field, message: messageOf(error), mendable } };
	}
}
