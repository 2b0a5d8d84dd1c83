import { readFileSync } from 'node:fs';
import { audit } from './support/audit.ts';
import { button, link, textFile } from './support/classroom.ts';
import { expect, test } from './support/fixtures.ts';
import { centre, tapGate } from './support/gestures.ts';

const SAMPLES = 'tests/promises/samples';

function handInFrom(student: string, name: string) {
	const file = JSON.parse(readFileSync(`${SAMPLES}/hand-in-2.json`, 'utf8'));
	const otherIds = name === 'Dev Patel' ? file.data.otherIds : undefined;
	const data = { ...file.data, student, name, otherIds };
	return textFile(`${student}.json`, JSON.stringify({ ...file, data }));
}

test.beforeEach(async ({ page, site }) => {
	await page.goto(`${site.url}#/class`);
	await page.getByLabel('Open a file').setInputFiles(`${SAMPLES}/assignment-2.json`);
	await page.getByText('More', { exact: true }).tap();
	await button(page, /collect here/).tap();
});

test('a teacher confirms names, is warned of changed marks, and gets a hand-in back', async ({
	page
}) => {
	await button(page, 'Add a class list').tap();
	const list = 'Year 10\nDev\tPatel\nDev\tSingh\nAna\tLi\nAna\tLi\nŁukasz\tNowak\nTotal\t5';
	await page.getByLabel('Open a CSV file').setInputFiles(textFile('class.txt', list));
	await expect(page.getByText('2 entries were left out')).toBeVisible();
	await audit(page, 'a list in doubt');
	await button(page, 'Save list').tap();
	const senders = Object.entries({
		k3f9: 'Dev Patel',
		m2p7: 'Dev',
		q8r1: 'Ana Li',
		t5v4: 'Lukasz'
	});
	await page
		.getByLabel('Open or drop files')
		.setInputFiles(senders.map(([id, name]) => handInFrom(id, name)));
	await expect(page.getByRole('heading', { name: '3 names to confirm' })).toBeVisible();
	await link(page, 'See the report').tap();
	await expect(page.getByRole('row', { name: 'Dev Singh' })).toContainText('Name to confirm');
	await expect(page.getByText('1 of 5 handed in. 3 more hand-ins are not matched')).toBeVisible();
	await audit(page, 'a report with open names');

	await page.getByLabel('Who is “Dev”?').selectOption({ label: 'Dev Patel (has handed in)' });
	await page.getByRole('listitem').filter({ hasText: 'm2p7' }).getByRole('button').tap();
	await expect(page.getByRole('heading', { name: '2 names to confirm' })).toBeVisible();
	await page.reload();
	await expect(page.getByRole('row', { name: 'Dev Singh' })).toContainText('Missing');

	await page.getByRole('tab', { name: 'Exercises' }).tap();
	const perStudent = page.getByLabel('Different for each student').first();
	await perStudent.tap();
	await expect(page.getByRole('dialog', { name: 'This changes 1 mark' })).toContainText(
		'Dev Patel'
	);
	await audit(page, 'the warning');
	await button(page, 'Cancel').tap();
	await expect(perStudent).toBeChecked();

	await page.getByRole('tab', { name: 'Report' }).tap();
	await button(page, 'Dev Patel').tap();
	await expect(page.getByText('Answered revision 2, and marked under revision 3.')).toBeVisible();
	await button(page, 'Remove hand-in').first().tap();
	const row = page.getByRole('row', { name: 'Dev Patel' });
	await expect(row.getByLabel(': Solved')).toHaveCount(1);
	await button(page, 'Undo').tap();
	await expect(row.getByLabel(': Solved')).toHaveCount(2);
});

test('an exercise that is discarded by mistake can be had back', async ({ page }) => {
	await page.getByRole('tab', { name: 'Exercises' }).tap();
	await button(page, 'Your own exercise').tap();
	await tapGate(page, 'CNOT', 1, 0, 1);
	await button(page, 'Discard').tap();
	await button(page, 'Practice set').waitFor();
	await button(page, 'Undo').tap();
	await expect(page.getByText('so it is the solution: 1 gate')).toBeVisible();
});

test('a double tap makes one copy for another class', async ({ page }) => {
	await page.getByRole('tab', { name: 'Exercises' }).tap();
	const copy = button(page, 'Copy for another class');
	await copy.tap({ trial: true });
	const { x, y } = await centre(copy);
	await page.touchscreen.tap(x, y);
	await page.touchscreen.tap(x, y);
	await expect(page.getByRole('heading', { level: 1 })).toHaveText('Copy of Week 4');
	await page.getByRole('main').getByRole('link', { name: 'Class', exact: true }).tap();
	await expect(link(page, /Copy of/)).toHaveCount(1);
});
