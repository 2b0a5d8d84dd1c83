import { readFileSync } from 'node:fs';
import { layOut } from '../../src/lib/course/model/layout.ts';
import { measure } from '../../src/lib/course/model/moves.ts';
import { levelById } from '../support/course.ts';
import { expect, test } from './support/fixtures.ts';
import { openLevel, readDatabase, savedMark, verdict, writeDatabase } from './support/level.ts';

test('stars and the circuit are kept when a level’s check no longer passes it', async ({
	page,
	site
}) => {
	const { worked, start } = levelById('find-bit-flip');
	const answer = layOut([...worked!.placements, measure(0)], start);
	const released = JSON.parse(readFileSync('tests/promises/samples/database-1.json', 'utf8'));
	const swapKey = Object.keys(released).find((key) => key.endsWith('/progress/swap'))!;
	const key = swapKey.replace('swap', 'find-bit-flip');
	const { data } = released[swapKey];
	const best = { ...data.best, answer, cost: 7 };
	const record = { ...released[swapKey], id: 'find-bit-flip', data: { ...data, best } };
	await page.goto(site.url);
	await expect(savedMark(page)).toBeVisible();
	await writeDatabase(page, { ...released, [key]: record });
	await page.goto('about:blank');

	await openLevel(page, site.url, 'find-bit-flip');
	await expect(verdict(page)).toContainText('0 of 4');
	await page.goto(`${site.url}#/progress`);
	await expect(page.getByRole('main')).toContainText('Find the flip');
	expect((await readDatabase(page))[key]).toMatchObject({ data: { best } });
});
