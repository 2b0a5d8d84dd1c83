import { audit } from './support/audit.ts';
import { button } from './support/classroom.ts';
import { expect, test } from './support/fixtures.ts';
import { cell } from './support/gestures.ts';
import { brickCircuit, openInSandbox } from './support/long-circuit.ts';
import { openExample, results } from './support/sandbox.ts';

/** Runs `code` in each worker before the app's own. */
const alterWorkers = (context, code: string) =>
	context.route(/\/workers\/[^/]+\.js$/, async (route) => {
		const response = await route.fetch();
		await route.fulfill({ response, body: `${code};${await response.text()}` });
	});

test('a long run shows progress, can be stopped, and is cancelled by an edit', async ({
	page,
	site
}) => {
	await openInSandbox(page, site.url, brickCircuit(24, 10_000));
	const progress = page.getByRole('progressbar', { name: 'Simulating' });
	await expect(progress).toHaveAttribute('aria-valuenow', /\d/);
	expect(await page.getByRole('gridcell').count()).toBeLessThan(1000);
	await audit(page, 'a long run');

	await button(page, 'Stop').tap();
	await expect(page.getByText('The run was stopped.')).toBeVisible();
	await expect.poll(() => page.workers().length).toBe(0);
	await button(page, 'Run again').tap();
	await expect(progress).toHaveAttribute('aria-valuenow', /\d/);

	await button(page, 'Clear').tap();
	await expect(results(page)).toContainText('The other 16,777,215 are zero.');
	await expect(progress).toBeHidden();
	// Its 256 MB go with the worker.
	await expect.poll(() => page.workers().length).toBe(0);
});

test('a circuit past the limit is kept, and runs once it is narrow enough', async ({
	page,
	site
}) => {
	await openInSandbox(page, site.url, {
		numQubits: 25,
		numClbits: 0,
		placements: Array.from({ length: 25 }, (_, wire) => ({
			step: 0,
			gate: wire ? 'z' : 'x',
			qubits: [wire]
		}))
	});
	await expect(page.getByRole('alert').filter({ hasText: 'at most 24' })).toContainText(
		'Your circuit is kept.'
	);
	await audit(page, 'past the limit');
	await expect(cell(page, 0, 1)).toHaveAccessibleName(/X/);
	await button(page, 'Remove wire').tap();
	await expect(results(page)).toContainText(`|1${'0'.repeat(23)}⟩`);
});

test('a device with no room says so, and keeps the circuit', async ({ context, page, site }) => {
	await alterWorkers(
		context,
		`WebAssembly.Memory = class extends WebAssembly.Memory {
			constructor(pages) { if (pages.initial > 1000) throw new RangeError('no room'); super(pages); }
		}`
	);
	await openInSandbox(page, site.url, brickCircuit(22, 5));
	await expect(
		page.getByText(/no room for 22 qubits \(64 MB\).*Your circuit is kept/s)
	).toBeVisible();
	await button(page, 'Remove wire').tap();
	await expect(results(page)).toContainText('WebAssembly SIMD');
});

test('a browser without WebAssembly gets the same answer from JavaScript', async ({
	context,
	page,
	site
}) => {
	await alterWorkers(context, 'delete globalThis.WebAssembly');
	await page.goto(`${site.url}#/sandbox`);
	await openExample(page, 'GHZ on 20 qubits');
	await expect(results(page).getByRole('row', { name: `|${'1'.repeat(20)}⟩` })).toContainText(
		'50%'
	);
	await expect(results(page)).toContainText('with JavaScript');
});
