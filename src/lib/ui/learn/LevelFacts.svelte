<!-- A level's par, the gate that it unlocks, and its maths, folded away. -->
<script lang="ts">
	import { faceOf } from '$lib/circuit/drawing/gate-face.ts';
	import { formatCost } from '$lib/course/model/cost.ts';
	import type { LevelView } from '$lib/course/model/view.ts';
	import { tr } from '$lib/language/translate.ts';
	import LessonText from '../lesson/LessonText.svelte';

	let { view }: { view: LevelView } = $props();
	const { par, maths, unlocks } = $derived(view);
</script>

{#if par || unlocks}
	<div class="row">
		{#if par}
			{@const cost = formatCost(par.value, par.counts)}
			<span class="pill">
				{par.proven
					? tr('Par: {cost} (optimal)', { cost })
					: tr('Par: {cost} (best known)', { cost })}
			</span>
		{/if}
		{#if unlocks}<span class="pill">
				{tr('Unlocks {gate}', { gate: faceOf(unlocks).title })}
			</span>{/if}
	</div>
{/if}
{#if maths}
	<details>
		<summary>{tr('The maths')}</summary>
		<p class="small"><LessonText text={maths} /></p>
	</details>
{/if}

<style>
	.row {
		--gap: var(--space-2);
	}
	details {
		margin-top: calc(-1 * var(--space-2));
	}
	details:not([open]) {
		margin-bottom: calc(-1 * var(--space-3));
	}
</style>
