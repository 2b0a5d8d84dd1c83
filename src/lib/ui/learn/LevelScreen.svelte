<script lang="ts" module>
	import { Deferred } from '../editor/deferred.svelte.ts';

	const solvedCard = new Deferred(() => import('./SolvedCard.svelte'));
	const levelCode = new Deferred(() => import('./LevelCode.svelte'));
	let isFirstLevel = true;
</script>

<script lang="ts">
	import ArrowLeft from '@lucide/svelte/icons/arrow-left';
	import { onMount, untrack } from 'svelte';
	import { MediaQuery } from 'svelte/reactivity';
	import { onNavigate } from '$app/navigation';
	import { tr } from '$lib/language/translate.ts';
	import HistoryButtons from '../editor/HistoryButtons.svelte';
	import { offline } from '../shell/offline.svelte.ts';
	import CoachSlot from './CoachSlot.svelte';
	import { firstScreenShown } from './first-screen.ts';
	import GoalCard from './GoalCard.svelte';
	import type { LevelSession } from './level-session.svelte.ts';
	import LevelFacts from './LevelFacts.svelte';
	import type { PlayerOptions } from './player-options.ts';
	import Results from './Results.svelte';
	import WayButton from './WayButton.svelte';
	import LevelCircuit from './LevelCircuit.svelte';

	interface Props extends PlayerOptions {
		session: LevelSession;
	}
	let { session, eyebrow, back, next, attemptKey, maxHelp, aside, onsolved }: Props = $props();

	/** Grading takes milliseconds. A worker that is stuck must not hold the student on the level. */
	const MAX_WAIT_TO_LEAVE_MS = 1500;

	const sideBySide = new MediaQuery('(min-width: 62.01rem)');
	const { view } = $derived(session);
	const solved = $derived(session.graded?.verdict.solved ?? false);
	let pointedOut: readonly number[] = $state.raw([]);

	// A program cannot name a level's own gates, and a newcomer's first view stays plain.
	const offersCode = $derived(
		view.answerForm === 'circuit' &&
			!view.start.customGates &&
			(view.chapter !== 'first-steps' || session.touched)
	);
	let showsCode = $state(false);

	let title: HTMLElement;
	const focusTitle = (): void => title.focus({ preventScroll: true });

	onMount(() => {
		void firstScreenShown().then(() => {
			solvedCard.fetch();
			return offline.start();
		});
		// The button that led here went with the level before.
		if (!isFirstLevel && document.activeElement === document.body) focusTitle();
		isFirstLevel = false;
		return session.attach();
	});

	// The next screen may list this level, so it opens only once the last edit has been marked.
	onNavigate(() =>
		Promise.race([
			session.checking,
			new Promise<void>((resolve) => setTimeout(resolve, MAX_WAIT_TO_LEAVE_MS))
		])
	);

	function playAgain(): void {
		session.playAgain();
		focusTitle();
	}

	function toggleCode(): void {
		showsCode = !showsCode;
		if (!showsCode) focusTitle();
	}

	$effect(() => {
		if (solved) untrack(() => onsolved?.());
	});
</script>

<svelte:head><title>{tr('{title} · Gatewright', { title: view.title })}</title></svelte:head>

{#snippet outcome()}
	{#if solved && solvedCard.component}<solvedCard.component
			{session}
			{next}
			onagain={playAgain}
		/>{/if}
{/snippet}

{#snippet code()}
	{#if showsCode && levelCode.component}<levelCode.component {session} onclose={toggleCode} />{/if}
{/snippet}

<div class="page level">
	<div class="main">
		<div class="heading">
			{#if back}
				<a class="button quiet icon" href={back.href} aria-label={back.label}>
					<ArrowLeft size={20} />
				</a>
			{/if}
			<div class="title">
				<p class="eyebrow">{eyebrow}</p>
				<h1 tabindex="-1" bind:this={title}><bdi>{view.title}</bdi></h1>
			</div>
			{#if sideBySide.current && view.answerForm === 'circuit'}<HistoryButtons
					editor={session.editor}
				/>{/if}
		</div>
		{#if !sideBySide.current}<GoalCard {view} brief />{/if}
		<LevelCircuit {session} {pointedOut} />
		{#if !sideBySide.current}{@render code()}{/if}
		<Results {session} docked={sideBySide.current ? undefined : outcome} />
	</div>
	<div class="side">
		{#if sideBySide.current}
			{@render outcome()}
			{@render code()}
			<GoalCard {view} />
		{/if}
		<CoachSlot {session} {attemptKey} {maxHelp} onhighlight={(indices) => (pointedOut = indices)} />
		{#if !sideBySide.current && (view.par || view.maths)}
			<section class="card stack" aria-label={tr('About this level')}>
				<LevelFacts {view} />
			</section>
		{/if}
		<div class="row ways">
			{#await firstScreenShown().then(() => import('./WaysBack.svelte')) then { default: WaysBack }}
				<WaysBack {session} onused={focusTitle} />
			{:catch}
				<!-- The coach, just above, says that the network is down. -->
			{/await}
			{#if offersCode}
				<button class="button" aria-pressed={showsCode} onclick={toggleCode}>
					{tr('Answer in code')}
				</button>
			{/if}
			{#if next && !solved}
				<WayButton way={next} label={tr('Skip for now')} onfollow={() => session.skip()} />
			{:else if next && !solvedCard.component}
				<WayButton way={next} label={next.label ?? tr('Next')} primary />
			{/if}
		</div>
		{@render aside?.()}
	</div>
</div>

<style>
	.level {
		display: flex;
		flex-direction: column;
		gap: var(--space-3);
		max-width: 90rem;
		padding-block: var(--space-2) calc(var(--space-3) + var(--dock-height, 0px));
	}
	.main,
	.side {
		display: flex;
		flex-direction: column;
		gap: var(--space-3);
		min-width: 0;
	}
	/* Each is then painted on its own, and an edit repaints only those that it changes. */
	.heading,
	.level :global(.card) {
		position: relative;
	}
	.ways {
		position: relative;
	}
	.ways > :global(.button) {
		flex: 1 1 8rem;
	}
	h1 {
		outline: none;
	}
	.heading {
		display: flex;
		align-items: center;
		gap: var(--space-1);
	}
	.heading > a {
		margin-inline-start: calc(-1 * var(--space-2));
	}
	.title {
		flex: 1;
		min-width: 0;
	}
	.eyebrow {
		font-size: 0.8125rem;
		font-weight: 500;
	}
	@media (max-width: 34rem) {
		h1 {
			font-size: var(--text-lg);
		}
	}
	@media (min-width: 62.01rem) {
		.level {
			display: grid;
			grid-template-columns: minmax(0, 1fr) 20.5rem;
			align-items: start;
		}
		.side {
			padding-top: var(--space-1);
		}
	}
</style>
