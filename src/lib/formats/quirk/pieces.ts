import type { Basis } from '../../circuit/gates/standard.ts';
import { ParameterExpression, standardGate, UnitaryGate } from '../../circuit/model.ts';
import type { Gate } from '../../circuit/model.ts';
import { QuantumError } from '../../errors.ts';
import { tr } from '../../language/translate.ts';
import { expi } from '../../math/complex.ts';
import { Matrix } from '../../math/matrix.ts';
import { quoted } from '../text/position.ts';
import { arithmeticPiece, type ArithmeticPiece } from './arithmetic.ts';
import { clockGate, movingPower } from './clock.ts';
import { FAMILIES, type Effect } from './families.ts';
import { readAngleFormula } from './formula.ts';
import { MOST_WIRES } from './schema.ts';

export interface GatePiece {
	readonly kind: 'gate';
	readonly height: number;
	readonly gate: Gate;
	readonly effect: Effect;
	/** The number of operations that it expands to. */
	readonly size: number;
	/** Where each wire goes, if moving them is all that it does. */
	readonly moves?: readonly number[];
}

/** A custom gate that is no gate by itself: it post-selects, or reads an input from outside. */
export interface OpenPiece {
	readonly kind: 'open';
	readonly height: number;
	readonly columns: readonly (readonly Placed[])[];
	readonly size: number;
}

export interface Placed<P extends QuirkPiece = QuirkPiece> {
	readonly wire: number;
	readonly piece: P;
}

/** What one cell of a column stands for. */
export type QuirkPiece =
	| GatePiece
	| ArithmeticPiece
	| OpenPiece
	| {
			readonly kind: 'input';
			readonly height: number;
			readonly letter: string;
			readonly isReversed: boolean;
	  }
	| {
			readonly kind: 'constant';
			readonly height: 2;
			readonly letter: string;
			readonly value: number;
	  }
	/** It keeps each of `values` in turn, so the zero gate has both. */
	| {
			readonly kind: 'postselect';
			readonly height: 1;
			readonly basis: Basis;
			readonly values: readonly (0 | 1)[];
	  }
	| { readonly kind: 'spacer' | 'display'; readonly height: number }
	| { readonly kind: 'swap' | 'measure'; readonly height: 1 }
	| {
			readonly kind: 'control';
			readonly height: 1;
			readonly axis: Basis;
			readonly isOpen?: boolean;
	  }
	| {
			readonly kind: 'parity' | 'detector' | 'detect-reset';
			readonly height: 1;
			readonly axis: Basis;
	  };

// eslint-disable-next-line language/no-bare-text -- Quirk's ids
export const [SWAP_ID, MEASURE_ID] = ['Swap', 'Measure'];

/** An entry this small is a rounded zero. */
const ZERO_ENTRY = 1e-9;

export function effectOf(matrix: Matrix): Effect {
	const filled = matrix
		.toArray()
		.map((row) =>
			row.flatMap((entry, column) => (Math.hypot(...entry) > ZERO_ENTRY ? column : []))
		);
	if (filled.some((columns) => columns.length > 1)) return 'mix';
	return filled.every(([column], row) => column === row) ? 'phase' : 'permute';
}

export function smallGate(gate: Gate, effect = effectOf(gate.toMatrix())): GatePiece {
	return { kind: 'gate', height: gate.numQubits, gate, effect, size: 1 };
}

const CONTROLS: Readonly<Record<string, readonly [Basis, isOpen: boolean]>> = {
	'•': ['Z', false],
	'◦': ['Z', true],
	'⊖': ['X', false],
	'⊕': ['X', true],
	'(/)': ['Y', false],
	'⊗': ['Y', true]
};

/** Their phases, in half turns. */
const SCALARS: Readonly<Record<string, number>> = {
	NeGate: 1,
	i: 0.5,
	'-i': -0.5,
	'√i': 0.25,
	'√-i': -0.25
};

const NAMED_POWERS: Readonly<Record<string, string>> = {
	'X 1': 'x',
	'Y 1': 'y',
	'Z 1': 'z',
	'X 0.5': 'sx',
	'X -0.5': 'sxdg',
	'Z 0.5': 's',
	'Z -0.5': 'sdg',
	'Z 0.25': 't',
	'Z -0.25': 'tdg'
};

const POSTSELECTIONS: Readonly<Record<string, readonly [Basis, ...(0 | 1)[]]>> = {
	'|0⟩⟨0|': ['Z', 0],
	'|1⟩⟨1|': ['Z', 1],
	'|+⟩⟨+|': ['X', 0],
	'|-⟩⟨-|': ['X', 1],
	'|X⟩⟨X|': ['Y', 0],
	'|/⟩⟨/|': ['Y', 1],
	'0': ['Z', 0, 1]
};

/** Undefined when Quirk has no gate with this id. */
export function builtInPiece(id: string, arg: unknown): QuirkPiece | undefined {
	if (!/^__(?:error__$|unstable__)/.test(id)) {
		return markPiece(id) ?? constantPiece(id, arg) ?? oneQubitPiece(id, arg) ?? tallPiece(id);
	}
	throw new QuantumError(
		'unsupported',
		tr(
			'{id} is a gate that is not unitary, which is not supported. Remove or replace it in Quirk, and copy the link again.',
			{ id: quoted(id) }
		)
	);
}

function constantPiece(id: string, arg: unknown = 2): QuirkPiece | undefined {
	if (!/^set[ABR]$/.test(id)) return undefined;
	const isValid =
		typeof arg === 'number' && Number.isInteger(arg) && arg >= 0 && arg <= 2 ** MOST_WIRES;
	if (isValid) return { kind: 'constant', height: 2, letter: id[3], value: arg };
	throw new QuantumError(
		'invalid-file',
		tr('{id} needs a whole number from 0 to {most}.', { id: quoted(id), most: 2 ** MOST_WIRES })
	);
}

function markPiece(id: string): QuirkPiece | undefined {
	if (id === '…') return { kind: 'spacer', height: 1 };
	if (id === SWAP_ID) return { kind: 'swap', height: 1 };
	if (id === MEASURE_ID) return { kind: 'measure', height: 1 };
	if (Object.hasOwn(POSTSELECTIONS, id)) {
		const [basis, ...values] = POSTSELECTIONS[id];
		return { kind: 'postselect', height: 1, basis, values };
	}
	if (Object.hasOwn(CONTROLS, id))
		return { kind: 'control', height: 1, axis: CONTROLS[id][0], isOpen: CONTROLS[id][1] };
	const [, letter, kind] =
		/^([XYZ](?=D)|[xyz](?=p))(par|Detector|DetectControlReset)$/.exec(id) ?? [];
	if (!letter) return undefined;
	const axis = letter.toUpperCase() as Basis;
	return {
		kind: kind === 'par' ? 'parity' : kind === 'Detector' ? 'detector' : 'detect-reset',
		height: 1,
		axis
	};
}

function oneQubitPiece(id: string, arg: unknown): QuirkPiece | undefined {
	if (id === 'H') return smallGate(standardGate('h'));
	if (Object.hasOwn(SCALARS, id)) {
		const label = id === 'NeGate' ? '-1' : id;
		return smallGate(
			new UnitaryGate(Matrix.identity(2).scale(expi(Math.PI * SCALARS[id])), { label })
		);
	}
	const [, axis, sign, fraction] = /^([XYZ])(?:\^(-?)([½⅓¼⅛]|⅟[₁-₉][₀-₉]{0,2}))?$/.exec(id) ?? [];
	if (axis) {
		const denominator = fraction ? Number(fraction.normalize('NFKD').split('⁄')[1]) : 1;
		return smallGate(pauliPower(axis, (sign ? -1 : 1) / denominator));
	}
	if (!/^(?:R[xyz]ft|[XYZ]\^ft)$/.test(id)) return undefined;
	const formula = arg === undefined ? (id[0] === 'R' ? 'pi t^2' : 'sin(pi t)') : arg;
	// Quirk reads an argument that is not text as no turn at all.
	if (typeof formula !== 'string') return { kind: 'display', height: 1 };
	const value = readAngleFormula(formula);
	const effect = /z/i.test(id) ? 'phase' : 'mix';
	if (id[0] === 'R')
		return smallGate(standardGate(`r${id[1]}`, [ParameterExpression.of(value)]), effect);
	const gate =
		typeof value === 'number'
			? pauliPower(id[0], value % 2)
			: movingPower(id[0], value, `${id[0]}^(${formula})`);
	return smallGate(gate, effect);
}

function pauliPower(axis: string, exponent: number): Gate {
	const name = NAMED_POWERS[`${axis} ${exponent}`];
	if (name) return standardGate(name);
	if (axis === 'Z') return standardGate('p', [Math.PI * exponent]);
	return standardGate(axis.toLowerCase()).power(exponent, { annotated: true });
}

function tallPiece(id: string): QuirkPiece | undefined {
	const [, family = id, digits] = /^(\D+)([1-9]\d?)$/.exec(id) ?? [];
	const given = digits ? Number(digits) : undefined;
	const height = given ?? 1;
	if (height > MOST_WIRES) return undefined;
	if (/^(?:Bloch|Chance|Amps|Density|Sample)$/.test(family)) return { kind: 'display', height };
	if (given && /^(?:input[ABR]|revinput[AB])$/.test(family)) {
		return { kind: 'input', height, letter: family.slice(-1), isReversed: family[0] === 'r' };
	}
	const tall = (given && FAMILIES.get(family)?.(height)) || clockGate(family, given);
	if (!tall) return arithmeticPiece(family, given);
	return { kind: 'gate', height, size: tall.gate.body?.size() ?? 1, ...tall };
}
