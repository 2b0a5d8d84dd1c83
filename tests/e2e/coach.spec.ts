import type { Page } from '@playwright/test';
import { audit } from './support/audit.ts';
import { expect, SIZES, test } from './support/fixtures.ts';
import { cell, tapGate } from './support/gestures.ts';
import { openLevel, verdict } from './support/level.ts';

const coach = (page: Page) => page.getByRole('region', { name: 'Coach' });
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).tap();

test('help comes in steps, from what is wrong to the edit that solves it', async ({
	page,
	site
}) => {
	await openLevel(page, site.url, 'swap');
	for (const step of [1, 2, 3]) await tapGate(page, 'CNOT', step, 0, 1);
	await press(page, 'What is wrong?');
	await expect(coach(page)).toContainText('Control and target exchanged');
	await expect(coach(page)).toContainText('Input |01⟩ ends as |01⟩, but should end as |10⟩.');
	await expect(coach(page)).not.toContainText('step 2');
	await press(page, 'Show me where');
	await expect(coach(page)).toContainText('Look at the CNOT in step 2.');
	await audit(page, 'the coach pointing at a gate');
	await press(page, 'Show the next edit');
	await expect(coach(page)).toContainText('Flip the CNOT in step 2');
	await press(page, 'Make this edit');
	await expect(verdict(page)).toContainText('4 of 4 rows match');
	await expect(page.getByRole('region', { name: 'Takeaway' })).toContainText(
		'without seeing the answer'
	);

	await page.goto(`${site.url}#/progress`);
	await expect(page.getByRole('row', { name: /^Control and target exchanged/ })).toContainText('1');
	await expect(page.getByRole('link', { name: /Swap/ }).first()).toContainText(
		'without seeing the answer'
	);
	await audit(page, 'My progress');
	await page.setViewportSize(SIZES.phone);
	await audit(page, 'My progress on a phone');
	await press(page, 'Practise wires and controls');
	await expect(page.getByText('Practice · easy · wires and controls')).toBeVisible();
});

test('on a phone, the marked gate comes into view, and focus survives the solving edit', async ({
	page,
	site
}) => {
	await page.setViewportSize(SIZES.phone);
	await openLevel(page, site.url, 'swap');
	for (const step of [1, 2, 3]) await tapGate(page, 'CNOT', step, 0, 1);
	await press(page, 'What is wrong?');
	await press(page, 'Show me where');
	await expect(cell(page, 0, 2)).toBeInViewport();
	await press(page, 'Show the next edit');
	await page.getByRole('button', { name: 'Make this edit' }).press('Enter');
	await expect(verdict(page)).toContainText('4 of 4 rows match');
	await expect(page.locator('main :focus')).toBeVisible();
});

test('the worked solution is stepped through on a phone', async ({ page, site }) => {
	await page.setViewportSize(SIZES.phone);
	await page.goto(`${site.url}#/learn/bell`);
	await press(page, 'Solution');
	const dialog = page.getByRole('dialog', { name: 'The worked solution' });
	for (const step of [1, 2]) {
		await dialog.getByRole('button', { name: 'Next step' }).tap();
		await expect(dialog).toContainText(`Step ${step} of 2`);
	}
	await expect(dialog).toContainText('|11⟩');
	await audit(page, 'the worked solution');
	await press(page, 'Use this circuit');
	await expect(page.getByRole('region', { name: 'Takeaway' })).toBeVisible();
});

test('the student’s own circuit outlasts the worked solution that replaced it', async ({
	page,
	site
}) => {
	await openLevel(page, site.url, 'swap');
	await tapGate(page, 'CNOT', 2, 1, 0);
	await press(page, 'Solution');
	await press(page, 'Use this circuit');
	await expect(verdict(page)).toContainText('4 of 4');
	await page.reload();
	await press(page, 'Earlier answers');
	await press(page, 'Bring back');
	await expect(cell(page, 0, 1)).toHaveAccessibleName(/empty/);
	await expect(cell(page, 0, 2)).toHaveAccessibleName(/control q1 and target q0/);
});
