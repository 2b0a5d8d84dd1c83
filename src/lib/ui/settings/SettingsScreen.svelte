<script lang="ts">
	import { tr } from '$lib/language/translate.ts';
	import BinLink from '../bin/BinLink.svelte';
	import ProfileList from '../profiles/ProfileList.svelte';
	import BackupCard from './BackupCard.svelte';
	import DisplayCard from './DisplayCard.svelte';
	import InstallSteps from './InstallSteps.svelte';
	import PersistentStorage from './PersistentStorage.svelte';
	import PlainHostNotice from './PlainHostNotice.svelte';
	import UnreadableRecords from './UnreadableRecords.svelte';
</script>

<div class="page">
	<h1>{tr('Settings')}</h1>
	<UnreadableRecords />
	<PlainHostNotice />
	<div class="columns">
		<div class="stack">
			<section class="card stack">
				<div class="row spread">
					<h2>{tr('Profiles')}</h2>
					<BinLink ofProfiles />
				</div>
				<p class="muted">
					{tr(
						'Each has its own progress, library and settings. Profiles are not locked: anyone using this device can open any of them.'
					)}
				</p>
				<ProfileList />
			</section>
			<DisplayCard />
		</div>
		<div class="stack">
			<BackupCard />
			<section class="card stack">
				<h2>{tr('Keep your work on this device')}</h2>
				<PersistentStorage />
				<InstallSteps />
			</section>
		</div>
	</div>
</div>

<style>
	.columns {
		display: grid;
		grid-template-columns: repeat(auto-fit, minmax(min(26rem, 100%), 1fr));
		gap: var(--space-3);
	}
</style>
