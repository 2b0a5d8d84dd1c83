<script lang="ts">
	import type { StartState } from '$lib/circuit/document/types.ts';
	import { START_KETS } from '$lib/circuit/drawing/describe.ts';
	import type { CanvasProps } from '../editor-props.ts';

	interface Props extends Pick<CanvasProps, 'wireStart'> {
		qubit: number;
		name?: string;
		startState?: StartState;
		/** Puts the name above the start state, to leave a phone more room for steps. */
		stacked: boolean;
	}
	let { qubit, name, startState, stacked, wireStart }: Props = $props();
</script>

<div class="label" class:stacked={stacked && (wireStart || startState)}>
	<span class="names">
		q{qubit}
		{#if name}<small dir="auto">{name}</small>{/if}
	</span>
	{#if wireStart}
		<span class="start">{@render wireStart(qubit)}</span>
	{:else if startState}
		<span>{START_KETS[startState]}</span>
	{/if}
</div>

<style>
	.label {
		display: flex;
		align-items: center;
		justify-content: space-between;
		gap: 0.375rem;
		height: var(--row);
		padding-right: var(--space-1);
	}
	.names {
		display: grid;
		color: var(--ink-soft);
		font-size: 0.9375rem;
		line-height: 1.2;
	}
	/* Wide enough for any ket, so that the cells stay put when it changes. */
	.start {
		display: flex;
		justify-content: center;
		min-width: var(--touch);
	}
	.stacked {
		flex-direction: column;
		justify-content: center;
		gap: 0;
	}
	.stacked .names {
		display: flex;
		gap: var(--space-1);
		font-size: var(--text-xs);
	}
	small {
		max-width: 4rem;
		overflow: hidden;
		font-size: var(--text-xs);
		text-overflow: ellipsis;
	}
</style>
