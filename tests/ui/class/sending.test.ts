import { render, screen } from '@testing-library/svelte';
import { afterEach, expect, test, vi } from 'vitest';
import { stayAwake } from '$lib/ui/class/send/stay-awake.ts';
import LinkLengthNotice from '$lib/ui/transfer/LinkLengthNotice.svelte';

afterEach(() => vi.restoreAllMocks());

test('a shown code keeps the screen awake again after the page was hidden, until it is closed', async () => {
	const held = new Set();
	const request = async () => {
		const lock = { release: () => held.delete(lock) };
		held.add(lock);
		return lock;
	};
	Object.assign(navigator, { wakeLock: { request } });
	const turn = (state: DocumentVisibilityState) => {
		vi.spyOn(document, 'visibilityState', 'get').mockReturnValue(state);
		if (state === 'hidden') held.clear();
		document.dispatchEvent(new Event('visibilitychange'));
	};
	const stop = stayAwake();
	turn('hidden');
	expect(held.size).toBe(0);
	turn('visible');
	expect(held.size).toBe(1);
	stop();
	turn('visible');
	await vi.waitFor(() => expect(held.size).toBe(0));
});

test('a link is warned of from the first character that Google Classroom refuses', async () => {
	const { rerender } = render(LinkLengthNotice, { link: 'x'.repeat(2024) });
	expect(screen.queryByText(/Google Classroom/)).toBeNull();
	await rerender({ link: 'x'.repeat(2025) });
	expect(screen.getByText(/2,025 characters. Google Classroom takes 2,024/)).toBeVisible();
});
