import type { Page } from '@playwright/test';
import { expect } from './fixtures.ts';
import { tapGate } from './gestures.ts';

export const verdict = (page: Page) => page.getByRole('status').filter({ hasText: /rows? match/ });

export const savedMark = (page: Page) => page.getByText('Saved', { exact: true });

export async function openLevel(page: Page, siteUrl: string, id: string) {
	await page.goto(`${siteUrl}#/learn/${id}`);
	await expect(verdict(page)).toBeVisible();
}

/** Taps in the CNOTs of SWAP from step `from` to step `to`. */
export async function buildSwap(page: Page, from = 1, to = 3) {
	for (let step = from; step <= to; step++) {
		await tapGate(page, 'CNOT', step, ...(step === 2 ? [1, 0] : [0, 1]));
	}
}

/** Every key and value in the app's database. */
export function readDatabase(page: Page) {
	return page.evaluate(
		() =>
			new Promise<Record<string, unknown>>((resolve) => {
				indexedDB.open('gatewright').onsuccess = function () {
					const store = this.result.transaction('records').objectStore('records');
					const [keys, values] = [store.getAllKeys(), store.getAll()];
					values.onsuccess = () =>
						resolve(Object.fromEntries(keys.result.map((key, at) => [key, values.result[at]])));
				};
			})
	);
}

export function writeDatabase(page: Page, entries: Record<string, unknown>) {
	return page.evaluate(
		(entries) =>
			new Promise((resolve) => {
				indexedDB.open('gatewright').onsuccess = function () {
					const transaction = this.result.transaction('records', 'readwrite');
					for (const [key, value] of Object.entries(entries)) {
						transaction.objectStore('records').put(value, key);
					}
					transaction.oncomplete = () => resolve(undefined);
				};
			}),
		entries
	);
}
