<script lang="ts">
	import { tr } from '$lib/language/translate.ts';
	import { appleContext } from '../controls/home-screen.ts';

	const installed =
		appleContext() === 'home-screen' || matchMedia('(display-mode: standalone)').matches;
</script>

{#if installed}
	<p class="notice" data-tone="good">{tr('Gatewright is installed on this device.')}</p>
{:else}
	<h3>{tr('Install on an iPad or iPhone')}</h3>
	<ol>
		<li>
			{tr('Save a backup: the installed app starts with storage of its own, apart from Safari’s.')}
		</li>
		<li>{tr('In Safari, tap “Share”, the square with an arrow.')}</li>
		<li>{tr('Tap “Add to Home Screen”, then “Add”.')}</li>
		<li>
			{tr('Open Gatewright from the Home Screen while online, and restore the backup there.')}
		</li>
	</ol>
	<h3>{tr('Install on Android, a Chromebook or a computer')}</h3>
	<p>
		{tr(
			'In Chrome or Edge, open the browser’s menu and choose “Install” or “Add to Home screen”. Your work comes along.'
		)}
	</p>
{/if}

<style>
	ol {
		display: grid;
		gap: var(--space-1);
		padding-inline-start: var(--space-5);
	}
</style>
