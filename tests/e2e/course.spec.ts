import type { Page } from '@playwright/test';
import { courseLevels } from '../../src/lib/course/levels/all.generated.ts';
import { levelById } from '../support/course.ts';
import { audit } from './support/audit.ts';
import { expect, test } from './support/fixtures.ts';
import { playLevel } from './support/play-level.ts';

const takeaway = (page: Page) => page.getByRole('region', { name: 'Takeaway' });

for (const id of ['rx', 'bell-psi-plus', 'deutsch', 'teleportation', 'kickback']) {
	const level = levelById(id);
	test(`a ${level.goal.kind} level is solved by touch: ${id}`, async ({ page, site }) => {
		await page.goto(`${site.url}#/learn/${id}`);
		await expect(page.getByRole('status').filter({ hasText: 'match' })).toBeVisible();
		await expect(takeaway(page)).toBeHidden();
		await playLevel(page, level);
		await expect(takeaway(page)).toBeVisible();
		await audit(page, id);
	});
}

test('the first two chapters are played from end to end', async ({ page, site }) => {
	await page.goto(`${site.url}#/learn/flip`);
	for (const level of courseLevels.filter(({ chapter }) =>
		['first-steps', 'one-qubit'].includes(chapter)
	)) {
		await expect(page.getByRole('heading', { level: 1 })).toHaveText(level.title);
		await playLevel(page, level);
		await page.getByRole('link', { name: 'Next' }).tap();
	}
	await expect(page.getByText('Two qubits · 1 of')).toBeVisible();
});

test('a word in a lesson opens its entry, which leads on to the glossary', async ({
	page,
	site
}) => {
	await page.goto(`${site.url}#/learn/flip`);
	await page.getByRole('link', { name: 'qubit', exact: true }).tap();
	await page
		.getByRole('dialog', { name: 'Qubit' })
		.getByRole('link', { name: 'superposition' })
		.tap();
	await page
		.getByRole('dialog', { name: 'Superposition' })
		.getByRole('link', { name: 'Open the glossary' })
		.tap();
	const entry = page
		.getByRole('article')
		.filter({ has: page.getByRole('heading', { name: 'Superposition' }) });
	await expect(entry).toBeFocused();
	await expect(entry).toBeInViewport();

	await page.getByRole('searchbox', { name: 'Search' }).fill('fredkin');
	await page.getByLabel('Matrix of Fredkin').tap();
	await expect(page.getByRole('table')).toContainText('|110⟩');
	await audit(page, 'the glossary');

	await page.getByRole('searchbox').fill('cnot');
	await expect(page.getByRole('heading', { level: 3 }).first()).toHaveText('CNOT');

	await page.getByRole('searchbox').fill('zebra');
	await page.getByRole('button', { name: 'Show everything' }).tap();
	await expect(page.getByRole('heading', { name: 'Amplitude' })).toBeVisible();
});
