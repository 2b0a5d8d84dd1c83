import type { Locator, Page } from '@playwright/test';
import { expect, SIZES, test } from './support/fixtures.ts';
import { cell, tapGate, tool } from './support/gestures.ts';
import { buildSwap, openLevel, verdict } from './support/level.ts';

test('a newcomer goes from the map through the first level to the second', async ({
	page,
	site
}) => {
	await page.goto(site.url);
	await page.getByRole('link', { name: 'Continue' }).tap();
	await expect(verdict(page)).toContainText('0 of 2 rows match');
	await tapGate(page, 'X', 1, 0);
	await expect(page.getByRole('region', { name: 'Takeaway' })).toContainText('quantum NOT');
	await page.getByRole('link', { name: 'Next' }).tap();
	await expect(page.getByText('First steps · 2 of')).toBeVisible();
	await expect(page.getByRole('heading', { level: 1 })).toBeFocused();
});

test('a press that slides away places nothing, though its gate would solve the level', async ({
	page,
	site
}) => {
	await openLevel(page, site.url, 'flip');
	await tool(page, 'X').click();
	await cell(page, 0, 1).hover();
	await page.mouse.down();
	await page.getByRole('heading', { level: 1 }).hover();
	await page.mouse.up();
	// Its answer comes from the worker after that of the press.
	await page.getByRole('row', { name: /^Follow \|1⟩/ }).tap();
	await expect(page.getByRole('group', { name: 'Follow the input' })).toContainText('start: |1⟩');
	await expect(verdict(page)).toContainText('0 of 2 rows match');
	await expect(cell(page, 0, 1)).toHaveAccessibleName(/empty/);
});

test('on a phone, a tap on a gate brings its buttons out from under the verdict', async ({
	page,
	site
}) => {
	await page.setViewportSize(SIZES.phone);
	await openLevel(page, site.url, 'toffoli');
	await tapGate(page, 'H', 1, 0);
	await cell(page, 0, 1).tap();
	await expectAboveTheDock(page, page.getByRole('button', { name: 'Delete' }));
	await expect(cell(page, 0, 1)).toBeInViewport({ ratio: 1 });
});

async function expectAboveTheDock(page: Page, target: Locator) {
	const overlap = async () => {
		const [{ y, height }, dock] = [await target.boundingBox(), await verdict(page).boundingBox()];
		return y + height - dock.y;
	};
	await expect.poll(overlap).toBeLessThan(0);
	await expect(target).toBeInViewport({ ratio: 1 });
}

test('on a phone, a new gate’s angle field comes out from under the verdict', async ({
	page,
	site
}) => {
	await page.setViewportSize(SIZES.phone);
	await openLevel(page, site.url, 'controlled-rz');
	await tapGate(page, 'Rz', 1, 0);
	await expectAboveTheDock(page, page.getByRole('textbox', { name: 'Angle' }));
});

test('on a phone, the gate that the coach points at is brought into view', async ({
	page,
	site
}) => {
	await page.setViewportSize(SIZES.phone);
	await openLevel(page, site.url, 'mend-the-chain');
	await page.getByRole('button', { name: 'What is wrong?' }).tap();
	await page.getByRole('button', { name: 'Show me where' }).tap();
	await expectAboveTheDock(page, page.getByRole('gridcell', { name: /highlighted/ }).first());
});

test('on a phone, Start again and Bring back show the circuit that they changed', async ({
	page,
	site
}) => {
	await page.setViewportSize(SIZES.phone);
	await openLevel(page, site.url, 'full-adder');
	await tapGate(page, 'CNOT', 1, 0, 3);
	await page.getByRole('button', { name: 'Start again' }).tap();
	await expect(cell(page, 0, 1)).toBeInViewport();
	await page.getByRole('button', { name: 'Earlier answers' }).tap();
	await page.getByRole('button', { name: 'Bring back' }).tap();
	await expect(cell(page, 0, 1)).toHaveAccessibleName(/CNOT/);
	await expect(cell(page, 0, 1)).toBeInViewport();
});

test('on a phone with text at 200%, Clear stays on the screen', async ({ page, site }) => {
	await page.setViewportSize(SIZES.phone);
	await openLevel(page, site.url, 'swap');
	await page.addStyleTag({ content: 'html { font-size: 200% }' });
	await expect(page.getByRole('button', { name: 'Clear' })).toBeInViewport({ ratio: 1 });
});

test('on a phone the table still has its clock hands', async ({ page, site }) => {
	await page.setViewportSize(SIZES.phone);
	await openLevel(page, site.url, 's');
	const dials = page.getByRole('table').locator('[style*="gradient"]');
	await expect(dials).toHaveCount(4);
	await expect(dials.last()).toBeVisible();
});

test('skipping a level moves "Continue" past it', async ({ page, site }) => {
	await openLevel(page, site.url, 'flip');
	await page.getByRole('link', { name: 'Skip for now' }).tap();
	await expect(page.getByText('First steps · 2 of')).toBeVisible();
	const second = new URL(page.url()).hash;
	await page.goto(site.url);
	await expect(page.getByRole('link', { name: 'Continue' })).toHaveAttribute('href', second);
	await expect(page.locator('a[href="#/learn/flip"]')).toContainText('Skipped');
});

test('a tapped row is followed through the circuit, step by step', async ({ page, site }) => {
	await openLevel(page, site.url, 'swap');
	await buildSwap(page);
	await page.getByRole('row', { name: /^Follow \|10⟩/ }).tap();
	const stepper = page.getByRole('group', { name: 'Follow the input' });
	await expect(stepper).toContainText('After step 3: |01⟩');
	await expect(page.getByRole('img', { name: 'Bloch sphere of q1: |1⟩' })).toBeVisible();

	for (const state of ['After step 2: |01⟩', 'After step 1: |11⟩', 'At the start: |10⟩']) {
		await page.getByRole('button', { name: 'Back one step' }).tap();
		await expect(stepper).toContainText(state);
	}
	await expect(page.getByRole('img', { name: 'Bloch sphere of q1: |0⟩' })).toBeVisible();
});

test('on a landscape tablet, toolbox, circuit and table show with no scrolling', async ({
	page,
	site
}) => {
	await openLevel(page, site.url, 'swap');
	await buildSwap(page, 1, 2);
	for (const part of [tool(page, 'CNOT'), cell(page, 1, 1), page.getByRole('table')]) {
		await expect(part).toBeInViewport({ ratio: 1 });
	}
	expect(await page.evaluate(() => scrollY)).toBe(0);
});

test('on a phone the verdict stays in view', async ({ page, site }) => {
	await page.setViewportSize(SIZES.phone);
	await openLevel(page, site.url, 'swap');
	await expect(verdict(page)).toBeInViewport({ ratio: 1 });
	await page.getByRole('link', { name: 'Skip for now' }).scrollIntoViewIfNeeded();
	await expect(verdict(page)).toBeInViewport({ ratio: 1 });
	await buildSwap(page);
	await expect(page.getByRole('link', { name: 'Next' })).toBeInViewport();
});

test('a link opened while the first screen is still loading is followed', async ({
	page,
	site
}) => {
	let release;
	const held = new Promise((resolve) => (release = resolve));
	await page.route('**/nodes/*.js', (route) => held.then(() => route.continue()));
	await page.goto(site.url, { waitUntil: 'commit' });
	await page.waitForFunction(() => history.state, null, { polling: 50 });
	await page.evaluate(() => (location.hash = '#/learn/swap'));
	release();
	await expect(verdict(page)).toContainText('2 of 4');
	await expect(page).toHaveURL(/#\/learn\/swap$/);
});

for (const path of ['learn/no-such-level', 'no/such/screen', 'learn/%E0%A4%A']) {
	test(`#/${path} offers the way home`, async ({ page, site }) => {
		await page.goto(`${site.url}#/${path}`);
		await expect(page.getByRole('heading', { level: 1 })).toContainText('not found');
		await page.getByRole('link', { name: /home/ }).tap();
		await expect(page.getByRole('link', { name: 'Continue' })).toBeVisible();
	});
}
