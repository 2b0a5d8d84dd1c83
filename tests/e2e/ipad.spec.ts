// An iPad is mocked here, by `navigator.standalone` and the share sheet.
import { readFileSync } from 'node:fs';
import { button } from './support/classroom.ts';
import { expect, test } from './support/fixtures.ts';

const pretend = (standalone: boolean) => `
	navigator.standalone = ${standalone};
	navigator.canShare = () => true;
	navigator.share = async ({ files }) => void (window.shared = await files[0].text());
	if (navigator.clipboard) navigator.clipboard.writeText = async (text) => void (window.copied = text);
`;
const sample = (name: string) =>
	/#\S+/.exec(readFileSync(`tests/promises/samples/${name}`, 'utf8'))[0];

test('every kind of link that opens in Safari can be copied, and pasted into the app', async ({
	context,
	site,
	browser
}) => {
	const installed = await browser.newContext();
	await installed.addInitScript(pretend(true));
	const app = await installed.newPage();
	await app.goto(site.url);
	await context.addInitScript(pretend(false));

	for (const [route, landing] of [
		[sample('assignment-link-1.txt'), /#\/class\/work\//],
		[sample('circuit-link-1.txt'), /#\/sandbox\?circuit=/],
		['#/learn/swap', /#\/learn\/swap$/]
	]) {
		const safari = await context.newPage();
		await safari.goto(site.url + route);
		await expect(safari).toHaveURL(landing);
		await button(safari, 'Copy link for the app').tap();
		await expect(safari.getByRole('alert')).toContainText('tap the link button');
		const copied = await safari.evaluate('copied');
		expect(copied).toBe(site.url + route);
		await safari.close();

		await button(app, 'Open a link').tap();
		await app.getByLabel('Paste a Gatewright link').fill(`For Monday: ${copied}`);
		await button(app, 'Open').tap();
		await expect(app).toHaveURL(landing);
		await expect(button(app, 'Copy link for the app')).toHaveCount(0);
	}
	await installed.close();
});

test('a Home Screen app saves a backup through the share sheet', async ({ page, site }) => {
	await page.addInitScript(pretend(true));
	await page.goto(`${site.url}#/settings`);
	await button(page, 'Back up Guest').tap();
	await expect.poll(() => page.evaluate('window.shared')).toContain('gatewright/backup');
});
