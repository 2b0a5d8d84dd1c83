<!-- A knob that snaps to the usual angles. It grows while held, so that it shows past the finger. -->
<script lang="ts">
	import { tr } from '$lib/language/translate.ts';
	import { formatAngle } from '$lib/math/notation.ts';
	import { arrowMove } from '../../controls/arrow-keys.ts';
	import { DIAL_STOPS, nextStop, turnToward } from '../model/dial.ts';
	import { stillWhileDragged, trackDrag, type Point } from '../model/track-drag.ts';

	interface Props {
		label: string;
		/** Undefined when the angle has no one value. */
		radians: number | undefined;
		onchange: (radians: number, gesture: unknown) => void;
	}
	let { label, radians, onchange }: Props = $props();

	const RADIUS = 50;
	/** Nearer the centre than this, a finger's direction is noise. */
	const DEAD_ZONE_PX = 10;
	const TICKS = DIAL_STOPS.filter((stop) => stop >= 0 && stop < 2 * Math.PI);

	/** One for each turn by hand or run of key presses, which then undoes as one. */
	let gesture = {};
	let isHeld = $state(false);
	const value = $derived(radians ?? 0);
	const degrees = $derived(Math.round((value * 1800) / Math.PI) / 10);
	const pointAt = (angle: number, radius = RADIUS): string =>
		`${radius * Math.cos(angle)} ${-radius * Math.sin(angle)}`;
	const sweep = $derived.by(() => {
		// Two arcs, as one cannot draw a whole turn.
		const shown = Math.max(-2 * Math.PI, Math.min(value, 2 * Math.PI));
		const arc = `A${RADIUS} ${RADIUS} 0 0 ${shown < 0 ? 1 : 0} `;
		return `M0 0H${RADIUS}${arc}${pointAt(shown / 2)}${arc}${pointAt(shown)}Z`;
	});

	function grab(press: PointerEvent & { currentTarget: HTMLElement }): void {
		if (press.button !== 0) return;
		const dial = press.currentTarget;
		dial.setPointerCapture(press.pointerId);
		gesture = {};
		isHeld = true;
		trackDrag(press, { move: (point) => turn(dial.getBoundingClientRect(), point) });
	}

	function turn({ left, top, width, height }: DOMRect, point: Point): void {
		const [x, y] = [point.x - left - width / 2, top + height / 2 - point.y];
		if (Math.hypot(x, y) > DEAD_ZONE_PX) onchange(turnToward(value, Math.atan2(y, x)), gesture);
	}

	function onkeydown(event: KeyboardEvent): void {
		const arrow = arrowMove(event);
		if (arrow) onchange(nextStop(value, arrow.along > arrow.down ? 1 : -1), gesture);
		else if (event.key === 'Home') onchange(0, gesture);
		else return;
		event.preventDefault();
	}
</script>

<div
	class="dial"
	class:held={isHeld}
	dir="ltr"
	role="slider"
	tabindex="0"
	aria-label={label}
	aria-valuemin={Math.min(-360, degrees)}
	aria-valuemax={Math.max(360, degrees)}
	aria-valuenow={degrees}
	aria-valuetext={radians === undefined ? tr('a free angle') : `${formatAngle(value)}, ${degrees}°`}
	onpointerdown={grab}
	onlostpointercapture={() => (isHeld = false)}
	onblur={() => (gesture = {})}
	{onkeydown}
	{@attach stillWhileDragged}
>
	<svg viewBox="-60 -60 120 120" aria-hidden="true">
		<circle class="face" r={RADIUS} />
		{#if radians !== undefined}<path class="sweep" d={sweep} />{/if}
		<path
			class="ticks"
			d={TICKS.map((tick) => `M${pointAt(tick, 43)}L${pointAt(tick)}`).join('')}
		/>
		<path class="hand" d="M0 0L{pointAt(value)}" />
		<path class="knob" d="M{pointAt(value, RADIUS - 2)}h0" />
	</svg>
	{#if isHeld}<span class="pill" aria-hidden="true">{formatAngle(value)} · {degrees}°</span>{/if}
</div>

<style>
	.dial {
		position: relative;
		flex: none;
		width: var(--touch);
		height: var(--touch);
		border-radius: 50%;
		cursor: grab;
		touch-action: none;
		-webkit-user-select: none;
		user-select: none;
	}
	svg {
		position: absolute;
		inset: 0;
		width: 100%;
		height: 100%;
		fill: none;
		stroke: var(--accent);
		stroke-linecap: round;
		transition: transform var(--quick);
	}
	.held {
		z-index: 10;
	}
	.held svg {
		transform: scale(3.2);
		filter: drop-shadow(0 1px 2px rgb(0 0 0 / 0.25));
	}
	.face {
		fill: var(--surface);
		stroke: var(--line-strong);
		stroke-width: 3;
	}
	.sweep {
		fill: var(--accent);
		stroke: none;
		opacity: 0.2;
	}
	.ticks {
		stroke: var(--line-strong);
		stroke-width: 1.5;
	}
	.hand {
		stroke-width: 6;
	}
	.knob {
		stroke-width: 22;
	}
	.held :is(.face, .hand) {
		stroke-width: 2;
	}
	.held .knob {
		stroke-width: 12;
	}
	.pill {
		position: absolute;
		bottom: 220%;
		left: 50%;
		background: var(--ink);
		color: var(--surface);
		translate: -50% 0;
	}
</style>
