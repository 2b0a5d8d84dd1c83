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

/** A typed matrix or state that something else has taken the place of. */
export interface EarlierEntry {
	kind: InputKind;
	entry: Entry;
	/** When it was replaced, in milliseconds since 1970. */
	at: number;
}

export const MAX_EARLIER = 10;
/** Besides the newest, since all are written again at each key. */
const MAX_EARLIER_CHARACTERS = 200_000;
const KINDS = ['matrix', 'state'] as const;

export interface SynthesisForm {
	kind: InputKind;
	matrix: Entry;
	state: Entry;
	/** Ids. One that is unknown, or does not fit the input, stands for the first on offer. */
	device: string;
	method: string;
	ownDevice: OwnDevice;
	tolerance: number;
	/** The newest first. */
	earlier?: EarlierEntry[];
}

/** Whether it is somebody's work, as against an example or a draw that can be had again. */
export function isTyped({ origin, written }: Entry): boolean {
	return origin === undefined && written !== '';
}

/** The form, with as many of these among its earlier entries as fit, and none that it shows. */
export function withEarlier(form: SynthesisForm, added: readonly EarlierEntry[]): SynthesisForm {
	const { earlier: known = [], ...rest } = form;
	const textOf = (kind: InputKind, { order, written }: Entry): string =>
		JSON.stringify([kind, order, written]);
	const seen = new Set(
		KINDS.filter((kind) => isTyped(form[kind])).map((kind) => textOf(kind, form[kind]))
	);
	const earlier: EarlierEntry[] = [];
	let characters = 0;
	for (const one of [...added, ...known].sort((a, b) => b.at - a.at)) {
		const text = textOf(one.kind, one.entry);
		const size = earlier.length === 0 ? 0 : text.length;
		if (seen.has(text) || characters + size > MAX_EARLIER_CHARACTERS) continue;
		seen.add(text);
		characters += size;
		earlier.push(one);
	}
	return earlier.length > 0 ? { ...rest, earlier: earlier.slice(0, MAX_EARLIER) } : rest;
}

function keepBoth(kept: SynthesisForm, other: SynthesisForm): SynthesisForm {
	const joined = withEarlier(kept, other.earlier ?? []);
	const isKnown = (kind: InputKind): boolean =>
		(joined.earlier ?? []).some(
			(one) => one.kind === kind && JSON.stringify(one.entry) === JSON.stringify(other[kind])
		);
	const others = KINDS.filter((kind) => isTyped(other[kind]) && !isKnown(kind));
	return withEarlier(
		joined,
		others.map((kind) => ({ kind, entry: other[kind], at: Date.now() }))
	);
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

function earlierSchema(kind: InputKind): v.GenericSchema<EarlierEntry> {
	return v.object({
		kind: v.literal(kind),
		entry: entrySchema(kind),
		at: v.pipe(v.number(), v.finite())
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
		kind: v.picklist(KINDS),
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
		tolerance: v.pipe(v.number(), v.gtValue(0)),
		earlier: v.optional(v.array(v.union(KINDS.map(earlierSchema))))
	}),
	keepBoth
});
