<!-- Shown while the open circuit is on this screen only, because another tab deleted it. -->
<script lang="ts">
	import { tr } from '$lib/language/translate.ts';
	import { storageHealth } from '$lib/storage/health.svelte.ts';

	let { onkeep }: { onkeep: () => void } = $props();

	$effect(() => storageHealth.holdUnsaved());
</script>

<div class="notice row spread" data-tone="warn" role="alert">
	<p>{tr('This circuit was deleted in another tab.')}</p>
	<button type="button" class="button" onclick={onkeep}>{tr('Keep it')}</button>
</div>
