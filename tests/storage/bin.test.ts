import 'fake-indexeddb/auto';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { readBackup, writeBackup } from '$lib/storage/backup/backup-file.ts';
import { contentsOf } from '$lib/storage/backup/contents.ts';
import { restoreRecords } from '$lib/storage/backup/restore.ts';
import { eraseFromBin, moveToBin, sweepBin } from '$lib/storage/bin.ts';
import { bringBack } from '$lib/storage/bring-back.ts';
import { readStoredRange } from '$lib/storage/database.ts';
import { newId } from '$lib/storage/ids.ts';
import { scopeRecordsTo } from '$lib/storage/record.ts';
import { binRecords } from '$lib/storage/records/bin.ts';
import { draftRecords } from '$lib/storage/records/draft.ts';
import { savedCircuits } from '$lib/storage/records/library.ts';
import { profileRecords } from '$lib/storage/records/profile.ts';

const DAY = 24 * 60 * 60 * 1000;
const START = Date.UTC(2026, 8, 1);
const blank = (numQubits: number) => ({ numQubits, numClbits: 0, placements: [] });
const onDay = (day: number) => vi.setSystemTime(START + day * DAY);

let profile: string;
const stored = () => readStoredRange(`${profile}/`);
const binCircuit = () =>
	moveToBin({ what: 'circuit', title: 'Pair', parts: [{ records: savedCircuits, id: 'a' }] });
const binGroup = () =>
	moveToBin({
		what: 'assignment',
		title: 'Week 1',
		parts: [
			{ records: savedCircuits, id: 'a' },
			{ records: draftRecords, idPrefix: 'a/' }
		]
	});
async function isKeptOn(...days: number[]) {
	for (const day of days) {
		onDay(day);
		await sweepBin(profile);
	}
	return (await binRecords.list()).length > 0;
}

beforeEach(async () => {
	onDay(0);
	scopeRecordsTo((profile = newId()));
	await savedCircuits.write('a', { name: 'Pair', document: blank(2) });
	for (const id of ['a/1', 'a/2', 'ab/1']) await draftRecords.write(id, { answer: blank(1) });
});
afterEach(() => {
	vi.useRealTimers();
	vi.restoreAllMocks();
});

test('a group leaves together, and comes back exactly as it was, once', async () => {
	const before = await stored();
	const entry = await binGroup();
	expect(await savedCircuits.list()).toEqual([]);
	expect(await draftRecords.list()).toMatchObject([{ id: 'ab/1' }]);
	expect(await binGroup()).toBeUndefined();

	onDay(3);
	const twice = await Promise.all([bringBack(entry), bringBack(entry)]);
	expect(twice.sort()).toEqual(['back', 'not-in-bin']);
	expect(await stored()).toEqual(before);
});

test('when the bin cannot be written, nothing is deleted', async () => {
	const before = await stored();
	vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(() => {
		throw new DOMException('', 'QuotaExceededError');
	});
	await expect(binGroup()).rejects.toThrow();
	expect(await stored()).toEqual(before);
});

test('a circuit whose place was taken comes back beside the newer one', async () => {
	const entry = await binCircuit();
	await savedCircuits.write('a', { name: 'Newer', document: blank(3) });
	expect(await bringBack(entry)).toBe('back-as-copy');
	expect((await savedCircuits.read('a')).name).toBe('Newer');
	expect((await savedCircuits.list()).map(({ data }) => data.name)).toContain('Pair');
});

test('the part of a group whose place was taken stays in the bin', async () => {
	const entry = await binGroup();
	await draftRecords.write('a/2', { answer: blank(4) });
	expect(await bringBack(entry)).toBe('partly-back');
	expect(await draftRecords.read('a/1')).toMatchObject({ answer: blank(1) });
	expect(await draftRecords.read('a/2')).toMatchObject({ answer: blank(4) });
	expect(await binRecords.list()).toMatchObject([{ data: { records: [{ id: 'a/2' }] } }]);
});

test('what lies inside something deleted waits for that to come back', async () => {
	const inner = await moveToBin({
		what: 'hand-in',
		title: 'Ana',
		parts: [{ records: draftRecords, id: 'a/1' }],
		inside: { records: savedCircuits, id: 'a' }
	});
	const outer = await binGroup();
	expect(await bringBack(inner)).toBe('parent-missing');
	expect([await bringBack(outer), await bringBack(inner)]).toEqual(['back', 'back']);
});

test('an entry is kept for 30 days, and then erased', async () => {
	await binCircuit();
	expect(await isKeptOn(1, 7, 14, 21, 28, 29.9)).toBe(true);
	expect(await isKeptOn(30)).toBe(false);
});

test.each([
	['jumps ten years ahead', [3650, 3650, 3651]],
	[
		'falls back to 2000 each night, and is put right',
		[-9000, 1, -9000, 2, -9000, 3, -9000, 4, -9000, 5]
	]
])('a clock that %s does not empty the bin', async (_, days) => {
	await binCircuit();
	expect(await isKeptOn(...days)).toBe(true);
});

test('the bin travels in a backup, also into another profile', async () => {
	const { id } = await binCircuit();
	const backup = contentsOf(await readBackup(new Blob([await writeBackup(profile)])));
	await restoreRecords(backup.profiles[0].records, 'elsewhere', false);
	expect(await bringBack(binRecords.of('elsewhere').address(id))).toBe('back');
	expect(await savedCircuits.of('elsewhere').read('a')).toMatchObject({ name: 'Pair' });
	expect(await savedCircuits.read('a')).toBeUndefined();
});

test.each([
	['is erased with its entry', false, 0],
	['is spared if the profile is back', true, 4]
])('a deleted profile’s work %s', async (_, isBack, left) => {
	const record = { name: 'Ana', createdAt: 1 };
	await profileRecords.write(profile, record);
	const parts = [{ records: profileRecords, id: profile }];
	const entry = await moveToBin({ what: 'profile', title: 'Ana', parts });
	expect(await stored()).toHaveLength(4);
	if (isBack) await profileRecords.write(profile, record);
	await eraseFromBin(entry);
	expect(await stored()).toHaveLength(left);
});
