// Every screen as it first opens. Each feature's own test audits its dialogs and later states.
import { SWEEP } from '../support/sweep.ts';
import { audit } from './support/audit.ts';
import { expect, SIZES, test } from './support/fixtures.ts';
import { tapGate } from './support/gestures.ts';
import { buildSwap, openLevel, verdict } from './support/level.ts';
import { openScreen, SCREENS } from './support/screens.ts';

test.describe.configure({ mode: 'parallel' });

const VIEWS = {
	...Object.fromEntries(
		Object.entries(SIZES).flatMap(([size, viewport]) =>
			['light', 'dark'].map((colorScheme) => [`${size}, ${colorScheme}`, { viewport, colorScheme }])
		)
	),
	'landscape at 200% zoom': { viewport: { width: 590, height: 410 }, deviceScaleFactor: 2 },
	'forced colours': { contextOptions: { forcedColors: 'active', reducedMotion: 'reduce' } }
};

/** Outside a sweep, `parts` tests share the screens between them. */
const shareOf = (part: number, parts: number) =>
	SCREENS.filter((_, at) => SWEEP || at % parts === part);

for (const [index, [name, options]] of Object.entries(VIEWS).entries()) {
	test.describe(name, () => {
		test.use({ contextOptions: { reducedMotion: 'reduce' }, ...options });

		test('no screen has a finding', async ({ page, site }) => {
			test.slow();
			for (const screen of shareOf(index, Object.keys(VIEWS).length)) {
				await openScreen(page, site.url, screen);
				await audit(page, `#/${screen}`);
			}
		});

		if (!SWEEP && name !== 'phone, dark') return;
		test('a level has none while it is played', async ({ page, site }) => {
			await openLevel(page, site.url, 'swap');
			await buildSwap(page, 1, 2);
			await page.getByRole('radio', { name: 'Matrix' }).check();
			await audit(page, 'the matrix view');
			await page.getByRole('radio', { name: 'Chances' }).check();
			await buildSwap(page, 3, 3);
			await expect(verdict(page)).toContainText('4 of 4');
			await audit(page, 'a solved level');

			await openScreen(page, site.url, 'learn/u');
			await tapGate(page, 'Rz', 1, 0);
			await expect(page.getByRole('button', { name: 'Use λ' })).toBeVisible();
			await audit(page, 'an angle with three symbols');
		});
	});
}

test.describe('by keyboard', () => {
	const MAX_STOPS = 40;

	/** What is wrong with the focused element, if anything. */
	function focusFault() {
		const focused = document.activeElement!;
		if (focused === document.body) return;
		const name = focused.outerHTML.slice(0, 100);
		const ringed = (element: Element | null) =>
			element && getComputedStyle(element).outlineStyle !== 'none';
		const around = [focused, focused.parentElement, focused.nextElementSibling];
		if (![...around, ...focused.children].some(ringed)) return `no focus ring: ${name}`;
		const { left, top, width, height } = focused.getClientRects()[0];
		const seen = [0.1, 0.5, 0.9].some((part) => {
			const onTop = document.elementFromPoint(left + width * part, top + height * part);
			return focused.parentElement!.contains(onTop);
		});
		if (!seen) return `covered: ${name}`;
	}

	for (const [index, size] of ['landscape', 'phone'].entries()) {
		test(`the focus is always in sight, on a ${size} screen`, async ({ page, site }) => {
			test.slow();
			await page.setViewportSize(SIZES[size]);
			for (const screen of shareOf(index, 6)) {
				await openScreen(page, site.url, screen);
				const faults = new Set();
				for (let stop = 0; stop < MAX_STOPS; stop++) {
					await page.keyboard.press('Tab');
					faults.add(await page.evaluate(focusFault));
				}
				expect.soft([...faults].filter(Boolean), `#/${screen}`).toEqual([]);
			}
		});
	}
});

test('with reduced motion, nothing changes by a transition', async ({ page, site }) => {
	await page.emulateMedia({ colorScheme: 'light', reducedMotion: 'reduce' });
	await openLevel(page, site.url, 'swap');
	const eased = await page.evaluateHandle(() => {
		const properties = new Set();
		addEventListener('transitionrun', ({ propertyName }) => properties.add(propertyName));
		return properties;
	});
	await page.emulateMedia({ colorScheme: 'dark' });
	await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
	await buildSwap(page, 1, 2);
	await expect(verdict(page)).toContainText('2 of 4');
	expect(await eased.evaluate((properties) => [...properties])).toEqual([]);
});

test('every control is large enough for a finger', async ({ page, site }) => {
	test.slow();
	await page.setViewportSize(SIZES.phone);
	for (const screen of shareOf(2, 3)) {
		await openScreen(page, site.url, screen);
		const small = await page
			.locator('button, a, input, select, summary, [role=gridcell]')
			.filter({ visible: true })
			.evaluateAll((controls) =>
				controls
					// A link inside a sentence is as tall as its line.
					.filter((control) => !control.closest('p, li > span, dd'))
					.map((control) => control.closest('label') ?? control)
					.filter((target) => {
						const { width, height } = target.getBoundingClientRect();
						return Math.round(Math.min(width, height)) < 44;
					})
					.map((target) => target.outerHTML.slice(0, 140))
			);
		expect.soft(small.slice(0, 5), `#/${screen}`).toEqual([]);
	}
});
