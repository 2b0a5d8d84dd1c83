// Restoring 1,000 circuits beside an open Library tab. The peer is the same restore alone.
import { chromium } from '@playwright/test';
import { launchOptions } from '../e2e/support/chromium.ts';
import { circuitRecords, firstProfile } from '../e2e/support/library.ts';
import { serveSite } from '../e2e/support/site.ts';

const CIRCUITS = 1000;
const ROUNDS = 5;
const MOST_RATIO = 2;

const site = await serveSite();
const browser = await chromium.launch(await launchOptions());
const names = Array.from({ length: CIRCUITS }, (_, index) => `Circuit ${index}`);

/** Milliseconds from the tap on Restore until the page says that it is done. */
async function timeRestore(besideLibrary: boolean): Promise<number> {
	const context = await browser.newContext({ serviceWorkers: 'block' });
	context.setDefaultTimeout(300_000);
	const page = await context.newPage();
	const records = circuitRecords(await firstProfile(page, site.url), names);
	const backup = {
		format: 'gatewright/backup',
		version: 1,
		data: { savedAt: Date.now(), records }
	};
	const library = besideLibrary ? await context.newPage() : undefined;
	await library?.goto(`${site.url}#/library`);
	await library?.getByText('No circuits yet').waitFor();

	await page.getByLabel('Restore a backup').setInputFiles({
		name: 'backup.json',
		mimeType: 'application/json',
		buffer: Buffer.from(JSON.stringify(backup))
	});
	const restore = page.getByRole('dialog').getByRole('button', { name: 'Restore' });
	await restore.waitFor();
	// A string, because tsx wraps named functions in a helper that the page does not have.
	await page.evaluate(`void (window.took = new Promise((resolve) => {
		let start;
		addEventListener('click', () => (start = performance.now()), true);
		new MutationObserver(() => {
			const said = document.querySelector('.toasts')?.textContent ?? '';
			if (said.includes('The backup is restored.')) resolve(performance.now() - start);
		}).observe(document.body, { childList: true, subtree: true });
	}))`);
	await restore.click();
	const took: number = await page.evaluate('took');
	await library?.getByRole('button', { name: 'Show more' }).waitFor();
	await context.close();
	return took;
}

const times = { alone: [] as number[], beside: [] as number[] };
for (let round = 0; round < ROUNDS; round++) {
	times.alone.push(await timeRestore(false));
	times.beside.push(await timeRestore(true));
}
await browser.close();
await site.stop();

const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];
const ratio = median(times.beside) / median(times.alone);
for (const [name, values] of Object.entries(times)) {
	console.log(`${name}: median ${median(values).toFixed(0)} ms of ${values.map(Math.round)}`);
}
console.log(`ratio: ${ratio.toFixed(2)} (at most ${MOST_RATIO})`);
if (ratio > MOST_RATIO) process.exitCode = 1;
