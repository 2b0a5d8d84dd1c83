<!-- The next step for an empty circuit. -->
<script lang="ts">
	import { tr, trStored } from '$lib/language/translate.ts';
	import { EXAMPLES } from './examples.ts';
	import type { Work } from './work.svelte.ts';

	let { work }: { work: Work } = $props();
	const id = $props.id();
</script>

<section class="stack no-print" aria-labelledby={id}>
	<h2 class="eyebrow" {id}>{tr('Place a gate, or start from an example')}</h2>
	<div class="row">
		{#each EXAMPLES as { name, document } (name)}
			<button
				type="button"
				class="button"
				onclick={() => work.leaveFor({ name: trStored(name), document })}
			>
				{trStored(name)}
			</button>
		{/each}
	</div>
</section>

<style>
	section {
		gap: var(--space-2);
	}
	.button {
		padding-inline: var(--space-3);
		font-size: var(--text-sm);
	}
</style>
