<!-- Draws a number from `math/notation.ts`, raising the exponent of `e^(…)`. -->
<script lang="ts">
	let { text }: { text: string } = $props();
	const [before, exponent, after] = $derived(text.split(/\^\(([^)]*)\)/));
</script>

<span dir="ltr">
	{before}{#if exponent}<sup>{exponent}</sup>{after}{/if}
</span>

<style>
	span {
		white-space: nowrap;
	}
	sup {
		font-size: 0.72em;
		line-height: 0;
	}
</style>
