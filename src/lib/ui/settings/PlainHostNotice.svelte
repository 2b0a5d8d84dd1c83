<!-- What browsers withhold from a site that is not served over https, and what to do instead. -->
<script lang="ts">
	import { tr } from '$lib/language/translate.ts';
	const { isSecureContext, location } = window;
</script>

{#if !isSecureContext}
	<section class="notice stack" data-tone="warn">
		<h2>{tr('Some things are missing at this address')}</h2>
		<p>
			{tr(
				'This copy is served over plain HTTP. Building, saving and backups all work, but browsers keep these for https:'
			)}
		</p>
		<ul>
			<li>
				<strong>{tr('Offline use and installing.')}</strong>
				{tr('The serving computer must stay in reach.')}
			</li>
			<li>
				<strong>{tr('The camera.')}</strong>
				{tr('Paste a code or open a file instead of scanning.')}
			</li>
			<li>
				<strong>{tr('The share sheet and the clipboard.')}</strong>
				{tr('Save a file, or copy the text by hand if a Copy button fails.')}
			</li>
			<li>
				<strong>{tr('A promise to keep your work.')}</strong>
				{tr('Save a backup after each lesson.')}
			</li>
		</ul>
		<p>
			{tr('Work is stored under this address, {host}, and is not found under another.', {
				host: location.host
			})}
		</p>
	</section>
{/if}

<style>
	ul {
		padding-inline-start: var(--space-5);
	}
</style>
