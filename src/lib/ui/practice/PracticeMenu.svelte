<script lang="ts" module>
	import type { Difficulty } from '$lib/course/practice/topics.ts';

	/** Kept while the app is open, for a student who comes back to choose another topic. */
	let difficulty: Difficulty = $state('easy');
</script>

<script lang="ts">
	import Eye from '@lucide/svelte/icons/eye';
	import Orbit from '@lucide/svelte/icons/orbit';
	import Scissors from '@lucide/svelte/icons/scissors';
	import Table from '@lucide/svelte/icons/table';
	import Wrench from '@lucide/svelte/icons/wrench';
	import { onMount } from 'svelte';
	import type { AttemptLog } from '$lib/course/attempts/log.ts';
	import { MISTAKES } from '$lib/course/coach/mistakes.ts';
	import { SKILL_FOR, SKILL_TITLES } from '$lib/course/practice/skills.ts';
	import { attemptsInTopic, recentMistakes } from '$lib/course/practice/suggest.ts';
	import {
		DIFFICULTIES,
		DIFFICULTY_TITLES,
		PRACTICE_TOPICS,
		TOPIC_NAMES,
		type PracticeTopic
	} from '$lib/course/practice/topics.ts';
	import { tr, trn, trStored } from '$lib/language/translate.ts';
	import { readSettledLog } from '../coach/attempt-recorder.ts';
	import Phrase from '../controls/Phrase.svelte';
	import Segmented from '../controls/Segmented.svelte';
	import { startPractice } from './start-practice.ts';

	const LOOKS = {
		gate: { Icon: Table, family: 'flip' },
		state: { Icon: Orbit, family: 'mix' },
		repair: { Icon: Wrench, family: 'phase' },
		shorten: { Icon: Scissors, family: 'multi' },
		predict: { Icon: Eye, family: 'other' }
	};
	const options = DIFFICULTIES.map((value) => ({
		value,
		label: trStored(DIFFICULTY_TITLES[value])
	}));

	let log: AttemptLog = $state.raw({});
	const commonest = $derived(recentMistakes(log).at(0)?.kind);

	onMount(async () => {
		log = await readSettledLog();
	});

	function solvedIn(topic: PracticeTopic): number {
		return attemptsInTopic(log, topic).filter(([, outcome]) => outcome === 'solved').length;
	}
</script>

<svelte:head><title>{tr('Practice · Gatewright')}</title></svelte:head>

<div class="page">
	<div class="row spread">
		<h1>{tr('Practice')}</h1>
		<Segmented label={tr('Difficulty')} {options} bind:value={difficulty} />
	</div>
	<section class="card mixed" aria-labelledby="mixed-title">
		<div class="stack">
			<h2 id="mixed-title">{tr('A mix made for you')}</h2>
			<p class="muted">
				{#if commonest}
					<Phrase
						text={tr(
							'Lately the coach has most often seen “{mistake}”, so you will get more on {skill}.'
						)}
						mistake={trStored(MISTAKES[commonest].title)}
					>
						{#snippet skill()}<strong>
								{trStored(SKILL_TITLES[SKILL_FOR[commonest]])}
							</strong>{/snippet}
					</Phrase>
				{:else}
					{tr(
						'Endless exercises from all five topics. As you go, you get more of what you get wrong.'
					)}
				{/if}
			</p>
		</div>
		<div class="row">
			<button class="button primary" onclick={() => startPractice({ difficulty })}>
				{tr('Start practising')}
			</button>
			<a class="button" href="#/progress">{tr('My progress')}</a>
		</div>
	</section>
	<h2>{tr('Or pick a topic')}</h2>
	<ul>
		{#each TOPIC_NAMES as topic (topic)}
			{@const { Icon, family } = LOOKS[topic]}
			{@const solved = solvedIn(topic)}
			<li>
				<button class="card topic" onclick={() => startPractice({ difficulty, topic })}>
					<span class="symbol" data-family={family}><Icon size={24} /></span>
					<span class="stack">
						<strong>{trStored(PRACTICE_TOPICS[topic].title)}</strong>
						<span class="small">{trStored(PRACTICE_TOPICS[topic].summary)}</span>
						{#if solved > 0}<span class="muted small">
								{trn(solved, '{n} solved lately', '{n} solved lately')}
							</span>{/if}
					</span>
				</button>
			</li>
		{/each}
	</ul>
</div>

<style>
	.stack {
		--gap: var(--space-1);
	}
	.mixed {
		display: flex;
		flex-wrap: wrap;
		align-items: center;
		gap: var(--space-4);
		padding: clamp(var(--space-4), 3vw, var(--space-6));
	}
	.mixed .stack {
		flex: 1 1 18rem;
	}
	ul {
		display: grid;
		grid-template-columns: repeat(auto-fill, minmax(min(100%, 19rem), 1fr));
		gap: var(--space-3);
		padding: 0;
		list-style: none;
	}
	.topic {
		display: flex;
		gap: var(--space-4);
		width: 100%;
		height: 100%;
		color: inherit;
		font: inherit;
		text-align: start;
		cursor: pointer;
	}
	@media (hover: hover) {
		.topic:hover {
			border-color: var(--accent);
		}
	}
	.symbol {
		display: grid;
		flex: none;
		place-items: center;
		width: 3.25rem;
		height: 3.25rem;
		border-radius: var(--radius-md);
		background: var(--gate-fill);
		color: var(--gate-ink);
	}
</style>
