import { QuantumError } from '../../errors.ts';
import { show } from '../arguments.ts';
import type { Condition } from '../condition.ts';
import type { GateRecord } from '../operations/record.ts';

const TIME_UNITS = ['dt', 's', 'ms', 'us', 'ns', 'ps'] as const;

export type TimeUnit = (typeof TIME_UNITS)[number];

export interface OperationOptions {
	label?: string;
	duration?: number;
	unit?: TimeUnit;
	/** @internal */
	record?: GateRecord;
}

/** What most operations lack, kept apart so that a million of them share one empty record. */
export interface Notes extends Readonly<OperationOptions> {
	readonly condition?: Condition;
}

const NO_NOTES: Notes = Object.freeze({});

export function readNotes({ label, duration, unit }: OperationOptions): Notes {
	if (label == null && duration == null && unit == null) return NO_NOTES;
	if (label != null && typeof label !== 'string') throw refuse('A label must be text', label);
	if (duration != null && !(Number.isFinite(duration) && duration >= 0)) {
		throw refuse('A duration must be a number, 0 or more', duration);
	}
	if (unit != null && !TIME_UNITS.includes(unit)) {
		throw refuse(`The unit must be one of ${TIME_UNITS.join(', ')}`, unit);
	}
	return { label: label ?? undefined, duration: duration ?? undefined, unit };
}

function refuse(rule: string, value: unknown): QuantumError {
	return new QuantumError('invalid-option', `${rule}, but it is ${show(value)}.`);
}
