// What holds for each kind of operation. Code that treats several kinds alike asks here; code that
// does something different for each switches on its `kind`, and ends in `unhandledKind`.
import type { OperationKind } from './record.ts';
import { findBasics } from './basics.ts';

interface KindTraits {
	/** A gate has a matrix; a measurement or reset cannot be undone; a barrier changes no state. */
	readonly effect: 'unitary' | 'irreversible' | 'passive';
	/** How many classical bits it writes. */
	readonly clbits: number;
}

const TRAITS: Record<OperationKind, KindTraits> = {
	gate: { effect: 'unitary', clbits: 0 },
	scalable: { effect: 'unitary', clbits: 0 },
	measure: { effect: 'irreversible', clbits: 1 },
	reset: { effect: 'irreversible', clbits: 0 },
	postselect: { effect: 'irreversible', clbits: 0 },
	channel: { effect: 'irreversible', clbits: 0 },
	barrier: { effect: 'passive', clbits: 0 }
};

/** A name in a document or toolbox, a placement, a record, or an `Operation` of a `Circuit`. */
type Subject = string | { readonly gate: string } | { readonly kind: OperationKind };

/** A name that the table lacks is that of a custom gate. */
function kindOf(subject: Subject): OperationKind {
	if (typeof subject === 'string') return findBasics(subject)?.kind ?? 'gate';
	return 'gate' in subject ? kindOf(subject.gate) : subject.kind;
}

/** It has a matrix, and so takes controls, an inverse and a power. */
export function isUnitary(subject: Subject): boolean {
	return TRAITS[kindOf(subject)].effect === 'unitary';
}

export function takesControls(subject: Subject): boolean {
	return isUnitary(subject) || kindOf(subject) === 'postselect';
}

/** It cannot be undone, so a circuit that holds it has no matrix and cannot become a gate. */
export function isIrreversible(subject: Subject): boolean {
	return TRAITS[kindOf(subject)].effect === 'irreversible';
}

/** It changes no state, so it counts as no gate and takes no condition. */
export function isPassive(subject: Subject): boolean {
	return TRAITS[kindOf(subject)].effect === 'passive';
}

/** It is noise, so its parameters are strengths and not angles. */
export function isChannel(subject: Subject): boolean {
	return kindOf(subject) === 'channel';
}

/** It reads a qubit into a classical bit. */
export function isMeasurement(subject: Subject): boolean {
	return clbitsWritten(subject) > 0;
}

export function clbitsWritten(subject: Subject): number {
	return TRAITS[kindOf(subject)].clbits;
}

/** The last case of a switch over kinds. It does not compile while a kind is left out. */
export function unhandledKind(value: never): never {
	throw new Error(`Unhandled kind: ${JSON.stringify(value)}`);
}
