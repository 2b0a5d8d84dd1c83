import { sveltekit } from '@sveltejs/kit/vite';
import { svelteTesting } from '@testing-library/svelte/vite';
import { defineConfig } from 'vitest/config';
import { firstLoadChunks } from './scripts/first-load-chunks.ts';
import { noHydration } from './scripts/no-hydration.ts';
import { operationBasics } from './scripts/operation-basics.ts';
import { portablePwa } from './scripts/portable-pwa.ts';
import { staticIcons } from './scripts/static-icons.ts';

const COMPONENT_TESTS = ['tests/ui/**/*.test.ts'];

export default defineConfig({
	plugins: [
		staticIcons(),
		noHydration(),
		operationBasics(),
		sveltekit(),
		firstLoadChunks(),
		portablePwa('build')
	],
	build: {
		assetsInlineLimit: 0,
		reportCompressedSize: false,
		rolldownOptions: { checks: { bundlerTimings: false } },
		target: ['safari16.4', 'chrome111', 'edge111', 'firefox115']
	},
	worker: { format: 'es' },
	test: {
		// No test asserts on time; this only ends a hang, even on a busy two-core machine.
		testTimeout: 240_000,
		hookTimeout: 240_000,
		projects: [
			{
				extends: true,
				test: { name: 'unit', include: ['tests/**/*.test.ts'], exclude: COMPONENT_TESTS }
			},
			{
				extends: true,
				plugins: [svelteTesting()],
				test: {
					name: 'component',
					environment: 'jsdom',
					include: COMPONENT_TESTS,
					setupFiles: ['tests/support/component-setup.ts']
				}
			}
		]
	}
});
