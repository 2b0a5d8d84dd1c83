/** One place along a row and down a column. `along` is 1 toward the end of a line of text. */
export interface ArrowMove {
	along: -1 | 0 | 1;
	down: -1 | 0 | 1;
}

/** Where an arrow key points, in the direction of the text around its target. */
export function arrowMove({ key, target }: KeyboardEvent): ArrowMove | undefined {
	if (key === 'ArrowUp') return { along: 0, down: -1 };
	if (key === 'ArrowDown') return { along: 0, down: 1 };
	if (key !== 'ArrowLeft' && key !== 'ArrowRight') return undefined;
	const isMirrored = target instanceof Element && getComputedStyle(target).direction === 'rtl';
	return { along: (key === 'ArrowRight') === isMirrored ? -1 : 1, down: 0 };
}

/**
 * The item that a key leads to from item `at` of `count`. One row wraps round, and takes Home and
 * End. A grid of `columns` stops at its first and last item.
 */
export function itemAfterKey(
	event: KeyboardEvent,
	at: number,
	count: number,
	columns?: number
): number | undefined {
	const move = arrowMove(event);
	if (columns !== undefined) {
		const next = move ? at + move.along + move.down * columns : -1;
		return next >= 0 && next < count ? next : undefined;
	}
	if (event.key === 'Home') return 0;
	if (event.key === 'End') return count - 1;
	return move?.along ? (at + move.along + count) % count : undefined;
}
