import { tr } from '$lib/language/translate.ts';
import { toast } from './messages.svelte.ts';

/** Plain HTTP has no clipboard API, but still copies a selection. */
function copyBySelecting(text: string): boolean {
	const focused = document.activeElement;
	const field = Object.assign(document.createElement('textarea'), { value: text, readOnly: true });
	field.className = 'visually-hidden';
	// Everything outside an open modal dialog is inert, and cannot be selected.
	([...document.querySelectorAll('dialog[open]')].at(-1) ?? document.body).append(field);
	field.select();
	const copied = document.execCommand('copy');
	field.remove();
	if (focused instanceof HTMLElement) focused.focus();
	return copied;
}

/** Copies text and tells the user whether that worked. */
export async function copyText(text: string, success = tr('Copied')): Promise<boolean> {
	let copied = true;
	try {
		await navigator.clipboard.writeText(text);
	} catch {
		copied = copyBySelecting(text);
	}
	toast(copied ? success : tr('This browser would not copy. Select the text and copy it by hand.'));
	return copied;
}
