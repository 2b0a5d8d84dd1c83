<!-- An icon over a word, so that a whole row of actions fits a phone. -->
<script lang="ts">
	import type { Component } from 'svelte';

	interface Props {
		icon: Component<{ size?: number }>;
		label: string;
		onclick: () => void;
		/** Has nothing to act on just now. It can still be pressed, to hear why. */
		idle?: boolean;
		danger?: boolean;
	}
	let { icon: Icon, label, onclick, idle, danger = false }: Props = $props();
</script>

<button type="button" class="button quiet" class:danger aria-disabled={idle || undefined} {onclick}>
	<Icon size={18} />{label}
</button>

<style>
	.button {
		display: block;
		flex: none;
		min-width: 3.125rem;
		padding: 0.125rem 0.375rem;
		font-size: var(--text-xs);
	}
	.button > :global(svg) {
		display: block;
		margin: 0 auto 0.125rem;
	}
</style>
