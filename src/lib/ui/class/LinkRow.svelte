<!-- One line of a list, all of which is a link. -->
<script lang="ts">
	import ChevronRight from '@lucide/svelte/icons/chevron-right';
	import type { Snippet } from 'svelte';

	interface Props {
		href: string;
		title: string;
		detail?: string;
		/** Stands at the end of the line. */
		children?: Snippet;
	}
	let { href, title, detail, children }: Props = $props();
</script>

<a {href}>
	<span class="words">
		<strong><bdi>{title}</bdi></strong>
		{#if detail}<span class="muted small">{detail}</span>{/if}
	</span>
	{@render children?.()}
	<ChevronRight size={18} />
</a>

<style>
	a {
		display: flex;
		align-items: center;
		gap: var(--space-2);
		min-height: 3.5rem;
		padding: var(--space-2) var(--space-3);
		border: 1px solid var(--line);
		border-radius: var(--radius-md);
		background: var(--surface);
		color: inherit;
		text-decoration: none;
	}
	@media (hover: hover) {
		a:hover {
			background: var(--sunken);
		}
	}
	.words {
		display: grid;
		flex: 1;
		overflow-wrap: anywhere;
	}
	strong {
		font-weight: 600;
	}
</style>
