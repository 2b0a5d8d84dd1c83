import type { Page } from '@playwright/test';
import { courseLevels } from '../../src/lib/course/levels/all.generated.ts';
import { expect, test } from './support/fixtures.ts';
import { tapGate } from './support/gestures.ts';
import {
	buildSwap,
	openLevel,
	readDatabase,
	savedMark,
	verdict,
	writeDatabase
} from './support/level.ts';
import { playLevel } from './support/play-level.ts';

const coach = (page: Page) => page.getByRole('region', { name: 'Coach' });
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).tap();
const chartRow = (page: Page, title: string) =>
	page.getByRole('row').filter({ has: page.getByRole('rowheader', { name: title }) });

async function storedLog(page: Page) {
	return Object.entries(await readDatabase(page)).find(([key]) => key.endsWith('/attempts/log'));
}

/** Each stored attempt, without its time. */
async function attempts(page: Page) {
	const log = (await storedLog(page))?.[1].data ?? {};
	return Object.values(log).flatMap((list) => list.map(([, ...rest]) => rest.join(' ')));
}

/** The sum of a row of the chart, since a test may run across the end of an hour. */
async function total(page: Page, title: string) {
	const counts = await chartRow(page, title).getByRole('cell').allTextContents();
	return counts.reduce((sum, count) => sum + Number(count), 0);
}

test('the first chapter, played with right moves and long pauses, shows no mistake', async ({
	page,
	site
}) => {
	const chapter = courseLevels.filter((level) => level.chapter === 'first-steps');
	await page.clock.install();
	await page.goto(`${site.url}#/learn/${chapter[0].id}`);
	for (const level of chapter) {
		await expect(page.getByRole('heading', { level: 1 })).toHaveText(level.title);
		await expect(coach(page)).toBeVisible();
		const gates = level.worked?.placements.filter(({ locked }) => !locked) ?? [undefined];
		for (const [at, gate] of gates.entries()) {
			await page.clock.fastForward('02:00');
			const start = at === 0 ? level.start : { ...level.start, placements: [] };
			await playLevel(page, gate ? { ...level, start, worked: { placements: [gate] } } : level);
		}
		await page.getByRole('link', { name: 'Next' }).tap();
	}
	await page.goto(`${site.url}#/progress`);
	await expect(page.getByText('No mistakes on record.')).toBeVisible();
	await expect(page.getByText('No mistake stands out.')).toBeVisible();
	await expect(page.getByText(`${chapter.length} of ${courseLevels.length}`)).toBeVisible();
	expect(await attempts(page)).toEqual(chapter.map(() => 'solved'));
});

test('a mistake counts when it is asked about, and once across reloads and tabs', async ({
	page,
	context,
	site
}) => {
	await openLevel(page, site.url, 'swap');
	await buildSwap(page, 1, 2);
	await press(page, 'What is wrong?');
	await expect(coach(page)).toContainText('needs one more');
	await tapGate(page, 'CNOT', 3, 1, 0);
	await expect(verdict(page)).toContainText('1 of 4');
	await press(page, 'Hint');
	await expect.poll(() => attempts(page)).toEqual(['control-target asked']);

	await page.reload();
	const other = await context.newPage();
	await openLevel(other, site.url, 'swap');
	for (const tab of [other, page]) {
		await press(tab, 'What is wrong?');
		await expect(coach(tab)).toContainText('Control and target exchanged');
	}
	await other.close();

	await page.getByRole('link', { name: 'Back to the course map' }).tap();
	await page.getByRole('link', { name: 'My progress' }).tap();
	await expect.poll(() => total(page, 'Control and target exchanged')).toBe(1);
	expect(await attempts(page)).toEqual(['control-target asked']);
});

test('a mistake counts when it is left for another screen or a closed tab, and not on a reload', async ({
	page,
	context,
	site
}) => {
	await openLevel(page, site.url, 'read-the-table');
	await expect(coach(page)).toBeVisible();
	await tapGate(page, 'X', 1, 0);
	await expect(savedMark(page)).toBeVisible();
	await page.reload();
	await expect(coach(page)).toBeVisible();

	const other = await context.newPage();
	await openLevel(other, site.url, 'cnot');
	await expect(coach(other)).toBeVisible();
	await tapGate(other, 'CNOT', 1, 1, 0);
	await expect(verdict(other)).toContainText('1 of 4');
	expect(await attempts(page)).toEqual([]);

	await page.getByRole('link', { name: 'Back to the course map' }).tap();
	await expect.poll(() => attempts(page)).toEqual(['wrong-wire left']);
	await Promise.all([other.waitForEvent('close'), other.close({ runBeforeUnload: true })]);
	const later = await context.newPage();
	await later.goto(`${site.url}#/progress`);
	await expect.poll(() => total(later, 'Control and target exchanged')).toBe(1);
	expect(await attempts(later)).toEqual(['wrong-wire left', 'control-target left']);
});

test('My progress keeps a version 1 log out of its figures, which agree', async ({
	page,
	site
}) => {
	await openLevel(page, site.url, 'swap');
	await expect(coach(page)).toBeVisible();
	await buildSwap(page);
	await expect.poll(() => attempts(page)).toEqual(['solved']);
	const [key, record] = await storedLog(page);
	const swap = ['inverse', 'solved', 'solved'].map((outcome) => [29_000_000, outcome]);
	await writeDatabase(page, { [key]: { ...record, version: 1, data: { swap } } });

	await page.goto(`${site.url}#/learn/cnot`);
	await expect(page.getByRole('heading', { level: 1 })).not.toContainText('Swap');
	await tapGate(page, 'CNOT', 1, 1, 0);
	await expect(verdict(page)).toContainText('1 of 4');
	await press(page, 'What is wrong?');
	await expect(coach(page)).toContainText('Control and target exchanged');
	await page.goto(`${site.url}#/progress`);
	await expect(page.getByText('1 attempt from an earlier version')).toBeVisible();
	await expect(page.getByText('The inverse was built')).toBeHidden();
	await expect(page.getByText(`1 of ${courseLevels.length}`)).toBeVisible();
	expect(await total(page, 'Levels solved')).toBe(1);
});
