import { afterNextFrame } from '../editor/after-paint.svelte.ts';

/** Time for a slow tablet to put the painted frame on its screen. */
const PRESENTED_MS = 300;

let shown: Promise<void> | undefined;

/**
 * Resolves once the first level of this visit is on screen, in its fonts. On poor Wi-Fi, anything
 * fetched sooner would hold those up. Call it as the level is drawn.
 */
export function firstScreenShown(): Promise<void> {
	return (shown ??= new Promise<void>(afterNextFrame)
		.then(() => document.fonts?.ready)
		.then(() => new Promise((resolve) => setTimeout(resolve, PRESENTED_MS))));
}
