<script lang="ts">
	import { tr } from '$lib/language/translate.ts';
	import DeadEnd from '$lib/ui/shell/DeadEnd.svelte';
</script>

<DeadEnd
	title={tr('This screen did not load')}
	text={tr('It needs the network until the app says “Ready offline”. What you saved is safe.')}
	onretry={() => location.reload()}
/>
