export interface Point {
	readonly x: number;
	readonly y: number;
}

export interface DragHandlers {
	move(point: Point): void;
	/** `point` is missing when the drag was cancelled. */
	end?(point?: Point): void;
}

/** For each press that is being followed, whether it has become a drag. */
const presses = new Set<() => boolean>();

/** A finger wobbles more than a mouse; less movement than this is still a tap. */
const SLOP_PX = { mouse: 4, other: 9 };

const POINTER_EVENTS = ['pointermove', 'pointerup', 'pointercancel'] as const;

/** Longer than a finger rests before a swipe, and shorter than the browser's own long press. */
const HOLD_MS = 300;

/** The directions in which a swipe has something to scroll. */
export type Swipes = 'any' | 'vertical' | 'upward';

/**
 * Follows a press. The handlers are called only once it is a drag: when it has moved far enough, or,
 * with `swipes`, when it has stayed in place for a moment. Moving sooner that way is then a swipe.
 */
export function trackDrag(press: PointerEvent, { move, end }: DragHandlers, swipes?: Swipes): void {
	if (press.button !== 0 || press.isPrimary === false) return;
	const slop = press.pointerType === 'mouse' ? SLOP_PX.mouse : SLOP_PX.other;
	const pressed = press.target as Element;
	let isDrag = false;
	// Where only an upward swipe scrolls, every drag that is of use starts at once.
	const hold = swipes && swipes !== 'upward' ? setTimeout(lift, HOLD_MS) : undefined;

	function lift(): void {
		isDrag = true;
		move({ x: press.clientX, y: press.clientY });
	}

	function onPointer(event: PointerEvent): void {
		if (event.pointerId !== press.pointerId) return;
		const point = { x: event.clientX, y: event.clientY };
		if (event.type !== 'pointermove') return stop(event.type === 'pointerup' ? point : undefined);
		if (!isDrag) {
			const [across, down] = [point.x - press.clientX, point.y - press.clientY].map(Math.abs);
			if (Math.hypot(across, down) <= slop) return;
			const isItsWay = swipes === 'vertical' || (swipes === 'upward' && point.y < press.clientY);
			if (swipes === 'any' || (isItsWay && down > across)) return stop();
			clearTimeout(hold);
		}
		isDrag = true;
		move(point);
	}

	function onKey(event: KeyboardEvent): void {
		if (event.key === 'Escape') stop();
	}

	const isUnderWay = (): boolean => isDrag;

	function suppressMenu(event: Event): void {
		if (isDrag) event.preventDefault();
	}

	function stop(point?: Point): void {
		clearTimeout(hold);
		for (const type of POINTER_EVENTS) window.removeEventListener(type, onPointer);
		window.removeEventListener('keydown', onKey);
		pressed.removeEventListener('contextmenu', suppressMenu);
		presses.delete(isUnderWay);
		if (isDrag) end?.(point);
	}

	for (const type of POINTER_EVENTS) window.addEventListener(type, onPointer);
	window.addEventListener('keydown', onKey);
	pressed.addEventListener('contextmenu', suppressMenu);
	presses.add(isUnderWay);
}

/**
 * Attach this to whatever a drag can start on. The page then does not scroll under the drag, and
 * Chromium does not take a quick one for a fling and ignore the next tap. The listener stays on:
 * it must be there before the touch, and adding or removing one repaints the page.
 */
export function stillWhileDragged(element: Element): () => void {
	const keepStill = (event: Event): void => {
		if (event.cancelable && [...presses].some((isDrag) => isDrag())) event.preventDefault();
	};
	element.addEventListener('touchmove', keepStill, { passive: false });
	return () => element.removeEventListener('touchmove', keepStill);
}
