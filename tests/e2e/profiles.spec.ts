import type { Page } from '@playwright/test';
import { button, download, link, openSwitcher, textFile } from './support/classroom.ts';
import { expect, test } from './support/fixtures.ts';
import { tapGate } from './support/gestures.ts';
import { buildSwap, openLevel, savedMark, verdict, writeDatabase } from './support/level.ts';

async function solveSwap(page: Page, url: string) {
	await openLevel(page, url, 'swap');
	await buildSwap(page);
	await expect(verdict(page)).toContainText('4 of 4');
	await expect(savedMark(page)).toBeAttached();
}

async function submitName(page: Page, label: string, name: string) {
	const field = (await openSwitcher(page)).getByLabel(label);
	await field.fill(name);
	await field.press('Enter');
	await expect(button(page, `${name}: switch profile`)).toBeVisible();
}

async function restore(page: Page, url: string, file) {
	await page.goto(`${url}#/settings`);
	await page.getByLabel('Restore a backup').setInputFiles(file);
	return page.getByRole('dialog', { name: 'Restore this backup?' });
}

test('two students share a tablet, and switch in two taps', async ({ page, site }) => {
	await solveSwap(page, site.url);
	await submitName(page, 'Your name', 'Ana');
	await submitName(page, 'Someone new', '<b>Ben');
	await expect(verdict(page)).toContainText('2 of 4');

	const switcher = await openSwitcher(page);
	await expect(switcher).toContainText('not locked');
	await switcher.getByRole('button', { name: 'Ana' }).tap();
	await expect(verdict(page)).toContainText('4 of 4');
	await page.reload();
	await expect(button(page, 'Ana: switch profile')).toBeVisible();
});

test('a deleted profile comes back from the backup that was offered', async ({ page, site }) => {
	await solveSwap(page, site.url);
	await submitName(page, 'Your name', 'Ana');
	await page.goto(`${site.url}#/settings`);
	await button(page, 'Delete Ana').tap();
	const backup = await download(page, 'Save a backup first');
	await button(page, 'Delete profile').tap();
	await expect(page.getByText('Deleted “Ana”.').first()).toBeVisible();
	await openLevel(page, site.url, 'swap');
	await expect(verdict(page)).toContainText('2 of 4');

	await (await restore(page, site.url, backup)).getByRole('button', { name: 'Restore' }).tap();
	await expect(page.getByRole('dialog')).toBeHidden();
	await expect(button(page, 'Ana: switch profile')).toBeVisible();
	await openLevel(page, site.url, 'swap');
	await expect(verdict(page)).toContainText('4 of 4');
});

test('a profile that is deleted is left in every tab, and comes back from the bin', async ({
	page,
	context,
	site
}) => {
	await page.goto(site.url);
	await submitName(page, 'Your name', 'Ben');
	await submitName(page, 'Someone new', 'Ana');
	await solveSwap(page, site.url);
	const other = await context.newPage();
	await other.goto(`${site.url}#/settings`);
	await button(other, 'Delete Ana').tap();
	await button(other, 'Delete profile').tap();
	const question = (tab: Page) => tab.getByRole('heading', { name: 'Who is working?' });
	await expect(question(other)).toBeVisible();
	await expect(question(page)).toBeVisible();
	await page.reload();
	await expect(question(page)).toBeVisible();

	await button(other, 'Bin (1)').tap();
	await button(other, 'Bring back Ana').tap();
	await button(page, 'Ana').tap();
	await expect(verdict(page)).toContainText('4 of 4');
});

test('with large text on a phone, the profile’s name can be read', async ({ page, site }) => {
	await page.setViewportSize({ width: 360, height: 740 });
	await page.goto(site.url);
	await submitName(page, 'Your name', 'Hannah');
	await page.evaluate(() => (document.documentElement.style.fontSize = '200%'));
	const name = page.getByRole('banner').getByText('Hannah');
	await expect(name).toBeInViewport({ ratio: 1 });
	expect(await name.evaluate((text) => text.scrollWidth - text.clientWidth)).toBe(0);
});

test('restoring replaces newer work only when told to', async ({ page, site }) => {
	await solveSwap(page, site.url);
	await page.goto(`${site.url}#/settings`);
	const backup = await download(page, 'Back up Guest');
	await openLevel(page, site.url, 'swap');
	await tapGate(page, 'X', 4, 0);

	for (const [replace, rows] of [
		[false, '0 of 4'],
		[true, '4 of 4']
	] as const) {
		const dialog = await restore(page, site.url, backup);
		await expect(dialog).toContainText('The canvas of level “swap”');
		await dialog.getByLabel('Replace them').setChecked(replace);
		await dialog.getByRole('button', { name: 'Restore' }).tap();
		await expect(dialog).toBeHidden();
		await openLevel(page, site.url, 'swap');
		await expect(verdict(page)).toContainText(rows);
	}
});

test('Settings lists unreadable records, and refuses a file that is no backup', async ({
	page,
	site
}) => {
	await openLevel(page, site.url, 'swap');
	await writeDatabase(page, { 'someone/progress/cz': 'scrambled' });
	await restore(page, site.url, textFile('notes.txt', 'Hello'));
	await expect(page.getByText('notes.txt: This file is not a Gatewright backup.')).toBeVisible();
	await expect(page.getByText('progress “cz”: damaged')).toBeVisible();
	expect(String((await download(page, 'Save everything to a file')).buffer)).toContain('scrambled');
});

test('the theme and the bit order are kept', async ({ page, site }) => {
	await page.goto(`${site.url}#/settings`);
	await page.getByRole('radio', { name: 'Dark' }).check();
	await page.getByRole('radio', { name: /Qiskit/ }).check();
	await expect(savedMark(page)).toBeAttached();
	await openLevel(page, site.url, 'swap');
	await page.reload();
	await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
	await expect(page.getByRole('table', { name: 'Truth table' })).toContainText('|q1 q0⟩');
});

test('a backup of all profiles moves a tablet to another', async ({ page, site, browser }) => {
	await solveSwap(page, site.url);
	await submitName(page, 'Your name', 'Ana');
	await submitName(page, 'Someone new', 'Ben');
	await page.goto(`${site.url}#/settings`);
	const backup = JSON.parse(String((await download(page, 'Back up all 2 profiles')).buffer));
	backup.data.records.push(['a/draft/x', 'scrambled'], ['a/future/x', { kind: 'future' }]);

	const other = await (await browser.newContext()).newPage();
	const dialog = await restore(other, site.url, textFile('all.json', JSON.stringify(backup)));
	await expect(dialog).toContainText('1 record from a newer version');
	await expect(dialog).toContainText('1 damaged record');
	await dialog.getByRole('button', { name: 'Restore' }).tap();
	await expect(dialog).toBeHidden();
	await openLevel(other, site.url, 'swap');
	for (const [name, rows] of [
		['Ana', '4 of 4'],
		['Ben', '2 of 4']
	]) {
		await (await openSwitcher(other)).getByRole('button', { name }).tap();
		await expect(verdict(other)).toContainText(rows);
	}
	await other.context().close();
});

test('naming a profile asks for persistent storage, and Settings shows the answer', async ({
	page,
	site
}) => {
	await page.addInitScript(`
		let granted = false;
		navigator.storage.persist = async () => (granted = true);
		navigator.storage.persisted = async () => granted;
	`);
	await page.goto(site.url);
	await submitName(page, 'Your name', 'Ana');
	await link(page, 'Settings').tap();
	await expect(page.getByText('The browser has agreed to keep your work')).toBeVisible();
});

test('the next student gets their own sandbox, and not the last one’s Undo', async ({
	page,
	site
}) => {
	await page.goto(`${site.url}#/sandbox`);
	await tapGate(page, 'X', 1, 1);
	await submitName(page, 'Someone new', 'Ben');
	await expect(page.getByRole('heading', { level: 1 })).toContainText('Circuit 1');

	await tapGate(page, 'H', 1, 0);
	await link(page, 'Library').tap();
	await button(page, 'Delete Circuit 1').tap();
	await expect(button(page, 'Undo')).toBeVisible();
	await submitName(page, 'Someone new', 'Cleo');
	expect(await button(page, 'Undo').count()).toBe(0);
});
