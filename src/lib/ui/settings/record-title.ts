import * as v from 'valibot';
import { msg, tr, trStored } from '$lib/language/translate.ts';
import type { OpenRecord } from '$lib/storage/backup/open-record.ts';

const TITLES: Readonly<Record<string, string | undefined>> = {
	draft: msg('The canvas of an exercise'),
	'exercise-form': msg('The form of your own exercise'),
	'sandbox-target': msg('The Sandbox’s pinned target'),
	synthesis: msg('What is typed in Synthesize')
};

/** What a record is to its owner, as an item of a list. */
export function recordTitle({ data, kind, id }: OpenRecord): string {
	if (kind === 'draft' && !id.includes('/')) return tr('The canvas of level “{id}”', { id });
	if (kind === 'circuit' && v.is(v.object({ name: v.string() }), data)) {
		return tr('The circuit “{name}”', { name: data.name });
	}
	if (v.is(v.object({ gate: v.object({ label: v.string() }) }), data)) {
		return tr('The gate “{name}”', { name: data.gate.label });
	}
	return trStored(TITLES[kind] ?? msg('A record of the kind “{kind}”'), { kind });
}
