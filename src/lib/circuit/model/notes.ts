import { msg } from '../../language/translate.ts';
import { requireOption } from '../arguments.ts';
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

/** Optional fields, kept apart so that the many operations without any share one empty record. */
export interface Notes extends Readonly<OperationOptions> {
	readonly condition?: Condition;
}

const NO_NOTES: Notes = Object.freeze({});

export function readNotes({ label, duration, unit }: OperationOptions): Notes {
	if (label == null && duration == null && unit == null) return NO_NOTES;
	requireOption(
		'label',
		label,
		label == null || typeof label === 'string',
		msg('A label must be text, but it is {value}.')
	);
	requireOption(
		'duration',
		duration,
		duration == null || (Number.isFinite(duration) && duration >= 0),
		msg('A duration must be a number, 0 or more, but it is {value}.')
	);
	requireOption(
		'unit',
		unit,
		unit == null || TIME_UNITS.includes(unit),
		msg('The unit must be one of dt, s, ms, us, ns, ps, but it is {value}.')
	);
	return { label: label ?? undefined, duration: duration ?? undefined, unit };
}
