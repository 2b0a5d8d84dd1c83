import { render, screen, waitFor } from '@testing-library/svelte';
import userEvent from '@testing-library/user-event';
import { createRawSnippet } from 'svelte';
import { expect, test, vi } from 'vitest';
import { storageHealth } from '$lib/storage/health.svelte.ts';
import Dialog from '$lib/ui/controls/Dialog.svelte';
import EditDialog from '$lib/ui/editor/bar/EditDialog.svelte';

function open(title: string, html = '<textarea></textarea>', component = Dialog) {
	const onclose = vi.fn(() => view.unmount());
	const children = createRawSnippet(() => ({ render: () => html }));
	const view = render(component, { title, onclose, children });
	return onclose;
}
const field = () => screen.getByRole('textbox');
const tapOutside = () => userEvent.click(screen.getByRole('dialog'));
const press = (name: string) => userEvent.click(screen.getByRole('button', { name }));

test('controls inside work, and only a click on the backdrop closes it', async () => {
	const onclose = open('Choose', '<input type="checkbox" />');
	await userEvent.click(screen.getByRole('checkbox'));
	expect(screen.getByRole('checkbox')).toBeChecked();
	expect(onclose).not.toHaveBeenCalled();

	await tapOutside();
	expect(onclose).toHaveBeenCalledOnce();
});

test('typed text holds it open against a tap outside, and is not called saved', async () => {
	const onclose = open('Matrix');
	await userEvent.type(field(), '0 1');
	await tapOutside();
	expect(onclose).not.toHaveBeenCalled();
	await waitFor(() => expect(storageHealth.status).toBe('unsaved'));

	await userEvent.clear(field());
	await tapOutside();
	expect(onclose).toHaveBeenCalledOnce();
	expect(storageHealth.status).not.toBe('unsaved');
});

test.each([
	['Close', () => press('Close')],
	['Escape', () => screen.getByRole<HTMLDialogElement>('dialog').close()]
])('after %s the text is there again, in that dialog alone', async (title, dismiss) => {
	open(title);
	await userEvent.type(field(), '0 1');
	await dismiss();

	open(title, '<textarea>another gate</textarea>');
	await userEvent.click(field());
	expect(field()).toHaveValue('another gate');
	await dismiss();

	const confirm = open(title);
	await waitFor(() => expect(field()).toHaveValue('0 1'));
	confirm();

	open(title);
	await userEvent.click(field());
	expect(field()).toHaveValue('');
});

test('Done waits for a field that refuses its text', async () => {
	const onclose = open('Modify', '<input type="text" />', EditDialog);
	field().onchange = () => field().setAttribute('aria-invalid', String(field().value > 1000));
	await userEvent.type(field(), '2000');
	await press('Done');
	await tapOutside();
	expect(onclose).not.toHaveBeenCalled();

	await userEvent.type(field(), '{Backspace}');
	await press('Done');
	expect(onclose).toHaveBeenCalledOnce();
});
