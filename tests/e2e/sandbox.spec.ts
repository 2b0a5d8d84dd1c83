import type { Page } from '@playwright/test';
import { audit } from './support/audit.ts';
import { button, link } from './support/classroom.ts';
import { expect, goOffline, SIZES, test } from './support/fixtures.ts';
import { cell, tapGate } from './support/gestures.ts';
import { savedMark } from './support/level.ts';
import { openExample, results, showDisplay, sphere } from './support/sandbox.ts';

const row = (page: Page, name: string) => results(page).getByRole('row', { name });

async function select(page: Page, wire: number, step: number) {
	if ((await cell(page, wire, step).getAttribute('aria-selected')) !== 'true')
		await cell(page, wire, step).tap();
}

async function choose(page: Page, group: string, option: string | RegExp) {
	await page.getByRole('radiogroup', { name: group }).getByRole('radio', { name: option }).tap();
	await page.getByRole('dialog').getByRole('button', { name: 'Close' }).tap();
}

async function type(page: Page, name: string, text: string) {
	await page.getByRole('textbox', { name }).fill(text);
	await page.keyboard.press('Enter');
}

test.describe('with the app installed', () => {
	test.use({ serviceWorkers: 'allow' });

	test('teleportation is built by touch, arrives, and opens from the library offline', async ({
		page,
		site
	}) => {
		await goOffline(page, site);
		await link(page, 'Sandbox').tap();
		await tapGate(page, 'Ry', 1, 0);
		await type(page, 'Angle', 'pi/3');
		// sin(π/3) and cos(π/3)
		const sent = /: x 0\.87, y 0, z 0\.5;/;
		await expect(sphere(page, 0)).toHaveAccessibleName(sent);

		await tapGate(page, 'H', 1, 1);
		await tapGate(page, 'CNOT', 2, 1, 2);
		await tapGate(page, 'CNOT', 3, 0, 1);
		await tapGate(page, 'H', 4, 0);
		await tapGate(page, 'Measure', 5, 0);
		await tapGate(page, 'Measure', 5, 1);
		await expect(sphere(page, 2)).toHaveAccessibleName(/entangled or mixed; x 0, y 0, z 0;/);
		for (const [gate, step, bit] of [
			['X', 6, 'c1'],
			['Z', 7, 'c0']
		] as const) {
			await tapGate(page, gate, step, 2);
			await select(page, 2, step);
			await button(page, 'Condition').tap();
			await choose(page, bit, 'Is 1');
		}
		await expect(sphere(page, 2)).toHaveAccessibleName(sent);

		await button(page, 'Rename').tap();
		await type(page, 'Name', 'My teleporter');
		await expect(savedMark(page)).toBeVisible();
		await button(page, 'New').tap();
		await expect(sphere(page, 2)).toHaveAccessibleName(/\|0⟩/);
		await page.reload();
		await link(page, 'Library').tap();
		await link(page, 'My teleporter').tap();
		await expect(cell(page, 2, 7)).toHaveAccessibleName(/Z.*c0/);
		await expect(sphere(page, 2)).toHaveAccessibleName(sent);
		await page.getByLabel('If c0 c1 read').selectOption({ label: '10 (25%)' });
		await expect(sphere(page, 0)).toHaveAccessibleName(/\|1⟩/);
		await expect(sphere(page, 2)).toHaveAccessibleName(sent);
	});
});

test('the displays follow the scrubber and a parameter', async ({ page, site }) => {
	await page.goto(`${site.url}#/sandbox`);
	await button(page, 'Interference').tap();
	await expect(row(page, '|1⟩')).toContainText('25%');
	await type(page, 'Value of θ', 'pi');
	await expect(row(page, '|1⟩')).toContainText('100%');
	await page.getByRole('slider', { name: 'θ' }).fill('0');
	await expect(row(page, '|0⟩')).toContainText('100%');
	await button(page, 'Undo').tap();
	await button(page, 'Back one step').tap();
	await expect(sphere(page, 0)).toHaveAccessibleName(/\|−⟩/);
	await page.getByRole('slider', { name: 'Step shown' }).press('Home');
	await expect(sphere(page, 0)).toHaveAccessibleName(/\|0⟩/);
});

test('a pinned target is compared row by row, and outlasts a reload', async ({ page, site }) => {
	await page.goto(`${site.url}#/sandbox`);
	await button(page, 'Remove wire').tap();
	await tapGate(page, 'SWAP', 1, 0, 1);
	await showDisplay(page, 'Compare');
	await button(page, 'Pin this circuit').tap();
	const verdict = results(page).getByRole('status');
	await expect(verdict).toHaveText('4 of 4 rows match');
	await button(page, 'Clear').tap();
	await expect(verdict).toHaveText('2 of 4 rows match');
	await expect(savedMark(page)).toBeVisible();
	await page.reload();
	await showDisplay(page, 'Compare');
	for (const step of [1, 2, 3]) await tapGate(page, 'CNOT', step, step % 2, 1 - (step % 2));
	await expect(verdict).toHaveText('4 of 4 rows match');
	await tapGate(page, 'Z', 4, 0);
	await expect(verdict).toHaveText('2 of 4 rows match');
});

test('a gate gets an open control, shows its definition, and is replaced by it', async ({
	page,
	site
}) => {
	await page.goto(`${site.url}#/sandbox`);
	await tapGate(page, 'H', 1, 1);
	await select(page, 1, 1);
	await button(page, 'Controls').tap();
	await choose(page, 'Control on q0', /Open/);
	await showDisplay(page, 'Compare');
	await button(page, 'Pin this circuit').tap();
	await select(page, 1, 1);
	await button(page, 'Definition').tap();
	await button(page, 'Replace by these gates').tap();
	await expect(cell(page, 0, 3)).not.toHaveAccessibleName(/empty/);
	await expect(results(page).getByRole('status')).toHaveText('8 of 8 rows match');
	await expect(sphere(page, 1)).toHaveAccessibleName(/\|\+⟩/);
});

test('a typed state is prepared, and a typed matrix acts on it', async ({ page, site }) => {
	await page.goto(`${site.url}#/sandbox`);
	for (const [step, kind, text] of [
		[1, /^New state/, '0.6, 0.8'],
		[2, /^New matrix/, '0 1\n1 0']
	] as const) {
		await button(page, 'More gates').tap();
		await button(page, kind).tap();
		await page.getByRole('dialog').locator('textarea').fill(text);
		await button(page, 'Save gate').tap();
		await cell(page, 0, step).tap();
		await expect(row(page, '|100⟩')).toContainText(step === 1 ? '64%' : '36%');
	}
});

for (const [name, colorScheme] of [
	['landscape', 'light'],
	['phone', 'dark']
] as const) {
	test(`every display passes the audit (${name}, ${colorScheme})`, async ({ page, site }) => {
		await page.setViewportSize(SIZES[name]);
		await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
		await page.goto(`${site.url}#/sandbox`);
		const look = async (display: string, text: string) => {
			await showDisplay(page, display);
			await expect(results(page)).toContainText(text);
			await audit(page, `${display}, with “${text}”`);
		};
		await button(page, 'Examples').tap();
		await audit(page, 'the examples');
		await page.keyboard.press('Escape');
		await openExample(page, 'Teleportation');
		await look('Probabilities', '18.8%');
		await look('Amplitudes', 'one of several states');
		await look('Bloch', 'entangled or mixed');
		await look('Density', 'Purity 50%');
		await look('Shots', '25%');
		await openExample(page, 'Fourier transform');
		await look('Truth table', 'Output');
		await look('Matrix', 'Each column');
		await showDisplay(page, 'Compare');
		await button(page, 'Pin this circuit').tap();
		await look('Compare', '8 of 8 rows match');
		await openExample(page, 'GHZ on 20 qubits');
		await look('Probabilities', 'WebAssembly SIMD');
	});
}

test('a rename and two tabs’ edits outlive a busy database and a closed tab', async ({
	page,
	context,
	site
}) => {
	await page.goto(`${site.url}#/sandbox`);
	await tapGate(page, 'H', 1, 0);
	await expect(savedMark(page)).toBeVisible();
	const other = await context.newPage();
	await other.goto(page.url());
	await expect(cell(other, 0, 1)).toHaveAccessibleName(/H/);

	const release = await page.evaluateHandle(
		() =>
			new Promise<() => void>((holding) => {
				indexedDB.open('gatewright').onsuccess = function () {
					const records = this.result.transaction('records', 'readwrite').objectStore('records');
					let isHeld = true;
					const hold = () => isHeld && (records.get('none').onsuccess = hold);
					hold();
					holding(() => (isHeld = false));
				};
			})
	);
	await tapGate(page, 'X', 2, 0);
	await tapGate(other, 'Z', 2, 0);
	await button(other, 'Rename').tap();
	await type(other, 'Name', 'Kept');
	await expect(savedMark(other)).toBeHidden();
	await other.close();
	await release.evaluate((letGo) => letGo());
	await expect(savedMark(page)).toBeVisible();

	await page.reload();
	await expect(page.getByRole('heading', { level: 1 })).toContainText('Kept');
	const sides = [await cell(page, 0, 2).getAttribute('aria-label')];
	await button(page, 'Versions').tap();
	await page.getByRole('listitem').filter({ hasText: 'another tab' }).getByRole('button').tap();
	await expect(cell(page, 0, 2)).not.toHaveAccessibleName(sides[0]!);
	sides.push(await cell(page, 0, 2).getAttribute('aria-label'));
	expect(sides.sort()).toEqual(['q0, step 2, X', 'q0, step 2, Z']);
});
