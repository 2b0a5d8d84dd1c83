<script lang="ts">
	import { untrack } from 'svelte';
	import { starCount } from '$lib/course/progress.ts';
	import LessonText from '../lesson/LessonText.svelte';
	import { formatCost } from '$lib/course/model/cost.ts';
	import { tr } from '$lib/language/translate.ts';
	import type { LevelSession } from './level-session.svelte.ts';
	import type { Way } from './player-options.ts';
	import Sparks from './Sparks.svelte';
	import Stars from './Stars.svelte';
	import WayButton from './WayButton.svelte';

	let { session, next, onagain }: { session: LevelSession; next?: Way; onagain: () => void } =
		$props();
	const { view, progress } = $derived(session);

	const aboutPar = $derived.by(() => {
		const { cost, overPar } = session.graded?.verdict ?? {};
		if (!view.par || cost === undefined || !overPar) return;
		const used = formatCost(cost, view.par.counts);
		if (overPar < 0)
			return tr('{used} beats the best we knew, {par}. Well found!', { used, par: view.par.value });
		return progress.best?.atPar
			? undefined
			: tr('You used {used}. Get to {par} for a star.', { used, par: view.par.value });
	});

	/** The button that made the solving edit, such as the coach's, may have gone with it. */
	function catchLostFocus(heading: HTMLElement): void {
		const isLost = document.activeElement === document.body;
		if (isLost && untrack(() => session.touched)) heading.focus({ preventScroll: true });
	}
</script>

<section class="card" aria-label={tr('Takeaway')}>
	<div class="top">
		<span class="stars">
			<Stars count={starCount(progress)} size={26} celebrate={session.touched} />
			{#if session.touched}<Sparks />{/if}
		</span>
		<h2 tabindex="-1" {@attach catchLostFocus}>{tr('Solved!')}</h2>
		{#if next}<WayButton way={next} label={next.label ?? tr('Next')} primary />{/if}
	</div>
	<p dir={view.byTeacher ? 'auto' : undefined}><LessonText text={view.takeaway} /></p>
	{#if aboutPar}<p class="more">{aboutPar}</p>{/if}
	{#if progress.best && !progress.best.unaided}
		<div class="again">
			<p class="more">{tr('One star is for solving it without seeing the answer.')}</p>
			<button class="button" onclick={onagain}>{tr('Play again')}</button>
		</div>
	{/if}
</section>

<style>
	.card {
		display: grid;
		gap: var(--space-2);
		padding-block: var(--space-3);
		border-color: var(--good);
		background: var(--good-soft);
		font-size: 0.9375rem;
	}
	.top,
	.again {
		display: flex;
		align-items: center;
		gap: var(--space-2);
	}
	.top {
		flex-wrap: wrap;
	}
	.stars {
		position: relative;
		display: flex;
	}
	h2 {
		flex: 1;
		color: var(--good);
		outline: none;
	}
	.top :global(.button) {
		min-width: 5.5rem;
	}
	.again .button {
		flex: none;
	}
	.more {
		flex: 1;
		color: var(--good);
		font-size: var(--text-sm);
		font-weight: 600;
	}
	@media (max-width: 34rem) {
		.card {
			font-size: var(--text-sm);
		}
	}
</style>
