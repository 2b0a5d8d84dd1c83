// Taps at random through every screen in the test language. The fixture fails on any uncaught error.
import type { Page } from '@playwright/test';
import { seededRandom } from '../../src/lib/math/random.ts';
import { SWEEP } from '../support/sweep.ts';
import { expect, SIZES, test } from './support/fixtures.ts';
import { openScreen, SCREENS } from './support/screens.ts';
import { speakTestLanguage, untranslated } from './support/test-language.ts';

const TAPS = Number(process.env.GATEWRIGHT_TAPS ?? (SWEEP ? 30 : 3));
const SEED = process.env.GATEWRIGHT_SEED ?? '';
const CONTROLS = 'button:enabled, a[href^="#"], summary, label, [role=gridcell]';

test.describe.configure({ mode: 'parallel' });
test.use({ contextOptions: { reducedMotion: 'reduce' } });
test.beforeEach(({ context }) => speakTestLanguage(context));

/** Presses one control, and prefers those not pressed before. Returns what it was. */
function pressAny(page: Page, chance: number) {
	return page.evaluate(
		([selector, chance]) => {
			const scope =
				[...document.querySelectorAll('dialog[open]')].at(-1) ?? document.querySelector('main');
			const shown = [...scope.querySelectorAll<HTMLElement>(selector)].filter((control) =>
				control.checkVisibility()
			);
			const pressed = (window['pressed'] ??= new Set());
			const nameOf = (control) => (control.ariaLabel ?? control.textContent).replace(/\d/g, '');
			const kinds = [...new Set(shown.map(nameOf))];
			const fresh = kinds.filter((name) => !pressed.has(name));
			const pool = fresh.length > 0 ? fresh : kinds;
			const name = pool[Math.floor(chance * pool.length)];
			const alike = shown.filter((control) => nameOf(control) === name);
			const control = alike[Math.floor(((chance * pool.length) % 1) * alike.length)];
			pressed.add(name);
			control?.click();
			return control?.outerHTML.slice(0, 80);
		},
		[CONTROLS, chance] as const
	);
}

for (const [index, screen] of SCREENS.entries()) {
	test(`#/${screen} is all translated, and fits, from right to left`, async ({ page, site }) => {
		await page.setViewportSize(index % 2 ? SIZES.phone : SIZES.landscape);
		await openScreen(page, site.url, screen);
		await expect(page.locator('html')).toHaveAttribute('dir', 'rtl');
		const random = seededRandom(SEED + screen);
		const faults = new Set(await untranslated(page));
		for (let tap = 0; tap < TAPS; tap++) {
			const control = await pressAny(page, random());
			await page.waitForTimeout(80);
			for (const text of await untranslated(page)) faults.add(text);
			const overflow = await page.evaluate(
				() => document.documentElement.scrollWidth - document.documentElement.clientWidth
			);
			if (overflow > 0)
				faults.add(`sideways scroll at ${page.url().split('#')[1]}, after ${control}`);
		}
		expect([...faults]).toEqual([]);
	});
}

test('wires run from left to right, and the page around them is mirrored', async ({
	page,
	site
}) => {
	await openScreen(page, site.url, 'learn/swap');
	const cells = page.getByRole('gridcell');
	const [first, second] = [await cells.nth(0).boundingBox(), await cells.nth(1).boundingBox()];
	expect(first.x).toBeLessThan(second.x);
	await cells.first().focus();
	await page.keyboard.press('ArrowRight');
	await expect(cells.nth(1)).toBeFocused();
	const home = await page.getByRole('banner').getByRole('link').first().boundingBox();
	expect(home.x).toBeGreaterThan(SIZES.landscape.width / 2);
});
