<script lang="ts">
	import { tr } from '$lib/language/translate.ts';
	import EmptyState from '../controls/EmptyState.svelte';
	import { CLASS_HOME } from './routes.ts';

	let { what }: { what: 'assignment' | 'exercise' } = $props();
</script>

<div class="page narrow">
	<EmptyState
		heading="h1"
		title={what === 'assignment'
			? tr('This assignment is not here')
			: tr('This exercise is not here')}
		text={tr('It may have been removed, or belong to another profile or device.')}
	>
		<a class="button primary" href={CLASS_HOME}>{tr('Back to Class')}</a>
	</EmptyState>
</div>
