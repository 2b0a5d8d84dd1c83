import { tr } from '$lib/language/translate.ts';
import { appleContext } from './home-screen.ts';
import { toast } from './messages.svelte.ts';

/** Safari may ask before it downloads, and needs the address to outlive the question. */
const KEEP_ADDRESS_MS = 60_000;

function sendToDownloads(file: File): void {
	const link = document.createElement('a');
	link.href = URL.createObjectURL(file);
	link.download = file.name;
	link.click();
	setTimeout(() => URL.revokeObjectURL(link.href), KEEP_ADDRESS_MS);
}

/** The file as the share sheet takes it. A type that it refuses may still go as plain text. */
function shareable(file: File): File | undefined {
	const asText = new File([file], `${file.name}.txt`, { type: 'text/plain' });
	if (!('share' in navigator)) return undefined;
	return [file, asText].find((form) => navigator.canShare?.({ files: [form] }) ?? true);
}

async function sendToShareSheet(file: File, isRetry = false): Promise<void> {
	try {
		await navigator.share({ files: [file] });
	} catch (error) {
		if (error instanceof DOMException && error.name === 'AbortError') return;
		const { name } = file;
		// The sheet opens only just after a tap, and making the file may have taken too long.
		if (!isRetry) {
			const run = (): void => void sendToShareSheet(file, true);
			return void toast(tr('“{name}” is not saved yet.', { name }), { label: tr('Save'), run });
		}
		sendToDownloads(file);
		toast(
			tr('The share sheet would not open. Check that “{name}” is in your downloads.', { name })
		);
	}
}

/**
 * The one way to save a file. A Home Screen app on iPad is reported to drop downloads, so there it
 * opens the share sheet. Characters that file systems refuse become dashes.
 */
export function downloadFile(name: string, content: BlobPart, type = 'text/plain'): void {
	const file = new File([content], name.replace(/[\\/:*?"<>|\p{Cc}]+/gu, '-'), { type });
	const shared = appleContext() === 'home-screen' ? shareable(file) : undefined;
	if (shared) void sendToShareSheet(shared);
	else sendToDownloads(file);
}
