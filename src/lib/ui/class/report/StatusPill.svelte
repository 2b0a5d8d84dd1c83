<script lang="ts">
	import Check from '@lucide/svelte/icons/check';
	import { statusTitle } from '$lib/classroom/report/describe.ts';
	import type { Mark } from '$lib/classroom/report/mark.ts';
	import { STATUS_TONES } from './status-tones.ts';

	let { status }: { status: Mark['status'] } = $props();
</script>

<span class="pill" data-tone={STATUS_TONES[status]}>
	{#if status === 'solved'}<Check size={14} />{/if}
	{statusTitle(status)}
</span>
