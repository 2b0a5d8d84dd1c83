import type { Locator, Page } from '@playwright/test';

type Point = { x: number; y: number };

export const tool = (page: Page, name: string) =>
	page
		.getByRole('toolbar', { name: 'Gates' })
		.getByRole('button', { name: new RegExp(`^${name}(?![\\w†])`) })
		.first();

/** `step` counts from 1, as the screen does. */
export const cell = (page: Page, wire: number, step: number) =>
	page.getByRole('gridcell', { name: new RegExp(`^q${wire}, step ${step}\\b`) });

/** Taps a gate in the toolbox, then one cell for each of its wires. */
export async function tapGate(page: Page, name: string, step: number, ...wires: number[]) {
	await tool(page, name).tap();
	for (const wire of wires) await cell(page, wire, step).tap();
}

export async function centre(target: Locator | Point): Promise<Point> {
	if ('x' in target) return target;
	await target.waitFor();
	const box = (await target.boundingBox())!;
	return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/** Long enough to lift a gate from a canvas that scrolls, on a busy machine too. */
export const HOLD_MS = 800;

/** Real touch events, which the browser may cancel or turn into a scroll just as on a tablet. */
export async function touchDrag(
	page: Page,
	from: Locator | Point,
	to: Locator | Point,
	holdMs = 0
) {
	const [start, end] = [await centre(from), await centre(to)];
	// Left attached: ending any session also ends the slowdown that a benchmark has set in its own.
	const session = await page.context().newCDPSession(page);
	const touch = (type: 'touchStart' | 'touchMove' | 'touchEnd', ...touchPoints: Point[]) =>
		session.send('Input.dispatchTouchEvent', { type, touchPoints });
	await touch('touchStart', start);
	if (holdMs > 0) await page.waitForTimeout(holdMs);
	for (let part = 1; part <= 10; part++) {
		const along = (axis: 'x' | 'y') => start[axis] + ((end[axis] - start[axis]) * part) / 10;
		await touch('touchMove', { x: along('x'), y: along('y') });
	}
	await touch('touchEnd');
}

export async function mouseDrag(page: Page, from: Locator | Point, to: Locator | Point) {
	const [start, end] = [await centre(from), await centre(to)];
	await page.mouse.move(start.x, start.y);
	await page.mouse.down();
	await page.mouse.move(end.x, end.y, { steps: 8 });
	await page.mouse.up();
}
