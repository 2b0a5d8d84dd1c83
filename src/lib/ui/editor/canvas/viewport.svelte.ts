import type { Cell } from '$lib/circuit/document/edit-geometry.ts';
import type { CircuitDocument } from '$lib/circuit/document/types.ts';
import { columnsOf, ROW, type Columns, type Spacing } from '$lib/circuit/drawing/geometry.ts';
import { glide } from '../../controls/glide.ts';
import type { DropSurface } from '../model/dragging.svelte.ts';
import type { Point, Swipes } from '../model/track-drag.ts';

/** No column is so wide that it fills the view. */
const ROOMY: Spacing = { plain: 68, gap: 12, widest: 240 };
const NARROW: Spacing = { plain: 54, gap: 8, widest: 150 };
const NARROW_BELOW_PX = 480;

/** Up to this many steps and wires all have cells, so that a screen reader can browse a level's whole grid. */
const ALWAYS_DRAWN = { steps: 32, wires: 12 };
const MOST_WIRES_DRAWN = 32;
const OVERSCAN_STEPS = 2;
/** With more cells than this, only the gates in sight are drawn, and they do not slide. */
const CROWDED_CELLS = 128;

/** A page that is over by less shows all that matters, and its gates lift at once. */
const LONG_PAGE_PX = 2 * ROW;

/** A drop just past the edge of the canvas was meant for it. */
const FORGIVEN_PX = 8;
const SCROLL_ZONE_PX = 24;
const SCROLL_PX_PER_FRAME = 8;

interface Content {
	readonly document: CircuitDocument;
	/** With the empty ones after the circuit. */
	readonly numSteps: number;
}

/** The canvas's pixels: which steps are in view, and which cell is under a point. */
export class Viewport implements DropSurface {
	scroller: HTMLElement | undefined;
	/** The element whose top left corner is that of the first cell. */
	field: HTMLElement | undefined;
	width = $state(0);
	height = $state(0);
	scrollLeft = $state(0);
	scrollTop = $state(0);
	/** The columns at either end of the wires, which stay put while the steps scroll. */
	startsWidth = $state(0);
	endsWidth = $state(0);
	/** Whether enough of the page lies past the window that a finger will want to scroll it. */
	isOnLongPage = $state(false);

	readonly isNarrow = $derived(this.width > 0 && this.width < NARROW_BELOW_PX);
	readonly spacing = $derived(this.isNarrow ? NARROW : ROOMY);
	/** Counted in plain columns. */
	readonly stepsThatFit = $derived(Math.max(0, Math.floor(this.#openWidth / this.spacing.plain)));
	readonly columns: Columns;
	readonly swipes: Swipes | undefined;
	/** The steps that have cells are those from `first` up to, but not including, `end`. */
	readonly first: number;
	readonly end: number;
	readonly isCrowded: boolean;
	readonly #leftmost: number;
	readonly #topmost = $derived(Math.floor(this.scrollTop / ROW));

	readonly #content: Content;

	constructor(content: Content) {
		this.#content = content;
		this.columns = $derived(columnsOf(content.document, this.spacing));
		// A narrow canvas lies across a phone's page, which scrolls even when the canvas does not.
		const scrolls = $derived(
			this.isNarrow ||
				(this.width > 0 &&
					(this.columns.start(content.numSteps) > this.#openWidth ||
						content.document.numQubits * ROW > this.height))
		);
		this.swipes = $derived(scrolls ? 'any' : this.isOnLongPage ? 'vertical' : undefined);
		const isSmall = $derived(content.numSteps <= ALWAYS_DRAWN.steps);
		this.isCrowded = $derived(content.numSteps * content.document.numQubits > CROWDED_CELLS);
		this.#leftmost = $derived(Math.min(this.columns.stepAt(this.scrollLeft), content.numSteps - 1));
		this.first = $derived(isSmall ? 0 : Math.max(0, this.#leftmost - OVERSCAN_STEPS));
		this.end = $derived(
			Math.min(
				content.numSteps,
				isSmall ? Infinity : this.#leftmost + this.stepsThatFit + 1 + OVERSCAN_STEPS
			)
		);
	}

	/** The wires that have cells, from the first up to the second. */
	get wires(): [number, number] {
		if (this.#content.document.numQubits <= ALWAYS_DRAWN.wires) return [0, Infinity];
		const { top, bottom } = this.sight;
		return [top, Math.min(bottom, top + MOST_WIRES_DRAWN)];
	}

	/** The cells whose gates are drawn: from `first` and `top` up to, but not including, the others. */
	get sight(): { first: number; end: number; top: number; bottom: number } {
		const { first, end } = this;
		if (!this.isCrowded || this.width === 0) return { first, end, top: 0, bottom: Infinity };
		return {
			first: Math.max(0, this.#leftmost - 1),
			end: this.#leftmost + this.stepsThatFit + 1 + OVERSCAN_STEPS,
			top: this.#topmost - 1,
			bottom: this.#topmost + Math.ceil(this.height / ROW) + 1
		};
	}

	get #openWidth(): number {
		return this.width - this.startsWidth - this.endsWidth;
	}

	/** Keeps `isOnLongPage` up to date until the returned function is called. */
	watchPage(): () => void {
		const page = document.documentElement;
		const observer = new ResizeObserver(
			() => (this.isOnLongPage = page.scrollHeight - page.clientHeight > LONG_PAGE_PX)
		);
		observer.observe(document.body);
		return () => observer.disconnect();
	}

	/** Whether the view stops short of the end of that many steps. */
	endsBefore(numSteps: number): boolean {
		return (
			this.width > 0 &&
			this.scrollLeft + this.#openWidth < this.columns.start(numSteps) - FORGIVEN_PX
		);
	}

	cellAt({ x, y }: Point): Cell | undefined {
		if (!this.scroller || !this.field) return;
		const box = this.scroller.getBoundingClientRect();
		const isInside =
			x >= box.left - FORGIVEN_PX &&
			x <= box.right + FORGIVEN_PX &&
			y >= box.top + FORGIVEN_PX &&
			y <= box.bottom + FORGIVEN_PX;
		if (!isInside) return;
		const origin = this.field.getBoundingClientRect();
		const openX = clamp(x, box.left + this.startsWidth, box.right - this.endsWidth - 1);
		const { numSteps, document } = this.#content;
		return {
			step: clamp(this.columns.stepAt(openX - origin.left), 0, numSteps - 1),
			qubit: clamp(Math.floor((y - origin.top) / ROW), 0, document.numQubits - 1)
		};
	}

	scrollToward({ x, y }: Point): void {
		if (!this.scroller) return;
		const { left, right, top, bottom } = this.scroller.getBoundingClientRect();
		const push = (at: number, low: number, high: number): number =>
			SCROLL_PX_PER_FRAME * (+(at > high - SCROLL_ZONE_PX) - +(at < low + SCROLL_ZONE_PX));
		this.scroller.scrollLeft += push(x, left + this.startsWidth, right - this.endsWidth);
		this.scroller.scrollTop += push(y, top + SCROLL_ZONE_PX, bottom);
	}

	/** Scrolls as little as will show the steps from `first` up to `end`. */
	reveal(first: number, end = first + 1): void {
		if (!this.scroller) return;
		// Not read from the element, which would lay the page out in the middle of an edit.
		const now = this.scrollLeft;
		const left = Math.max(
			0,
			Math.min(this.columns.start(first), Math.max(now, this.columns.start(end) - this.#openWidth))
		);
		if (left === now) return;
		const isNear = Math.abs(left - now) < this.width;
		this.scroller.scrollTo?.({ left, behavior: isNear ? glide() : 'auto' });
	}
}

function clamp(value: number, low: number, high: number): number {
	return Math.max(low, Math.min(value, high));
}
