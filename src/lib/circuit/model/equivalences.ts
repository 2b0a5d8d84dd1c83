import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { arg, expi } from '../../math/complex.ts';
import { INPUT_TOLERANCE } from '../../math/unitary.ts';
import type { Expression, Substitution } from '../angles/expression.ts';
import { ALTERNATIVES } from '../gates/alternatives.ts';
import { addRecipe, requireGateBody } from './bodies.ts';
import type { Circuit, Gate } from './classes.ts';
import { expressionOf, Parameter } from './parameter.ts';
import { isAngle, paramsClose, STRICT_TOLERANCE } from './params.ts';

/** Wider decompositions are taken on trust: their matrices would take seconds. */
const MAX_CHECKED_QUBITS = 8;

/** Circuits added by the user, under the gate's name. */
const added = new Map<string, { pattern: Gate; circuit: Circuit }[]>();

export function addEquivalence(gate: Gate, decomposition: Circuit): void {
	const circuit = requireGateBody(decomposition, gate).copy();
	const own = gate.addSymbols(new Set());
	const stray = circuit.parameters.find(({ name }) => !own.has(name));
	if (stray) {
		throw new QuantumError(
			'invalid-circuit',
			tr('The decomposition uses the parameter {parameter}, which {gate} does not have.', {
				parameter: stray.name,
				gate: gate.name
			})
		);
	}
	if (gate.numQubits <= MAX_CHECKED_QUBITS) circuit.addPhase(missingPhase(gate, circuit, [...own]));
	added.set(gate.name, [...(added.get(gate.name) ?? []), { pattern: gate, circuit }]);
}

/** The gate's definition, the built-in alternatives, then what the user added. */
export function equivalentsOf(gate: Gate): Circuit[] {
	const recipes = (gate.record && ALTERNATIVES[gate.record.name]) ?? [];
	const definition = gate.record && gate.body?.copy();
	return [
		...(definition ? [definition] : []),
		...recipes.map((recipe) => addRecipe(gate.emptyBody(), recipe, gate)),
		...addedEquivalents(gate)
	];
}

export function addedEquivalents(gate: Gate): Circuit[] {
	return (added.get(gate.name) ?? []).flatMap(({ pattern, circuit }) => {
		const values = match(pattern, gate);
		return values ? [circuit.substituted((name) => values.get(name))] : [];
	});
}

/** A Parameter of the pattern takes any angle. All else must be equal, insides included. */
function match(pattern: Gate, gate: Gate): Map<string, Expression> | undefined {
	if (pattern.numQubits !== gate.numQubits || pattern.params.length !== gate.params.length) return;
	const values = new Map<string, Expression>();
	for (const [index, param] of pattern.params.entries()) {
		const actual = gate.params[index];
		if (param instanceof Parameter && isAngle(actual) && !values.has(param.name)) {
			values.set(param.name, expressionOf(actual));
		}
	}
	const filled = pattern.substituted((name) => values.get(name));
	const sameParams = filled.params.every((param, index) =>
		paramsClose(param, gate.params[index], STRICT_TOLERANCE)
	);
	return sameParams && actAlike(filled, gate) ? values : undefined;
}

/** Two gates may share a name and still differ, as two circuits made into gates do. */
function actAlike(first: Gate, second: Gate): boolean {
	if (first.record || second.record) return first.record === second.record;
	if (first.source === second.source && first.baseClass === second.baseClass && first.source)
		return true;
	if (first.numQubits > MAX_CHECKED_QUBITS) return !first.source && !second.source;
	const probe = probeValues([...first.addSymbols(second.addSymbols(new Set()))], 0);
	const [a, b] = [first, second].map((gate) =>
		unlessOpaque(() => gate.substituted(probe).toMatrix())
	);
	return a && b ? a.distance(b) <= INPUT_TOLERANCE : a === b;
}

/** Arbitrary angles, unrelated to π and to each other. */
function probeValues(symbols: readonly string[], round: number): Substitution {
	return (name) => Math.sqrt(0.3 + symbols.indexOf(name) + 5.1 * round);
}

/** The global phase that the circuit lacks. Throws if it differs from the gate by more than that. */
function missingPhase(gate: Gate, circuit: Circuit, symbols: readonly string[]): number {
	let phase: number | undefined;
	for (const round of symbols.length ? [0, 1, 2] : [0]) {
		const probe = probeValues(symbols, round);
		const wanted = unlessOpaque(() => gate.substituted(probe).toMatrix());
		const found = unlessOpaque(() => circuit.substituted(probe).toMatrix());
		if (!wanted || !found) return 0;
		phase ??= found.distance(wanted) <= STRICT_TOLERANCE.absolute ? 0 : arg(found.overlap(wanted));
		const error = found.scale(expi(phase)).distance(wanted);
		if (error <= INPUT_TOLERANCE) continue;
		throw new QuantumError(
			'invalid-circuit',
			tr(
				'The circuit is not a decomposition of {name}: an entry of its matrix is off by {error}.',
				{ name: gate.name, error: error.toPrecision(3) }
			)
		);
	}
	return phase ?? 0;
}

function unlessOpaque<Result>(compute: () => Result): Result | undefined {
	try {
		return compute();
	} catch (error) {
		if (error instanceof QuantumError && error.code === 'unknown-gate') return undefined;
		throw error;
	}
}
