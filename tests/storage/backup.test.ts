import 'fake-indexeddb/auto';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { UNPLAYED } from '../../src/lib/course/progress.ts';
import { readBackup, writeBackup } from '../../src/lib/storage/backup/backup-file.ts';
import { contentsOf } from '../../src/lib/storage/backup/contents.ts';
import { compare, restoreRecords } from '../../src/lib/storage/backup/restore.ts';
import { findUnreadable } from '../../src/lib/storage/backup/unreadable.ts';
import { changeStored } from '../../src/lib/storage/database.ts';
import { draftRecords } from '../../src/lib/storage/records/draft.ts';
import { profileRecords } from '../../src/lib/storage/records/profile.ts';
import { progressRecords } from '../../src/lib/storage/records/progress.ts';
import { SWAP, SWAP_WITH_ONE_FLIPPED } from '../classroom/examples.ts';

const solved = { ...UNPLAYED, best: { answer: SWAP, solvedAt: 1, unaided: true, atPar: true } };

const open = (text: string) => readBackup(new Blob([text]));
const backUp = async (profile?: string) => contentsOf(await open(await writeBackup(profile)));
const recordsOf = async (profile: string) => (await backUp(profile)).profiles[0].records;

test('a backup of one profile holds nobody else’s work', async () => {
	for (const [id, name] of [
		['a', 'Ana'],
		['ab', 'Ben']
	]) {
		await profileRecords.write(id, { name, createdAt: 1 });
		await progressRecords.of(id).write('swap', solved);
	}
	expect((await backUp('a')).profiles).toMatchObject([
		{ name: 'Ana', records: [{ data: solved }] }
	]);
	expect((await backUp()).profiles.map(({ name }) => name)).toEqual(['Ana', 'Ben']);
});

test('restoring adds and combines, and replaces only when told to', async () => {
	await progressRecords.of('old').write('swap', solved);
	await progressRecords.of('old').write('cz', solved);
	await draftRecords.of('old').write('swap', { answer: SWAP });
	await progressRecords.of('new').write('swap', { ...UNPLAYED, playedAt: 9, help: 'hints' });
	await progressRecords.of('new').write('h', solved);
	await draftRecords.of('new').write('swap', { answer: SWAP_WITH_ONE_FLIPPED });
	const restored = await recordsOf('old');
	const preview = async () => compare(restored, await recordsOf('new'));
	expect(await preview()).toMatchObject({ added: 1, merged: 1, conflicts: [{ kind: 'draft' }] });

	expect(await restoreRecords(restored, 'new', false)).toBe(0);
	expect(await progressRecords.of('new').list()).toMatchObject([
		{ id: 'cz', data: solved },
		{ id: 'h', data: solved },
		{ id: 'swap', data: { help: 'hints', best: solved.best } }
	]);
	expect(await draftRecords.of('new').read('swap')).toEqual({
		answer: SWAP_WITH_ONE_FLIPPED,
		earlier: [{ answer: SWAP }]
	});

	await restoreRecords(restored, 'new', true);
	expect(await draftRecords.of('new').read('swap')).toEqual({
		answer: SWAP,
		earlier: [{ answer: SWAP_WITH_ONE_FLIPPED }]
	});
	expect(await preview()).toEqual({ added: 0, merged: 0, unchanged: 3, conflicts: [] });
});

test('unreadable records are listed, backed up as they are, and not restored', async () => {
	const newer = { profile: 'odd', kind: 'draft', id: 'h', version: 99, updatedAt: 1, data: 7 };
	await changeStored('odd', () => [
		['odd/draft/h', newer],
		['odd/draft/x', 10n]
	]);
	expect(await findUnreadable()).toMatchObject([
		{ profile: 'odd', id: 'h', reason: 'newer-version' },
		{ profile: 'odd', id: 'x', reason: 'damaged' }
	]);
	expect((await open(await writeBackup('odd'))).records).toContainEqual(['odd/draft/h', newer]);
	expect(await backUp('odd')).toEqual({
		profiles: [],
		unreadable: { damaged: 1, 'newer-version': 1 }
	});
});

test('a backup past the limit on other files still opens', async () => {
	const text = (await writeBackup('nobody')) + ' '.repeat(11 * 2 ** 20);
	expect((await open(text)).records).toEqual([]);
});

test.each([
	['is cut off', (text) => text.slice(0, 50), /cut off/],
	['is newer', (text) => text.replace('"version":1', '"version":2'), /newer version/],
	['is a hand-in', (text) => text.replace('backup', 'hand-in'), /hand-in/],
	['is prose', () => 'Dear diary', /not a Gatewright backup/]
])('a file that %s is refused with that reason', async (_, spoil, message) => {
	await expect(open(spoil(await writeBackup('nobody')))).rejects.toThrow(message);
});

test('every kind of record is defined in the folder that backups load', () => {
	const defining = readdirSync('src', { recursive: true, encoding: 'utf8' })
		.filter((file) => /\.(ts|svelte)$/.test(file))
		.filter((file) => /= defineRecord\b/.test(readFileSync(join('src', file), 'utf8')));
	expect(new Set(defining.map(dirname))).toEqual(new Set([join('lib', 'storage', 'records')]));
});
