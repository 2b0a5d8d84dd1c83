import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from '@playwright/test';
import { verdict } from './support/level.ts';
import { serveSite } from './support/site.ts';

const BUDGET_BYTES = 140_000;

// The service worker's downloads would count too, if it started before the verdict.
test.use({ serviceWorkers: 'allow' });

for (const id of ['flip', 'swap', 'teleportation', 'follow-the-bits', 'grover-3']) {
	test(`at most 140 kB of gzipped code comes before the first verdict of ${id}`, async ({
		page
	}) => {
		// Counted at the server, so workers' requests are in it, and a file asked for twice counts twice.
		const asked: string[] = [];
		const site = await serveSite({ prefix: '/', breaks: (path) => !asked.push(path) });
		const shown = new Promise<string[]>((resolve) =>
			page.exposeFunction('verdictPainted', () => resolve([...asked]))
		);
		await page.addInitScript(() => {
			const observer = new MutationObserver(() => {
				if (!document.querySelector('[role=status]')) return;
				observer.disconnect();
				requestAnimationFrame(() => requestAnimationFrame(() => window.verdictPainted()));
			});
			observer.observe(document, { childList: true, subtree: true });
		});
		await page.goto(`${site.url}#/learn/${id}`);
		await expect(verdict(page)).toBeVisible();

		const code = (await shown)
			.map((path) => (path === '/' ? '/index.html' : path))
			.filter((path) => /\.(html|js|css|wasm)$/.test(path));
		await site.stop();
		const total = code.reduce(
			(sum, path) => sum + gzipSync(readFileSync(`build${path}`)).length,
			0
		);
		console.log(`${id}: ${(total / 1000).toFixed(1)} kB in ${code.length} files`);
		expect(code.filter((path) => path.includes('/workers/')).length).toBeGreaterThan(1);
		expect(total).toBeLessThanOrEqual(BUDGET_BYTES);
	});
}
