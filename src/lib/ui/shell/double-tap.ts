// A double tap acts once. After a tap on a control, an unseen patch covers that spot for a moment.
// So the second tap reaches neither the control nor whatever has taken its place, such as the next
// card or the button behind a closed dialog, while taps anywhere else go through at once.

/** Longer than the gap within a double tap, and shorter than it takes to see a result and act. */
const DOUBLE_TAP_MS = 400;

// eslint-disable-next-line language/no-bare-text -- a selector
const CONTROLS = 'button, a[href], summary, label.button, [role=button], [type=checkbox], dialog';
/** Where quick taps on one spot are meant: Undo, steppers, keys, and the editor's cells and tools. */
const REPEATING = '[data-repeats], [role=grid], [role=toolbar]';

function actsOnce({ target, detail }: MouseEvent): boolean {
	// A click from the keyboard has no count, and no place.
	if (detail === 0 || !(target instanceof Element) || target.closest(REPEATING)) return false;
	const control = target.closest(CONTROLS);
	// A dialog is itself the target only when its backdrop is tapped.
	return control instanceof HTMLDialogElement ? control === target : control !== null;
}

/** Makes `patch`, which must lie above all else, absorb second taps. Returns the way to stop. */
export function absorbSecondTaps(patch: HTMLElement): () => void {
	let timer: ReturnType<typeof setTimeout> | undefined;
	let isPressed = false;

	function liftAfter(ms: number): void {
		clearTimeout(timer);
		timer = setTimeout(() => {
			// A finger that is still down would click on what is under the patch.
			if (isPressed) liftAfter(DOUBLE_TAP_MS / 4);
			else patch.hidden = true;
		}, ms);
	}

	function cover(event: MouseEvent): void {
		isPressed = false;
		if (!actsOnce(event)) return;
		patch.style.left = `${event.clientX}px`;
		patch.style.top = `${event.clientY}px`;
		patch.hidden = false;
		liftAfter(DOUBLE_TAP_MS);
	}

	const stopping = new AbortController();
	const options = { capture: true, signal: stopping.signal };
	addEventListener('click', cover, options);
	for (const type of ['pointerdown', 'pointerup', 'pointercancel', 'mousedown', 'click']) {
		const absorb = (event: Event): void => {
			if (type.startsWith('pointer')) isPressed = type === 'pointerdown' && event.target === patch;
			if (event.target !== patch) return;
			event.stopImmediatePropagation();
			// The focus stays where the first tap put it.
			if (type === 'mousedown') event.preventDefault();
		};
		addEventListener(type, absorb, options);
	}
	// Touch screens move a tap to the nearest element that listens for clicks.
	patch.onclick = () => {};
	return () => {
		stopping.abort();
		clearTimeout(timer);
	};
}
