import fs, { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { serveSite } from '../../src/cli/serve.ts';

async function serve() {
	const site = mkdtempSync(join(tmpdir(), 'gatewright-'));
	writeFileSync(join(site, 'index.html'), 'first');
	writeFileSync(join(site, 'old.js'), 'old');
	const stop = new AbortController();
	onTestFinished(() => {
		stop.abort();
		rmSync(site, { recursive: true });
	});
	const [url] = await serveSite(site, '127.0.0.1', 0, stop.signal);
	return { site, get: (path = '') => fetch(url + path) };
}

test('a site that is rebuilt while it is served is served as it is now', async () => {
	const { site, get } = await serve();
	rmSync(site, { recursive: true });
	expect((await get()).status).toBe(404);

	mkdirSync(site);
	writeFileSync(join(site, 'index.html'), 'the second');
	writeFileSync(join(site, 'new.js'), 'new');
	expect(await (await get()).text()).toBe('the second');
	expect(await (await get('new.js')).text()).toBe('new');
	expect((await get('old.js')).status).toBe(404);
});

test('a file that goes just as it is asked for ends that request alone', async () => {
	const { get } = await serve();
	const { createReadStream } = fs;
	const spy = vi.spyOn(fs, 'createReadStream').mockImplementationOnce((file, options) => {
		rmSync(file);
		return createReadStream(file, options);
	});
	syncBuiltinESMExports();
	onTestFinished(() => (spy.mockRestore(), syncBuiltinESMExports()));
	await expect(get('old.js').then((response) => response.text())).rejects.toThrow();
	expect(await (await get()).text()).toBe('first');
});
