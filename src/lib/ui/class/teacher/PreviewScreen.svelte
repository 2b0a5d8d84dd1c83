<script lang="ts">
	import type { Assignment } from '$lib/classroom/assignment.ts';
	import { tr } from '$lib/language/translate.ts';
	import BackLink from '../BackLink.svelte';
	import { previewRoute, teachRoute } from '../routes.ts';
	import AssignmentView from '../student/AssignmentView.svelte';

	let { assignment }: { assignment: Assignment } = $props();
</script>

<div class="page narrow">
	<BackLink href={teachRoute(assignment.id, 'exercises')} label={tr('Leave the preview')} />
	<AssignmentView {assignment} routeTo={previewRoute}>
		<p class="muted">{tr('This is what students see. Nothing that you build here is saved.')}</p>
	</AssignmentView>
</div>
