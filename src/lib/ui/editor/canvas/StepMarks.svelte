<!-- Step numbers, the line at the current step, and what the page draws above the steps' ends. -->
<script lang="ts">
	import { range } from '$lib/math/bits.ts';
	import type { CanvasProps } from '../editor-props.ts';
	import type { Viewport } from './viewport.svelte.ts';

	interface Props extends Pick<CanvasProps, 'currentStep' | 'boundary'> {
		viewport: Viewport;
		used: number;
	}
	let { viewport, used, currentStep, boundary }: Props = $props();

	const { columns, first } = $derived(viewport);
	const count = $derived(Math.max(0, Math.min(viewport.end, used) - first));
	const steps = $derived(range(count).map((at) => first + at));
	const widths = $derived(steps.map((step) => `${columns.width(step)}px`).join(' '));
</script>

{#if boundary}
	<!-- Each track ends at its boundary, and the box in it reaches equally far to either side. -->
	<div
		class="head"
		style:padding-left="{columns.start(first)}px"
		style:grid-template-columns={widths}
		style:--plain="{columns.plain}px"
	>
		{#each steps as step (step)}<div>{@render boundary(step + 1)}</div>{/each}
	</div>
{/if}
{#if currentStep !== undefined}
	<div class="current" style:left="{Math.max(0, columns.start(currentStep) - 1)}px"></div>
{/if}
<div
	class="foot"
	aria-hidden="true"
	style:padding-left="{columns.start(first)}px"
	style:grid-template-columns={widths}
>
	{#each steps as step (step)}<span>{step + 1}</span>{/each}
</div>

<style>
	.head,
	.foot {
		position: relative;
		z-index: 2;
		display: grid;
		align-items: end;
		background: var(--surface);
		contain: size layout;
	}
	/* Only where the wires scroll, since whatever is sticky adds to the cost of every frame. */
	:global(.tall) :is(.head, .foot) {
		position: sticky;
	}
	.head {
		top: 0;
		grid-area: 1 / 1;
		justify-items: end;
		color: var(--accent);
		font-size: 0.8125rem;
		line-height: 1.2;
	}
	.head div {
		display: flex;
		justify-content: center;
		width: var(--plain);
		margin-right: calc(var(--plain) / -2);
	}
	.foot {
		bottom: 0;
		grid-area: 3 / 1;
		color: var(--ink-soft);
		font-size: 0.6875rem;
		font-variant-numeric: tabular-nums;
		line-height: 1rem;
		text-align: center;
	}
	.current {
		position: absolute;
		inset-block: var(--head) var(--foot);
		border-left: 2px solid var(--accent);
		pointer-events: none;
		transition: left var(--quick);
	}
</style>
