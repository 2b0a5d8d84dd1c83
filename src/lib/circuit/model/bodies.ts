import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import type { GateList } from '../../synthesis/gate-list.ts';
import { isList, show } from '../arguments.ts';
import { followRecipe } from '../gates/recipe.ts';
import { findGate } from '../gates/standard.ts';
import type { GateRecord } from '../operations/record.ts';
import { requireCircuit } from './circuit-base.ts';
import type { Circuit } from './classes.ts';
import type { Operation } from './operation.ts';
import { ParameterExpression } from './parameter.ts';

/** Adds a synthesized list of gates, with its global phase. */
export function addGateList(circuit: Circuit, { gates, globalPhase }: GateList): Circuit {
	for (const { name, params, qubits } of gates) circuit.addStandard(name, params, qubits);
	return circuit.addPhase(globalPhase);
}

/** Adds the gates that a recipe describes for a standard gate. */
export function addRecipe(circuit: Circuit, recipe: string, gate: Operation): Circuit {
	const steps = gate.record ? followRecipe(recipe, gate.record, gate.expressions) : [];
	for (const { name, angles, qubits } of steps) {
		const params = angles.map(ParameterExpression.of);
		if (name === 'gphase') circuit.addPhase(params[0]);
		else circuit.addStandard(name, params, qubits);
	}
	return circuit;
}

/** Checks that a circuit can stand for a gate: same width, and nothing classical in it. */
export function requireGateBody(body: Circuit, { name, numQubits }: Operation): Circuit {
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

/** The record of a standard gate that takes these angles. */
export function requireRecord(name: string, params: readonly unknown[]): GateRecord {
	const record = findGate(name);
	if (!record)
		throw new QuantumError(
			'unknown-gate',
			tr('There is no standard gate {name}.', { name: show(name) })
		);
	if (!isList(params) || params.length !== record.params.length) {
		throw new QuantumError(
			'invalid-parameter',
			record.params.length
				? tr('{name} takes the angles [{angles}].', { name, angles: record.params.join(', ') })
				: tr('{name} takes no angles.', { name })
		);
	}
	return record;
}
