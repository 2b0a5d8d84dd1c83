import * as v from 'valibot';
import { customGateOf } from '../../circuit/document/custom-gates.ts';
import { findGate } from '../../circuit/gates/standard.ts';
import { isMeasurement } from '../../circuit/operations/kinds.ts';
import { tr } from '../../language/translate.ts';
import { GOAL_RECORDS, recordOf } from '../goals/kinds.ts';
import { goalFields, tooWide } from './goal-fields.ts';
import { DRAWS, isDraw, MAX_EXERCISE_QUBITS, MAX_RANDOM_QUBITS, tooWideToDraw } from './source.ts';
import type { TeacherLevel } from './source.ts';

/** Past this, a circuit that does nothing like the target would match it. */
const MAX_TOLERANCE = 0.1;

const { count, finite, text, moves, circuit } = goalFields;

const goalSchemas = new Map<unknown, v.GenericSchema<unknown, TeacherLevel['goal']>>([
	...GOAL_RECORDS.map((record) => [record.kind, record.schema(goalFields)] as const),
	...DRAWS.map((kind) => [kind, v.object({ kind: v.literal(kind) })] as const)
]);

const goal = v.lazy((input) => {
	const kind = v.is(v.object({ kind: v.string() }), input) ? input.kind : '';
	return (
		goalSchemas.get(kind) ??
		v.never(tr('This version of the app has no goal of the kind “{kind}”.', { kind }))
	);
});

export const limitEntries = {
	maxGates: v.optional(count),
	maxDepth: v.optional(count),
	maxUses: v.optional(v.record(v.string(), count)),
	links: v.optional(v.array(v.strictTuple([count, count])))
};

/** What is wrong between the parts of a level, each of which is valid alone. */
function levelProblem(level: TeacherLevel): string | undefined {
	const { numQubits, goal, toolbox, rules, start, worked } = level;
	const exists = (gate: string): boolean =>
		Boolean(findGate(gate) ?? customGateOf(gate, start.customGates)) || isMeasurement(gate);
	const gate = [...toolbox, ...Object.keys(rules.maxUses ?? {})].find((name) => !exists(name));
	if (gate !== undefined) return tr('There is no gate called “{gate}”.', { gate });
	if (isDraw(goal) && numQubits > MAX_RANDOM_QUBITS) return tooWideToDraw();
	if (isDraw(goal) && worked) return tr('A random target cannot come with a solution.');
	if (!isDraw(goal) && !recordOf(goal).fits(goal, numQubits)) {
		return tr('The goal does not fit the level’s wires.');
	}
	if (start.numQubits !== numQubits || (worked && worked.numQubits !== numQubits)) {
		return tr('The starting circuit and the solution must be as wide as the level.');
	}
	if (rules.opening + rules.closing > rules.locked.length) {
		return tr('More gates open and close the circuit than are locked.');
	}
	if (toolbox.length === 0 && (isDraw(goal) || recordOf(goal).answerForm === 'circuit')) {
		return tr('The toolbox needs at least one gate.');
	}
}

/** A level that is safe to load. Every built-in level passes too. */
export const levelSchema: v.GenericSchema<unknown, TeacherLevel> = v.pipe(
	v.object({
		title: text,
		task: v.optional(text),
		formula: v.optional(text),
		intro: text,
		maths: v.optional(text),
		hints: v.array(text),
		takeaway: v.optional(text),
		numQubits: v.pipe(count, v.minValue(1, tooWide), v.maxValue(MAX_EXERCISE_QUBITS, tooWide)),
		goal,
		toolbox: v.array(v.string()),
		rules: v.object({
			...limitEntries,
			locked: moves,
			opening: count,
			closing: count,
			wires: v.optional(v.array(count)),
			conditions: v.optional(v.boolean())
		}),
		start: circuit,
		worked: v.optional(circuit),
		par: v.optional(
			v.object({
				value: count,
				counts: v.picklist(['gates', 'cnots', 'depth']),
				proven: v.boolean(),
				citation: v.optional(text)
			})
		),
		wireNames: v.optional(v.array(text)),
		tolerance: v.pipe(finite, v.gtValue(0), v.maxValue(MAX_TOLERANCE))
	}),
	v.rawCheck(({ dataset, addIssue }) => {
		const message = dataset.typed && !dataset.issues && levelProblem(dataset.value);
		if (message) addIssue({ message });
	})
);
