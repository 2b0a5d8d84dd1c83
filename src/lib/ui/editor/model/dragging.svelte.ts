import { placementAt, type Cell } from '$lib/circuit/document/edit-geometry.ts';
import { removeByDrag } from './commands.ts';
import { lockedRefusal, proposeDrag, proposeDrop, type Proposal } from './proposals.ts';
import { trackDrag, type DragHandlers, type Point, type Swipes } from './track-drag.ts';
import { isSameCell, type Workbench } from './workbench.svelte.ts';

/** What a drag needs to know of the canvas. */
export interface DropSurface {
	/** Undefined when a swipe across it has nothing to scroll. */
	readonly swipes: Swipes | undefined;
	/** Undefined off the canvas. */
	cellAt(point: Point): Cell | undefined;
	/** Scrolls a little if the point is near an edge. */
	scrollToward(point: Point): void;
}

interface Held {
	readonly gate: string;
	readonly byFinger: boolean;
	/** Whether letting go off the canvas removes it. */
	readonly isRemovable: boolean;
}

interface Gesture {
	readonly swipes?: Swipes;
	begin?(): void;
	enter?(cell?: Cell): void;
	drop?(proposal?: Proposal): void;
}

/** Passing over an edge on the way in must not scroll; resting near it does. */
const SCROLL_AFTER_MS = 300;
/** Nor must holding a gate where it is, near an edge. */
const SCROLL_AFTER_PX = 12;

/** A drag in progress. It only previews: the document changes once, on the drop. */
export class Dragging {
	surface: DropSurface | undefined = $state.raw();
	held: Held | undefined = $state.raw();
	point: Point = $state.raw({ x: 0, y: 0 });
	/** The cell under the pointer. */
	over: Cell | undefined = $state.raw();
	/** What letting go would do. */
	proposal: Proposal | undefined = $state.raw();
	/** The fixed corner of a rectangle that is being drawn. */
	corner: Cell | undefined = $state.raw();

	readonly #bench: Workbench;

	constructor(bench: Workbench) {
		this.#bench = bench;
	}

	fromToolbox(press: PointerEvent, gate: string): void {
		const bench = this.#bench;
		const held = { gate, byFinger: press.pointerType === 'touch', isRemovable: false };
		this.#follow(press, {
			swipes: held.byFinger ? 'upward' : undefined,
			begin: () => (this.held = held),
			enter: (cell) => (this.proposal = cell && proposeDrop(bench, gate, cell)),
			drop: (proposal) => proposal && bench.commit(proposal, 'placed')
		});
	}

	fromCell(press: PointerEvent, from: Cell): void {
		const bench = this.#bench;
		const placement = placementAt(bench.document, from);
		if (bench.options.readonly || bench.task) return;
		if (!placement) return this.#drawRectangle(press, from);
		if (placement.locked) return this.#explainLock(press);
		const held = {
			gate: placement.gate,
			byFinger: press.pointerType === 'touch',
			isRemovable: true
		};

		this.#follow(press, {
			swipes: held.byFinger ? this.surface?.swipes : undefined,
			begin: () => {
				bench.cursor = from;
				this.held = held;
			},
			enter: (cell) => (this.proposal = cell && proposeDrag(bench, placement, from.qubit, cell)),
			drop: (proposal) => {
				if (!proposal) removeByDrag(bench, placement);
				else if ('document' in proposal && proposal.document === bench.document)
					bench.activate(from);
				else bench.commit(proposal, 'moved');
			}
		});
	}

	/** A finger is left free to scroll, as it is over empty canvas. */
	#explainLock(press: PointerEvent): void {
		if (press.pointerType === 'touch') return;
		this.#follow(press, { begin: () => this.#bench.refuse(lockedRefusal()) });
	}

	/** With a mouse only: a finger on empty canvas scrolls. */
	#drawRectangle(press: PointerEvent, from: Cell): void {
		const { selectRange } = this.#bench.options;
		if (!selectRange || press.pointerType !== 'mouse') return;
		this.#follow(press, {
			begin: () => (this.corner = from),
			enter: (cell) => cell && selectRange(from, cell)
		});
	}

	#follow(press: PointerEvent, on: Gesture): void {
		const { document } = this.#bench;
		let frame: number | undefined;
		let enteredAt = Infinity;
		let hasLeft = false;
		// After an undo in mid-drag, the held gate is not in the circuit, and the drop does nothing.
		const isCurrent = (): boolean => this.#bench.document === document;
		const look = (): void => {
			const cell = isCurrent() ? this.surface?.cellAt(this.point) : undefined;
			if (isSameCell(cell, this.over)) return;
			if (!this.over) enteredAt = performance.now();
			this.over = cell;
			on.enter?.(cell);
		};
		const scroll = (): void => {
			const hasRested = performance.now() - enteredAt > SCROLL_AFTER_MS;
			hasLeft ||=
				Math.hypot(this.point.x - press.clientX, this.point.y - press.clientY) > SCROLL_AFTER_PX;
			if (this.over && hasRested && hasLeft) this.surface?.scrollToward(this.point);
			look();
			frame = requestAnimationFrame(scroll);
		};
		const handlers: DragHandlers = {
			move: (point) => {
				if (frame === undefined) {
					this.#bench.cancel();
					on.begin?.();
					frame = requestAnimationFrame(scroll);
				}
				this.point = point;
				look();
			},
			end: (point) => {
				if (frame !== undefined) cancelAnimationFrame(frame);
				if (point && (point.x !== this.point.x || point.y !== this.point.y)) {
					this.point = point;
					look();
				}
				// The edit is the very one that was previewed, so nothing has to be drawn again.
				const { proposal } = this;
				this.held = this.over = this.proposal = this.corner = undefined;
				if (point && isCurrent()) on.drop?.(proposal);
			}
		};
		trackDrag(press, handlers, on.swipes);
	}
}
