import { evaluate } from '$lib/course/grading/evaluate.ts';
import type { Prediction } from '$lib/course/model/goal.ts';
import { settings } from '$lib/storage/settings.svelte.ts';
import LessonText from '$lib/ui/lesson/LessonText.svelte';
import PredictionForm from '$lib/ui/lesson/PredictionForm.svelte';
import { render, screen, within } from '@testing-library/svelte';
import userEvent from '@testing-library/user-event';
import { afterEach, expect, test } from 'vitest';
import { levelById } from '../../support/course.ts';

afterEach(() => (settings.bitOrder = 'q0-first'));

test('lesson text adds no space, reads no HTML and follows the bit order', () => {
	settings.bitOrder = 'q0-last';
	const { container } = render(LessonText, { text: 'A [[qubit]], *|*<b>x</b> (|10⟩).' });
	expect(container.textContent).toBe('A qubit, |<b>x</b> (|01⟩).');
	expect(screen.getByRole('link', { name: 'qubit' })).toHaveAttribute(
		'href',
		'#/glossary?term=qubit'
	);
});

test('a sum of kets runs from left to right as a whole', () => {
	const { container } = render(LessonText, { text: 'From |0⟩ it makes (|0⟩ + |1⟩)/√2 at once.' });
	const runs = [...container.querySelectorAll('[dir=ltr]')].map(({ textContent }) => textContent);
	expect(runs).toEqual(['|0⟩', '(|0⟩ + |1⟩)/√2']);
});

function renderForm(id: string) {
	const level = levelById(id);
	let prediction: Prediction = { outputs: [] };
	const { rerender } = render(PredictionForm, {
		rows: evaluate(level, prediction).rows,
		onchange: (next: Prediction) => rerender({ prediction: (prediction = next) })
	});
	return () => evaluate(level, prediction);
}

test('a prediction of plain bits asks for no phase', async () => {
	const verdict = renderForm('follow-the-bits');
	const [first, second] = screen.getAllByRole('group').map((group) => within(group));
	await userEvent.click(first.getByRole('button', { name: '|01⟩' }));
	await userEvent.click(second.getByRole('button', { name: '|00⟩' }));
	expect(verdict().solved).toBe(true);
	expect(screen.queryByRole('radio')).toBeNull();
	await userEvent.click(second.getByRole('button', { name: '|00⟩', pressed: true }));
	expect(verdict().matchRate).toBe(1 / 2);
});

test('a superposition is predicted part by part, each with its phase', async () => {
	const verdict = renderForm('follow-the-phase');
	await userEvent.click(screen.getByRole('button', { name: '|0⟩' }));
	await userEvent.click(screen.getByRole('button', { name: '|1⟩' }));
	expect(verdict().rows[0].status).toBe('phase');
	const phases = within(screen.getByRole('radiogroup', { name: 'Phase of |0⟩' }));
	await userEvent.click(phases.getByRole('radio', { name: 'i' }));
	expect(verdict().solved).toBe(true);
});
