import type { Attachment } from 'svelte/attachments';
import { itemAfterKey } from '../../controls/arrow-keys.ts';

/** Makes a toolbar's buttons one tab stop. The down arrow leaves it through `onleave`. */
export function rovingFocus(onleave: () => void): Attachment<HTMLElement> {
	return (toolbar) => {
		const buttons = (): HTMLButtonElement[] => [...toolbar.querySelectorAll('button')];
		let current: EventTarget | null = null;

		function markTabStop(): void {
			const all = buttons();
			const stop = all.find((button) => button === current) ?? all[0];
			for (const button of all) button.tabIndex = button === stop ? 0 : -1;
		}

		toolbar.addEventListener('focusin', ({ target }) => {
			if (target === current) return;
			current = target;
			markTabStop();
		});
		toolbar.addEventListener('keydown', (event) => {
			const all = buttons();
			const at = all.findIndex((button) => button === event.target);
			const next = itemAfterKey(event, at, all.length);
			if (next !== undefined) all[next].focus();
			else if (event.key === 'ArrowDown') onleave();
			else return;
			event.preventDefault();
		});

		const changes = new MutationObserver(markTabStop);
		changes.observe(toolbar, { childList: true, subtree: true });
		markTabStop();
		return () => changes.disconnect();
	};
}
