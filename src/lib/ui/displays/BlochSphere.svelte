<!-- One wire's state. The arrow of an entangled wire is short, and the sphere's rim is broken. -->
<script lang="ts">
	import { tr } from '$lib/language/translate.ts';
	import { describeBloch, isEntangled, type BlochPoint } from './bloch-words.ts';

	interface Props {
		point: BlochPoint;
		/** Whose state it is, such as `q0`. */
		name: string;
		size?: number;
	}
	let { point, name, size = 56 }: Props = $props();

	/** Seen a little from above and from the right of +x, as textbooks draw it. */
	const [TURN, TILT] = [0.45, 0.3];
	const RADIUS = 40;
	const LABELS_FROM_SIZE = 96;
	const AXES: { end: BlochPoint; label: string }[] = [
		{ end: [0, 0, 1], label: '0' },
		{ end: [0, 0, -1], label: '1' },
		{ end: [1, 0, 0], label: '+' },
		{ end: [-1, 0, 0], label: '−' },
		{ end: [0, 1, 0], label: '+i' },
		{ end: [0, -1, 0], label: '−i' }
	];

	function project([x, y, z]: BlochPoint): { x: number; y: number; near: boolean } {
		const toward = x * Math.cos(TURN) + y * Math.sin(TURN);
		return {
			x: RADIUS * (y * Math.cos(TURN) - x * Math.sin(TURN)),
			y: RADIUS * (toward * Math.sin(TILT) - z * Math.cos(TILT)),
			near: toward > -0.01
		};
	}

	const labelled = $derived(size >= LABELS_FROM_SIZE);
	const half = $derived(labelled ? 56 : 46);
	const tip = $derived(project(point));
	const axisEnds = AXES.map(({ end, label }) => ({ ...project(end), label }));
	const equator = RADIUS * Math.sin(TILT);
</script>

<svg
	viewBox="{-half} {-half} {2 * half} {2 * half}"
	width={size}
	height={size}
	role="img"
	aria-label={tr('Bloch sphere of {name}: {state}', { name, state: describeBloch(point) })}
	class:entangled={isEntangled(point)}
>
	<circle class="ball" r={RADIUS} />
	<path class="guide" d="M-{RADIUS} 0A{RADIUS} {equator} 0 0 0 {RADIUS} 0" />
	<path class="guide far" d="M-{RADIUS} 0A{RADIUS} {equator} 0 0 1 {RADIUS} 0" />
	<path class="guide axis" d={axisEnds.map(({ x, y }) => `M0 0L${x} ${y}`).join('')} />
	{#if labelled}
		{#each axisEnds as { x, y, label } (label)}
			{@const push = 1 + 10 / Math.hypot(x, y)}
			<text x={x * push} y={y * push}>{label}</text>
		{/each}
	{/if}
	<line class="arrow" x2={tip.x} y2={tip.y} />
	<circle class="tip" class:behind={!tip.near} cx={tip.x} cy={tip.y} r={(2 * half * 3.6) / size} />
</svg>

<style>
	svg {
		--mark: var(--accent);
		display: block;
		direction: ltr;
		overflow: visible;
	}
	.entangled {
		--mark: var(--mix-ink);
	}
	circle,
	path,
	line {
		vector-effect: non-scaling-stroke;
	}
	.ball {
		fill: var(--sunken);
		stroke: var(--line-strong);
	}
	.entangled .ball {
		fill: var(--mix-fill);
		stroke: var(--mark);
		stroke-dasharray: 4 3;
	}
	.guide {
		fill: none;
		stroke: var(--line-strong);
		stroke-opacity: 0.7;
	}
	.far {
		stroke-dasharray: 2 3;
	}
	.axis {
		stroke-opacity: 0.3;
	}
	text {
		fill: var(--ink-soft);
		font-size: 11px;
		text-anchor: middle;
		dominant-baseline: central;
	}
	.arrow,
	.tip {
		fill: var(--mark);
		stroke: var(--mark);
		stroke-width: 2.25;
		stroke-linecap: round;
	}
	.behind {
		fill: var(--surface);
	}
</style>
