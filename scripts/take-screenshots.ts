// Retakes the README's and the manifest's pictures from the built app: `npm run screenshots`.
import { copyFileSync } from 'node:fs';
import { chromium, type Page } from '@playwright/test';
import { launchOptions } from '../tests/e2e/support/chromium.ts';
import { SIZES } from '../tests/e2e/support/fixtures.ts';
import { buildSwap } from '../tests/e2e/support/level.ts';
import { serveSite } from '../tests/e2e/support/site.ts';

const SCENES: Record<string, { route: string; play(page: Page): Promise<void> }> = {
	level: {
		route: 'learn/swap',
		async play(page) {
			await buildSwap(page, 1, 2);
			await page.getByRole('button', { name: 'What is wrong?' }).tap();
		}
	},
	sandbox: {
		route: 'sandbox',
		async play(page) {
			await page.emulateMedia({ colorScheme: 'dark' });
			await page.getByRole('button', { name: 'Teleportation' }).tap();
			await page.getByRole('tab', { name: 'Bloch' }).tap();
		}
	},
	synthesize: {
		route: 'synthesize',
		play: (page) => page.getByRole('radio', { name: 'Line' }).check()
	},
	report: {
		route: 'class',
		async play(page) {
			await page.getByRole('button', { name: 'Try a sample class' }).tap();
			await page.getByRole('button', { name: 'Export CSV' }).waitFor();
		}
	}
};
const SETTLE_MS = 4000;

const site = await serveSite();
const browser = await chromium.launch(await launchOptions());
for (const [name, { route, play }] of Object.entries(SCENES)) {
	const page = await browser.newPage({ viewport: SIZES.landscape, hasTouch: true });
	await page.goto(`${site.url}#/${route}`);
	await page.getByText('Ready offline').waitFor();
	await play(page);
	await page.waitForTimeout(SETTLE_MS);
	await page.screenshot({ path: `docs/images/${name}.png` });
	await page.close();
}
for (const name of ['level', 'sandbox'])
	copyFileSync(`docs/images/${name}.png`, `static/screenshots/${name}.png`);
await browser.close();
await site.stop();
