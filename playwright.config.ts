import { defineConfig } from '@playwright/test';
import { launchOptions } from './tests/e2e/support/chromium.ts';

/** Whole journeys and walks over every screen. `npm test` leaves them to `npm run test:journeys`. */
const JOURNEYS = [
	...['accessibility', 'every-word', 'course', 'honest-records', 'updates', 'profiles'],
	...['class-screens', 'lesson-in-class', 'import-elsewhere', 'synthesize', 'transfer'],
	...['editor', 'sandbox', 'sandbox-editing', 'sandbox-limits']
].map((name) => `**/${name}.spec.ts`);

export default defineConfig({
	testDir: 'tests/e2e',
	projects: [
		{ name: 'quick', testIgnore: JOURNEYS },
		{ name: 'journeys', testMatch: JOURNEYS }
	],
	workers: 2,
	reporter: 'list',
	timeout: 180_000,
	expect: { timeout: 20_000 },
	use: {
		launchOptions: await launchOptions(),
		actionTimeout: 30_000,
		viewport: { width: 1180, height: 820 },
		hasTouch: true,
		// Tests of offline use turn this on; the others need not wait for the cache to fill.
		serviceWorkers: 'block'
	}
});
