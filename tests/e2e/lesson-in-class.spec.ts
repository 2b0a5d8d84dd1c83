import type { Browser, Page } from '@playwright/test';
import Papa from 'papaparse';
import { audit } from './support/audit.ts';
import { launchOptions } from './support/chromium.ts';
import { button, download, link, textFile } from './support/classroom.ts';
import { coverCamera, FAKE_CAMERA_ARGS, pointCameraAt } from './support/fake-camera.ts';
import { expect, test } from './support/fixtures.ts';
import { tapGate } from './support/gestures.ts';
import { buildSwap, verdict } from './support/level.ts';

const options = await launchOptions();
test.use({
	launchOptions: { ...options, args: [...options.args!, ...FAKE_CAMERA_ARGS] },
	serviceWorkers: 'allow'
});
test.beforeAll(coverCamera);

const TITLE = 'Week 3 <b>';
const INSTRUCTIONS = '<b>Work</b> alone, and do =1+1 last.';

async function tabletWithApp(browser: Browser, url: string, faults: Error[]) {
	const context = await browser.newContext();
	context.on('weberror', (event) => faults.push(event.error()));
	const page = await context.newPage();
	await page.goto(`${url}#/class`);
	await expect(page.getByText('Ready offline').first()).toBeAttached({ timeout: 60_000 });
	return page;
}

async function author(teacher: Page) {
	await button(teacher, 'New assignment').tap();
	await teacher.getByLabel('Title').fill(TITLE);
	await teacher.getByLabel('Instructions').fill(INSTRUCTIONS);
	await button(teacher, 'Course levels').tap();
	await teacher.getByLabel('Swap two qubits').check();
	await button(teacher, 'Done: 1 exercise').tap();

	await button(teacher, 'Your own exercise').tap();
	await teacher.getByRole('radio', { name: 'State' }).check();
	await teacher.getByLabel('Title').fill('Bell pair');
	await teacher.getByLabel('The state to make').fill('(|00> + |11>)/sqrt(2)');
	await teacher.getByLabel('CNOT limit').fill('0');
	await expect(teacher.getByText('It needs a solution')).toBeVisible();
	await expect(button(teacher, 'Add to assignment')).toBeDisabled();
	await teacher.getByLabel('CNOT limit').fill('1');
	await expect(teacher.getByText('The synthesizer found a solution')).toBeVisible();
	await button(teacher, 'Add to assignment').tap();
	await link(teacher, 'Next: give out').tap();
}

/** Solves the Bell pair, after whatever was built for the swap, and hands both in. */
async function finishAndHandIn(student: Page, name: string, solved: number) {
	await link(student, 'Back to the assignment').tap();
	await link(student, /Bell pair/).tap();
	await tapGate(student, 'H', 1, 0);
	await tapGate(student, 'CNOT', 2, 0, 1);
	await expect(student.getByRole('status')).toContainText('1 of 1');
	await link(student, 'Back to the assignment').tap();
	await link(student, 'Hand in').tap();
	await expect(student.getByText(`You have solved ${solved} of 2`)).toBeVisible();
	await expect(student.getByRole('grid')).toHaveCount(2);
	await student.getByLabel('Your name').fill(name);
	await button(student, 'Next: send it').tap();
}

test('a teacher and two students go through a lesson with no network', async ({
	browser,
	site
}) => {
	test.slow();
	const faults: Error[] = [];
	const [teacher, zoe, ben] = [
		await tabletWithApp(browser, site.url, faults),
		await tabletWithApp(browser, site.url, faults),
		await tabletWithApp(browser, site.url, faults)
	];
	await site.stop();
	for (const page of [teacher, zoe, ben]) {
		await page.context().setOffline(true);
		await page.reload();
	}

	await test.step('the teacher sets the work', () => author(teacher));

	await test.step('Zoë scans it, and solves both exercises', async () => {
		await pointCameraAt(teacher);
		await button(zoe, 'Scan a code').tap();
		await expect(zoe.getByRole('heading', { level: 1 })).toHaveText(TITLE);
		await expect(zoe.getByText(INSTRUCTIONS)).toBeVisible();
		await link(zoe, 'Start').tap();
		await buildSwap(zoe);
		await expect(verdict(zoe)).toContainText('4 of 4');
		await finishAndHandIn(zoe, 'Zoë', 2);
	});

	await test.step('Ben pastes its link, and turns a CNOT the wrong way', async () => {
		await ben.getByLabel('Or paste').fill(await teacher.getByLabel('Link').inputValue());
		await button(ben, 'Open').tap();
		await link(ben, 'Start').tap();
		for (const step of [1, 2, 3]) await tapGate(ben, 'CNOT', step, 0, 1);
		await expect(verdict(ben)).toContainText('1 of 4');
		await finishAndHandIn(ben, 'Ben', 1);
	});

	await test.step('the teacher scans Zoë’s cycle of codes', async () => {
		await link(teacher, 'Next: collect').tap();
		await button(teacher, 'Add a class list').tap();
		const list = 'Physics 10B;\r\nFirst name;Last name\r\nZoë;Müller\r\nBen;Okafor\r\n=1+1;\r\n';
		await teacher
			.getByLabel('Open a CSV file')
			.setInputFiles({ ...textFile('10B.csv', ''), buffer: Buffer.from(list, 'latin1') });
		await expect(teacher.getByText('3 names.')).toBeVisible();
		await expect(teacher.getByLabel('read the file as')).toHaveValue('windows-1252');
		await button(teacher, 'Save list').tap();
		expect(await pointCameraAt(zoe)).toBeGreaterThan(1);
		await button(teacher, 'Scan hand-ins').tap();
		await expect(teacher.getByRole('main').getByText('Zoë handed in.')).toBeVisible();
		await audit(teacher, 'the scanner');
		await button(teacher, 'Stop scanning').tap();
	});

	await test.step('Ben’s file, edited to claim a solution, loads from among bad ones', async () => {
		const file = JSON.parse(String((await download(ben, 'Save file')).buffer));
		Object.assign(file.data.work[0], { solved: true, attempts: [[29_000_000, 'solved']] });
		const text = JSON.stringify(file);
		await teacher
			.getByLabel('Open or drop files')
			.setInputFiles([
				textFile('cut.json', text.slice(0, 200)),
				textFile('newer.json', JSON.stringify({ ...file, version: file.version + 1 })),
				textFile('other.json', text.replace(file.data.assignment, 'other')),
				textFile('ben.json', text),
				textFile('ben again.json', text)
			]);
		for (const message of [
			'2 of 5 loaded',
			/cut.json.*cut off/,
			/newer.json.*newer version/,
			/other.json.*another assignment/
		]) {
			await expect(teacher.getByRole('main').getByText(message)).toBeVisible();
		}
		await expect(teacher.getByRole('heading', { name: '0 of 3 handed in' })).toBeVisible();
		await audit(teacher, 'the names to confirm');
		await button(teacher, 'Confirm 2 suggestions').tap();
		await expect(teacher.getByRole('heading', { name: '2 of 3 handed in' })).toBeVisible();
		await expect(teacher.getByRole('list', { name: 'Missing' })).toHaveText('=1+1');
	});

	await test.step('the report and its CSV have the marks and the mistake', async () => {
		await link(teacher, 'See the report').tap();
		const marksOf = (name: string) =>
			teacher.getByRole('row', { name }).getByRole('button', { name: ':' });
		await expect(marksOf('Zoë Müller').and(teacher.getByLabel(': Solved'))).toHaveCount(2);
		await expect(teacher.getByText('Control and target exchanged (1)')).toBeVisible();
		await marksOf('Ben Okafor').first().tap();
		const dialog = teacher.getByRole('dialog');
		await expect(dialog).toContainText('Not solved Control and target exchanged');
		await expect(dialog).toContainText('The attempt record says “solved”');
		await expect(dialog.getByRole('gridcell', { name: /^q0, step 3.*CNOT/ })).toBeVisible();
		await teacher.keyboard.press('Escape');

		const csv = String((await download(teacher, 'Export CSV')).buffer);
		expect(Papa.parse(csv, { header: true, skipEmptyLines: true }).data).toMatchObject([
			{ Student: "'=1+1", 'Handed in': 'Missing' },
			{
				Student: 'Ben Okafor',
				Solved: '1',
				'1. Swap two qubits': 'Not solved',
				'1. Swap two qubits: mistake': 'Control and target exchanged',
				'2. Bell pair': 'Solved'
			},
			{ Student: 'Zoë Müller', Solved: '2', '1. Swap two qubits: rows right': '4 of 4' }
		]);
	});

	expect(faults).toEqual([]);
	await Promise.all([teacher, zoe, ben].map((page) => page.context().close()));
});
