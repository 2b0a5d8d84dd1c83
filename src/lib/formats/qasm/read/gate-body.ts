import { quoted } from '../../text/position.ts';
import { tr, trn } from '../../../language/translate.ts';
import { findSource, isGlobalPhase } from './gate-call.ts';
import type { GateSource } from './gate-source.ts';
import type { Interpreter } from './run.ts';
import type { Expr, Statement, StatementOf } from './syntax.ts';
import { invalid } from './values.ts';

/** Checks a gate's body where it is written, whether or not the gate is ever called. */
export function surveyBody(
	run: Interpreter,
	definition: StatementOf<'gate'>
): Pick<GateSource, 'depth' | 'hasDisputedPhase'> {
	const qubits = new Set(definition.qubits);
	const angles = new Set(definition.angles);
	const found = { depth: 1, hasDisputedPhase: false };

	function visit(statement: Statement): void {
		run.at = statement.at;
		if (statement.kind === 'block') return statement.body.forEach(visit);
		if (statement.kind === 'pragma') return;
		if (statement.kind === 'for') {
			angles.add(statement.name);
			return visit(statement.body);
		}
		if (statement.kind !== 'gate-call' && statement.kind !== 'barrier') {
			throw invalid(tr('the body of a gate can hold only gates, barriers and for loops.'));
		}
		if (statement.kind === 'gate-call') visitCall(statement);
		statement.operands.forEach(visitOperand);
	}

	function visitCall(call: StatementOf<'gate-call'>): void {
		call.angles.forEach(visitAngle);
		if (isGlobalPhase(run, call)) return;
		const { depth, hasDisputedPhase, numQubits } = findSource(run, call);
		found.depth = Math.max(found.depth, depth + 1 + call.modifiers.length);
		found.hasDisputedPhase ||= hasDisputedPhase;
		if (call.modifiers.length === 0 && call.operands.length !== numQubits) {
			throw invalid(
				trn(
					numQubits,
					'{name} acts on {n} qubit, not {given}.',
					'{name} acts on {n} qubits, not {given}.',
					{ name: quoted(call.name), given: call.operands.length }
				)
			);
		}
	}

	function visitOperand(operand: Expr): void {
		run.at = operand.at;
		if (operand.kind === 'variable' && qubits.has(operand.name)) return;
		throw invalid(
			tr('inside {name}, a gate can only act on {qubits}, without an index.', {
				name: quoted(definition.name),
				qubits: quoted(definition.qubits.join(', '))
			})
		);
	}

	function visitAngle(angle: Expr): void {
		run.at = angle.at;
		if (angle.kind === 'variable' && !angles.has(angle.name)) run.globals.find(angle.name);
		else if (angle.kind === 'unary' || angle.kind === 'cast') visitAngle(angle.operand);
		else if (angle.kind === 'chain')
			[angle.first, ...angle.rest.map(([, operand]) => operand)].forEach(visitAngle);
		else if (angle.kind === 'call') angle.values.forEach(visitAngle);
	}

	definition.body?.forEach(visit);
	return found;
}
