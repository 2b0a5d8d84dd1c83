<script lang="ts">
	import type { LevelView } from '$lib/course/model/view.ts';
	import { tr } from '$lib/language/translate.ts';
	import LessonText from '../lesson/LessonText.svelte';
	import LevelFacts from './LevelFacts.svelte';

	interface Props {
		view: LevelView;
		/** Leaves out the par and the maths, so that the circuit below comes into view. */
		brief?: boolean;
	}
	let { view, brief = false }: Props = $props();
	const dir = $derived(view.byTeacher ? 'auto' : undefined);
</script>

<section class="card stack" aria-label={tr('Goal')}>
	{#if view.intro}<p {dir}><LessonText text={view.intro} /></p>{/if}
	<div class="goal">
		<p><b>{tr('Goal:')}</b> <span {dir}><LessonText text={view.task} /></span></p>
		{#if view.formula}<p class="formula" dir="ltr"><LessonText text={view.formula} /></p>{/if}
	</div>
	{#if view.limits.length > 0}
		<div class="row">
			{#each view.limits as limit (limit)}<span class="pill" data-tone="warn">{limit}</span>{/each}
		</div>
	{/if}
	{#if !brief}<LevelFacts {view} />{/if}
</section>

<style>
	.card {
		--gap: 0.625rem;
		font-size: 0.9375rem;
	}
	p {
		white-space: pre-line;
	}
	.goal {
		display: flex;
		flex-wrap: wrap;
		align-items: center;
		gap: var(--space-1) var(--space-4);
		padding: 0.625rem var(--space-3);
		border-radius: var(--radius-md);
		background: var(--accent-soft);
	}
	.goal p {
		flex: 10 1 18rem;
		min-width: 0;
	}
	.goal .formula {
		flex: 1 1 auto;
		font-size: 1.15em;
		text-align: center;
	}
	.row {
		--gap: var(--space-1);
	}
	.pill {
		border-radius: var(--radius-md);
		white-space: normal;
	}
	@media (max-width: 34rem) {
		.card {
			--gap: var(--space-2);
			padding: 0 var(--space-1);
			border: 0;
			background: none;
			font-size: var(--text-sm);
		}
	}
</style>
