import type { Page } from '@playwright/test';
import { printAngle } from '../../../src/lib/circuit/angles/angle.ts';
import type { Placement } from '../../../src/lib/circuit/document/types.ts';
import { targetRows } from '../../support/course.ts';
import { gateTitle } from '../../../src/lib/course/model/gate-title.ts';
import type { Level } from '../../../src/lib/course/model/level.ts';
import { formatComplex, formatKet } from '../../../src/lib/math/notation.ts';
import { cell, tapGate } from './gestures.ts';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

async function select(page: Page, { qubits, step }: Placement) {
	const spot = cell(page, qubits[0], step + 1);
	if ((await spot.getAttribute('aria-selected')) !== 'true') await spot.tap();
}

async function place(page: Page, level: Level, placement: Placement) {
	const { gate, step, qubits, params, condition } = placement;
	await tapGate(page, gateTitle(gate, level.start), step + 1, ...qubits);
	if (params) {
		await select(page, placement);
		const field = page.getByRole('textbox', { name: 'Angle' });
		await field.fill(printAngle(params[0]));
		await field.press('Enter');
	}
	if (condition && 'bits' in condition) {
		await select(page, placement);
		await button(page, 'Condition').tap();
		for (const [at, bit] of condition.bits.entries()) {
			const name = `Is ${(Number(condition.value) >> at) & 1}`;
			await page
				.getByRole('radiogroup', { name: `c${bit}` })
				.getByRole('radio', { name })
				.tap();
		}
		await page.keyboard.press('Escape');
	}
}

async function predict(page: Page, level: Level) {
	for (const [row, { output }] of targetRows(level).entries()) {
		const form = page.getByRole('group', { name: /^Input / }).nth(row);
		for (const [index, [re, im]] of output.entries()) {
			const size = Math.hypot(re, im);
			if (size < 0.01) continue;
			const ket = formatKet(index, level.numQubits, 'q0-first');
			await form.getByRole('button', { name: ket }).tap();
			const phase = formatComplex([re / size, im / size]);
			if (phase === '1') continue;
			const name = phase.replace('1', '');
			await form
				.getByRole('radiogroup', { name: ket })
				.getByRole('radio', { name, exact: true })
				.tap();
		}
	}
}

/** Enters the answer to the open level by touch. */
export async function playLevel(page: Page, level: Level) {
	if (level.goal.kind === 'predict') return predict(page, level);
	if (level.start.placements.some(({ locked }) => !locked)) await button(page, 'Clear').tap();
	for (const placement of level.worked!.placements) {
		if (!placement.locked) await place(page, level, placement);
	}
}
