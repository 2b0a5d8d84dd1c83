import * as v from 'valibot';
import { PRESETS } from '../../formats/entry/presets.ts';
import { COLUMN_ROLES } from '../../formats/typed/state-table/headings.ts';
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
		origin: v.optional(v.string()),
		name: v.optional(v.string()),
		columns: v.optional(v.array(v.picklist(COLUMN_ROLES))),
		mended: v.optional(v.boolean())
	});
}

/** Version 1 told an entry's origin by its English name. */
function withOrigin(entry: Entry): Entry {
	const { name } = entry;
	if (name === undefined) return entry;
	if (/^Random (?:matrix|state)$/.test(name)) return { ...entry, origin: 'random' };
	if (/^(?:Identity|All zeros)$/.test(name)) return { ...entry, origin: 'plain' };
	return { ...entry, origin: PRESETS.find((preset) => preset.name === name)?.id ?? 'circuit' };
}

/** All that was typed and chosen on the Synthesize screen. */
export const synthesisForms = defineRecord<SynthesisForm>({
	kind: 'synthesis',
	version: 2,
	migrations: {
		1(data) {
			const form = data as SynthesisForm;
			return { ...form, matrix: withOrigin(form.matrix), state: withOrigin(form.state) };
		}
	},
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
