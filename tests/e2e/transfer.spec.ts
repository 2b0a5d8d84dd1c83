import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import jsQR from 'jsqr';
import { audit } from './support/audit.ts';
import { button, download } from './support/classroom.ts';
import { expect, goOffline, SIZES, test } from './support/fixtures.ts';
import { cell, tapGate } from './support/gestures.ts';
import { savedMark } from './support/level.ts';

const GHZ = '// My loop\nqubit[3] q;\nh q[0];\nfor int i in [0:1] { cx q[i], q[i + 1]; }';

const code = (page: Page) => page.getByRole('textbox', { name: 'OpenQASM code' });
const title = (page: Page) => page.getByRole('heading', { level: 1 });

async function openSandbox(page: Page, url: string) {
	await page.goto(`${url}#/sandbox`);
	await tapGate(page, 'X', 1, 0);
}

async function typeCode(page: Page, text: string) {
	await code(page).click();
	await page.keyboard.press('ControlOrMeta+a');
	await page.keyboard.insertText(text);
}

async function chooseExport(page: Page, tab: string, format: string) {
	await page.getByRole('dialog').getByRole('tab', { name: tab }).tap();
	await page.getByRole('radio', { name: format, exact: true }).tap();
}

function drop(page: Page, name: string, text: string) {
	return page.evaluate(
		([name, text]) => {
			const dataTransfer = new DataTransfer();
			dataTransfer.items.add(new File([text], name));
			document.body.dispatchEvent(
				new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true })
			);
		},
		[name, text]
	);
}

/** The pixels of a PNG, as the browser decodes them. */
function pixelsOf(page: Page, png: Buffer) {
	return page.evaluate(async (base64) => {
		const image = Object.assign(new Image(), { src: `data:image/png;base64,${base64}` });
		await image.decode();
		const { width, height } = image;
		const context = new OffscreenCanvas(width, height).getContext('2d')!;
		context.drawImage(image, 0, 0);
		return { width, height, data: context.getImageData(0, 0, width, height).data };
	}, png.toString('base64'));
}

test('a UTF-16 file opens as a new circuit with its text, and the old one is kept', async ({
	page,
	site
}) => {
	await openSandbox(page, site.url);
	await button(page, 'Import').tap();
	const buffer = Buffer.from(`\ufeff${GHZ.replaceAll('\n', '\r\n')}`, 'utf16le');
	await page.getByLabel('Choose a file').setInputFiles({ name: 'ghz.qasm', mimeType: '', buffer });
	await expect(page.getByRole('dialog')).toContainText('3 gates on 3 wires');
	await button(page, 'Open as a new circuit').tap();
	await expect(title(page)).toContainText('ghz');
	await expect(cell(page, 2, 3)).toHaveAccessibleName(/CNOT/);
	await expect(code(page)).toContainText('// My loop');
	await page.goBack();
	await expect(cell(page, 0, 1)).toHaveAccessibleName(/X/);
});

test('a broken drop changes nothing, and a pasted matrix is added as a gate', async ({
	page,
	context,
	site
}) => {
	await openSandbox(page, site.url);
	await drop(page, 'broken.qasm', 'qubit q;\n  oops q;');
	await expect(page.getByRole('alert')).toContainText('Line 2, column 3');
	await expect(page.locator('mark')).toHaveText('oops');
	await page.keyboard.press('Escape');
	await expect(title(page)).toContainText('Circuit 1');

	await context.grantPermissions(['clipboard-read', 'clipboard-write']);
	await page.evaluate(() => navigator.clipboard.writeText('[[0, 1], [1, 0]]'));
	await title(page).click();
	await page.keyboard.press('ControlOrMeta+v');
	await button(page, 'Add to this circuit').tap();
	await expect(cell(page, 0, 1)).toHaveAccessibleName(/X/);
	await expect(cell(page, 0, 2)).toHaveAccessibleName(/\bM\b/);
});

test('code, a table and a picture are downloaded under the circuit’s name', async ({
	page,
	site
}) => {
	await openSandbox(page, site.url);
	await button(page, 'Export').tap();
	await chooseExport(page, 'Code', 'Qiskit');
	const program = await download(page, 'Download');
	expect([program.name, String(program.buffer)]).toEqual([
		'Circuit 1.py',
		expect.stringContaining('.x(0)')
	]);

	await chooseExport(page, 'Table', 'State');
	expect(String((await download(page, 'Download')).buffer)).toContain('|100⟩,1,0,1');

	await chooseExport(page, 'Figure', 'PNG');
	const { data } = await pixelsOf(page, (await download(page, 'Download')).buffer);
	const isFlipFill = (_, at) => at % 4 === 0 && String(data.slice(at, at + 3)) === '222,230,255';
	// One 46 px box, at three times the size.
	expect(data.filter(isFlipFill).length / 138 ** 2).toBeCloseTo(0.9, 1);
});

test('the QR code holds a link that opens as a copy, once, beside unsaved work', async ({
	page,
	site
}) => {
	await openSandbox(page, site.url);
	await button(page, 'Export').tap();
	const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
	const { data, width, height } = await pixelsOf(
		page,
		await page.getByRole('img', { name: /QR/ }).screenshot()
	);
	expect(jsQR(new Uint8ClampedArray(data), width, height)?.data).toBe(link);
	await page.keyboard.press('Escape');
	await tapGate(page, 'H', 2, 0);
	await button(page, 'Examples').tap();
	await page
		.getByRole('dialog')
		.getByRole('button', { name: /^Bell pair/ })
		.tap();
	await expect(title(page)).toContainText('Bell pair');

	for (let visit = 0; visit < 2; visit++) {
		await page.goto(link);
		await expect(page).toHaveURL(/#\/sandbox\?circuit=/);
		await expect(cell(page, 0, 1)).toHaveAccessibleName(/X/);
		await expect(cell(page, 0, 2)).not.toHaveAccessibleName(/H/);
	}
	await page.goto(link.slice(0, -20));
	await expect(page.getByText(/cut short or damaged/)).toBeVisible();
	await audit(page, 'a damaged link');
	await page.goto(`${site.url}#/library`);
	await expect(page.getByRole('link', { name: /^Circuit 1/ })).toHaveText([
		'Circuit 1 (2)',
		'Circuit 1'
	]);
	await expect(page.getByRole('link', { name: 'Bell pair', exact: true })).toHaveCount(1);
});

test('a link from the first release opens', async ({ page, site }) => {
	const { hash } = new URL(readFileSync('tests/promises/samples/circuit-link-1.txt', 'utf8'));
	await page.goto(site.url + hash);
	await expect(title(page)).toContainText('Schrödinger’s sample');
});

test('code and canvas edit one circuit, and typed text outlives a reload and an edit', async ({
	page,
	site
}) => {
	await openSandbox(page, site.url);
	await button(page, 'Code').tap();
	await expect(code(page)).toContainText('x q[0];');
	await typeCode(page, GHZ);
	await expect(cell(page, 2, 3)).toHaveAccessibleName(/CNOT/);
	await expect(savedMark(page)).toBeVisible();
	await page.reload();
	await expect(code(page)).toContainText('// My loop');

	await tapGate(page, 'Z', 4, 0);
	await expect(code(page)).toContainText('z q[0];');
	await expect(code(page)).not.toContainText('My loop');
	await expect(page.getByText(/The text that you typed is kept/)).toBeVisible();
	await button(page, 'Undo').tap();
	await expect(code(page)).toContainText('// My loop');

	await button(page, 'Redo').tap();
	await expect(code(page)).not.toContainText('My loop');
	await expect(savedMark(page)).toBeVisible();
	await page.reload();
	await button(page, 'Code').tap();
	await button(page, 'Bring it back').tap();
	await expect(code(page)).toContainText('// My loop');
	await expect(cell(page, 0, 4)).not.toHaveAccessibleName(/Z/);

	await typeCode(page, `${GHZ}\noops q[0];`);
	await page.reload();
	await expect(page.locator('.cm-lintRange-error')).toHaveText('oops');
	await expect(cell(page, 2, 3)).toHaveAccessibleName(/CNOT/);
	await button(page, 'Show').tap();
	await page.keyboard.type('y');
	await button(page, 'Close the code').tap();
	await expect(cell(page, 0, 3)).toHaveAccessibleName(/Y/);
});

test('code with a typo and a cleared canvas both come back from Versions after a reload', async ({
	page,
	site
}) => {
	await openSandbox(page, site.url);
	await button(page, 'Code').tap();
	await expect(code(page)).toContainText('x q[0];');
	await typeCode(page, `oops;\n${GHZ}`);
	await button(page, 'Export').tap();
	await expect(page.getByRole('dialog')).toContainText('has not reached the canvas');
	await page.keyboard.press('Escape');
	await tapGate(page, 'Z', 2, 0);
	await button(page, 'Clear').tap();
	await expect(savedMark(page)).toBeVisible();
	await page.reload();

	const bringBack = async (cause: string) => {
		await button(page, 'Versions').tap();
		await audit(page, 'the versions');
		await page.getByRole('listitem').filter({ hasText: cause }).getByRole('button').tap();
	};
	await bringBack('Before something was removed');
	await expect(cell(page, 0, 2)).toHaveAccessibleName(/Z/);
	await bringBack('Before the canvas replaced the code');
	await expect(page.locator('.cm-lintRange-error')).toBeVisible();
	await expect(code(page)).toContainText('// My loop');
});

test.describe('offline', () => {
	test.use({ serviceWorkers: 'allow' });

	test('the code pane, Import and Export work on their first use', async ({
		page,
		context,
		site
	}) => {
		await goOffline(page, site);
		const tab = await context.newPage();
		await openSandbox(tab, site.url);
		await button(tab, 'Code').tap();
		await expect(code(tab)).toContainText('x q[0];');
		await drop(tab, 'ghz.qasm', GHZ);
		await button(tab, 'Open as a new circuit').tap();
		await expect(title(tab)).toContainText('ghz');
		await button(tab, 'Export').tap();
		await chooseExport(tab, 'Figure', 'LaTeX');
		await expect(tab.getByRole('group', { name: 'Preview' })).toContainText('\\ctrl{1}');
	});
});

for (const [size, colorScheme] of [
	['landscape', 'light'],
	['phone', 'dark']
] as const) {
	test(`every state passes the audit: ${size}, ${colorScheme}`, async ({ page, site }) => {
		await page.setViewportSize(SIZES[size]);
		await page.emulateMedia({ colorScheme });
		await openSandbox(page, site.url);
		await button(page, 'Code').tap();
		await expect(code(page)).toContainText('x q[0];');
		await expect(code(page)).toBeInViewport({ ratio: 0.9 });
		await typeCode(page, `include "stdgates.inc";\n${GHZ}\noops q;`);
		await expect(button(page, 'Show')).toBeVisible();
		await audit(page, 'the code pane');

		await button(page, 'Import').tap();
		const dialog = page.getByRole('dialog');
		for (const [text, shown] of [
			['qubit q; oops q;', 'Line 1'],
			['{"cols":[["H"],["Bloch"]]}', '1 gate'],
			['|01>', 'Textbook']
		]) {
			await dialog.getByRole('textbox').fill(text);
			await expect(dialog).toContainText(shown);
			await audit(page, `Import of ${text}`);
		}
		await page.keyboard.press('Escape');

		await button(page, 'Export').tap();
		for (const [tab, format] of [
			['Share', 'Link'],
			['Code', 'Cirq'],
			['Figure', 'SVG'],
			['Table', 'Matrix']
		]) {
			await chooseExport(page, tab, format);
			await expect(dialog.getByRole('button', { name: /^Copy( link)?$/ })).toBeVisible();
			await audit(page, `Export of ${format}`);
		}
	});
}
