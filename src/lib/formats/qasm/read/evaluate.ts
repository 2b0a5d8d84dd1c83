import { tr, trn } from '../../../language/translate.ts';
import { requireWithin } from '../../limits.ts';
import { quoted } from '../../text/position.ts';
import { convert, isReal } from './conversion.ts';
import { findBuiltIn } from './functions.ts';
import { asIndexable, select } from './indexing.ts';
import type { Selection } from './indexing.ts';
import { truthOf } from './logic.ts';
import { applyBinary, applyUnary } from './operators.ts';
import type { Interpreter } from './run.ts';
import { callSubroutine } from './subroutine.ts';
import type { Expr, ExprOf, Selector, TypeNode } from './syntax.ts';
import { integerOf, invalid, isKind, isList, register } from './values.ts';
import type { Slot, Type, Value } from './values.ts';

const REAL_OPERATORS = new Set(['+', '-', '*', '/', '**']);

const STEPS_PER_TESTED_BIT = 10;

/** `asReal` says that an angle is wanted, so that `1/2` is a half there and not 0. */
export function evaluate(run: Interpreter, expr: Expr, asReal = false): Value {
	run.descend();
	const value = valueOf(run, expr, asReal);
	run.ascend();
	run.spend(
		isList(value)
			? value.slots.length
			: isKind(value, 'test')
				? value.size
				: isKind(value, 'angle')
					? value.width >> 4
					: 1
	);
	return value;
}

function valueOf(run: Interpreter, expr: Expr, asReal: boolean): Value {
	switch (expr.kind) {
		case 'literal':
			return expr.value;
		case 'bit-string':
			requireWithin('bits', expr.digits.length);
			return register([...expr.digits].reverse().map((digit) => digit === '1'));
		case 'variable':
		case 'index':
			return read(run, slotOf(run, expr));
		case 'physical-qubit':
			run.at = expr.at;
			return { kind: 'qubits', indices: [run.tape.physicalQubit(expr.index)], isRegister: false };
		case 'unary':
			return applyUnary(expr.operator, evaluate(run, expr.operand, asReal));
		case 'chain':
			return evaluateChain(run, expr, asReal);
		case 'call':
			return evaluateCall(run, expr);
		case 'cast': {
			const type = resolveType(run, expr.type);
			return cast(evaluate(run, expr.operand, isReal(type)), type);
		}
		case 'set': {
			const values = expr.items.map((item) => evaluate(run, item, asReal));
			return { kind: 'array', slots: values.map((value) => ({ type: { name: 'int' }, value })) };
		}
	}
}

function read(run: Interpreter, slot: Slot): Value {
	const isUnset = ({ clbit, value, isAssigned }: Slot): boolean =>
		clbit !== undefined && value === false && !isAssigned;
	if (isList(slot.value) ? slot.value.slots.some(isUnset) : isUnset(slot)) run.unsetBitReads++;
	return slot.value;
}

/** Unlike an assignment, a cast to bits takes a register of any width. */
function cast(value: Value, type: Type): Value {
	const isResized =
		type.name === 'bit' && isKind(value, 'bits') && value.slots.length !== (type.size ?? 1);
	return convert(isResized ? convert(value, { name: 'uint', size: type.size ?? 1 }) : value, type);
}

/** The place that an expression names, or a new one that holds its value. */
export function slotOf(run: Interpreter, expr: Expr): Slot {
	if (expr.kind === 'variable') {
		run.at = expr.at;
		return run.frame.scope.find(expr.name);
	}
	if (expr.kind !== 'index') return { type: { name: 'int' }, value: evaluate(run, expr) };
	return selectAll(run, slotOf(run, expr.base), expr);
}

export function selectAll(run: Interpreter, base: Slot, { indices, at }: ExprOf<'index'>): Slot {
	return indices.reduce((whole, selectors) => {
		const selections = selectors.map((selector) => selectionOf(run, selector));
		run.at = at;
		const part = select(whole, selections);
		if (typeof whole.value === 'bigint' || isKind(whole.value, 'angle'))
			run.spend(whole.type.size ?? 1);
		if (selections.some((selection) => typeof selection !== 'number'))
			run.spend(sizeOf(part.value));
		return part;
	}, base);
}

function sizeOf(value: Value): number {
	if (isKind(value, 'qubits')) return value.indices.length;
	return isList(value) ? value.slots.length * sizeOf(value.slots[0]?.value ?? 0) : 1;
}

export function wholeNumber(run: Interpreter, expr: Expr): number {
	return Number(integerOf(evaluate(run, expr)));
}

function selectionOf(run: Interpreter, selector: Selector): Selection {
	if (selector.kind === 'set') return selector.items.map((item) => wholeNumber(run, item));
	if (selector.kind !== 'range') return wholeNumber(run, selector);
	const [start, step = 1, end] = [selector.start, selector.step, selector.end].map((part) =>
		part ? wholeNumber(run, part) : undefined
	);
	return { start, step, end };
}

function evaluateChain(
	run: Interpreter,
	{ first, rest, at }: ExprOf<'chain'>,
	wantsReal: boolean
): Value {
	const asReal = wantsReal && rest.every(([operator]) => REAL_OPERATORS.has(operator));
	let value = evaluate(run, first, asReal);
	for (const [operator, operand] of rest) {
		const isSettled =
			(operator === '&&' || operator === '||') && truthOf(value) === (operator === '||');
		if (isSettled) return operator === '||';
		const right = evaluate(run, operand, asReal);
		run.at = at;
		if (asReal && typeof value === 'bigint') value = asFloat(run, value, operator, right);
		value = applyBinary(operator, value, right);
		if (isKind(value, 'test')) run.spend(value.size * STEPS_PER_TESTED_BIT);
	}
	return value;
}

function asFloat(run: Interpreter, left: bigint, operator: string, right: Value): number {
	const truncates =
		operator === '/' && typeof right === 'bigint' && right !== 0n && left % right !== 0n;
	if (truncates && run.version === 3) {
		run.notice(
			tr('In an angle, whole numbers are divided exactly: 1/2 is 0.5. Some tools round it to 0.')
		);
	}
	return Number(left);
}

function evaluateCall(run: Interpreter, { name, values, at }: ExprOf<'call'>): Value {
	run.at = at;
	const subroutine = run.subroutines.get(name);
	if (subroutine) {
		const result = callSubroutine(run, subroutine, values, { evaluate, resolveType });
		if (result === undefined) throw invalid(tr('{name} returns no value.', { name: quoted(name) }));
		return result;
	}
	const builtIn = findBuiltIn(name);
	if (!builtIn) throw invalid(tr('there is no function named {name}.', { name: quoted(name) }));
	if (!builtIn.arities.includes(values.length)) {
		throw invalid(
			trn(
				builtIn.arities[0],
				'{name} takes {n} argument, not {given}.',
				'{name} takes {n} arguments, not {given}.',
				{ name, given: values.length }
			)
		);
	}
	const isRotation = name === 'rotl' || name === 'rotr';
	const operands = values.map((value, index) =>
		isRotation && index === 0
			? asIndexable(slotOf(run, value))
			: evaluate(run, value, builtIn.isReal)
	);
	if (isRotation) run.spend(sizeOf(operands[0]));
	return builtIn.apply(...operands);
}

export function resolveType(run: Interpreter, type: TypeNode): Type {
	if (type.name === 'array' || !type.size) return { name: type.name };
	const size = wholeNumber(run, type.size);
	// Qiskit writes registers of no bits.
	const least = type.name === 'qubit' || type.name === 'bit' ? 0 : 1;
	if (size < least)
		throw invalid(tr('a size must be at least {least}, but this one is {size}.', { least, size }));
	requireWithin(type.name === 'qubit' ? 'wires' : 'bits', size);
	run.spend(size >> 4);
	return { name: type.name, size };
}
