import { tr, trn } from '../../../language/translate.ts';
import { quoted } from '../../text/position.ts';
import { convert, isReal } from './conversion.ts';
import type { Interpreter } from './run.ts';
import { Scope } from './scope.ts';
import type { Expr, StatementOf, TypeNode } from './syntax.ts';
import { invalid, isKind, unsupported } from './values.ts';
import type { Slot, Type, Value } from './values.ts';

/** Handed in, because evaluating an expression is also what calls a subroutine. */
interface Evaluator {
	evaluate(run: Interpreter, expr: Expr, asReal: boolean): Value;
	resolveType(run: Interpreter, type: TypeNode): Type;
}

/** With the frame and the expression around it, this makes 200 nested calls fill the stack. */
const CALL_DEPTH = 2;
const STEPS_PER_CALL = 10;

/** Qubits and arrays are passed by reference, and everything else by value. */
export function callSubroutine(
	run: Interpreter,
	{ name, parameters, result, body }: StatementOf<'subroutine'>,
	operands: readonly Expr[],
	{ evaluate, resolveType }: Evaluator
): Value | undefined {
	const { at } = run;
	if (operands.length !== parameters.length) {
		throw invalid(
			trn(
				parameters.length,
				'{name} takes {n} argument, not {given}.',
				'{name} takes {n} arguments, not {given}.',
				{ name: quoted(name), given: operands.length }
			)
		);
	}
	if (run.frame.sink !== run.tape)
		throw unsupported(tr('calling a subroutine inside a gate is not supported.'));
	run.spend(STEPS_PER_CALL);
	const values = operands.map((operand, index) =>
		evaluate(run, operand, isReal(parameters[index].type))
	);
	const returnsReal = !!result && isReal(result);
	return run.within({ scope: new Scope(run.globals), returnsReal }, () => {
		parameters.forEach((parameter, index) => {
			const type = resolveType(run, parameter.type);
			run.at = operands[index].at;
			run.frame.scope.declare(parameter.name, argumentSlot(run, type, values[index]));
		});
		run.descend(CALL_DEPTH);
		const exit = run.executeAll(body);
		run.ascend(CALL_DEPTH);
		if (exit?.word === 'end') throw unsupported(tr('“end” inside a subroutine is not supported.'));
		if (exit && exit.word !== 'return')
			throw invalid(tr('“{word}” belongs inside a loop.', { word: exit.word }));
		const value =
			result && exit?.value !== undefined
				? convert(exit.value, resolveType(run, result))
				: undefined;
		run.at = at;
		return value;
	});
}

function argumentSlot(run: Interpreter, type: Type, given: Value): Slot {
	const { guard } = run.frame;
	const value = convert(given, type);
	if (!isKind(value, 'bits')) return { type, value, guard };
	return {
		type,
		value: { ...value, slots: value.slots.map((slot) => ({ ...slot, guard })) },
		guard
	};
}
