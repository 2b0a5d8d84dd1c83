<script lang="ts">
	import { tr } from '$lib/language/translate.ts';
	import DeadEnd from '$lib/ui/shell/DeadEnd.svelte';
</script>

<DeadEnd
	title={tr('Page not found')}
	text={tr('There is nothing at this link. It may have been cut short.')}
/>
