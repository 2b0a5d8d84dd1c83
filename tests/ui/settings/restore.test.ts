import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { writeBackup } from '$lib/storage/backup/backup-file.ts';
import { moveToBin } from '$lib/storage/bin.ts';
import { bringBack } from '$lib/storage/bring-back.ts';
import { changeStored, readStoredRange } from '$lib/storage/database.ts';
import { profiles } from '$lib/storage/profiles.svelte.ts';
import { binRecords } from '$lib/storage/records/bin.ts';
import { savedCircuits, savedGates } from '$lib/storage/records/library.ts';
import { profileRecords } from '$lib/storage/records/profile.ts';
import { shownName } from '$lib/ui/profiles/profile-name.ts';
import { replaceUnusedProfile, Restoration } from '$lib/ui/settings/restoration.svelte.ts';

const circuit = (name: string, numQubits = 1) => ({
	name,
	document: { numQubits, numClbits: 0, placements: [] }
});
const namesIn = async (profile: string) =>
	(await savedCircuits.of(profile).list()).map(({ data }) => data.name).sort();
const open = (text: string) => Restoration.open(new Blob([text]));
const binProfile = (id: string) =>
	moveToBin({ what: 'profile', title: id, parts: [{ records: profileRecords, id }] });

async function newDevice(id: string, name: string) {
	const old = await readStoredRange('');
	await changeStored('', () => old.map(([key]) => [key, undefined]));
	await profiles.refresh();
	await profiles.switchTo(await profiles.add(name, id));
}

let backup: string;
beforeEach(async () => {
	await newDevice('first', 'Ana');
	await savedCircuits.write('a', circuit('From the first'));
	backup = await writeBackup('first');
});

test('a namesake stays apart, under her own id and name', async () => {
	await newDevice('second', 'Ana');
	await (await open(backup)).apply();
	expect([await namesIn('first'), await namesIn('second')]).toEqual([['From the first'], []]);
	expect(profiles.all.map(({ name }) => name)).toEqual(['Ana', 'Ana']);
	expect(profiles.all.map(shownName).sort()).toEqual(['Ana', 'Ana (2)']);
});

test.each([
	['kept apart', undefined],
	['joined on request', 'second']
])('a profile that was %s is found again, and nothing changes', async (_, target) => {
	await newDevice('second', 'Ana');
	const restoration = await open(backup);
	if (target) restoration.targets[0] = target;
	await restoration.apply();
	expect(await namesIn(target ?? 'first')).toEqual(['From the first']);

	const before = await readStoredRange('');
	await (await open(backup)).apply();
	expect(await readStoredRange('')).toEqual(before);
});

test.each([
	['gives way to the restored profile', false, ['first']],
	['stays once somebody has worked in it', true, ['first', 'guest']]
])('a new device’s blank profile %s', async (_, hasWork, ids) => {
	await newDevice('guest', '');
	if (hasWork) await savedCircuits.write('b', circuit('By a guest'));
	await (await open(backup)).apply();
	await replaceUnusedProfile('first');
	expect(profiles.all.map(({ id }) => id).sort()).toEqual(ids);
	expect(profiles.current.id).toBe(ids.at(-1));
});

test('what a restore replaces can be had back, and replacing again changes nothing', async () => {
	const gate = (label: string) => ({
		key: label,
		gate: { kind: 'circuit', label, body: circuit('').document }
	});
	await savedGates.write('g', gate('Old'));
	const older = await writeBackup('first');
	await savedGates.write('g', gate('New'));
	await savedCircuits.write('a', circuit('From the first', 7));
	const replace = async () => Object.assign(await open(older), { replace: true }).apply();

	await replace();
	const restored = await savedCircuits.read('a');
	expect(restored.document.numQubits).toBe(1);
	expect(JSON.stringify(restored.history)).toMatch(/numQubits\W+7/);
	expect(await binRecords.list()).toMatchObject([
		{ data: { what: 'replaced-gate', title: 'New' } }
	]);

	const before = await readStoredRange('');
	await replace();
	expect(await readStoredRange('')).toEqual(before);
});

test('a deleted profile travels in a backup of all, and arrives in the bin', async () => {
	await profiles.switchTo(await profiles.add('Ben', 'ben'));
	await binProfile('first');
	const all = await writeBackup();
	await newDevice('second', 'Cy');
	await (await open(all)).apply();
	expect(profiles.all.map(({ name }) => name).sort()).toEqual(['Ben', 'Cy']);

	const [entry] = await binRecords.of('device').list();
	expect(await bringBack(entry)).toBe('back');
	expect(await profileRecords.read('first')).toMatchObject({ name: 'Ana' });
	expect(await namesIn('first')).toEqual(['From the first']);
});

test('many records take few transactions, and an open screen is told once', async () => {
	await Promise.all(
		Array.from({ length: 250 }, (_, index) => savedCircuits.write(`c${index}`, circuit('One')))
	);
	const many = await writeBackup('first');
	await newDevice('first', 'Ana');
	const restoration = await open(many);
	const told = vi.fn();
	onTestFinished(savedCircuits.watchList(told));
	const transaction = vi.spyOn(IDBDatabase.prototype, 'transaction');
	await restoration.apply();
	expect(transaction.mock.calls.filter(([, mode]) => mode === 'readwrite')).toHaveLength(2);
	expect(told.mock.calls.map(([ids]) => ids.length)).toEqual([251]);
});
