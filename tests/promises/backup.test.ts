// The first release's backup and database, through every migration and back into a backup.
import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readBackup, writeBackup } from '../../src/lib/storage/backup/backup-file.ts';
import { contentsOf } from '../../src/lib/storage/backup/contents.ts';
import { openRecord } from '../../src/lib/storage/backup/open-record.ts';
import { restoreRecords } from '../../src/lib/storage/backup/restore.ts';
import { findUnreadable } from '../../src/lib/storage/backup/unreadable.ts';
import { changeStored, readStoredRange } from '../../src/lib/storage/database.ts';
import { keyOf } from '../../src/lib/storage/envelope.ts';
import database from './samples/database-1.json';

const text = readFileSync('tests/promises/samples/backup-1.json', 'utf8');
const saved = JSON.parse(text).data.records.map(([, record]) => record);
const open = async (file: string) => contentsOf(await readBackup(new Blob([file])));

async function startWith(entries: [string, unknown][]) {
	const old = await readStoredRange('');
	await changeStored('', () => [...old.map(([key]) => [key, undefined]), ...entries]);
}

async function restore(file: string) {
	for (const { id, records } of (await open(file)).profiles) {
		expect(await restoreRecords(records, id, false)).toBe(0);
	}
}

/** Each record is there as its migration makes it, with its own date. */
async function expectBackedUp(originals) {
	const again = (await open(await writeBackup())).profiles.flatMap(({ records }) => records);
	for (const original of originals.filter(({ profile }) => profile !== 'device')) {
		const found = again.find((record) => keyOf(record) === keyOf(original));
		expect(found?.updatedAt, original.kind).toBe(original.updatedAt);
		expect(found?.data, original.kind).toEqual(openRecord(original).data);
		if (found?.version === original.version) expect(found?.data).toMatchObject(original.data);
	}
}

test('the sample backup holds every kind of record of its release', () => {
	const kinds = (records) => new Set(records.map(({ kind }) => kind));
	expect(kinds(saved)).toEqual(kinds(Object.values(database)));
});

test('a version 1 backup is restored with nothing lost, and a second time with no change', async () => {
	await startWith([]);
	const { profiles, unreadable } = await open(text);
	expect(unreadable).toEqual({ damaged: 0, 'newer-version': 0 });
	expect(profiles.map(({ name }) => name)).toEqual(['Teacher', 'Zoë']);
	await restore(text);
	await expectBackedUp(saved);

	const before = await readStoredRange('');
	await restore(text);
	expect(await readStoredRange('')).toEqual(before);
});

test('a whole version 1 database opens, and its own backup holds nothing new to it', async () => {
	await startWith(Object.entries(database));
	expect(await findUnreadable()).toEqual([]);
	await expectBackedUp(Object.values(database));

	await restore(await writeBackup());
	expect(Object.fromEntries(await readStoredRange(''))).toEqual(database);
});
