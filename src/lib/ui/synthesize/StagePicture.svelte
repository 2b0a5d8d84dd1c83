<!-- A circuit that is partly unfolded: boxes for the stages still to open, between turns and CNOTs. -->
<script lang="ts">
	import { spanOf } from '$lib/circuit/document/edit-geometry.ts';
	import { layOutSteps } from '$lib/circuit/document/layout.ts';
	import { textWidth } from '$lib/circuit/drawing/gate-shape.ts';
	import { Columns } from '$lib/circuit/drawing/geometry.ts';
	import { formatCount, tr, trn } from '$lib/language/translate.ts';
	import { range } from '$lib/math/bits.ts';
	import type { StoryPage, StoryPiece } from '$lib/compiler/workbench/types.ts';

	let { page, numQubits }: { page: StoryPage; numQubits: number } = $props();

	/** The room that a box's title takes on one line, and the most before it wraps. */
	const TITLE = { size: 13, widest: 112, padding: 20 };
	const SPACING = { plain: 28, gap: 6 };

	// A piece's place in the list stands in for a gate's name.
	const placed = $derived(
		layOutSteps(
			page.pieces.map(({ qubits }, at) => ({ gate: String(at), qubits })),
			numQubits
		).map((placement) => {
			const [top, bottom] = spanOf(placement);
			const { step, gate } = placement;
			return {
				...page.pieces[Number(gate)],
				top,
				step,
				area: `${top + 1} / ${step + 2} / ${bottom + 2}`
			};
		})
	);
	/** Spare width is shared out in proportion, so that boxes get the most. */
	const tracks = $derived.by(() => {
		const boxes = placed.flatMap(({ step, title }) =>
			title
				? { step, width: Math.min(textWidth(title, TITLE.size), TITLE.widest) + TITLE.padding }
				: []
		);
		const columns = new Columns(boxes, SPACING);
		return range((placed.at(-1)?.step ?? -1) + 1).map(
			(step) => `minmax(${columns.width(step)}px, ${columns.width(step)}fr)`
		);
	});

	function inWords({ title, letter, qubits }: StoryPiece): string {
		const wires = qubits.map((qubit) => `q${qubit}`).join(' ');
		const name = title ?? letter ?? (qubits.length > 1 ? 'CNOT' : undefined);
		return name ? tr('{name} on {wires}', { name, wires }) : tr('A turn on {wires}', { wires });
	}
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (a region that scrolls must take focus) -->
<div
	class="scroll-x"
	dir="ltr"
	role="img"
	aria-label={page.pieces.map(inWords).join(', ') || tr('No gates')}
	tabindex="0"
>
	<div
		class="wires"
		style:grid-template-columns="max-content {tracks.join(' ')} minmax(max-content, {SPACING.plain}fr)"
	>
		{#each range(numQubits) as qubit (qubit)}
			<span class="name muted" style:grid-area="{qubit + 1} / 1">q{qubit}</span>
			<span class="wire" style:grid-area="{qubit + 1} / 2 / auto / -1"></span>
		{/each}
		{#each placed as { title, cnots, letter, qubits, isNew, top, area }, at (at)}
			{#if title}
				<span class="box" class:new={isNew} style:grid-area={area}>
					<b>{title}</b>
					{#if cnots}{trn(cnots, '{n} CNOT', '{n} CNOTs', { n: formatCount(cnots) })}{/if}
				</span>
			{:else if qubits.length === 1}
				<span class="turn" class:new={isNew} style:grid-area={area}>{letter}</span>
			{:else}
				<span class="cnot" class:new={isNew} class:upward={qubits[0] !== top} style:grid-area={area}
				></span>
			{/if}
		{/each}
		{#if page.numHidden > 0}
			<span class="more muted" style:grid-area="1 / -2 / span {numQubits}">
				{tr('and {count} more', { count: formatCount(page.numHidden) })}
			</span>
		{/if}
	</div>
</div>

<style>
	.wires {
		--row: 2.75rem;
		display: grid;
		grid-auto-rows: var(--row);

		font-size: var(--text-xs);
	}
	.name {
		align-self: center;
		padding-right: var(--space-2);
		font-size: var(--text-sm);
	}
	.wire {
		align-self: center;
		border-top: 2px solid var(--wire);
	}
	.box,
	.turn,
	.cnot {
		--fill: var(--other-fill);
		position: relative;
		margin-inline: 3px;
		color: var(--other-ink);
	}
	.new {
		--fill: var(--accent-soft);
		color: var(--accent);
		animation: unfold 300ms ease-out;
	}
	.box,
	.turn {
		border: 1.5px solid transparent;
		border-radius: var(--radius-sm);
		background: var(--fill);
	}
	.box.new,
	.turn.new {
		border-color: currentColor;
	}
	.box {
		display: grid;
		place-content: center;
		margin-block: 3px;
		padding-inline: var(--space-2);
		line-height: 1.2;
		text-align: center;
	}
	b {
		max-width: 7rem;
		font-size: 0.8125rem;
	}
	.turn {
		place-self: center;
		width: 1.125rem;
		height: 1.125rem;
		border-color: currentColor;
		border-radius: 5px;
		font-weight: 700;
		line-height: 1.25;
		text-align: center;
	}
	.cnot {
		justify-self: center;
		margin: calc(var(--row) / 2) 11px;
		border-left: 2px solid;
	}
	.upward {
		scale: 1 -1;
	}
	.cnot::before,
	.cnot::after {
		content: '';
		position: absolute;
		border-radius: 50%;
	}
	.cnot::before {
		inset: -5px auto auto -6px;
		border: 5px solid;
	}
	.cnot::after {
		inset: auto auto -10px -11px;
		width: 20px;
		height: 20px;
		border: 2px solid;
		background:
			linear-gradient(currentColor 0 0) center / 2px 100% no-repeat,
			linear-gradient(currentColor 0 0) center / 100% 2px no-repeat var(--fill);
	}
	.more {
		display: grid;
		align-items: center;
		padding-inline: var(--space-3);
		background: var(--surface);
	}
	@keyframes unfold {
		from {
			transform: scaleX(0.3);
		}
	}
</style>
