import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const manifest = JSON.parse(readFileSync('static/manifest.webmanifest', 'utf8'));

test('each shortcut and file handler leads to a screen', () => {
	for (const { url, action } of [...manifest.shortcuts, ...manifest.file_handlers]) {
		expect(existsSync(`src/routes/${(url ?? action).replace('./#/', '')}/+page.svelte`)).toBe(true);
	}
});

test('each screenshot has the size that is stated', () => {
	for (const { src, sizes } of manifest.screenshots) {
		const png = readFileSync(`static/${src}`);
		expect(`${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`).toBe(sizes);
	}
});

test('the offline cache holds the icons and no screenshot', () => {
	const worker = readFileSync('build/sw.js', 'utf8');
	expect(worker).toContain('icons/icon-192.png');
	expect(worker).not.toContain('screenshots/');
});
