import { waitFor } from '@testing-library/svelte';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { downloadFile } from '$lib/ui/controls/files.ts';
import { messages } from '$lib/ui/controls/messages.svelte.ts';

const share = vi.fn();
let downloads: string[];
const pretend = (device: object) =>
	vi.stubGlobal('navigator', { share, canShare: () => true, maxTouchPoints: 5, ...device });
const sharedNames = () => share.mock.calls.map(([{ files }]) => files[0].name);

beforeEach(() => {
	downloads = [];
	messages.toasts = [];
	share.mockReset();
	URL.createObjectURL = () => 'blob:file';
	vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(function () {
		downloads.push(this.download);
	});
});
afterEach(() => vi.unstubAllGlobals());

test.each([
	['a laptop', {}],
	['Safari on an iPad', { standalone: false }],
	['an app in the Dock of a Mac', { standalone: true, platform: 'MacIntel', maxTouchPoints: 0 }]
])('%s downloads the file', (_, device) => {
	pretend(device);
	downloadFile('a/b.json', '{}');
	expect([downloads, sharedNames()]).toEqual([['a-b.json'], []]);
});

test('a Home Screen app opens the share sheet, with text in place of a type that it refuses', () => {
	pretend({ standalone: true, canShare: ({ files }) => files[0].type !== 'application/x-tex' });
	downloadFile('backup.json', '{}', 'application/json');
	downloadFile('figure.tex', '%', 'application/x-tex');
	expect([downloads, sharedNames()]).toEqual([[], ['backup.json', 'figure.tex.txt']]);
});

test('a sheet that comes too late after the tap is offered again, and then gives way', async () => {
	pretend({ standalone: true });
	share.mockRejectedValue(new DOMException('', 'NotAllowedError'));
	downloadFile('backup.json', '{}');
	await waitFor(() => expect(messages.toasts[0]?.text).toBe('“backup.json” is not saved yet.'));
	messages.toasts[0].action?.run();
	expect(share).toHaveBeenCalledTimes(2);
	await waitFor(() => expect(downloads).toEqual(['backup.json']));
});

test('a sheet that the user closes is left closed', async () => {
	pretend({ standalone: true });
	share.mockRejectedValue(new DOMException('', 'AbortError'));
	downloadFile('backup.json', '{}');
	await new Promise((wake) => setTimeout(wake));
	expect([downloads, messages.toasts]).toEqual([[], []]);
});
