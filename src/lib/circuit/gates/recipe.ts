import { substitute } from '../angles/expression.ts';
import type { Expression } from '../angles/expression.ts';
import { parseExpression } from '../angles/parse.ts';
import type { GateRecord } from '../operations/record.ts';

/** One call in a recipe: a standard gate, or `gphase` for the global phase. */
export interface RecipeStep {
	readonly name: string;
	readonly angles: readonly Expression[];
	readonly qubits: readonly number[];
}

const parsed = new Map<string, RecipeStep[]>();

/** The steps of a record's `inverse` or `definition`, with `angles` put in for its parameters. */
export function followRecipe(
	recipe: string,
	record: GateRecord,
	angles: readonly Expression[]
): RecipeStep[] {
	const steps = parsed.get(recipe) ?? recipe.split(';').map(parseStep);
	parsed.set(recipe, steps);
	const valueOf = (symbol: string): Expression => angles[record.params.indexOf(symbol)];
	return steps.map((step) => ({
		...step,
		angles: step.angles.map((angle) => substitute(angle, valueOf))
	}));
}

function parseStep(text: string): RecipeStep {
	const [, name, angles, qubits] = /(\w+)(?:\((.*)\))?(.*)/.exec(text) ?? [];
	return {
		name,
		angles: angles?.split(',').map(parseExpression) ?? [],
		qubits: qubits.match(/\d+/g)?.map(Number) ?? []
	};
}
