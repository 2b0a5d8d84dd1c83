import type { Expression } from '../../../circuit/angles/expression.ts';
import type { Condition } from '../../../circuit/condition.ts';
import { QuantumError } from '../../../errors.ts';
import { tr } from '../../../language/translate.ts';
import { radiansOf } from './fixed-angle.ts';
import type { ScalarTypeName } from './syntax.ts';

/** A truth value that only a run can tell. Its condition reads results by number (see results.ts). */
export interface Test {
	readonly kind: 'test';
	readonly condition: Condition;
	readonly size: number;
	/** Set when the test is just the outcome of one measurement. */
	readonly result?: number;
}

export type Bit = boolean | Test;

/** An angle that depends on an `input`. */
export interface Symbolic {
	readonly kind: 'symbolic';
	readonly expression: Expression;
	readonly size: number;
}

/** A value of the type `angle`: `steps` of 2π / 2^width, which wrap round as an unsigned integer does. */
export interface FixedAngle {
	readonly kind: 'angle';
	readonly steps: bigint;
	readonly width: number;
}

export interface Qubits {
	readonly kind: 'qubits';
	readonly indices: readonly number[];
	readonly isRegister: boolean;
}

/** A bit register, bit 0 first, or an array. Slices and aliases share their slots. */
export interface List {
	readonly kind: 'bits' | 'array';
	readonly slots: readonly Slot[];
	readonly isSigned?: boolean;
}

/** An integer is a bigint, because registers can pass 53 bits. */
export type Value = bigint | number | Bit | FixedAngle | Symbolic | Qubits | List;

export interface Type {
	readonly name: ScalarTypeName | 'array';
	readonly size?: number;
}

/** A place that holds a value: a variable, one bit of a register, or an element of an array. */
export interface Slot {
	readonly type: Type;
	value: Value;
	isConstant?: boolean;
	/** Whether the program has given it a value, other than by measuring. */
	isAssigned?: boolean;
	/** The test on measurements under which it was declared, if any. */
	readonly guard?: Test;
	/** Which of the circuit's classical bits it is, for a global bit. */
	readonly clbit?: number;
}

export const BIT: Type = { name: 'bit' };

export function invalid(problem: string): QuantumError {
	return new QuantumError('invalid-program', problem);
}

export function unsupported(problem: string): QuantumError {
	return new QuantumError('unsupported', problem);
}

export function arithmeticOnResults(): QuantumError {
	return unsupported(
		tr('arithmetic on measurement results is not supported; they can only be tested.')
	);
}

export function isKind<Kind extends Extract<Value, object>['kind']>(
	value: Value,
	kind: Kind
): value is Extract<Value, object> & { kind: Kind } {
	return typeof value === 'object' && value.kind === kind;
}

export function isList(value: Value): value is List {
	return typeof value === 'object' && 'slots' in value;
}

export function isBit(value: Value): value is Bit {
	return typeof value === 'boolean' || isKind(value, 'test');
}

export function register(bits: readonly Bit[], isSigned = false): List {
	return { kind: 'bits', slots: bits.map((value) => ({ type: BIT, value })), isSigned };
}

/** The bits of a bit or a register; undefined for any other value. */
export function bitsIn(value: Value): Bit[] | undefined {
	if (isBit(value)) return [value];
	return isKind(value, 'bits') ? value.slots.map((slot) => slot.value).filter(isBit) : undefined;
}

export function dependsOnResults(value: Value): boolean {
	return bitsIn(value)?.some((bit) => typeof bit !== 'boolean') ?? false;
}

/** The lowest `width` bits of an integer in two's complement, bit 0 first. */
export function bitsOfInteger(value: bigint, width: number): boolean[] {
	const digits = BigInt.asUintN(width, value).toString(2);
	return Array.from({ length: width }, (_, bit) => digits[digits.length - 1 - bit] === '1');
}

export function integerOfBits(bits: readonly Bit[]): bigint {
	return BigInt(
		`0b0${bits
			.map((bit) => (bit === true ? 1 : 0))
			.reverse()
			.join('')}`
	);
}

/** The value as a number that is known while reading. */
export function knownNumber(value: Value): bigint | number {
	if (typeof value === 'bigint' || typeof value === 'number') return value;
	if (isKind(value, 'angle')) return radiansOf(value);
	if (dependsOnResults(value)) throw arithmeticOnResults();
	const bits = bitsIn(value);
	if (bits) return integerOfBits(bits);
	if (isKind(value, 'symbolic'))
		throw unsupported(tr('an input can only be used in a gate’s angles.'));
	throw invalid(
		isKind(value, 'qubits')
			? tr('expected a number, but found qubits.')
			: tr('expected a number, but found an array.')
	);
}

export function integerOf(value: Value): bigint {
	const known = knownNumber(value);
	if (typeof known === 'bigint' || Number.isInteger(known)) return BigInt(known);
	throw invalid(tr('expected a whole number, but found {known}.', { known }));
}

export function angleOf(value: Value): Expression {
	return isKind(value, 'symbolic') ? value.expression : finite(Number(knownNumber(value)));
}

export function finite(value: number): number {
	if (Number.isFinite(value)) return value;
	throw invalid(tr('this does not come to a finite real number.'));
}

export function qubitsOf(value: Value): Qubits {
	if (isKind(value, 'qubits')) return value;
	throw invalid(tr('expected qubits here, but found a classical value.'));
}
