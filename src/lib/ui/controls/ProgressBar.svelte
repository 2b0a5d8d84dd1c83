<script lang="ts">
	interface Props {
		label: string;
		/** From 0 to 1; left out while it is unknown. */
		fraction?: number;
	}
	let { label, fraction }: Props = $props();
	const percent = $derived(fraction === undefined ? undefined : Math.round(100 * fraction));
</script>

<div class="track" role="progressbar" aria-label={label} aria-valuenow={percent}>
	<div class="fill" class:unknown={percent === undefined} style:width="{percent ?? 30}%"></div>
</div>

<style>
	.track {
		width: 100%;
		height: 0.5rem;
		overflow: hidden;
		border: 1px solid transparent;
		border-radius: var(--radius-pill);
		background: var(--line);
	}
	.fill {
		height: 100%;
		border-radius: inherit;
		background: var(--tone, var(--accent));
		forced-color-adjust: none;
		transition: width var(--quick);
	}
	.unknown {
		animation: sweep 1.2s ease-in-out infinite alternate;
	}
	:global([dir='rtl']) .unknown {
		--sweep: -233%;
	}
	@keyframes sweep {
		to {
			transform: translateX(var(--sweep, 233%));
		}
	}
</style>
