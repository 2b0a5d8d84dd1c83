<!-- The student's commonest mistakes of late, each with advice and a way to practise it. -->
<script lang="ts">
	import type { AttemptLog } from '$lib/course/attempts/log.ts';
	import { MISTAKES } from '$lib/course/coach/mistakes.ts';
	import { SKILL_FOR, type Skill } from '$lib/course/practice/skills.ts';
	import { recentMistakes } from '$lib/course/practice/suggest.ts';
	import { msg, tr, trStored } from '$lib/language/translate.ts';
	import { startPractice } from '../practice/start-practice.ts';

	let { log }: { log: AttemptLog } = $props();

	const INVITATIONS: Record<Skill, string> = {
		wires: msg('Practise wires and controls'),
		order: msg('Practise choosing and ordering gates'),
		phases: msg('Practise signs and phases'),
		angles: msg('Practise angles')
	};
	const SHOWN = 3;
	const commonest = $derived(recentMistakes(log).slice(0, SHOWN));
	const skill = $derived(commonest.length > 0 ? SKILL_FOR[commonest[0].kind] : undefined);
</script>

<section class="card stack" aria-labelledby="next-title">
	<h2 id="next-title">{tr('What to work on')}</h2>
	{#each commonest as { kind } (kind)}
		<div>
			<h3>{trStored(MISTAKES[kind].title)}</h3>
			<p class="muted small">{trStored(MISTAKES[kind].advice)}</p>
		</div>
	{:else}
		<p class="muted">{tr('No mistake stands out. Try some harder exercises.')}</p>
	{/each}
	{#if skill}
		<button class="button primary" onclick={() => startPractice({ difficulty: 'easy', skill })}>
			{trStored(INVITATIONS[skill])}
		</button>
	{:else}
		<a class="button" href="#/practice">{tr('Go to Practice')}</a>
	{/if}
</section>
