<script lang="ts">
	import { isCircuit } from '$lib/course/model/answer.ts';
	import type { Answer } from '$lib/course/model/goal.ts';
	import { loadedCatalogue, tr } from '$lib/language/translate.ts';
	import { termsOf } from '$lib/math/notation.ts';
	import type { DatedAnswer } from '$lib/storage/records/draft.ts';
	import Dialog from '../controls/Dialog.svelte';
	import KetSum from '../displays/KetSum.svelte';
	import CircuitThumbnail from '../editor/CircuitThumbnail.svelte';

	interface Props {
		answers: readonly DatedAnswer[];
		onchoose: (answer: Answer) => void;
		onclose: () => void;
	}
	let { answers, onchoose, onclose }: Props = $props();
	const id = $props.id();

	const dates = new Intl.DateTimeFormat(loadedCatalogue()?.locale, {
		dateStyle: 'medium',
		timeStyle: 'short'
	});

	function choose(answer: Answer): void {
		onchoose(answer);
		onclose();
	}
</script>

<Dialog title={tr('Earlier answers')} {onclose}>
	<p class="muted small">{tr('If you bring one back, your present answer is kept here.')}</p>
	<ul class="stack">
		{#each answers as { answer, editedAt }, at (at)}
			<li class="card row spread">
				<div class="answer" id="{id}-{at}">
					{#if editedAt}<p class="small muted">{dates.format(editedAt)}</p>{/if}
					{#if isCircuit(answer)}
						<CircuitThumbnail document={answer} />
					{:else}
						{#each answer.outputs as output, row (row)}
							<p><KetSum terms={termsOf(output)} numQubits={Math.log2(output.length)} /></p>
						{/each}
					{/if}
				</div>
				<button class="button" aria-describedby="{id}-{at}" onclick={() => choose(answer)}>
					{tr('Bring back')}
				</button>
			</li>
		{/each}
	</ul>
</Dialog>

<style>
	ul {
		padding: 0;
		list-style: none;
	}
	li {
		padding: var(--space-3);
	}
	.answer {
		flex: 1 1 9rem;
		min-width: 0;
	}
</style>
