<!-- What the coach has said so far about the answer on screen. -->
<script lang="ts">
	import { MISTAKES } from '$lib/course/coach/mistakes.ts';
	import { tr, trStored } from '$lib/language/translate.ts';
	import Sentence from '../lesson/Sentence.svelte';
	import type { Consultation } from './consultation.svelte.ts';

	let { consultation }: { consultation: Consultation } = $props();
	const { step, diagnosis, advice, where, failure } = $derived(consultation);
</script>

{#if step === 'edit' && advice}
	<p class="step"><Sentence text={advice.text} /></p>
{:else if step && diagnosis}
	<p class="headline">
		{diagnosis.headline}
		{#if diagnosis.kind}
			<span class="pill" data-tone="warn">{trStored(MISTAKES[diagnosis.kind].title)}</span>
		{/if}
	</p>
	<p><Sentence text={diagnosis.what} /></p>
	{#if diagnosis.witness}<p class="muted witness">
			<Sentence text={diagnosis.witness.text} />
		</p>{/if}
	{#if step === 'where' && where}<p class="step">{where.text}</p>{/if}
{/if}
{#if failure}<p class="notice" data-tone="bad">
		{tr('The coach could not answer. {reason}', { reason: failure })}
	</p>{/if}

<style>
	.headline {
		display: flex;
		flex-wrap: wrap;
		align-items: center;
		gap: var(--space-1) var(--space-2);
		font-weight: 680;
	}
	.witness {
		white-space: pre-line;
	}
	.pill {
		white-space: normal;
	}
	.step {
		padding: var(--space-2) var(--space-3);
		border-inline-start: 3px solid var(--accent);
		border-radius: var(--radius-sm);
		background: var(--accent-soft);
		font-weight: 550;
	}
</style>
