// The main thread's tasks while a finger drags on a 20-qubit circuit, and while 10,000 gates scroll.
// Each is set beside the same gesture on a small circuit. Times come from Chromium's own trace:
// "busy" is the thread's CPU time, which other programs on the machine disturb less than wall time.
import { chromium, type Page } from '@playwright/test';
import { launchOptions } from '../e2e/support/chromium.ts';
import { cell, centre, HOLD_MS, tool, touchDrag } from '../e2e/support/gestures.ts';
import { brickCircuit, openInSandbox } from '../e2e/support/long-circuit.ts';
import { serveSite } from '../e2e/support/site.ts';

const SLOWDOWN = 4;
const LONG_TASK_MS = 50;
const DRAGS = 10;
const SCROLL_FRAMES = 200;
/** A brisk swipe: 1,200 px a second. */
const SCROLL_PX_PER_FRAME = 20;

const site = await serveSite();
const browser = await chromium.launch(await launchOptions());

async function tasksDuring(page: Page, gesture: () => Promise<unknown>) {
	const devtools = await page.context().newCDPSession(page);
	await devtools.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
	await browser.startTracing(page, { categories: ['disabled-by-default-devtools.timeline'] });
	await gesture();
	const { traceEvents } = JSON.parse(String(await browser.stopTracing()));
	const mainThreads = traceEvents.filter(({ args }) => args?.name === 'CrRendererMain');
	return traceEvents
		.filter(({ name, tdur }) => name === 'RunTask' && tdur)
		.filter((task) => mainThreads.some(({ pid, tid }) => pid === task.pid && tid === task.tid))
		.map(({ dur, tdur }) => ({ wall: dur / 1000, busy: tdur / 1000 }));
}

/** Finds its targets first, as looking them up also takes the main thread's time. */
async function dragging(page: Page) {
	const [hadamard, near, far] = await Promise.all(
		[tool(page, 'H'), cell(page, 0, 3), cell(page, 2, 5)].map(centre)
	);
	return async () => {
		for (let drag = 0; drag < DRAGS; drag++) {
			await (drag % 2 === 0
				? touchDrag(page, hadamard, near)
				: touchDrag(page, near, far, HOLD_MS));
			await page.waitForTimeout(1500);
		}
	};
}

async function scrolling(page: Page) {
	return () =>
		page.evaluate(`(async () => {
			const canvas = document.querySelector('[role=grid]').closest('.canvas');
			for (let frame = 0; frame < ${SCROLL_FRAMES}; frame++) {
				canvas.scrollLeft += ${SCROLL_PX_PER_FRAME};
				await new Promise(requestAnimationFrame);
			}
		})()`);
}

async function measure(prepare: typeof dragging, numQubits: number, numGates: number) {
	const page = await browser.newPage({
		viewport: { width: 1180, height: 820 },
		hasTouch: true,
		serviceWorkers: 'block'
	});
	await openInSandbox(page, site.url, brickCircuit(numQubits, numGates));
	await page.getByRole('img', { name: /q0/ }).first().waitFor({ timeout: 300_000 });
	const tasks = await tasksDuring(page, await prepare(page));
	await page.close();
	const longest = (time: 'busy' | 'wall') =>
		Math.max(...tasks.map((task) => task[time])).toFixed(0);
	const total = tasks.reduce((sum, { busy }) => sum + busy, 0);
	const long = tasks.filter(({ busy }) => busy > LONG_TASK_MS).length;
	console.log(
		`  ${numQubits} qubits, ${numGates} gates: longest task ${longest('busy')} ms busy (${longest('wall')} ms wall), ` +
			`${long} over ${LONG_TASK_MS} ms, ${total.toFixed(0)} ms in all`
	);
	return total;
}

async function compare(
	title: string,
	prepare: typeof dragging,
	small: [number, number],
	large: [number, number]
) {
	console.log(`${title}, main thread slowed ${SLOWDOWN}×`);
	const peer = await measure(prepare, ...small);
	console.log(
		`  ${((await measure(prepare, ...large)) / peer).toFixed(2)}× the work of the small circuit`
	);
}

await compare(
	`${DRAGS} touch drags, each with its drop and new results`,
	dragging,
	[3, 20],
	[20, 200]
);
await compare(`${SCROLL_FRAMES} frames of scrolling`, scrolling, [8, 500], [8, 10_000]);
await browser.close();
await site.stop();
