import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { expect, test } from './support/fixtures.ts';
import { cell, tool } from './support/gestures.ts';
import {
	buildSwap,
	openLevel,
	readDatabase,
	savedMark,
	verdict,
	writeDatabase
} from './support/level.ts';

async function expectOfferOfAFileWithSwap(page: Page, cause: RegExp) {
	await expect(page.getByRole('alert')).toContainText(cause);
	await expect(savedMark(page)).toHaveCount(0);
	const download = page.waitForEvent('download');
	await page.getByRole('button', { name: 'Save to a file' }).tap();
	const backup = JSON.parse(readFileSync(await (await download).path(), 'utf8'));
	expect(JSON.stringify(backup)).toMatch(
		/"gate":"cx","qubits":\[1,0\]|"qubits":\[1,0\],"gate":"cx"/
	);
}

/** Saves one CNOT, then replaces the stored draft. */
async function tamperWithDraft(page: Page, tamper: (record: object) => unknown) {
	await buildSwap(page, 1, 1);
	await expect(savedMark(page)).toBeVisible();
	const stored = await readDatabase(page);
	const key = Object.keys(stored).find((key) => key.endsWith('/draft/swap'))!;
	const value = tamper(stored[key] as object);
	await writeDatabase(page, { [key]: value });
	await page.reload();
	return { key, value };
}

test.beforeEach(({ page }) => void page.on('dialog', (dialog) => dialog.accept()));

test('an edit survives a tab that leaves in the same instant', async ({ page, context, site }) => {
	await openLevel(page, site.url, 'swap');
	await buildSwap(page, 1, 2);
	await tool(page, 'CNOT').tap();
	await cell(page, 0, 3).tap();
	// A database too slow to take the last edit before the tab goes.
	await page.evaluate(
		() =>
			new Promise((busy) => {
				indexedDB.open('gatewright').onsuccess = function () {
					const store = this.result.transaction('records', 'readwrite').objectStore('records');
					const keepBusy = () => void (store.count().onsuccess = keepBusy);
					busy(keepBusy());
				};
			})
	);
	await cell(page, 1, 3).tap();
	await expect(savedMark(page)).toHaveCount(0);
	await page.close({ runBeforeUnload: true });
	await expect.poll(() => page.isClosed()).toBe(true);

	const next = await context.newPage();
	await openLevel(next, site.url, 'swap');
	await expect(verdict(next)).toContainText('4 of 4');
});

test('two tabs that edit one level both keep the work', async ({ page, context, site }) => {
	await openLevel(page, site.url, 'swap');
	const other = await context.newPage();
	await openLevel(other, site.url, 'swap');

	await buildSwap(page, 1, 1);
	await expect(cell(other, 0, 1)).toHaveAccessibleName(/CNOT/);
	await buildSwap(other, 2, 3);
	await expect(verdict(page)).toContainText('4 of 4');

	await page.getByRole('button', { name: 'Clear' }).tap();
	await expect(verdict(other)).toContainText('2 of 4');
	await other.reload();
	await other.getByRole('button', { name: 'My best answer' }).tap();
	await expect(verdict(other)).toContainText('4 of 4');
});

test('a full disk is reported at once, and saving resumes when there is room', async ({
	page,
	site
}) => {
	await openLevel(page, site.url, 'swap');
	const restorePut = await page.evaluateHandle(() => {
		const { put } = IDBObjectStore.prototype;
		IDBObjectStore.prototype.put = () => {
			throw new DOMException('No room.', 'QuotaExceededError');
		};
		return () => void (IDBObjectStore.prototype.put = put);
	});
	await buildSwap(page);
	await expect(verdict(page)).toContainText('4 of 4');
	await expectOfferOfAFileWithSwap(page, /no room/);
	const leaving = await page.evaluate(() => {
		const event = document.createEvent('BeforeUnloadEvent');
		event.initEvent('beforeunload', false, true);
		dispatchEvent(event);
		return [event.defaultPrevented, Boolean(event.returnValue)];
	});
	expect(leaving).toEqual([true, true]);

	await restorePut.evaluate((restore) => restore());
	await page.getByRole('button', { name: 'Try again' }).tap();
	await expect(savedMark(page)).toBeVisible();
	await page.reload();
	await expect(verdict(page)).toContainText('4 of 4');
});

const BROKEN_DATABASES = {
	missing: () => Object.defineProperty(window, 'indexedDB', { value: undefined }),
	failing: () => {
		IDBFactory.prototype.open = () => {
			throw new DOMException('Blocked.', 'SecurityError');
		};
	}
};
for (const [name, breakDatabase] of Object.entries(BROKEN_DATABASES)) {
	test(`with IndexedDB ${name}, a level still plays and its work goes to a file`, async ({
		page,
		site
	}) => {
		await page.addInitScript(breakDatabase);
		await openLevel(page, site.url, 'swap');
		await buildSwap(page);
		await expect(verdict(page)).toContainText('4 of 4');
		await expectOfferOfAFileWithSwap(page, /storage is not available/);
	});
}

test('a damaged record is reported and kept, and new work is saved', async ({ page, site }) => {
	await openLevel(page, site.url, 'swap');
	const { value } = await tamperWithDraft(page, (record) => ({ ...record, data: 'torn' }));
	await expect(page.getByRole('alert')).toContainText('damaged');
	await buildSwap(page);
	await expect(verdict(page)).toContainText('4 of 4');
	await expect(savedMark(page)).toBeVisible();
	expect(Object.values(await readDatabase(page))).toContainEqual(value);
});

test('a record from a newer version is refused with that reason, and left alone', async ({
	page,
	site
}) => {
	await openLevel(page, site.url, 'swap');
	const { key, value } = await tamperWithDraft(page, (record) => ({ ...record, version: 99 }));
	await expect(page.getByRole('alert')).toContainText('newer version');
	await buildSwap(page);
	await expectOfferOfAFileWithSwap(page, /not saved.*newer version/);
	await page.reload();
	await expect(verdict(page)).toBeVisible();
	expect((await readDatabase(page))[key]).toEqual(value);
});

const DEATHS = {
	'with an error': () => void setTimeout(() => reportError(new Error('out of memory'))),
	silently: () => void setTimeout(() => self.close())
};
for (const [how, die] of Object.entries(DEATHS)) {
	test(`a worker that dies ${how} is replaced`, async ({ page, site }) => {
		await openLevel(page, site.url, 'swap');
		await buildSwap(page, 1, 2);
		const [grader] = page.workers();
		const gone = grader.waitForEvent('close');
		await grader.evaluate(die);
		await gone;
		await buildSwap(page, 3, 3);
		await expect(verdict(page)).toContainText('4 of 4');
	});
}
