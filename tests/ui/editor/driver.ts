import { screen, within } from '@testing-library/svelte';
import userEvent from '@testing-library/user-event';
// The editor fetches this on demand. Compiled beforehand, it comes within the tap.
import '$lib/ui/editor/bar/GateActions.svelte';

export const user = userEvent.setup();

export const tool = (name: string) =>
	within(screen.getByRole('toolbar', { name: 'Gates' })).getByRole('button', {
		name: new RegExp(`^${name}\\b`)
	});

/** By label, as a query by role computes the name of every cell. `step` counts from 1. */
export const cell = (wire: number, step: number) =>
	screen.getByLabelText(new RegExp(`^q${wire}, step ${step},`));

export const press = async (name: string) =>
	user.click(await screen.findByRole('button', { name }));

export async function tapGate(name: string, step: number, ...wires: number[]) {
	await user.click(tool(name));
	for (const wire of wires) await user.click(cell(wire, step));
}

export async function choose(group: string, option: string | RegExp) {
	await user.click(
		within(await screen.findByRole('radiogroup', { name: group })).getByRole('radio', {
			name: option
		})
	);
}

export async function typeInto(name: string | RegExp, text: string) {
	await user.clear(await screen.findByRole('textbox', { name }, { timeout: 10_000 }));
	await user.keyboard(text);
}
