import type { Expression } from '../../../circuit/angles/expression.ts';
import { UnitaryGate } from '../../../circuit/model.ts';
import { messageOf, QuantumError } from '../../../errors.ts';
import { msg, tr, trn, trStored } from '../../../language/translate.ts';
import { requireWithin } from '../../limits.ts';
import { quoted, withAdvice } from '../../text/position.ts';
import { readMatrix } from '../../typed/read.ts';
import { evaluate } from './evaluate.ts';
import type { GateSource, SizedGate } from './gate-source.ts';
import { findLibraryGate, suggestGate } from './library.ts';
import { changeOf, modifyGate, modifyPhase } from './modifiers.ts';
import type { Change } from './modifiers.ts';
import type { Interpreter } from './run.ts';
import type { Expr, StatementOf } from './syntax.ts';
import { angleOf, invalid, qubitsOf } from './values.ts';

type Call = StatementOf<'gate-call'>;

const DISPUTED_PHASE = msg(
	'U, u2 and u3 are read as Qiskit’s matrices. The OpenQASM 3 specification gives them another global phase, which changes the result here, under a control or a fractional power.'
);

/** A modified gate holds several objects, so there can be fewer of them than of plain gates. */
const STEPS_PER_MODIFIER = 30;

export function isGlobalPhase(run: Interpreter, { name }: Call): boolean {
	return name === 'gphase' && run.version === 3 && !run.gates.has(name);
}

/** The gate that a call names. In a gate's body, only what was defined before it counts. */
export function findSource(run: Interpreter, call: Call): GateSource {
	const { name, angles } = call;
	const defined = run.gates.get(name);
	const isVisible = defined && defined.order < run.frame.visibleGates;
	const source = isVisible ? defined.source : findLibraryGate(name, run.version, run.includes);
	run.at = call.at;
	if (!source)
		throw new QuantumError(
			'unknown-gate',
			withAdvice(
				tr('there is no gate {name}.', { name: quoted(name) }),
				suggestGate(name, run.version)
			)
		);
	if (angles.length === source.numAngles) return source;
	throw invalid(
		trn(
			source.numAngles,
			'{name} takes {n} angle, not {given}.',
			'{name} takes {n} angles, not {given}.',
			{ name: quoted(name), given: angles.length }
		)
	);
}

export function callGate(run: Interpreter, call: Call): void {
	requireWithin('nesting', call.modifiers.length);
	run.spend(call.modifiers.length * STEPS_PER_MODIFIER);
	const changes = call.modifiers.map((modifier) => changeOf(run, modifier));
	if (isGlobalPhase(run, call)) return applyPhase(run, call, changes);
	const source = findSource(run, call);
	const angles = call.angles.map((angle) => evaluate(run, angle, true));
	run.at = call.at;
	if (source.hasDisputedPhase && changes.some(revealsPhase)) run.notice(trStored(DISPUTED_PHASE));
	const gate = source.build(angles);
	run.at = call.at;
	broadcast(run, call, changes.reduceRight(modifyGate, gate), call.operands);
}

function revealsPhase(change: Change): boolean {
	return change.kind === 'ctrl' || (change.kind === 'pow' && !Number.isInteger(change.exponent));
}

function applyPhase(run: Interpreter, call: Call, changes: readonly Change[]): void {
	if (call.angles.length !== 1)
		throw invalid(tr('gphase takes 1 angle, not {count}.', { count: call.angles.length }));
	const result = changes.reduceRight<Expression | SizedGate>(
		(inner, change) => (isGate(inner) ? modifyGate(inner, change) : modifyPhase(inner, change)),
		angleOf(evaluate(run, call.angles[0], true))
	);
	if (isGate(result))
		return broadcast(run, call, result, call.operands.slice(0, result.gate.numQubits));
	// A phase that depends on a measurement can never be observed.
	if (!run.frame.guard) run.frame.sink.addPhase(result);
}

function isGate(value: Expression | SizedGate): value is SizedGate {
	return typeof value === 'object' && 'gate' in value;
}

/** Applies the gate once for each qubit of the registers among its operands. */
function broadcast(
	run: Interpreter,
	{ name, at }: Call,
	{ gate, size }: SizedGate,
	operands: readonly Expr[]
): void {
	const lists = operands.map((operand) => qubitsOf(evaluate(run, operand)));
	run.at = at;
	if (lists.length !== gate.numQubits) {
		throw invalid(
			trn(
				gate.numQubits,
				'{name} acts on {n} qubit here, not {given}.',
				'{name} acts on {n} qubits here, not {given}.',
				{ name: quoted(name), given: lists.length }
			)
		);
	}
	const count = lists.find((list) => list.isRegister)?.indices.length ?? 1;
	const odd = lists.find((list) => list.isRegister && list.indices.length !== count);
	if (odd)
		throw invalid(
			tr('registers of {count} and {otherCount} qubits cannot be paired.', {
				count,
				otherCount: odd.indices.length
			})
		);
	run.spend(count * lists.length);
	for (let index = 0; index < count; index++) {
		const qubits = lists.map(({ indices, isRegister }) => indices[isRegister ? index : 0]);
		if (qubits.length > 1 && new Set(qubits).size < qubits.length) {
			throw invalid(tr('{name} is given the same qubit twice.', { name: quoted(name) }));
		}
		run.frame.sink.addGate(gate, qubits, size, run.frame.guard);
	}
}

/** Braket's matrices have the first target as their highest bit. */
export function applyMatrix(
	run: Interpreter,
	{ matrix: text, operands, at }: StatementOf<'unitary'>
): void {
	const qubits = operands.flatMap((operand) => qubitsOf(evaluate(run, operand)).indices);
	let gate: UnitaryGate;
	run.at = at;
	run.spend(text.length + 8 ** qubits.length);
	try {
		gate = new UnitaryGate(readMatrix(text));
	} catch (error) {
		const reason = messageOf(error);
		throw invalid(tr('the matrix of this pragma cannot be used. {reason}', { reason }));
	}
	if (gate.numQubits !== qubits.length || new Set(qubits).size < qubits.length) {
		throw invalid(
			trn(gate.numQubits, 'this matrix needs {n} qubit.', 'this matrix needs {n} different qubits.')
		);
	}
	run.frame.sink.addGate(gate, qubits.reverse(), 1, run.frame.guard);
}
