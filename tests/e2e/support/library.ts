import type { Page } from '@playwright/test';
import { readDatabase, savedMark, writeDatabase } from './level.ts';

/** Circuits of 20 gates as the first release stored them, the first named being the newest. */
export function circuitRecords(profile: string, names: string[]) {
	const placements = Array.from({ length: 20 }, (_, step) =>
		step % 2 ? { step, gate: 'cx', qubits: [0, 1] } : { step, gate: 'h', qubits: [step % 3] }
	);
	return names.map((name, index) => [
		`${profile}/circuit/c${index}`,
		{
			profile,
			kind: 'circuit',
			id: `c${index}`,
			version: 1,
			updatedAt: 1780000000000 - index * 60_000,
			data: { name, document: { numQubits: 3, numClbits: 0, placements } }
		}
	]);
}

/** Opens a new device, and resolves to the id of its one profile. */
export async function firstProfile(page: Page, url: string): Promise<string> {
	await page.goto(`${url}#/settings`);
	await page.getByRole('heading', { name: 'Settings' }).waitFor();
	await savedMark(page).waitFor();
	return (await readDatabase(page))['device/last-profile/id'].data;
}

/** Opens the Library of a new device that holds these circuits. */
export async function plantCircuits(page: Page, url: string, names: string[]) {
	const profile = await firstProfile(page, url);
	await writeDatabase(page, Object.fromEntries(circuitRecords(profile, names)));
	await page.getByRole('link', { name: 'Library' }).click();
	await page.getByRole('heading', { name: 'Library' }).waitFor();
}
