export interface Toast {
	id: number;
	text: string;
	action?: { label: string; run: () => void };
}

/** Long enough to read a sentence; with an action, also to decide and reach for it. */
const TOAST_MS = 5000;
const TOAST_WITH_ACTION_MS = 12_000;
const MAX_TOASTS = 3;

/** What the shell's one live region and its toast stack show. */
export const messages = $state({ announcement: '', toasts: [] as Toast[] });
let lastToastId = 0;

/** Says something to screen readers only. */
export function announce(text: string): void {
	// A live region speaks only on change, so a repeated sentence gets an invisible difference.
	messages.announcement = messages.announcement === text ? `${text}\u00a0` : text;
}

/** Shows a short message for a moment, with an action such as Undo. */
export function toast(text: string, action?: Toast['action']): void {
	toastWithId(text, action);
}

/** The same, for a message that may have to be dismissed early. Returns its id. */
export function toastWithId(text: string, action?: Toast['action']): number {
	const id = ++lastToastId;
	const others = messages.toasts.filter((shown) => shown.text !== text || shown.action);
	messages.toasts = [...others, { id, text, action }].slice(-MAX_TOASTS);
	setTimeout(() => dismissToast(id), action ? TOAST_WITH_ACTION_MS : TOAST_MS);
	return id;
}

export function dismissToast(id: number): void {
	messages.toasts = messages.toasts.filter((shown) => shown.id !== id);
}
