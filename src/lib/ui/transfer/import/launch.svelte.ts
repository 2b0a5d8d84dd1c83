// Files that the system opens with the installed app. The manifest sends them to the sandbox.
import { messageOf } from '$lib/errors.ts';
import { tr } from '$lib/language/translate.ts';
import { toast } from '../../controls/messages.svelte.ts';

interface Launch {
	readonly files: readonly FileSystemFileHandle[];
}

/** Only Chromium on a desktop has it. It holds each launch until it has a consumer. */
declare const launchQueue: { setConsumer(consume: (launch: Launch) => void): void } | undefined;

/** They wait here, since the sandbox may be between two circuits when they come. */
let waiting: File[] | undefined = $state.raw();

async function receive({ files }: Launch): Promise<void> {
	try {
		if (files.length > 0) waiting = await Promise.all(files.map((handle) => handle.getFile()));
	} catch (error) {
		toast(tr('The file could not be opened. {reason}', { reason: messageOf(error) }));
	}
}

/** Calls `open` with the files of each launch, for as long as the calling component lives. */
export function onLaunchedFiles(open: (files: File[]) => void): void {
	if (typeof launchQueue !== 'undefined') launchQueue.setConsumer((launch) => void receive(launch));
	$effect(() => {
		if (!waiting) return;
		open(waiting);
		waiting = undefined;
	});
}
