<!-- A row of tabs and the panel of the chosen one. -->
<script lang="ts" generics="Value extends string">
	import type { Snippet } from 'svelte';
	import { itemAfterKey } from './arrow-keys.ts';

	interface Props {
		label: string;
		tabs: readonly { value: Value; label: string }[];
		value: Value;
		children: Snippet;
	}
	let { label, tabs, value = $bindable(), children }: Props = $props();
	const id = $props.id();

	function moveWithArrows(event: KeyboardEvent, index: number): void {
		const target = itemAfterKey(event, index, tabs.length);
		if (target === undefined) return;
		event.preventDefault();
		value = tabs[target].value;
		document.getElementById(`${id}-${value}`)?.focus();
	}
</script>

<div class="stack">
	<div class="tabs no-print" role="tablist" aria-label={label}>
		{#each tabs as tab, index (tab.value)}
			<button
				id="{id}-{tab.value}"
				type="button"
				role="tab"
				aria-selected={tab.value === value}
				aria-controls="{id}-panel"
				tabindex={tab.value === value ? 0 : -1}
				onclick={() => (value = tab.value)}
				onkeydown={(event) => moveWithArrows(event, index)}
			>
				{tab.label}
			</button>
		{/each}
	</div>
	<div id="{id}-panel" role="tabpanel" aria-labelledby="{id}-{value}">{@render children()}</div>
</div>

<style>
	.tabs {
		display: flex;
		flex-wrap: wrap;
		gap: var(--space-1);
	}
	button {
		min-width: var(--touch);
		min-height: var(--touch);
		padding-inline: var(--space-3);
		border: 0;
		border-radius: var(--radius-md);
		background: none;
		color: var(--ink-soft);
		font-size: 0.9375rem;
		font-weight: 600;
	}
	[aria-selected='true'] {
		background: var(--accent-soft);
		color: var(--accent);
		box-shadow: inset 0 0 0 1.5px var(--accent);
	}
	@media (forced-colors: active) {
		[aria-selected='true'] {
			border: 3px solid Highlight;
		}
	}
</style>
