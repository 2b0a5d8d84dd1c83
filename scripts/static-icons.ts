import { readFile } from 'node:fs/promises';
import type { Plugin } from 'vite';

const ICON_FILE = /\/@lucide\/svelte\/dist\/icons\/[\w-]+\.svelte$/;

interface IconData {
	name: string;
	node: [tag: string, attributes: Record<string, string>][];
}

/** The source of a Lucide icon, rewritten as plain markup. It takes `size`, `strokeWidth` and `class`. */
function staticIcon(source: string): string {
	const json = /__iconData = (\{.*\});/.exec(source)?.[1];
	if (!json) throw new Error('Lucide has changed the form of its icon files.');
	const { name, node }: IconData = JSON.parse(json);
	const shapes = node.map(([tag, attributes]) => {
		const written = Object.entries(attributes).map(([key, value]) => `${key}="${value}"`);
		return `<${tag} ${written.join(' ')}/>`;
	});
	return `<script>let { size = 24, strokeWidth = 2, class: extra = '' } = $props();</script>
		<svg class="lucide lucide-${name} {extra}" width={size} height={size} stroke-width={strokeWidth}
			viewBox="0 0 24 24" fill="none" stroke="currentColor" stroke-linecap="round"
			stroke-linejoin="round" aria-hidden="true">${shapes.join('')}</svg>`;
}

/**
 * Lucide builds each icon at run time, element by element, which is most of the script in a tap that
 * brings up a row of buttons. As markup, an icon is cloned in one step.
 */
export function staticIcons(): Plugin {
	return {
		name: 'static-icons',
		apply: 'build',
		enforce: 'pre',
		load: {
			filter: { id: ICON_FILE },
			handler: async (id) => staticIcon(await readFile(id, 'utf8'))
		}
	};
}
