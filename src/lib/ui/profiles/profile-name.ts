import { tr } from '$lib/language/translate.ts';
import { profiles } from '$lib/storage/profiles.svelte.ts';

/**
 * What to call a profile, which has no name until its owner gives one. A restore can bring a
 * namesake, who gets a number on this device and keeps their own name for the teacher.
 */
export function shownName({ id, name }: { id?: string; name: string }): string {
	const namesakes = profiles.all.filter((other) => other.name.toLowerCase() === name.toLowerCase());
	const number = namesakes.findIndex((other) => other.id === id) + 1;
	const shown = name || tr('Guest');
	return number > 1 ? `${shown} (${number})` : shown;
}
