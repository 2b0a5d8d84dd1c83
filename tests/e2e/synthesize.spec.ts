import type { Page } from '@playwright/test';
import { audit } from './support/audit.ts';
import { expect, goOffline, SIZES, test } from './support/fixtures.ts';
import { cell, tapGate } from './support/gestures.ts';
import { savedMark } from './support/level.ts';

/** As it stands in the documentation of Qiskit's UnitaryGate. */
const QISKIT_EXAMPLE = `matrix = [[0, 0, 0, 1],
          [0, 0, 1, 0],
          [1, 0, 0, 0],
          [0, 1, 0, 0]]`;

const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name }).first();
const choose = (page: Page, name: string | RegExp) =>
	page.getByRole('radio', { name, exact: true }).tap();
const result = (page: Page) => page.getByRole('region', { name: 'Circuit', exact: true });
const summary = (page: Page) => result(page).getByRole('status');
const field = (page: Page, name: string | RegExp = 'Matrix') =>
	page.getByRole('textbox', { name, exact: true });

async function open(page: Page, url: string) {
	await page.goto(`${url}#/synthesize`);
	await expect(summary(page)).toContainText('2 CNOTs');
}

async function type(page: Page, text: string, name = 'Matrix') {
	await button(page, 'Paste or type text').tap();
	await field(page, name).fill(text);
}

test.describe('offline', () => {
	test.use({ serviceWorkers: 'allow' });

	test('a pasted matrix becomes a circuit that does the same in the sandbox', async ({
		page,
		site
	}) => {
		await goOffline(page, site);
		await open(page, site.url);
		await choose(page, /^Qiskit/);
		await type(page, QISKIT_EXAMPLE);
		await expect(summary(page)).toContainText('with 1 CNOT');
		await expect(result(page)).toContainText('Exact but for rounding');
		await button(page, 'Open in sandbox').tap();
		await expect(page.getByRole('heading', { level: 1 })).toContainText('My matrix');
		await expect(
			page.getByRole('gridcell', { name: /CNOT with control q1 and target q0/ })
		).toHaveCount(2);

		await page.getByRole('link', { name: 'Synthesize' }).tap();
		await button(page, 'From sandbox').tap();
		await expect(field(page, /^Row 1, column 4/)).toHaveValue('1');
		const entries = await page
			.getByRole('textbox')
			.evaluateAll((all) => all.map(({ value }) => value));
		expect(entries).toEqual(QISKIT_EXAMPLE.match(/\d/g));
	});
});

test('a long search shows progress and is cancelled, and the input stays', async ({
	page,
	site
}) => {
	await open(page, site.url);
	await page.getByRole('combobox', { name: 'Size' }).selectOption('5 qubits');
	await button(page, 'Random').tap();
	await expect(summary(page)).toContainText('423 CNOTs');
	const typed = await field(page).inputValue();
	await choose(page, 'Search');
	await expect(page.getByRole('progressbar')).toHaveAttribute('aria-valuenow', /\d/);
	await audit(page, 'a run');
	const workers = page.workers().length;
	await button(page, 'Cancel').tap();
	await expect(result(page)).toContainText('Cancelled');
	await expect.poll(() => page.workers().length).toBe(workers - 1);
	await expect(field(page)).toHaveValue(typed);
	await choose(page, 'Exact');
	await expect(summary(page)).toContainText('423 CNOTs');
});

test('an almost unitary matrix is mended on request, and what was typed outlasts a reload', async ({
	page,
	site
}) => {
	await open(page, site.url);
	await type(page, '0.707 0.707\n0.707 -0.707');
	await expect(page.getByRole('table', { name: 'The largest changes' })).toContainText('0.70711');
	await audit(page, 'the offer to mend');
	await button(page, 'Use the nearest unitary').tap();
	await expect(cell(page, 0, 1)).toHaveAccessibleName(/step 1, H/);
	await expect(savedMark(page)).toBeVisible();
	await page.reload();
	await expect(field(page)).toHaveValue('0.707 0.707\n0.707 -0.707');
	await expect(summary(page)).toHaveText('1 gate');

	await choose(page, 'State');
	await type(page, '|000> + |111>', 'State');
	await button(page, 'Normalize').tap();
	await expect(summary(page)).toContainText('2 CNOTs');
	await button(page, 'Random').tap();
	await button(page, 'Undo').tap();
	await expect(field(page, 'State')).toHaveValue('|000> + |111>');
});

test('the grid is filled by keyboard, and points at a cell that it cannot read', async ({
	page,
	site
}) => {
	await open(page, site.url);
	await page.getByRole('combobox', { name: 'Size' }).selectOption('1 qubit');
	await expect(summary(page)).toHaveText('0 gates');
	await field(page, /^Row 1, column 1/).focus();
	await page.keyboard.type('0\n-i\nj?\n0');
	await expect(field(page, /^Row 2, column 1/)).toHaveAccessibleDescription(/Row 2, column 1/);
	await page.keyboard.press('Shift+Enter');
	await page.keyboard.type('i');
	await expect(cell(page, 0, 1)).toHaveAccessibleName(/step 1, Y/);
});

test('a device that cannot make the input says why', async ({ page, site }) => {
	await open(page, site.url);
	await choose(page, 'Your own');
	await expect(result(page)).toContainText('Chance of success');
	await field(page, /^Links/).fill('0-2, 1-3');
	await expect(result(page).getByRole('alert')).toContainText('disconnected');
	await field(page, /^Links/).fill('0-1');
	await field(page, 'Gates').fill('rz, sx');
	await expect(result(page).getByRole('alert')).toContainText('cannot express');
	await audit(page, 'a failure');
	await button(page, 'Use the ideal device').tap();
	await expect(summary(page)).toContainText('2 CNOTs');
});

test('a result is saved as a gate and exported', async ({ page, site }) => {
	await open(page, site.url);
	await button(page, 'Export').tap();
	await expect(page.getByRole('dialog')).toBeVisible();
	await page.keyboard.press('Escape');
	await button(page, 'Save as gate').tap();
	await field(page, 'Name').fill('Mine');
	await button(page, 'Save gate').tap();
	await page.getByRole('link', { name: 'Sandbox' }).tap();
	await button(page, 'More gates').tap();
	await page.getByRole('dialog').getByRole('button', { name: 'Mine' }).tap();
	for (const wire of [0, 1]) await cell(page, wire, 1).tap();
	await tapGate(page, 'X', 1, 0);

	await page.getByRole('link', { name: 'Synthesize' }).tap();
	await choose(page, 'State');
	await button(page, 'From sandbox').tap();
	await expect(field(page, 'Amplitude of |010⟩')).toHaveValue('i');
});

for (const [name, size] of Object.entries(SIZES)) {
	test(`the stages unfold and the methods are compared (${name})`, async ({ page, site }) => {
		await page.setViewportSize(size);
		await page.emulateMedia({
			colorScheme: name === 'portrait' ? 'dark' : 'light',
			reducedMotion: 'reduce'
		});
		await open(page, site.url);
		await button(page, 'Examples').tap();
		await audit(page, 'the examples');
		await button(page, /^Toffoli/).tap();
		await button(page, 'Random').tap();
		await expect(summary(page)).toContainText('19 CNOTs');
		await button(page, 'Unfold').tap();
		await expect(page.getByRole('tabpanel')).toContainText('Split by one qubit');
		await audit(page, 'a stage');
		await choose(page, 'Line');
		await page.getByRole('tab', { name: 'Compare methods' }).tap();
		const counts = page.getByRole('row', { name: /^Two-qubit gates/ }).getByRole('cell');
		await expect(counts.last()).toHaveText(/14\s✓/, { timeout: 60_000 });
		await audit(page, 'the comparison');
		await page.getByRole('columnheader').getByRole('button', { name: 'Search' }).tap();
		await expect(summary(page)).toContainText('14 CNOTs');
	});
}

test('a pasted row keeps the rest of the grid, and Undo loses nothing', async ({ page, site }) => {
	await open(page, site.url);
	const entry = (row, column) => field(page, new RegExp(`^Row ${row}, column ${column}`));
	await entry(1, 1).fill('-1');
	await entry(2, 2).focus();
	await entry(2, 2).evaluate((input) => {
		const event = new Event('paste', { bubbles: true, cancelable: true });
		input.dispatchEvent(Object.assign(event, { clipboardData: { getData: () => '0\t1\t0\t0' } }));
	});
	await expect(entry(2, 2)).toHaveValue('1');
	await expect(entry(1, 1)).toHaveValue('-1');
	await entry(4, 4).fill('7');
	await button(page, 'Undo').tap();
	await expect(entry(2, 3)).toHaveValue('i');
	await button(page, 'Undo').tap();
	await expect(entry(4, 4)).toHaveValue('7');
});

test('a table in doubt waits for its columns to be chosen, and keeps the choice', async ({
	page,
	site
}) => {
	await open(page, site.url);
	await choose(page, 'State');
	await type(page, 'state,magnitude,phase\n00,0.6,0\n11,0.8,180', 'State');
	await expect(page.getByText('could be in degrees or in radians')).toBeVisible();
	await expect(summary(page)).toHaveText('');
	await audit(page, 'the choice of columns');
	await page.getByRole('combobox', { name: /^phase/ }).selectOption('Leave out');
	await button(page, 'Use these columns').tap();
	await expect(summary(page)).toContainText('with 1 CNOT');
	await expect(savedMark(page)).toBeVisible();
	await page.reload();
	await expect(page.getByText('Column “phase” is left out.')).toBeVisible();
	await expect(summary(page)).toContainText('with 1 CNOT');
});
