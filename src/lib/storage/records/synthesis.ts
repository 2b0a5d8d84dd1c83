import * as v from 'valibot';
import { qubitCount } from '../../math/bits.ts';
import type { Entry } from '../../formats/entry/types.ts';
import type { InputKind } from '../../compiler/workbench/types.ts';
import { defineRecord } from '../record.ts';

/** A device as its fields were typed. */
export interface OwnDevice {
	gates: string;
	links: string;
	errorPercent: string;
	nanoseconds: string;
}

export interface SynthesisForm {
	kind: InputKind;
	matrix: Entry;
	state: Entry;
	/** Ids. One that is unknown, or does not fit the input, stands for the first on offer. */
	device: string;
	method: string;
	ownDevice: OwnDevice;
	tolerance: number;
}

function entrySchema(kind: InputKind): v.GenericSchema<Entry> {
	const fits = (rows: string[][]): boolean =>
		Boolean(qubitCount(rows.length)) &&
		rows.every(({ length }) => length === (kind === 'state' ? 1 : rows.length));
	return v.object({
		written: v.union([v.string(), v.pipe(v.array(v.array(v.string())), v.check(fits))]),
		order: v.picklist(['q0-first', 'q0-last']),
		name: v.optional(v.string()),
		mended: v.optional(v.boolean())
	});
}

/** All that was typed and chosen on the Synthesize screen. */
export const synthesisForms = defineRecord<SynthesisForm>({
	kind: 'synthesis',
	version: 1,
	schema: v.object({
		kind: v.picklist(['matrix', 'state']),
		matrix: entrySchema('matrix'),
		state: entrySchema('state'),
		device: v.string(),
		method: v.string(),
		ownDevice: v.object({
			gates: v.string(),
			links: v.string(),
			errorPercent: v.string(),
			nanoseconds: v.string()
		}),
		tolerance: v.pipe(v.number(), v.gtValue(0))
	})
});
