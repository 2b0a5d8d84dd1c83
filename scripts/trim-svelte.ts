import type { Plugin } from 'vite';

/**
 * Svelte here never hydrates a page and defines no custom element. Making each flag a constant lets
 * the bundler drop that code. If Svelte rewrites a flag, its code stays, and nothing breaks.
 */
export function trimSvelte(): Plugin {
	return {
		name: 'trim-svelte',
		apply: 'build',
		transform: {
			filter: {
				id: /\/svelte\/src\/internal\/client\/dom\/(hydration|elements\/custom-element)\.js$/
			},
			handler: (code) => ({
				code: code
					.replace('export let hydrating = false;', 'export const hydrating = false;')
					.replace('hydrating = value;', '')
					.replace("if (typeof HTMLElement === 'function')", 'if (false)'),
				map: null
			})
		}
	};
}
