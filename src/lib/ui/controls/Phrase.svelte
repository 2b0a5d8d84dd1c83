<!--
	A translated sentence with markup inside it. Each `{name}` in `text` becomes the snippet or the
	value of that name, so a translation can put a link or a bold word where its grammar wants it.
-->
<script lang="ts">
	import type { Snippet } from 'svelte';

	type Props = { text: string } & Record<string, string | number | Snippet>;
	let { text, ...parts }: Props = $props();
</script>

{#each text.split(/\{(\w+)\}/) as piece, index (index)}
	{@const part = index % 2 ? (parts[piece] ?? `{${piece}}`) : piece}
	{#if typeof part === 'function'}{@render part()}{:else}{part}{/if}
{/each}
