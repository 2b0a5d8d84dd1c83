<script lang="ts">
	import { tr } from '$lib/language/translate.ts';
	import HowItWorks from './HowItWorks.svelte';
	import StudentCard from './student/StudentCard.svelte';
	import TeacherCard from './teacher/TeacherCard.svelte';
</script>

<div class="page">
	<div>
		<h1>{tr('Class')}</h1>
		<p class="muted">
			{tr('No accounts and no server: nothing leaves this device unless you send it.')}
		</p>
	</div>
	<div class="columns">
		<StudentCard />
		<TeacherCard />
	</div>
	<HowItWorks />
</div>

<style>
	.columns {
		display: grid;
		grid-template-columns: repeat(auto-fit, minmax(min(21rem, 100%), 1fr));
		gap: var(--space-4);
	}
</style>
