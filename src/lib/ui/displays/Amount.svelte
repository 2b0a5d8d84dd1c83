<!-- Draws a number from `math/notation.ts`, raising the exponent of `e^(…)`. -->
<script lang="ts">
	let { text }: { text: string } = $props();
	const parts = $derived(text.split(/\^\(([^)]*)\)/));
</script>

<span>
	{parts[0]}{#if parts[1]}<sup>{parts[1]}</sup>{parts[2]}{/if}
</span>

<style>
	span {
		direction: ltr;
		unicode-bidi: isolate;
		white-space: nowrap;
	}
	sup {
		font-size: 0.72em;
		line-height: 0;
	}
</style>
