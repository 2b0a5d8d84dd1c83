import type { ClientInit } from '@sveltejs/kit';
import { noteArrivals } from '$lib/ui/shell/arrival.svelte.ts';
import { noteEarlyNavigation } from '$lib/ui/shell/early-navigation.ts';
import { loadLanguage } from '$lib/ui/shell/language.ts';

/** A link cut off inside a `%` escape would stop the router before it could draw anything. */
function mendTornLink(): void {
	try {
		decodeURIComponent(location.hash);
	} catch {
		history.replaceState(history.state, '', location.hash.replaceAll('%', ''));
	}
}

export const init: ClientInit = async () => {
	mendTornLink();
	noteArrivals();
	noteEarlyNavigation();
	await loadLanguage();
};
