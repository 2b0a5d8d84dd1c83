import type { Plugin, Rolldown } from 'vite';

/** Each module named here takes all that it imports into one chunk; earlier ones choose first. */
function chunksFrom(...modules: RegExp[]): Rolldown.OutputOptions {
	const groups = modules.map((test, index) => ({
		name: `first-${index}`,
		test,
		priority: modules.length - index
	}));
	return { codeSplitting: { groups } };
}

/**
 * Left alone, the bundler cuts the way to a level's first verdict into some forty small files,
 * which compress badly and cost a round trip each.
 */
export function firstLoadChunks(): Plugin {
	return {
		name: 'first-load-chunks',
		apply: 'build',
		config: ({ build }) => ({
			build: build?.ssr
				? {}
				: {
						rolldownOptions: {
							output: chunksFrom(/\/(Shell\.svelte|theme\/index\.css)$/, /\/CourseLevel\.svelte$/)
						}
					},
			worker: {
				rolldownOptions: {
					output: chunksFrom(/\/(services\/level|model\/(define-level|goals))\.ts$/)
				}
			}
		})
	};
}
