import type { Page } from '@playwright/test';
import { audit } from './support/audit.ts';
import { button, link } from './support/classroom.ts';
import { expect, SIZES, test } from './support/fixtures.ts';
import { cell, HOLD_MS, tapGate, touchDrag } from './support/gestures.ts';
import { savedMark } from './support/level.ts';
import { openExample, results, showDisplay, sphere } from './support/sandbox.ts';

const dialog = (page: Page) => page.getByRole('dialog');
const actions = (page: Page) => page.getByRole('group', { name: 'Actions' });
const cards = (page: Page) => page.getByRole('main').getByRole('listitem').getByRole('heading');

async function expectChances(page: Page, chances: Record<string, string>) {
	for (const [bits, chance] of Object.entries(chances))
		await expect(results(page).getByRole('row', { name: `|${bits}⟩` })).toContainText(chance);
}

async function type(page: Page, name: string, text: string) {
	await dialog(page).getByRole('textbox', { name }).fill(text);
	await page.keyboard.press('Enter');
}

async function press(page: Page, ...keys: string[]) {
	for (const key of keys) await page.keyboard.press(key);
}

/** Builds H and CNOT on q0 and q1, and selects the two by their corners. */
async function selectBellPair(page: Page) {
	await tapGate(page, 'H', 1, 0);
	await tapGate(page, 'CNOT', 2, 0, 1);
	await button(page, 'Select').tap();
	await cell(page, 0, 1).tap();
	await cell(page, 1, 2).tap();
	await expect(actions(page)).toContainText('2 gates selected');
}

async function groupAs(page: Page, name: string) {
	await button(page, 'Group').tap();
	await type(page, 'Name', name);
	await expect(cell(page, 0, 1)).toHaveAccessibleName(new RegExp(name));
}

for (const size of ['portrait', 'phone'] as const) {
	test.describe(size, () => {
		test.use({ viewport: SIZES[size], colorScheme: size === 'phone' ? 'dark' : 'light' });
		test.beforeEach(({ page, site }) => page.goto(`${site.url}#/sandbox`));

		test('a range is copied, pasted and grouped by touch, and the group is opened up', async ({
			page
		}) => {
			await selectBellPair(page);
			await button(page, 'Copy').tap();
			await expect(button(page, 'Copied')).toBeVisible();
			await groupAs(page, 'Bell');
			await expectChances(page, { '000': '50%', '110': '50%' });
			await button(page, 'Paste').tap();
			await cell(page, 1, 2).tap();
			// H q1 and CNOT q1→q2 turn (|000⟩ + |110⟩)/√2 into (|000⟩ + |011⟩ + |100⟩ − |111⟩)/2.
			const quarters = { '000': '25%', '011': '25%', '100': '25%', '111': '25%' };
			await expectChances(page, quarters);

			await cell(page, 0, 1).tap();
			await button(page, 'Definition').tap();
			await expect(dialog(page)).toContainText('2 gates.');
			await audit(page, 'a definition');
			await button(page, 'Replace by these gates').tap();
			await expect(cell(page, 0, 1)).toHaveAccessibleName(/H/);
			await expect(cell(page, 0, 2)).toHaveAccessibleName(/CNOT/);
			await expectChances(page, quarters);
		});

		test('a gate is inverted, raised to a power, repeated and given an open control', async ({
			page
		}) => {
			await tapGate(page, 'X', 1, 1);
			await button(page, 'Modify').tap();
			await type(page, 'Power', '1/2');
			await button(page, 'Done').tap();
			await expect(sphere(page, 1)).toHaveAccessibleName(/\|−i⟩/);

			await button(page, 'Modify').tap();
			await dialog(page).getByRole('checkbox', { name: 'Inverse' }).tap();
			await expect(sphere(page, 1)).toHaveAccessibleName(/\|\+?i⟩/);
			await type(page, 'Repeat', '2.5');
			await expect(dialog(page).getByRole('alert')).toContainText('whole number');
			await audit(page, 'Modify, with a bad count');
			// Done takes what was typed, with no Enter. A half turn from |0⟩ is |1⟩.
			await dialog(page).getByRole('textbox', { name: 'Repeat' }).fill('2');
			await button(page, 'Done').tap();
			await expect(dialog(page)).toBeHidden();
			await expectChances(page, { '010': '100%' });

			const control = (wire: number, name: string) =>
				page.getByRole('radiogroup', { name: `Control on q${wire}` }).getByRole('radio', { name });
			await button(page, 'Controls').tap();
			await control(0, 'Filled').tap();
			await expectChances(page, { '000': '100%' });
			await control(0, 'Open').tap();
			await control(2, 'Open').tap();
			await audit(page, 'Controls');
			await button(page, 'Done').tap();
			await expectChances(page, { '010': '100%' });
			await button(page, 'Definition').tap();
			await button(page, 'Replace by these gates').tap();
			await expect(cell(page, 1, 1)).not.toHaveAccessibleName(/open/);
			await expectChances(page, { '010': '100%' });
		});

		test('a state is normalized and prepared, and a matrix acts on it', async ({ page }) => {
			const text = dialog(page).locator('textarea');
			await button(page, 'More gates').tap();
			await button(page, /^New state/).tap();
			await text.fill('3|00> + 4|11>');
			await button(page, 'Save gate').tap();
			await button(page, 'Normalize').waitFor();
			await audit(page, 'a state that is not normalized');
			await button(page, 'Normalize').tap();
			await cell(page, 0, 1).tap();
			await cell(page, 1, 1).tap();
			await expectChances(page, { '000': '36%', '110': '64%' });

			await button(page, 'More gates').tap();
			await button(page, /^New matrix/).tap();
			// Adds one: 00 → 01, and 11 → 00.
			await text.fill('0 0 0 1\n1 0 0 0\n0 1 0 0\n0 0 1 0');
			await button(page, 'Save gate').tap();
			await cell(page, 0, 2).tap();
			await cell(page, 1, 2).tap();
			await expectChances(page, { '010': '36%', '000': '64%' });
			await button(page, 'Definition').tap();
			await button(page, 'Replace by these gates').tap();
			await expect(cell(page, 0, 2)).not.toHaveAccessibleName(/\bM\b/);
			await expectChances(page, { '010': '36%', '000': '64%' });
		});

		test('the library’s changes to a circuit and its gate leave the circuit working', async ({
			page
		}) => {
			await selectBellPair(page);
			await groupAs(page, 'Bell');
			await expect(savedMark(page)).toBeAttached();
			await link(page, 'Library').tap();
			await button(page, 'Rename Circuit 1').tap();
			await type(page, 'Name', 'Schrödinger');
			await button(page, 'Duplicate Schrödinger').tap();
			await expect(cards(page)).toHaveText(['Schrödinger copy', 'Schrödinger', 'Bell']);
			await page.getByRole('searchbox').fill('schrodinger copy');
			await expect(cards(page)).toHaveText(['Schrödinger copy']);
			await button(page, 'Delete Schrödinger copy').tap();
			await expect(cards(page)).toHaveCount(0);
			await button(page, 'Undo').tap();
			await page.getByRole('searchbox').clear();
			await expect(cards(page)).toHaveCount(3);

			// With its H after the CNOT and on q1, the gate makes |0⟩|+⟩.
			await button(page, 'Edit Bell').tap();
			await touchDrag(page, cell(page, 0, 1), cell(page, 1, 3), HOLD_MS);
			await expect(cell(page, 1, 3)).toHaveAccessibleName(/\bH\b/);
			await audit(page, 'the editor of a gate');
			await button(page, 'Done').tap();
			await link(page, 'Schrödinger').tap();
			await expectChances(page, { '000': '50%', '110': '50%' });
			await button(page, 'More gates').tap();
			await expect(dialog(page)).toContainText(/Only in this circuit\s*Bell/);
			await button(page, 'Close').tap();
			await button(page, 'New').tap();
			await button(page, 'More gates').tap();
			await dialog(page).getByRole('button', { name: 'Bell' }).tap();
			await cell(page, 0, 1).tap();
			await cell(page, 1, 1).tap();
			await expectChances(page, { '000': '50%', '010': '50%' });

			await link(page, 'Library').tap();
			await button(page, 'Delete Bell').tap();
			await link(page, 'Schrödinger').tap();
			await cell(page, 0, 1).waitFor();
			await page.reload();
			await expect(cell(page, 0, 1)).toHaveAccessibleName(/Bell/);
			await expectChances(page, { '000': '50%', '110': '50%' });
		});
	});
}

test('a range is copied, cut, pasted and grouped by keyboard', async ({ page, site }) => {
	await page.goto(`${site.url}#/sandbox`);
	await cell(page, 0, 1).focus();
	await press(page, 'h', 'Enter', 'ArrowRight', 's', 'Enter', 'Home', 'Shift+ArrowRight');
	await expect(actions(page)).toContainText('2 gates selected');
	await press(page, 'Control+c', 'Home', 'ArrowDown', 'Control+v');
	await expect(sphere(page, 1)).toHaveAccessibleName(/\|\+?i⟩/);
	await press(page, 'Control+x', 'ArrowDown', 'Control+v');
	await expect(sphere(page, 1)).toHaveAccessibleName(/\|0⟩/);
	await expect(sphere(page, 2)).toHaveAccessibleName(/\|\+?i⟩/);

	// A new range starts at the cell that was tapped, not where the last one did.
	await press(page, 'Shift+ArrowRight');
	await cell(page, 0, 1).tap();
	await press(page, 'Shift+ArrowRight');
	await expect(actions(page)).toContainText('2 gates selected');
	await press(page, 'Control+g');
	await type(page, 'Name', 'Turn');
	await expect(cell(page, 0, 1)).toHaveAccessibleName(/Turn/);
	await expect(cell(page, 0, 1)).toBeFocused();
	await expect(sphere(page, 0)).toHaveAccessibleName(/\|\+?i⟩/);
});

test('a tablet shows the step slider of 20 wires, and all of three spheres', async ({
	page,
	site
}) => {
	await page.goto(`${site.url}#/sandbox`);
	await openExample(page, 'Teleportation');
	await showDisplay(page, 'Bloch');
	await expect(results(page).getByText('A short arrow')).toBeInViewport({ ratio: 1 });
	await openExample(page, 'GHZ on 20 qubits');
	await expect(page.getByRole('slider', { name: 'Step shown' })).toBeInViewport({ ratio: 1 });
});

test('a phone shows the whole name of an example', async ({ page, site }) => {
	await page.setViewportSize(SIZES.phone);
	await page.goto(`${site.url}#/sandbox`);
	await openExample(page, 'Fourier transform');
	const name = page.getByRole('heading', { level: 1 }).getByText('Fourier transform');
	const isCut = (text: Element) =>
		text.scrollWidth > text.clientWidth || text.scrollHeight > text.clientHeight + 2;
	expect(await name.evaluate(isCut)).toBe(false);
});

test('on a phone, Paste brings its prompt into view', async ({ page, site }) => {
	await page.setViewportSize(SIZES.phone);
	await page.goto(`${site.url}#/sandbox`);
	await tapGate(page, 'H', 1, 0);
	await button(page, 'Copy').tap();
	for (let added = 0; added < 5; added++) await button(page, 'Add wire').tap();
	await button(page, 'Paste').tap();
	await expect(page.getByRole('group', { name: 'Actions' }).getByText(/top left/)).toBeInViewport();
});
