import { fireEvent, render, screen } from '@testing-library/svelte';
import { expect, test, vi } from 'vitest';
import { EMPTY_ROSTER } from '$lib/classroom/roster/roster.ts';
import ClassListDialog from '$lib/ui/class/roster/ClassListDialog.svelte';
import { Teaching } from '$lib/ui/class/teacher/teaching.svelte.ts';
import { assignment } from '../../classroom/examples.ts';

vi.mock('$lib/storage/other-tabs.ts');

const onclose = vi.fn();

function open() {
	const teaching = new Teaching({
		assignment,
		roster: EMPTY_ROSTER,
		removed: [],
		generated: false
	});
	render(ClassListDialog, { teaching, onclose: onclose.mockClear() });
	const field = screen.getByRole('textbox');
	return {
		field,
		paste: (text) => fireEvent.paste(field, { clipboardData: { getData: () => text } }),
		async save() {
			await fireEvent.click(screen.getByRole('button', { name: 'Save list' }));
			return teaching.roster.people.map(({ name }) => name);
		}
	};
}

test('the lines that are shown are saved, whatever they look like', async () => {
	const { field, save } = open();
	const lines = ['No Name', 'Li, Ben, Jr.', 'Student', '1. Total'];
	await fireEvent.input(field, { target: { value: lines.join('\n') } });
	expect(screen.getByText(/each line will be saved as one name/)).toBeVisible();
	expect(await save()).toEqual(lines);
});

test('columns in doubt are shown, and the teacher’s choice is what is saved', async () => {
	const { field, paste, save } = open();
	await paste('Mary Jane\tWatson\nAna María\tLopez');
	expect(field).toHaveValue('Mary Jane\nAna María');
	const second = screen.getByRole('checkbox', { name: /Column 2 Watson · Lopez/ });
	expect(second).toBeVisible();
	await fireEvent.click(second);
	expect(await save()).toEqual(['Mary Jane Watson', 'Ana María Lopez']);
});

test('names from a file outlast a tap beside the dialog', async () => {
	const { field } = open();
	const file = {
		size: 9,
		arrayBuffer: async () => new TextEncoder().encode('Ana,Li\nBen,Wu').buffer
	};
	await fireEvent.change(screen.getByLabelText('Open a CSV file'), { target: { files: [file] } });
	await vi.waitFor(() => expect(field).toHaveValue('Ana Li\nBen Wu'));
	await fireEvent.pointerDown(screen.getByRole('dialog'));
	await fireEvent.click(screen.getByRole('dialog'));
	expect(onclose).not.toHaveBeenCalled();
	expect(screen.getByRole('checkbox', { name: /Column 2/ })).toBeChecked();
});

test('what was left out is said, and can be added', async () => {
	const { paste, save } = open();
	await paste('Name\nAna Li\nTotal');
	expect(screen.getByText('1 entry was left out')).toBeVisible();
	await fireEvent.click(screen.getByRole('button', { name: 'Add Total' }));
	expect(await save()).toEqual(['Ana Li', 'Total']);
});
