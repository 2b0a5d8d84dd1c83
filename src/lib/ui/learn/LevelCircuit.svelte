<!-- The level's editor, with the followed input drawn along its wires. -->
<script lang="ts">
	import { MediaQuery } from 'svelte/reactivity';
	import { tr } from '$lib/language/translate.ts';
	import { glide } from '../controls/glide.ts';
	import { poleKet } from '../displays/bloch-words.ts';
	import BlochSphere from '../displays/BlochSphere.svelte';
	import CircuitEditor from '../editor/CircuitEditor.svelte';
	import CircuitView from '../editor/CircuitView.svelte';
	import type { Highlight } from '../editor/editor-props.ts';
	import type { LevelSession } from './level-session.svelte.ts';
	import { reuseEqual } from './reuse-equal.ts';
	import StepMark from './StepMark.svelte';
	import Stepper from './Stepper.svelte';

	interface Props {
		session: LevelSession;
		/** Indices of the placements that the coach points at. */
		pointedOut: readonly number[];
	}
	let { session, pointedOut }: Props = $props();
	const { view, editor } = $derived(session);
	const isPrediction = $derived(view.answerForm === 'prediction');
	const lostItsStart = $derived(
		!editor.canClear && view.start.placements.some(({ locked }) => !locked)
	);

	// Following a row would give a prediction away.
	const frames = $derived(isPrediction && !session.graded?.verdict.solved ? [] : session.frames);
	// The stepper sets this. New frames put it back at the end.
	let position = $derived(frames.length - 1);
	const frame = $derived(frames.at(position));
	const hasOtherRows = $derived(!isPrediction && (session.graded?.verdict.rows.length ?? 0) > 1);
	const stepsDone = $derived(frame && position < frames.length - 1 ? frame.step + 1 : undefined);

	// The one-qubit lessons speak of the sphere's axes, so it is drawn large enough to name them.
	const roomy = new MediaQuery('(min-width: 56rem)');
	const largeSphere = $derived(
		view.chapter === 'one-qubit' && view.numQubits === 1 && roomy.current
	);

	const TAKEAWAY_SHOWN_MS = 100;
	const justSolved = $derived(session.touched && session.graded?.verdict.solved);

	const newGate = $derived(editor.document.placements.length === 0 ? view.introduces : undefined);
	// Most verdicts highlight what the last did, and must not draw the canvas again.
	let lastHighlight: Highlight | undefined;
	const highlight = $derived.by(() => {
		const rules = session.graded?.verdict.brokenRules ?? [];
		const placements = [...pointedOut, ...rules.flatMap(({ placement }) => placement ?? [])];
		return (lastHighlight = reuseEqual({ tool: newGate, placements }, lastHighlight));
	});

	let card: HTMLElement;

	function bringStartBack(): void {
		session.startAgain();
		card.querySelector<HTMLElement>('[role="gridcell"][tabindex="0"]')?.focus();
	}

	/** On a stacked page the coach is far below the gates that it points at. */
	function showPointedOut(): void {
		if (pointedOut.length > 0) card.scrollIntoView({ block: 'nearest', behavior: glide() });
	}

	/** On a small screen the takeaway rises over the circuit, so the page moves out of its way. */
	function staySeenOnceSolved(): (() => void) | undefined {
		if (!justSolved || isPrediction) return;
		const timer = setTimeout(() => card.scrollIntoView({ block: 'nearest' }), TAKEAWAY_SHOWN_MS);
		return () => clearTimeout(timer);
	}

	$effect(showPointedOut);
	$effect(staySeenOnceSolved);
</script>

{#snippet wireStart(qubit: number)}
	{#if frames[0]}
		<span class="ket">{poleKet(frames[0].bloch[qubit]) ?? '|ψ⟩'}</span>
	{/if}
{/snippet}

{#snippet wireEnd(qubit: number)}
	{#if frame}<BlochSphere point={frame.bloch[qubit]} name="q{qubit}" />{/if}
{/snippet}

{#snippet boundary(done: number)}
	{@const here = frames.find(({ step }) => step + 1 === done)}
	{#if here}<StepMark amplitudes={here.amplitudes} current={here === frame} />{/if}
{/snippet}

<section class="card" class:largeSphere aria-label={tr('Your circuit')} bind:this={card}>
	<div class="bench">
		{#if isPrediction}
			<CircuitView
				document={view.start}
				{highlight}
				currentStep={stepsDone}
				{wireStart}
				wireEnd={largeSphere ? undefined : wireEnd}
				boundary={frame && boundary}
			/>
		{:else}
			<CircuitEditor
				{editor}
				toolbox={view.toolbox}
				rules={view.editRules}
				wireNames={view.wireNames}
				{highlight}
				currentStep={stepsDone}
				{wireStart}
				wireEnd={largeSphere ? undefined : wireEnd}
				{boundary}
			/>
		{/if}
		{#if lostItsStart}
			<div class="notice row spread">
				<p>{tr('This level begins with a circuit.')}</p>
				<button class="button" onclick={bringStartBack}>{tr('Bring it back')}</button>
			</div>
		{/if}
		{#if frame}
			<Stepper
				{frames}
				{position}
				{hasOtherRows}
				onmove={(to) => (position = Math.min(to, frames.length - 1))}
			/>
		{/if}
	</div>
	{#if frame && largeSphere}<BlochSphere point={frame.bloch[0]} name="q0" size={196} />{/if}
</section>

<style>
	.bench {
		flex: 1;
		min-width: 0;
	}
	.largeSphere {
		display: flex;
		align-items: center;
		gap: var(--space-3);
	}
	.card {
		padding: var(--space-3) clamp(var(--space-2), 2vw, var(--space-4)) var(--space-1);
	}
	.notice {
		margin-top: var(--space-3);
		padding-block: var(--space-2);
	}
	.ket {
		padding: 0.4rem 0.35rem;
		border-radius: var(--radius-sm);
		background: var(--sunken);
		white-space: nowrap;
	}
</style>
