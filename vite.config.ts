import { readdirSync, readFileSync } from 'node:fs';
import { sveltekit } from '@sveltejs/kit/vite';
import { svelteTesting } from '@testing-library/svelte/vite';
import { defineConfig } from 'vitest/config';
import { firstLoadChunks } from './scripts/first-load-chunks.ts';
import { operationBasics, operationsWithoutHelp } from './scripts/operation-basics.ts';
import { portablePwa } from './scripts/portable-pwa.ts';
import { staticIcons } from './scripts/static-icons.ts';
import { trimSvelte } from './scripts/trim-svelte.ts';

const COMPONENT_TESTS = ['tests/ui/**/*.test.ts'];

/** Importing the engine anew costs more than most of its tests, so those that leave no trace share it. */
const LEAVES_A_TRACE =
	/addDecomposition|registerPlugin|setCatalogue|vi\.|storage\/|vitest-environment/;
const ENGINE_TESTS = readdirSync('tests', { recursive: true, encoding: 'utf8' })
	.map((file) => `tests/${file.replaceAll('\\', '/')}`)
	.filter((file) => /^tests\/(?!ui|docs).*\.test\.ts$/.test(file))
	.filter((file) => !LEAVES_A_TRACE.test(readFileSync(file, 'utf8')));

export default defineConfig({
	plugins: [
		staticIcons(),
		trimSvelte(),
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
	worker: { format: 'es', plugins: () => [operationsWithoutHelp()] },
	test: {
		// No test asserts on time; this only ends a hang, even on a busy two-core machine.
		testTimeout: 240_000,
		hookTimeout: 240_000,
		// The default leaves a core idle, which is half of a small machine.
		maxWorkers: '100%',
		projects: [
			{ extends: true, test: { name: 'engine', include: ENGINE_TESTS, isolate: false } },
			{
				extends: true,
				test: {
					name: 'unit',
					include: ['tests/**/*.test.ts'],
					exclude: [...COMPONENT_TESTS, ...ENGINE_TESTS]
				}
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
