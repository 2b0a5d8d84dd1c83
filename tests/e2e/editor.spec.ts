import type { Page } from '@playwright/test';
import { audit } from './support/audit.ts';
import { expect, SIZES, test } from './support/fixtures.ts';
import { cell, centre, HOLD_MS, mouseDrag, tapGate, tool, touchDrag } from './support/gestures.ts';
import { buildSwap, openLevel, verdict } from './support/level.ts';
import { brickCircuit, openInSandbox } from './support/long-circuit.ts';

const gatesOn = (page: Page) =>
	page
		.getByRole('gridcell')
		.evaluateAll((cells) =>
			cells.map(({ ariaLabel }) => ariaLabel).filter((name) => !name?.includes('empty'))
		);

async function penDrag(page: Page, from, to) {
	const session = await page.context().newCDPSession(page);
	const [start, end] = [await centre(from), await centre(to)];
	const pen = { button: 'left', pointerType: 'pen', clickCount: 1 } as const;
	await session.send('Input.dispatchMouseEvent', { type: 'mousePressed', ...start, ...pen });
	await session.send('Input.dispatchMouseEvent', { type: 'mouseMoved', ...end, ...pen });
	await session.send('Input.dispatchMouseEvent', { type: 'mouseReleased', ...end, ...pen });
}

for (const [device, drag] of Object.entries({
	finger: touchDrag,
	mouse: mouseDrag,
	pen: penDrag
})) {
	test(`SWAP is solved by dragging with a ${device}`, async ({ page, site }) => {
		await openLevel(page, site.url, 'swap');
		for (const [step, wire] of [0, 1, 0].entries())
			await drag(page, tool(page, 'CNOT'), cell(page, wire, step + 1));
		await expect(verdict(page)).toContainText('4 of 4 rows match');
	});

	test(`a ${device} moves a gate, and drags it off to remove it`, async ({ page, site }) => {
		await openLevel(page, site.url, 'swap');
		await buildSwap(page, 1, 1);
		await drag(page, cell(page, 0, 1), cell(page, 0, 3));
		await drag(page, cell(page, 0, 3), cell(page, 1, 3));
		await expect(cell(page, 0, 3)).toHaveAccessibleName(/control q1 and target q0/);
		await drag(page, cell(page, 0, 3), page.getByRole('heading', { level: 1 }));
		await expect.poll(() => gatesOn(page)).toEqual([]);
		const message = page.locator('.toast', { hasText: 'Removed CNOT' });
		await message.getByRole('button', { name: 'Undo' }).tap();
		await expect(cell(page, 0, 3)).toHaveAccessibleName(/CNOT/);
	});
}

test('SWAP is solved by keyboard alone', async ({ page, site }) => {
	await openLevel(page, site.url, 'swap');
	const pressUntil = (key, target) =>
		expect(async () => {
			await page.keyboard.press(key);
			await expect(target).toBeFocused({ timeout: 1 });
		}).toPass({ intervals: [0] });
	await pressUntil('Tab', page.getByRole('toolbar', { name: 'Gates' }).locator('[tabindex="0"]'));
	await pressUntil('ArrowRight', tool(page, 'CNOT'));
	const keys = [
		'Enter Tab Enter ArrowDown Enter',
		'Shift+Tab Enter Tab ArrowRight Enter ArrowUp Enter',
		'Shift+Tab Enter Tab ArrowRight Enter ArrowDown Enter'
	];
	for (const key of keys.join(' ').split(' ')) await page.keyboard.press(key);
	await expect(verdict(page)).toContainText('4 of 4 rows match');
});

test('a drop in a wrong place, or a cancelled drag, changes nothing', async ({ page, site }) => {
	await openLevel(page, site.url, 'swap');
	await buildSwap(page, 1, 1);
	const before = await gatesOn(page);
	await touchDrag(page, tool(page, 'CNOT'), verdict(page));
	await mouseDrag(page, tool(page, 'CNOT'), page.getByRole('heading', { level: 1 }));
	await cell(page, 0, 1).hover();
	await page.mouse.down();
	await page.mouse.move(5, 700, { steps: 4 });
	await expect(page.getByText('Let go to remove')).toBeVisible();
	await page.keyboard.press('Escape');
	await page.mouse.up();
	expect(await gatesOn(page)).toEqual(before);
	await page.getByRole('button', { name: 'Undo' }).tap();
	expect(await gatesOn(page)).toEqual([]);
});

test('an angle is typed or turned, and a bad one leaves the gate as it was', async ({
	page,
	site
}) => {
	await openLevel(page, site.url, 'z');
	await tapGate(page, 'Rz', 1, 0);
	const field = page.getByRole('textbox', { name: 'Angle' });
	await field.fill('pi//4');
	await field.press('Enter');
	await expect(field).toHaveAccessibleDescription(/expected a number/);
	await expect(cell(page, 0, 1)).toHaveAccessibleName(/Rz\(π\/2\)/);
	await field.fill('45°');
	await field.press('Enter');
	await expect(cell(page, 0, 1)).toHaveAccessibleName(/Rz\(π\/4\)/);

	const hub = await centre(page.getByRole('slider', { name: /dial/ }));
	await touchDrag(page, { x: hub.x, y: hub.y - 15 }, { x: hub.x - 70, y: hub.y - 4 });
	await expect(field).toHaveValue('π');
	await expect(verdict(page)).toContainText('2 of 2 rows match');
	await page.getByRole('button', { name: 'Undo' }).tap();
	await expect(cell(page, 0, 1)).toHaveAccessibleName(/Rz\(π\/4\)/);
});

for (const [name, size] of Object.entries(SIZES)) {
	test(`taking, placing and selecting a gate move no cell (${name})`, async ({ page, site }) => {
		await page.setViewportSize(size);
		await openLevel(page, site.url, 'z');
		await cell(page, 0, 1).scrollIntoViewIfNeeded();
		const box = await cell(page, 0, 1).boundingBox();
		for (const target of [tool(page, 'Rz'), cell(page, 0, 1), cell(page, 0, 2), cell(page, 0, 1)]) {
			await target.tap();
			expect(await cell(page, 0, 1).boundingBox()).toEqual(box);
		}
	});
}

test('on a phone the circuit grows, and a swipe over empty canvas scrolls it', async ({
	page,
	site
}) => {
	await page.setViewportSize(SIZES.phone);
	await page.emulateMedia({ reducedMotion: 'reduce' });
	await openLevel(page, site.url, 'swap');
	for (let step = 1; step <= 12; step++) await tapGate(page, 'CNOT', step, 0, 1);
	await expect(cell(page, 0, 13)).toBeInViewport();
	const before = await gatesOn(page);
	const from = await centre(cell(page, 0, 13));
	await touchDrag(page, from, { x: from.x - 150, y: from.y });
	await expect.poll(async () => (await centre(cell(page, 0, 13))).x).toBeLessThan(from.x - 50);
	expect(await gatesOn(page)).toEqual(before);
});

test('where the canvas scrolls, a swipe from a gate scrolls, and only a hold lifts it', async ({
	page,
	site
}) => {
	await openInSandbox(page, site.url, brickCircuit(12, 150));
	const gate = cell(page, 3, 3);
	const name = await gate.getAttribute('aria-label');
	expect(name).not.toContain('empty');
	const from = await centre(gate);
	const off = { x: from.x, y: 5 };

	await touchDrag(page, from, off, HOLD_MS);
	await expect(gate).toHaveAccessibleName(/empty/);
	await page.locator('.toast').getByRole('button', { name: 'Undo' }).tap();
	await expect(gate).toHaveAccessibleName(name!);
	expect(await centre(gate)).toEqual(from);

	await touchDrag(page, from, off);
	await expect.poll(async () => (await centre(gate)).y).toBeLessThan(from.y - 50);
	await expect(gate).toHaveAccessibleName(name!);
});

test('on a long page, a swipe up from a gate or the toolbox scrolls it, and removes nothing', async ({
	page,
	site
}) => {
	await openLevel(page, site.url, 'full-adder');
	await tapGate(page, 'CNOT', 1, 2, 3);
	await touchDrag(page, cell(page, 2, 1), cell(page, 2, 3));
	await touchDrag(page, cell(page, 2, 3), cell(page, 1, 3), HOLD_MS);
	await expect(cell(page, 1, 3)).toHaveAccessibleName(/control q1 and target q3/);
	const before = await gatesOn(page);
	for (const start of [cell(page, 1, 3), tool(page, 'CNOT')]) {
		await expect(async () => {
			await page.evaluate(() => scrollTo(0, 0));
			await page.waitForTimeout(200);
			expect(await page.evaluate(() => scrollY)).toBe(0);
		}).toPass();
		const from = await centre(start);
		await touchDrag(page, from, { x: from.x, y: 5 });
		await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
		expect(await gatesOn(page)).toEqual(before);
	}
});

test('a long label gets a wider column, which the cells and drops follow', async ({
	page,
	site
}) => {
	const placements = [
		{ step: 0, gate: 'u', qubits: [0], params: [0.123, 1.234, -2.345] },
		{ step: 1, gate: 't', qubits: [0], inverse: true, repeat: 3 }
	];
	await openInSandbox(page, site.url, { numQubits: 2, numClbits: 0, placements });
	const [angles, wide] = [page.locator('.gate small'), (await cell(page, 0, 1).boundingBox())!];
	const text = (await angles.boundingBox())!;
	expect(await angles.evaluate((line) => line.scrollWidth <= line.clientWidth)).toBe(true);
	expect(text.x).toBeGreaterThan(wide.x);
	expect(text.x + text.width).toBeLessThan(wide.x + wide.width);
	const gap = await page.locator('.gate sup').evaluate((mark) => {
		const name = new Range();
		name.selectNode(mark.parentNode!.firstChild!);
		return mark.getBoundingClientRect().left - name.getBoundingClientRect().right;
	});
	expect(gap).toBeGreaterThanOrEqual(1.5);
	await touchDrag(page, tool(page, 'H'), cell(page, 1, 3));
	await expect(cell(page, 1, 3)).toHaveAccessibleName('q1, step 3, H');
});

test('of 10,000 gates only those in sight are drawn, and any can be reached and edited', async ({
	page,
	site
}) => {
	await openInSandbox(page, site.url, brickCircuit(40, 10_000));
	// The notice that 40 wires cannot be simulated moves the canvas down.
	await page.getByRole('alert').filter({ hasText: '24' }).waitFor();
	expect(await page.getByRole('gridcell').count()).toBeLessThan(400);
	await touchDrag(page, tool(page, 'H'), cell(page, 1, 3));
	await expect(cell(page, 1, 3)).toHaveAccessibleName('q1, step 3, H');
	await expect(cell(page, 1, 4)).toHaveAccessibleName(/Ry/);

	await cell(page, 0, 1).click();
	for (const key of ['End', ...Array(39).fill('ArrowDown'), 'x', 'Enter'])
		await page.keyboard.press(key);
	const focused = page.locator(':focus');
	await expect(focused).toHaveAccessibleName(/^q39, step 3\d\d, X/);
	await expect(focused).toBeInViewport();
	await expect(page.locator('.gate.selected')).toBeInViewport();
	expect(await page.locator('.gate').count()).toBeLessThan(200);
	await audit(page, 'a large circuit');
});

test('every dialog of the editor and the library is accessible on a phone', async ({
	page,
	site
}) => {
	await page.setViewportSize(SIZES.phone);
	await page.emulateMedia({ colorScheme: 'dark', reducedMotion: 'reduce' });
	await page.goto(`${site.url}#/sandbox?new`);
	const visit = async (name: string | RegExp) => {
		await page.getByRole('button', { name, exact: true }).tap();
		await expect(page.getByRole('dialog')).toBeVisible();
		await audit(page, String(name));
		await page.getByRole('button', { name: 'Close' }).tap();
	};
	for (const name of ['Keys', 'More gates', /^Wire q0/]) await visit(name);
	await tapGate(page, 'Measure', 1, 2);
	await visit('Bit');
	await tapGate(page, 'U', 2, 0);
	for (const name of ['Condition', 'Controls', 'Modify', 'Definition', 'About']) await visit(name);
	await cell(page, 0, 2).press('Control+g');
	await page.getByRole('textbox', { name: 'Name' }).fill('Mine');
	await page.keyboard.press('Enter');
	await page.getByRole('link', { name: 'Library' }).tap();
	for (const name of ['Edit Mine', 'Rename Mine', 'New state', 'Import']) await visit(name);
	await audit(page, 'the library');
});
