<script lang="ts">
	import { tr } from '$lib/language/translate.ts';
	import { profiles } from '$lib/storage/profiles.svelte.ts';
	import Dialog from '../controls/Dialog.svelte';
	import Phrase from '../controls/Phrase.svelte';
	import NameForm from './NameForm.svelte';
	import ProfileChoice from './ProfileChoice.svelte';

	let { onclose }: { onclose: () => void } = $props();

	async function nameCurrent(name: string): Promise<void> {
		await profiles.rename(profiles.current.id, name);
		onclose();
	}
</script>

<Dialog title={tr('Who is working?')} {onclose}>
	<ProfileChoice onchoose={onclose}>
		{#if !profiles.current.name}
			<NameForm
				label={tr('Your name, to keep this work as yours')}
				action={tr('Save')}
				profile={profiles.current}
				onname={nameCurrent}
			/>
		{/if}
	</ProfileChoice>
	<p class="muted small">
		<Phrase
			text={tr(
				'Profiles are not locked: anyone using this device can open any of them. Rename or delete them in {settings}.'
			)}
		>
			{#snippet settings()}<a href="#/settings" onclick={onclose}>{tr('Settings')}</a>{/snippet}
		</Phrase>
	</p>
</Dialog>
