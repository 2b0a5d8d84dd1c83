<!-- Plain text in which a ket with its amplitude, or a fraction, is never broken across lines. -->
<script lang="ts" module>
	const TERM = /(?:\S{0,24}[\d)]\s)?\S{0,24}\|[^|⟩]{1,24}⟩|\S{1,8}\/\S{1,8}/.source;
	const TERMS = new RegExp(`(${TERM})`);
	/** A sum of terms reads from left to right as a whole, also in a right-to-left sentence. */
	const SUMS = new RegExp(`((?:${TERM})(?:(?:\\s[+−±=→]\\s)?(?:${TERM}))*)`);
</script>

<script lang="ts">
	let { text }: { text: string } = $props();
</script>

{#snippet sum(notation: string)}
	{#each notation.split(TERMS) as part, index (index)}
		{#if index % 2 === 1}<span class="ket">{part}</span>{:else}{part}{/if}
	{/each}
{/snippet}

{#each text.split(SUMS) as part, index (index)}
	{#if index % 2 === 1}<span dir="ltr">{@render sum(part)}</span>{:else}{part}{/if}
{/each}

<style>
	.ket {
		white-space: nowrap;
	}
</style>
