type Listener = (keys: string[]) => void;

const listeners = new Set<Listener>();
let channel: BroadcastChannel | undefined;

function tellThisTab(keys: string[]): void {
	listeners.forEach((listener) => listener(keys));
}

function openChannel(): BroadcastChannel {
	if (!channel) {
		channel = new BroadcastChannel('gatewright-records');
		// A tab that still runs the first release sends one key at a time.
		channel.onmessage = ({ data }) => tellThisTab([data].flat().map(String));
	}
	return channel;
}

export function tellOtherTabs(keys: string[]): void {
	openChannel().postMessage(keys);
}

/** For changes that are made past the screens which show them. */
export function tellEveryTab(keys: string[]): void {
	if (keys.length === 0) return;
	tellOtherTabs(keys);
	tellThisTab(keys);
}

/** Calls `listener` with the keys of each change that this tab is told of. Returns the way to stop. */
export function listenForChanges(listener: Listener): () => void {
	openChannel();
	listeners.add(listener);
	return () => listeners.delete(listener);
}
