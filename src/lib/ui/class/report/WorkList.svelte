<!-- A whole hand-in, exercise by exercise. -->
<script lang="ts">
	import { numberedTitle, type Exercise } from '$lib/classroom/assignment.ts';
	import type { Result } from '$lib/classroom/report/students.ts';
	import StatusPill from './StatusPill.svelte';
	import WorkView from './WorkView.svelte';

	let { exercises, results }: { exercises: readonly Exercise[]; results: readonly Result[] } =
		$props();
</script>

{#each exercises as exercise, index (exercise.id)}
	{@const result = results[index]}
	<div class="stack">
		<div class="row spread">
			<h3><bdi>{numberedTitle(exercise, index)}</bdi></h3>
			<StatusPill status={result.mark.status} />
		</div>
		{#if result.work}<WorkView {result} {exercise} />{/if}
	</div>
{/each}

<style>
	.stack {
		--gap: var(--space-1);
		padding-top: var(--space-3);
		border-top: 1px solid var(--line);
	}
	h3 {
		overflow-wrap: anywhere;
	}
</style>
