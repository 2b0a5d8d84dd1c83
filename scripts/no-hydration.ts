import type { Plugin } from 'vite';

/**
 * No page is rendered on a server, so Svelte never hydrates. Making its flag a constant lets the
 * bundler drop that code from every block and binding. If Svelte renames the flag, the code stays.
 */
export function noHydration(): Plugin {
	return {
		name: 'no-hydration',
		apply: 'build',
		transform: {
			filter: { id: /\/svelte\/src\/internal\/client\/dom\/hydration\.js$/ },
			handler: (code) => ({
				code: code
					.replace('export let hydrating = false;', 'export const hydrating = false;')
					.replace('hydrating = value;', ''),
				map: null
			})
		}
	};
}
