<!--
	An amplitude as a dial: the filled area is its chance, and the hand points along its phase.
	It is one element with a background. A table holds dozens, and each SVG would be a layer to paint.
-->
<script lang="ts">
	import type { ComplexPair } from '$lib/math/complex.ts';

	interface Props {
		amplitude: Readonly<ComplexPair>;
		/** In pixels. Left out, it suits the text beside it. */
		size?: number;
	}
	let { amplitude, size }: Props = $props();

	/** Phase 0 is blue, so that a minus sign is orange. */
	const HUE_AT_ZERO = 228;
	/** In percent of the dial's width. */
	const HAND_WIDTH = 9;
	/** In pixels, beside text of the usual size. */
	const USUAL_SIZE = 20;

	const style = $derived.by(() => {
		const radius = 100 * Math.min(1, Math.hypot(...amplitude));
		const box = size ? `font-size: ${size / 1.25}px;` : '';
		if (radius < 0.1) return box;
		const phase = Math.atan2(amplitude[1], amplitude[0]);
		const degrees = Math.round((phase * 180) / Math.PI);
		// The hand is a stripe through the middle of a box that reaches from the centre to the rim.
		const [x, y] = [Math.cos(phase), -Math.sin(phase)].map((reach) => {
			const length = Math.abs(reach) * (50 - HAND_WIDTH / 2) + HAND_WIDTH;
			const start = reach < 0 ? 50 + HAND_WIDTH / 2 - length : 50 - HAND_WIDTH / 2;
			return { length: Math.round(length), at: Math.round((100 * start) / (100 - length)) };
		});
		// The stripe's edges are worked out here, since each `calc()` is slow to parse and to paint.
		const across = x.length * Math.abs(Math.sin(phase)) + y.length * Math.abs(Math.cos(phase));
		const stop = (px: number): number =>
			Math.round(50 + (100 * px) / ((across / 100) * ((size ?? USUAL_SIZE) - 2)));
		const hand = `linear-gradient(${-degrees}deg, #0000 ${stop(-1.3)}%, currentColor ${stop(-0.4)}% ${stop(0.4)}%, #0000 ${stop(1.3)}%)`;
		// Half transparent, it suits both themes. With a variable in it, all this would be parsed twice.
		const colour = `hsl(${HUE_AT_ZERO + Math.round(0.89 * degrees)} 90% 60% / 0.5)`;
		const edge = Math.round(radius);
		const fill = `radial-gradient(closest-side, ${colour} ${edge - 3}%, #0000 ${edge + 4}%)`;
		// eslint-disable-next-line language/no-bare-text -- CSS
		return `${box} background-image: ${hand}, ${fill}; background-position: ${x.at}% ${y.at}%, 0 0; background-size: ${x.length}% ${y.length}%, auto`;
	});
</script>

<span aria-hidden="true" {style}></span>

<style>
	span {
		display: inline-block;
		flex: none;
		width: 1.25em;
		height: 1.25em;
		border: 1px solid var(--line-strong);
		border-radius: 50%;
		background-color: var(--surface);
		background-repeat: no-repeat;
		color: var(--ink);
		vertical-align: middle;
		forced-color-adjust: none;
		-webkit-print-color-adjust: exact;
		print-color-adjust: exact;
	}
</style>
