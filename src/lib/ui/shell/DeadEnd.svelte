<!-- A whole screen for a link that leads nowhere, or a screen that failed. -->
<script lang="ts">
	import { tr } from '$lib/language/translate.ts';
	import EmptyState from '../controls/EmptyState.svelte';

	interface Props {
		title: string;
		text: string;
		onretry?: () => void;
	}
	let { title, text, onretry }: Props = $props();
</script>

<svelte:head><title>{tr('{title} · Gatewright', { title })}</title></svelte:head>

<div class="page narrow">
	<EmptyState {title} {text} heading="h1">
		{#if onretry}<button class="button" onclick={onretry}>{tr('Try again')}</button>{/if}
		<a class="button primary" href="#/">{tr('Go home to the course map')}</a>
	</EmptyState>
</div>
