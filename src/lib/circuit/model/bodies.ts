import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import type { GateList } from '../../synthesis/gate-list.ts';
import { show } from '../arguments.ts';
import { followRecipe } from '../gates/recipe.ts';
import type { Circuit } from './circuit.ts';
import { derived } from './derived.ts';
import type { Gate } from './gate.ts';
import { ParameterExpression } from './parameter.ts';

/** The circuit of a synthesized list of gates. */
export function listCircuit(numQubits: number, { gates, globalPhase }: GateList): Circuit {
	const circuit = new derived.Circuit(numQubits, 0, { globalPhase });
	for (const { name, params, qubits } of gates) {
		circuit.append(derived.standardGate(name, params), qubits);
	}
	return circuit;
}

/** The circuit that a recipe describes for a standard gate. */
export function recipeCircuit(recipe: string, gate: Gate): Circuit {
	const circuit = new derived.Circuit(gate.numQubits);
	const steps = gate.record ? followRecipe(recipe, gate.record, gate.expressions) : [];
	for (const { name, angles, qubits } of steps) {
		const params = angles.map(ParameterExpression.of);
		if (name === 'gphase') circuit.addPhase(params[0]);
		else circuit.append(derived.standardGate(name, params), qubits);
	}
	return circuit;
}

export function requireCircuit(value: unknown, neededBy: string): void {
	if (value instanceof derived.Circuit) return;
	throw new QuantumError(
		'invalid-circuit',
		tr('{name} needs a Circuit, not {value}.', { name: neededBy, value: show(value) })
	);
}

/** Checks that a circuit can stand for a gate: same width, and nothing classical in it. */
export function requireGateBody(body: Circuit, { name, numQubits }: Gate): Circuit {
	requireCircuit(body, name);
	if (body.numQubits !== numQubits) {
		throw new QuantumError(
			'invalid-circuit',
			tr('{name} acts on {count} qubits, but its circuit has {found}.', {
				name,
				count: numQubits,
				found: body.numQubits
			})
		);
	}
	return body.requireUnitary('gate');
}
