<script lang="ts">
	import { page } from '$app/state';
	import Loaded from '$lib/ui/class/Loaded.svelte';
	import AssignmentScreen from '$lib/ui/class/student/AssignmentScreen.svelte';
	import ExercisePlayer from '$lib/ui/class/student/ExercisePlayer.svelte';
	import { openReceived } from '$lib/ui/class/student/received.ts';
</script>

<Loaded open={openReceived}>
	{#snippet children(received)}
		{#if page.params.exercise}
			<ExercisePlayer assignment={received.assignment} {received} id={page.params.exercise} />
		{:else}
			<AssignmentScreen {received} />
		{/if}
	{/snippet}
</Loaded>
