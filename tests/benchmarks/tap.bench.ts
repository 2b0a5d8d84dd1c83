// The main thread's CPU time for one tap on a level, as a ratio to a tap on a bare page.
// The two pages take turns in one browser, so whatever else the machine does weighs on both.
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium, type Page } from '@playwright/test';
import { launchOptions } from '../e2e/support/chromium.ts';
import { cell, centre, tapGate, tool } from '../e2e/support/gestures.ts';
import { serveSite } from '../e2e/support/site.ts';

const WARM_UP_ROUNDS = 5;
const ROUNDS = 20;
const PRESS_MS = 80;
/** Long enough for all that a tap sets off: grading, saving, animation and late drawing. */
const SETTLE_MS = 500;

/** One button, whose tap changes a line of text. */
const BARE_PAGE = `<meta name="viewport" content="width=device-width, initial-scale=1">
	<button style="width: 48px; height: 48px" onclick="count.textContent++">H</button>
	<p id="count">0</p>`;

const site = await serveSite();
const browser = await chromium.launch(await launchOptions());
const newPage = () =>
	browser.newPage({
		viewport: { width: 1180, height: 820 },
		hasTouch: true,
		serviceWorkers: 'block'
	});

/** Gives a function that taps a point, and resolves to the thread's CPU time in milliseconds. */
async function meter(page: Page) {
	const devtools = await page.context().newCDPSession(page);
	await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
	const busy = async () => {
		const { metrics } = await devtools.send('Performance.getMetrics');
		const seconds = Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
		return 1000 * (seconds.TaskDuration - seconds.DevToolsCommandDuration);
	};
	return async (point: { x: number; y: number }) => {
		const before = await busy();
		await devtools.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [point] });
		await sleep(PRESS_MS);
		await devtools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
		await sleep(SETTLE_MS);
		return (await busy()) - before;
	};
}

const bare = await newPage();
await bare.setContent(BARE_PAGE);
const button = { x: 30, y: 30 };

const level = await newPage();
await level.goto(`${site.url}#/learn/toffoli`);
await tapGate(level, 'H', 1, 2);
await tapGate(level, 'CNOT', 2, 1, 2);
await tapGate(level, 'T', 3, 2);
await tapGate(level, 'CNOT', 4, 0, 2);
const hadamard = await centre(tool(level, 'H'));
const lastCell = await centre(cell(level, 2, 5));
const undo = await centre(level.getByRole('button', { name: 'Undo' }));
// A locator leaves listeners of its own in the page, which would add to every tap.
await level.reload();
while (!(await level.evaluate(`!!document.querySelector('[role=status]')`))) await sleep(100);
await sleep(2 * SETTLE_MS);

const [tapBare, tapLevel] = [await meter(bare), await meter(level)];
const rounds: Record<string, number>[] = [];
for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
	rounds.push({
		'bare page': await tapBare(button),
		'pick a gate': await tapLevel(hadamard),
		'place it': await tapLevel(lastCell),
		undo: await tapLevel(undo)
	});
}

const median = (name: string) =>
	rounds
		.slice(WARM_UP_ROUNDS)
		.map((round) => round[name])
		.sort((a, b) => a - b)[ROUNDS / 2];
for (const name of Object.keys(rounds[0])) {
	const ratio = median(name) / median('bare page');
	console.log(`${name}: ${median(name).toFixed(1)} ms of CPU, ${ratio.toFixed(1)}× the bare page`);
}
const [nodes, elements] = await level.evaluate<number[]>(`[
	document.evaluate('count(//node())', document).numberValue,
	document.querySelectorAll('*').length
]`);
console.log(`the level's page has ${nodes} nodes, of which ${elements} are elements`);
await browser.close();
await site.stop();
