import type { Page } from '@playwright/test';
import { expect } from './fixtures.ts';

/** One level of each kind, and the widest. */
const LEVELS = ['flip', 'u', 'w', 'kickback', 'deutsch', 'teleportation', 'mend-by-syndrome'];
export const SCREENS = [
	...['', 'practice', 'sandbox', 'synthesize', 'library', 'class', 'settings'],
	...['progress', 'glossary', 'no-such-screen'],
	// Its amplitudes are complex decimals, the longest that a table has to hold.
	'practice?v=1&seed=119711&topic=repair&difficulty=easy',
	...LEVELS.map((id) => `learn/${id}`)
];

export async function openScreen(page: Page, siteUrl: string, screen: string) {
	await page.goto('about:blank');
	await page.goto(`${siteUrl}#/${screen}`, { waitUntil: 'networkidle' });
	await expect(page.locator('h1')).toBeAttached();
}
