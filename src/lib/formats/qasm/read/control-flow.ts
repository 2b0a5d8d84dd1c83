import { tr } from '../../../language/translate.ts';
import { convert } from './conversion.ts';
import { evaluate, resolveType, wholeNumber } from './evaluate.ts';
import { rangeLength } from './indexing.ts';
import { all, any, not, truthOf } from './logic.ts';
import { applyBinary } from './operators.ts';
import type { Exit, Interpreter } from './run.ts';
import type { Selector, Statement, StatementOf } from './syntax.ts';
import { dependsOnResults, integerOf, invalid, isList, unsupported } from './values.ts';
import type { Bit, Type, Value } from './values.ts';

/** Runs `body` if `test` is true. When only a run can tell, its operations become conditional. */
function branch(run: Interpreter, test: Bit, body: Statement | null | undefined): Exit | undefined {
	if (!body || test === false) return undefined;
	const guard = test === true ? run.frame.guard : all([run.frame.guard ?? true, test]);
	if (typeof guard === 'boolean') return undefined;
	const exit = run.within({ guard }, () => executeBody(run, body));
	if (!exit || test === true) return exit;
	throw unsupported(
		tr('“{word}” under a test on measurement results is not supported.', { word: exit.word })
	);
}

/** The caller has opened a scope already, so a block needs no second one. */
function executeBody(run: Interpreter, body: Statement): Exit | undefined {
	return body.kind === 'block' ? run.executeAll(body.body) : run.execute(run, body);
}

export function executeIf(
	run: Interpreter,
	{ test, then, otherwise }: StatementOf<'if'>
): Exit | undefined {
	const { at, unsetBitReads } = run;
	const holds = truthOf(evaluate(run, test));
	if (typeof holds === 'boolean' && run.unsetBitReads > unsetBitReads) {
		run.at = at;
		run.notice(
			holds
				? tr(
						'This tests a bit that has not been measured yet, and so is 0. The test always passes, and is left out.'
					)
				: tr(
						'This tests a bit that has not been measured yet, and so is 0. The test never passes, and its gates are left out.'
					)
		);
	}
	return branch(run, holds, then) ?? (otherwise ? branch(run, not(holds), otherwise) : undefined);
}

export function executeSwitch(
	run: Interpreter,
	{ subject, cases, otherwise }: StatementOf<'switch'>
): Exit | undefined {
	const value = evaluate(run, subject);
	const tests = cases.map(({ values }) =>
		any(
			values.map((option) => {
				run.spend(isList(value) ? value.slots.length : 1);
				return truthOf(applyBinary('==', value, evaluate(run, option)));
			})
		)
	);
	for (const [index, { body }] of cases.entries()) {
		const exit = branch(run, tests[index], body);
		if (exit || tests[index] === true) return exit;
	}
	return branch(run, not(any(tests)), otherwise);
}

export function executeWhile(
	run: Interpreter,
	{ test, body, at }: StatementOf<'while'>
): Exit | undefined {
	for (;;) {
		const holds = truthOf(evaluate(run, test));
		run.at = at;
		if (typeof holds !== 'boolean')
			throw unsupported(tr('a while loop on measurement results is not supported.'));
		if (!holds) return undefined;
		run.takeTurns(1);
		const exit = run.within({}, () => executeBody(run, body));
		if (exit && exit.word !== 'continue') return exit.word === 'break' ? undefined : exit;
	}
}

export function executeFor(run: Interpreter, statement: StatementOf<'for'>): Exit | undefined {
	const declared = statement.type ? resolveType(run, statement.type) : undefined;
	const { count, valueAt } = turnsOf(run, statement.values);
	run.at = statement.at;
	run.takeTurns(count);
	for (let turn = 0; turn < count; turn++) {
		const item = valueAt(turn);
		const type: Type = declared ?? { name: typeof item === 'number' ? 'float' : 'int' };
		const exit = run.within({}, () => {
			run.frame.scope.declare(statement.name, {
				type,
				value: convert(item, type),
				guard: run.frame.guard
			});
			return executeBody(run, statement.body);
		});
		if (exit && exit.word !== 'continue') {
			run.takeTurns(turn + 1 - count);
			return exit.word === 'break' ? undefined : exit;
		}
	}
}

function turnsOf(
	run: Interpreter,
	values: Selector
): { count: number; valueAt: (turn: number) => Value } {
	if (values.kind !== 'range') {
		const list = evaluate(run, values);
		if (!isList(list))
			throw invalid(tr('a loop runs over a range [a:b], a set {a, b}, bits or an array.'));
		return { count: list.slots.length, valueAt: (turn) => list.slots[turn].value };
	}
	if (!values.start || !values.end)
		throw invalid(tr('the range of a loop needs a start and an end.'));
	const bounds = [values.start, values.end].map((bound) => evaluate(run, bound));
	if (bounds.some(dependsOnResults))
		throw unsupported(tr('a for loop on measurement results is not supported.'));
	const [start, end] = bounds.map((bound) => Number(integerOf(bound)));
	const step = values.step ? wholeNumber(run, values.step) : 1;
	return { count: rangeLength(start, step, end), valueAt: (turn) => BigInt(start + turn * step) };
}
