import { Circuit, ParameterExpression, standardGate, type Gate } from '../../circuit/model.ts';
import { tr } from '../../language/translate.ts';
import { frameOf, TURN_AXES } from './axes.ts';
import type { Basis } from './basis.ts';

/** One step toward the basis for a standard one-qubit gate whose angles are still symbolic. */
export function symbolicRewrite(gate: Gate, basis: Basis): Circuit {
	const name = gate.record?.name ?? gate.name;
	const [angle] = gate.params;
	const axis = TURN_AXES.get(name);
	const turns = [...TURN_AXES].filter(([turn]) => basis.has(turn));
	// r(θ, 0) turns about x.
	if (basis.has('r')) turns.push(['r', 'x']);
	const [turn, turnAxis] = turns.find(([, other]) => other === axis) ?? turns[0] ?? [];
	if (axis && turn && angle instanceof ParameterExpression) {
		const into = turnAxis === axis ? [] : [...undone(frameOf(axis)), ...frameOf(turnAxis)];
		const circuit = new Circuit(1);
		const turned = standardGate(turn, turn === 'r' ? [angle, 0] : [angle]);
		for (const step of [...into, turned, ...undone(into)]) circuit.append(step, [0]);
		const halfTurns = Number(isPhaseGate(name)) - Number(isPhaseGate(turn));
		return halfTurns === 0 ? circuit : circuit.addPhase(angle.mul(halfTurns / 2));
	}
	if (name !== 'u') return gate.requireBody();
	if (basis.has('u3'))
		return new Circuit(1).append(
			standardGate('u3', gate.expressions.map(ParameterExpression.of)),
			[0]
		);
	if (turn) return gate.decompositions[0];
	throw basis.refusal((basis) =>
		tr(
			'The basis {basis} cannot express a gate with a free parameter. It needs a rotation such as rz.',
			{ basis }
		)
	);
}

/** p(λ) is rz(λ) times the phase λ/2. */
function isPhaseGate(name: string): boolean {
	return name === 'p' || name === 'u1';
}

function undone(gates: readonly Gate[]): Gate[] {
	return gates.map((gate) => gate.inverse()).reverse();
}
