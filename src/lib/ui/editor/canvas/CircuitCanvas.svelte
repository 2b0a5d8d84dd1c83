<!-- The wires. Cells take the input and speak; the gates are only drawn, on a layer above them. -->
<script lang="ts">
	import { untrack } from 'svelte';
	import { stepsUsed } from '$lib/circuit/document/edit-geometry.ts';
	import { ROW } from '$lib/circuit/drawing/geometry.ts';
	import type { CanvasProps } from '../editor-props.ts';
	import type { Dragging } from '../model/dragging.svelte.ts';
	import type { Workbench } from '../model/workbench.svelte.ts';
	import CellGrid from './CellGrid.svelte';
	import GateLayer from './GateLayer.svelte';
	import StepMarks from './StepMarks.svelte';
	import { Viewport } from './viewport.svelte.ts';
	import WireLabel from './WireLabel.svelte';

	interface Props extends CanvasProps {
		bench: Workbench;
		dragging: Dragging;
	}
	let {
		bench,
		dragging,
		highlight,
		currentStep,
		wireNames,
		wireStart,
		wireEnd,
		boundary,
		corner
	}: Props = $props();

	/** There is always room to go on, and a new circuit fills the canvas up to this many steps. */
	const SPARE_STEPS = 3;
	const STEPS_AT_FIRST = 9;

	const numQubits = $derived(bench.document.numQubits);
	const used = $derived(stepsUsed(bench.document));
	const viewport: Viewport = new Viewport({
		get document() {
			return bench.document;
		},
		get numSteps() {
			return numSteps;
		}
	});
	const numSteps: number = $derived(
		bench.options.readonly
			? Math.max(1, used)
			: Math.max(used + SPARE_STEPS, Math.min(viewport.stepsThatFit, STEPS_AT_FIRST))
	);
	const highlightedStep = $derived(
		highlight?.cells?.[0]?.step ?? bench.document.placements[highlight?.placements?.[0] ?? -1]?.step
	);
	const markedStep = $derived(currentStep);

	$effect(() => {
		dragging.surface = viewport;
	});
	$effect(() => viewport.watchPage());
	$effect(() => {
		const step = highlightedStep;
		if (step !== undefined) untrack(() => viewport.reveal(step));
	});
	$effect(() => {
		const { step } = bench.wanted ?? {};
		if (step !== undefined) untrack(() => viewport.reveal(step, step + viewport.stepsThatFit));
	});
	// A gate added at the edge of the view brings the next free step in after it.
	$effect(() => {
		const free = used;
		untrack(() => bench.selected?.step === free - 1 && viewport.reveal(free));
	});
	$effect(() => {
		const step = markedStep;
		// A mark that only follows the end of the circuit must not pull the cells from under an edit.
		untrack(() => {
			const followsEdit = !bench.options.readonly && step === used;
			if (step !== undefined && !followsEdit) viewport.reveal(step - 1, step + 1);
		});
	});
</script>

<div
	class="canvas"
	class:tall={numQubits > 6}
	class:scrolls={viewport.swipes === 'any'}
	class:bare={!boundary && !corner}
	style:--row="{ROW}px"
	style:scroll-padding-inline="{viewport.startsWidth}px {viewport.endsWidth}px"
	bind:this={viewport.scroller}
	bind:clientWidth={viewport.width}
	bind:clientHeight={viewport.height}
	onscroll={({ currentTarget }) => {
		viewport.scrollLeft = currentTarget.scrollLeft;
		viewport.scrollTop = currentTarget.scrollTop;
	}}
>
	<!-- The grid comes first in the source, so that Tab goes straight to it from the toolbox. -->
	<div class="steps" style:min-width="{viewport.columns.start(numSteps)}px">
		<div class="field" bind:this={viewport.field}>
			<CellGrid {bench} {dragging} {viewport} {numSteps} {highlight} divided={!!boundary} />
			<GateLayer {bench} {dragging} {viewport} {highlight} />
		</div>
		<StepMarks {viewport} {used} {currentStep} {boundary} />
	</div>
	<div
		class="starts"
		class:covers={viewport.scrollLeft > 0}
		bind:clientWidth={viewport.startsWidth}
	>
		<div class="corner">
			{#if corner}{@render corner()}{:else}{@render boundary?.(0)}{/if}
		</div>
		{#each { length: numQubits }, qubit (qubit)}
			<WireLabel
				{qubit}
				stacked={viewport.isNarrow}
				name={wireNames?.[qubit]}
				startState={bench.document.startStates?.[qubit]}
				{wireStart}
			/>
		{/each}
	</div>
	<div class="ends" class:covers={viewport.endsBefore(used)} bind:clientWidth={viewport.endsWidth}>
		{#if wireEnd}
			{#each { length: numQubits }, qubit (qubit)}
				<div class="end">{@render wireEnd(qubit)}</div>
			{/each}
		{/if}
	</div>
</div>

<style>
	.canvas {
		--head: 2.25rem;
		--foot: 1.25rem;
		position: relative;
		display: grid;
		grid-template-columns: max-content 1fr max-content;
		grid-template-rows: max-content;
		overflow: auto;
		overscroll-behavior-x: contain;
		scroll-padding-block: var(--head) var(--foot);
		scrollbar-width: thin;
		direction: ltr;
		isolation: isolate;
		contain: inline-size;
		-webkit-user-select: none;
		user-select: none;
		-webkit-touch-callout: none;
	}
	.tall {
		max-height: max(16rem, var(--canvas-height, 58vh));
	}
	.bare {
		--head: 0.75rem;
	}
	.steps {
		position: relative;
		display: grid;
		grid-area: 1 / 2;
		grid-template: var(--head) auto var(--foot) / minmax(0, 1fr);
	}
	.field {
		position: relative;
		grid-area: 2 / 1;
	}
	.starts,
	.ends {
		position: relative;
		z-index: 3;
		background: var(--surface);
	}
	/* Only then, since whatever is sticky adds to the cost of every frame. */
	.scrolls > :is(.starts, .ends) {
		position: sticky;
	}
	.starts {
		left: 0;
		grid-area: 1 / 1;
	}
	/* A shadow at either side says that more steps lie that way. */
	.covers::after {
		content: '';
		position: absolute;
		inset: var(--head) auto var(--foot) 100%;
		width: 0.75rem;
		background: linear-gradient(to right, var(--line-strong), transparent);
		opacity: 0.35;
		pointer-events: none;
	}
	.ends.covers::after {
		left: -0.75rem;
		scale: -1 1;
	}
	.ends {
		right: 0;
		grid-area: 1 / 3;
		padding-top: var(--head);
	}
	.corner {
		display: flex;
		align-items: flex-end;
		height: var(--head);
		color: var(--ink-soft);
		font-size: 0.8125rem;
		line-height: 1.2;
	}
	.tall .end {
		content-visibility: auto;
	}
	.end {
		display: grid;
		place-items: center end;
		min-width: 3.75rem;
		height: var(--row);
	}
</style>
