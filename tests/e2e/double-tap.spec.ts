import type { Locator, Page } from '@playwright/test';
import { button } from './support/classroom.ts';
import { expect, test } from './support/fixtures.ts';
import { centre } from './support/gestures.ts';
import { buildSwap, openLevel, verdict } from './support/level.ts';
import { plantCircuits } from './support/library.ts';

const cards = (page: Page) => page.getByRole('heading', { level: 3 });

/** The page's timers stand still between the taps, so a slow machine cannot stretch the gap. */
async function tapTwice(page: Page, target: Locator, between = async () => {}) {
	await target.tap({ trial: true });
	const { x, y } = await centre(target);
	await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 5000);
	await page.touchscreen.tap(x, y);
	await between();
	await page.clock.runFor(150);
	await page.touchscreen.tap(x + 5, y + 5);
	await page.clock.resume();
}

test.beforeEach(({ page }) => page.clock.install());

test('a double tap deletes one circuit, though the next slides under the finger', async ({
	page,
	site
}) => {
	const long = 'W'.repeat(45);
	await page.setViewportSize({ width: 390, height: 844 });
	await plantCircuits(page, site.url, [long, 'Second', 'Third']);
	await tapTwice(page, button(page, `Delete ${long}`), () => expect(cards(page)).toHaveCount(2));
	await expect(button(page, 'Undo')).toBeInViewport({ ratio: 1 });

	await tapTwice(page, button(page, 'Duplicate Third'));
	await expect(page.getByRole('link', { name: 'Third copy' })).toBeInViewport();
	await page.reload();
	await expect(cards(page)).toHaveText(['Third copy', 'Second', 'Third']);
	await button(page, 'Bin (1)').tap();
	await button(page, `Bring back ${long}`).tap();
	await expect(cards(page)).toHaveCount(4);
});

test('a double tap neither closes the dialog it opens, nor reaches behind one', async ({
	page,
	site
}) => {
	await plantCircuits(page, site.url, ['A', 'B', 'C', 'D', 'E', 'F']);
	const dialog = page.getByRole('dialog');
	await tapTwice(page, button(page, 'Rename A'), () => expect(dialog).toBeVisible());
	await expect(page.getByLabel('Name', { exact: true })).toBeFocused();

	await page.getByRole('main').evaluate((main) =>
		main.addEventListener('click', ({ target }) => {
			if (!target.closest('dialog')) main.dataset.reached = '';
		})
	);
	await tapTwice(page, button(page, 'Cancel'), () => expect(dialog).toBeHidden());
	await expect(page.getByRole('main')).not.toHaveAttribute('data-reached');
});

test('two quick taps on Undo undo two edits', async ({ page, site }) => {
	await openLevel(page, site.url, 'swap');
	await buildSwap(page, 1, 2);
	await tapTwice(page, button(page, 'Undo'));
	await expect(verdict(page)).toContainText('2 of 4');
	await expect(button(page, 'Undo')).toHaveAttribute('aria-disabled', 'true');
});

test('a tap on a message puts it away, and reaches nothing beneath it', async ({ page, site }) => {
	await page.setViewportSize({ width: 390, height: 844 });
	await plantCircuits(page, site.url, ['A', 'B', 'C', 'D', 'E', 'F']);
	await button(page, 'Delete A').tap();
	const message = page.getByText('It is in the bin');
	await message.tap();
	await expect(message).toBeHidden();
	await expect(cards(page)).toHaveCount(5);
});
