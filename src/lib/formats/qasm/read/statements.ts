import { tr } from '../../../language/translate.ts';
import { range } from '../../../math/bits.ts';
import { quoted } from '../../text/position.ts';
import { assign } from './assignment.ts';
import { executeFor, executeIf, executeSwitch, executeWhile } from './control-flow.ts';
import { isReal } from './conversion.ts';
import { declare, declareAlias, store } from './declarations.ts';
import { evaluate, resolveType, selectAll, slotOf } from './evaluate.ts';
import { applyMatrix, callGate } from './gate-call.ts';
import { defineGate } from './gate-definition.ts';
import { asIndexable } from './indexing.ts';
import { KNOWN_INCLUDES } from './library.ts';
import { measure } from './measurement.ts';
import { applyBinary } from './operators.ts';
import { applyNoise } from './noise.ts';
import type { Exit, Interpreter } from './run.ts';
import { callSubroutine } from './subroutine.ts';
import type { Expr, Statement, StatementOf } from './syntax.ts';
import { arithmeticOnResults, invalid, qubitsOf, unsupported } from './values.ts';
import type { Slot } from './values.ts';

type Handlers = {
	readonly [Kind in Statement['kind']]: (
		run: Interpreter,
		statement: StatementOf<Kind>
	) => Exit | void;
};

const HANDLERS: Handlers = {
	include,
	declaration: declare,
	alias: declareAlias,
	assignment: executeAssignment,
	reset(run, { operands }) {
		for (const qubit of qubitsIn(run, operands)) run.tape.reset(qubit, run.frame.guard);
	},
	barrier(run, { operands }) {
		const qubits = operands.length > 0 ? qubitsIn(run, operands) : range(run.frame.sink.numQubits);
		run.spend(qubits.length);
		if (qubits.length > 0) run.frame.sink.addBarrier([...new Set(qubits)]);
	},
	timing: leaveOutTiming,
	'gate-call': executeCall,
	gate: defineGate,
	subroutine: defineSubroutine,
	return(run, { value }) {
		if (!value) return { word: 'return' };
		return {
			word: 'return',
			value:
				value.kind === 'measure'
					? measure(run, value.qubits)
					: evaluate(run, value, run.frame.returnsReal)
		};
	},
	jump: (_, { word }) => ({ word }),
	block: (run, { body }) => run.within({}, () => run.executeAll(body)),
	if: executeIf,
	for: executeFor,
	while: executeWhile,
	switch: executeSwitch,
	unitary: applyMatrix,
	noise: applyNoise,
	pragma: () => undefined
};

export function execute(run: Interpreter, statement: Statement): Exit | undefined {
	run.at = statement.at;
	run.spend(1);
	const handler = HANDLERS[statement.kind] as (
		run: Interpreter,
		statement: Statement
	) => Exit | undefined;
	return handler(run, statement);
}

function include(run: Interpreter, { file }: StatementOf<'include'>): void {
	const name = file.slice(file.lastIndexOf('/') + 1);
	if (KNOWN_INCLUDES.has(name)) run.includes.add(name);
	else
		throw unsupported(
			tr('the included file {file} is not available. Paste its text in place of this line.', {
				file: quoted(file)
			})
		);
}

function qubitsIn(run: Interpreter, operands: readonly Expr[]): number[] {
	return operands.flatMap((operand) => {
		const { indices } = qubitsOf(evaluate(run, operand));
		run.spend(indices.length);
		return indices;
	});
}

function leaveOutTiming(run: Interpreter, { operands }: { operands: readonly Expr[] }): void {
	run.notice(
		tr('Delays and durations are left out: they change nothing in a circuit without noise.')
	);
	qubitsIn(run, operands);
}

function defineSubroutine(run: Interpreter, statement: StatementOf<'subroutine'>): void {
	if (!run.isAtTopLevel) throw invalid(tr('a subroutine can only be defined at the top level.'));
	if (run.subroutines.has(statement.name))
		throw invalid(tr('{name} is already defined.', { name: quoted(statement.name) }));
	run.subroutines.set(statement.name, statement);
}

/** Early drafts of the language called a subroutine as a gate is called, and its examples still do. */
function executeCall(run: Interpreter, call: StatementOf<'gate-call'>): void {
	const subroutine = run.subroutines.get(call.name);
	const defined = run.gates.get(call.name)?.source;
	if (!subroutine && call.modifiers.length === 0) {
		// Qiskit's OpenQASM 2 declares `delay` as an opaque gate.
		if (call.name === 'delay' && defined?.isOpaque) return leaveOutTiming(run, call);
		if (call.name === 'nop' && !defined && run.version === 3)
			return void qubitsIn(run, call.operands);
	}
	if (!subroutine || (call.operands.length > 0 && run.gates.has(call.name)))
		return callGate(run, call);
	if (call.modifiers.length > 0)
		throw invalid(
			tr('{name} is a subroutine, and takes no modifier.', { name: quoted(call.name) })
		);
	callSubroutine(run, subroutine, [...call.angles, ...call.operands], { evaluate, resolveType });
}

function executeAssignment(run: Interpreter, statement: StatementOf<'assignment'>): void {
	const { target, value } = statement;
	if (!target) {
		if (value.kind === 'measure') measure(run, value.qubits);
		return;
	}
	// In `measure q -> c` the qubits come first, and so does an error in them.
	if (value.kind === 'measure' && value.at < target.at) evaluate(run, value.qubits);
	if (target.kind === 'physical-qubit')
		throw invalid(tr('expected a classical variable here, but found a qubit.'));
	const whole = target.kind === 'index' ? slotOf(run, target.base) : undefined;
	if (whole?.type.name === 'angle' && value.kind === 'measure') throw arithmeticOnResults();
	if (!whole || target.kind !== 'index' || !['int', 'uint', 'angle'].includes(whole.type.name)) {
		return update(run, slotOf(run, target), statement);
	}
	// Some bits of an integer change in a register, which is then stored back.
	const bits: Slot = { type: { name: 'bit' }, value: asIndexable(whole) };
	update(run, selectAll(run, bits, target), statement);
	assign(run, whole, bits.value);
}

function update(
	run: Interpreter,
	slot: Slot,
	{ operator, value, at }: StatementOf<'assignment'>
): void {
	if (!operator) return store(run, slot, value, isReal(slot.type));
	const operand =
		value.kind === 'measure' ? measure(run, value.qubits) : evaluate(run, value, isReal(slot.type));
	run.at = at;
	assign(run, slot, applyBinary(operator, slot.value, operand));
}
