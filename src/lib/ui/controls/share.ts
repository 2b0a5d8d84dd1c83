import { tr } from '$lib/language/translate.ts';
import { toast } from './messages.svelte.ts';

/** Opens the device's share sheet. Offer it only where `'share' in navigator`. */
export async function share(data: ShareData): Promise<void> {
	try {
		await navigator.share(data);
	} catch (error) {
		const isDismissed = error instanceof DOMException && error.name === 'AbortError';
		if (!isDismissed)
			toast(tr('This device would not share it. Save the file or copy it instead.'));
	}
}
