import { standardGate, UnitaryGate } from '../../circuit/model.ts';
import type { Gate } from '../../circuit/model.ts';
import { QuantumError } from '../../errors.ts';
import { msg, trStored } from '../../language/translate.ts';
import { range } from '../../math/bits.ts';
import { expi } from '../../math/complex.ts';
import { Matrix } from '../../math/matrix.ts';
import { quoted } from '../text/position.ts';
import { BIT_MOVES, CIRCUIT_FAMILIES, bitMove } from './families.ts';
import { readAngleFormula } from './formula.ts';
import { MOST_WIRES } from './schema.ts';

export type Axis = 'X' | 'Y' | 'Z';

/** The most that a gate does to a basis state. Quirk turns some off on a measured wire. */
type Effect = 'phase' | 'permute' | 'mix';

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

/** What one cell of a column stands for. */
export type QuirkPiece =
	| GatePiece
	| { readonly kind: 'spacer' | 'display'; readonly height: number }
	| { readonly kind: 'swap' | 'measure'; readonly height: 1 }
	| { readonly kind: 'control'; readonly height: 1; readonly axis: Axis; readonly isOpen?: boolean }
	| {
			readonly kind: 'parity' | 'detector' | 'detect-reset';
			readonly height: 1;
			readonly axis: Axis;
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

const CONTROLS: Readonly<Record<string, readonly [Axis, isOpen: boolean]>> = {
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

const REFUSED: readonly (readonly [ids: RegExp, problem: string])[] = [
	[
		/^\|.⟩⟨.\|$/,
		msg(
			'{id} is post-selection, which is not supported. Remove or replace it in Quirk, and copy the link again.'
		)
	],
	[
		/^(?:[XYZ]\^(?:-?t|⌈.*)|e\^-?i[XYZ]t|(?:Counting|Uncounting|<<t|>>t|grad\^-?t)\d+|R[xyz]ft|[XYZ]\^ft)$/,
		msg(
			'{id} is a gate that changes with time, which is not supported. Remove or replace it in Quirk, and copy the link again.'
		)
	],
	[
		/^(?:(?:rev)?input[ABR]\d+|set[ABR])$/,
		msg(
			'{id} is an input for arithmetic, which is not supported. Remove or replace it in Quirk, and copy the link again.'
		)
	],
	[
		/^(?:[-+^*/]=?(?:A|B|cnt)|Flip<A|(?:inc|dec)modR|add\d|sub\d|c[+-]=|[XYZ]\^\(-?A)/,
		msg(
			'{id} is arithmetic, which is not supported. Remove or replace it in Quirk, and copy the link again.'
		)
	],
	[
		/^(?:0|__error__|__unstable__.*)$/,
		msg(
			'{id} is a gate that is not unitary, which is not supported. Remove or replace it in Quirk, and copy the link again.'
		)
	]
];

/** Undefined when Quirk has no gate with this id. */
export function builtInPiece(id: string, arg: unknown): QuirkPiece | undefined {
	const piece = markPiece(id) ?? oneQubitPiece(id, arg) ?? tallPiece(id);
	const refused = piece ? undefined : REFUSED.find(([ids]) => ids.test(id));
	if (refused) throw new QuantumError('unsupported', trStored(refused[1], { id: quoted(id) }));
	return piece;
}

function markPiece(id: string): QuirkPiece | undefined {
	if (id === '…') return { kind: 'spacer', height: 1 };
	if (id === SWAP_ID) return { kind: 'swap', height: 1 };
	if (id === MEASURE_ID) return { kind: 'measure', height: 1 };
	if (Object.hasOwn(CONTROLS, id))
		return { kind: 'control', height: 1, axis: CONTROLS[id][0], isOpen: CONTROLS[id][1] };
	const [, letter, kind] =
		/^([XYZ](?=D)|[xyz](?=p))(par|Detector|DetectControlReset)$/.exec(id) ?? [];
	if (!letter) return undefined;
	const axis = letter.toUpperCase() as Axis;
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
	if (!/^(?:R[xyz]ft|[XYZ]\^ft)$/.test(id) || arg === undefined) return undefined;
	// Quirk reads an argument that is not text as no turn at all.
	if (typeof arg !== 'string') return { kind: 'display', height: 1 };
	const value = readAngleFormula(arg);
	const gate = id[0] === 'R' ? standardGate(`r${id[1]}`, [value]) : pauliPower(id[0], value % 2);
	return smallGate(gate, /z/i.test(id) ? 'phase' : 'mix');
}

function pauliPower(axis: string, exponent: number): Gate {
	const name = NAMED_POWERS[`${axis} ${exponent}`];
	if (name) return standardGate(name);
	if (axis === 'Z') return standardGate('p', [Math.PI * exponent]);
	return standardGate(axis.toLowerCase()).power(exponent, { annotated: true });
}

function tallPiece(id: string): QuirkPiece | undefined {
	const [, family, digits] = /^(\D+)([1-9]\d?)?$/.exec(id) ?? [];
	const height = Number(digits ?? 1);
	if (height > MOST_WIRES) return undefined;
	if (/^(?:Bloch|Chance|Amps|Density|Sample)$/.test(family)) return { kind: 'display', height };
	const move = BIT_MOVES.get(family);
	const moves = move && range(height).map((bit) => move(bit, height));
	const circuit = moves ? bitMove(moves) : CIRCUIT_FAMILIES.get(family)?.(height);
	if (!circuit || !digits) return undefined;
	const effect = family.startsWith('QFT') ? 'mix' : /^Phase/.test(family) ? 'phase' : 'permute';
	return {
		kind: 'gate',
		height,
		gate: circuit.toGate({ name: family }),
		effect,
		size: circuit.size(),
		moves
	};
}
