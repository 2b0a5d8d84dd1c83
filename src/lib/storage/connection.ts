import { createStore, type UseStore } from 'idb-keyval';

/** Safari has been known to leave `indexedDB.open` unanswered for ever, yet answer the next. */
const OPEN_AGAIN_MS = 2000;
const MOST_OPENS = 4;
/** Once it has been given up on, each use asks once more, briefly, so that no screen waits long. */
const BRIEF_WAIT_MS = 300;

let store: UseStore | undefined;
let opening: Promise<UseStore> | undefined;
let wasSilent = false;

/** An answer counts whenever it comes, even after the wait for it has ended. */
async function open(): Promise<UseStore> {
	const opened = createStore('gatewright', 'records');
	await opened('readonly', () => {});
	return (store ??= opened);
}

async function openPatiently(): Promise<UseStore> {
	const [most, wait] = wasSilent ? [1, BRIEF_WAIT_MS] : [MOST_OPENS, OPEN_AGAIN_MS];
	const opens: Promise<UseStore>[] = [];
	while (opens.length < most) {
		opens.push(open());
		let timer: ReturnType<typeof setTimeout> | undefined;
		const silence = new Promise<void>((wake) => (timer = setTimeout(() => wake(), wait)));
		const answer = await Promise.race([...opens, silence]).finally(() => clearTimeout(timer));
		wasSilent = !answer;
		if (answer) return answer;
	}
	throw new Error('IndexedDB does not answer.');
}

/** The open database. Rejects if the browser refuses to open it, or never answers. */
export async function connection(): Promise<UseStore> {
	return store ?? (opening ??= openPatiently().finally(() => (opening = undefined)));
}

/** Forgets a connection that the browser has dropped. */
export function dropConnection(lost: UseStore): void {
	if (store === lost) store = undefined;
}
