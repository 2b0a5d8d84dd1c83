<script lang="ts">
	import { tr } from '$lib/language/translate.ts';
	interface Props {
		count: number;
		size?: number;
		/** Lets the earned stars pop in, one after another. */
		celebrate?: boolean;
	}
	let { count, size = 15, celebrate = false }: Props = $props();
</script>

<svg
	viewBox="0 0 72 24"
	width={3 * size}
	height={size}
	role="img"
	aria-label={tr('{count} of 3 stars', { count })}
	class:celebrate
>
	{#each [0, 1, 2] as star (star)}
		<path
			class:earned={star < count}
			style:animation-delay="{120 * star}ms"
			d="M{12 + 24 * star} 2.6l2.9 6 6.6.9-4.8 4.6 1.2 6.5-5.9-3.1-5.9 3.1 1.2-6.5-4.8-4.6 6.6-.9z"
		/>
	{/each}
</svg>

<style>
	svg {
		overflow: visible;
	}
	path {
		fill: none;
		stroke: var(--line-strong);
		stroke-width: 1.6;
		stroke-linejoin: round;
		transform-box: fill-box;
		transform-origin: center;
	}
	.earned {
		fill: var(--star);
		stroke: var(--star);
	}
	.celebrate .earned {
		animation: pop 520ms cubic-bezier(0.3, 1.9, 0.5, 1) backwards;
	}
	@keyframes pop {
		from {
			transform: scale(0) rotate(-70deg);
		}
	}
</style>
