// A device's database as each release leaves it. Add samples; never change one.
import { expect, test } from 'vitest';
import { openRecord } from '../../src/lib/storage/backup/open-record.ts';
import { keyOf } from '../../src/lib/storage/envelope.ts';
import { recordKinds } from '../../src/lib/storage/record.ts';

/** Every `database-*.json`, so that a new version of a record can bring a file of its own. */
const samples = Object.values(
	import.meta.glob('./samples/database-*.json', { eager: true, import: 'default' })
).flatMap(Object.entries);

/** A circuit's replaced code becomes an earlier version, and a class list a roster. All else stays. */
function asMigrated({ data }) {
	if (data.classList) {
		const { classList, ...rest } = data;
		return { ...rest, roster: { people: classList.map((name) => ({ name })) } };
	}
	if (!data.replacedCode) return data;
	const { replacedCode, ...rest } = data;
	return { ...rest, history: [{ json: expect.stringContaining(JSON.stringify(replacedCode)) }] };
}

test.each(samples)('%s opens, whole, under its own key', (key, stored) => {
	const { version } = recordKinds.get(stored.kind)!.definition;
	expect(openRecord(stored)).toMatchObject({ ...stored, version, data: asMigrated(stored) });
	expect(keyOf(stored)).toBe(key);
});

test('each version of each kind of record has a sample', () => {
	const sampled = samples.map(([, { kind, version }]) => `${kind} ${version}`);
	const known = [...recordKinds].flatMap(([kind, { definition }]) =>
		Array.from({ length: definition.version }, (_, earlier) => `${kind} ${earlier + 1}`)
	);
	expect(new Set(sampled)).toEqual(new Set(known));
});
