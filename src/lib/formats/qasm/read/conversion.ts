import { tr, trn } from '../../../language/translate.ts';
import { fixedAngle, nearestAngle } from './fixed-angle.ts';
import { truthOf } from './logic.ts';
import {
	bitsIn,
	bitsOfInteger,
	dependsOnResults,
	finite,
	integerOf,
	invalid,
	isKind,
	isList,
	knownNumber,
	qubitsOf,
	register,
	unsupported
} from './values.ts';
import type { Type, Value } from './values.ts';

/** The width of an `int` or `angle` that states none. */
const DEFAULT_WIDTH = 64;

export function widthOf(type: Type): number {
	return type.size ?? DEFAULT_WIDTH;
}

export function isReal(type: Pick<Type, 'name'>): boolean {
	return type.name === 'float' || type.name === 'angle';
}

/** The value as `type` holds it. */
export function convert(value: Value, type: Type): Value {
	switch (type.name) {
		case 'bool':
			return truthOf(value);
		case 'float':
		case 'angle':
			return toReal(value, type);
		case 'int':
		case 'uint':
			return toInteger(value, type);
		case 'bit':
			return toBits(value, type.size);
		case 'qubit':
			return toQubits(value, type.size);
		case 'array':
			if (isKind(value, 'array')) return value;
			throw invalid(tr('expected an array.'));
	}
}

function toReal(value: Value, type: Type): Value {
	if (isKind(value, 'symbolic')) return value;
	if (type.name === 'float') return finite(Number(knownNumber(value)));
	const width = widthOf(type);
	const fixed = isKind(value, 'bits') ? fixedAngle(integerOf(value), value.slots.length) : value;
	return isKind(fixed, 'angle')
		? fixedAngle(fixed.steps << BigInt(width - fixed.width), width)
		: nearestAngle(finite(Number(knownNumber(fixed))), width);
}

/** Measured bits stay bits, so that the integer can still be compared. */
function toInteger(value: Value, type: Type): Value {
	const width = widthOf(type);
	const bits = bitsIn(value);
	if (bits && dependsOnResults(value)) {
		return register(bits.slice(0, width), type.name === 'int' && bits.length >= width);
	}
	const known = knownNumber(value);
	const whole = typeof known === 'bigint' ? known : BigInt(Math.trunc(finite(known)));
	return type.name === 'int' ? BigInt.asIntN(width, whole) : BigInt.asUintN(width, whole);
}

function toBits(value: Value, size: number | undefined): Value {
	if (isKind(value, 'array'))
		throw unsupported(tr('give bits as a string such as "0101", not as a list.'));
	const bits =
		bitsIn(value) ??
		bitsOfInteger(isKind(value, 'angle') ? value.steps : integerOf(value), size ?? 1);
	if (isList(value) && bits.length !== (size ?? 1)) {
		throw invalid(
			trn(
				size ?? 1,
				'expected {n} bit, but found {found}.',
				'expected {n} bits, but found {found}.',
				{ found: bits.length }
			)
		);
	}
	if (size === undefined) return bits[0];
	return register(Array.from({ length: size }, (_, bit) => bits[bit] ?? false));
}

function toQubits(value: Value, size: number | undefined): Value {
	const { indices } = qubitsOf(value);
	if (indices.length === (size ?? 1))
		return { kind: 'qubits', indices, isRegister: size !== undefined };
	throw invalid(
		trn(
			size ?? 1,
			'expected {n} qubit, but found {found}.',
			'expected {n} qubits, but found {found}.',
			{ found: indices.length }
		)
	);
}
