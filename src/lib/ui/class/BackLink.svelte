<script lang="ts">
	import ChevronLeft from '@lucide/svelte/icons/chevron-left';

	let { href, label }: { href: string; label: string } = $props();
</script>

<a class="no-print" {href}><ChevronLeft size={18} /><span dir="auto">{label}</span></a>

<style>
	a {
		display: inline-flex;
		align-items: center;
		justify-self: start;
		max-width: 100%;
		min-height: var(--touch);
		margin-block: calc(-1 * var(--space-3));
		padding-inline-end: var(--space-3);
		font-size: var(--text-sm);
		font-weight: 600;
		text-decoration: none;
	}
	span {
		overflow: hidden;
		text-overflow: ellipsis;
		white-space: nowrap;
	}
</style>
