<!-- Asks for a profile's name, and refuses one that is in use on this device. -->
<script lang="ts">
	import { MAX_NAME_LENGTH, tidyName } from '$lib/classroom/roster/names.ts';
	import { tr } from '$lib/language/translate.ts';
	import { persistOnce } from '$lib/storage/persistence.ts';
	import { profiles, type Profile } from '$lib/storage/profiles.svelte.ts';
	import { NAME_FIELD } from '../controls/text-fields.ts';

	interface Props {
		label: string;
		action: string;
		/** The profile that is being named, if it exists already. */
		profile?: Profile;
		onname: (name: string) => void;
	}
	let { label, action, profile, onname }: Props = $props();
	const id = $props.id();
	let text = $derived(profile?.name ?? '');
	let problem = $state('');

	function problemWith(name: string): string {
		if (!name) return tr('Type a name first.');
		if (name === profile?.name) return '';
		const taken = profiles.all.some(
			(other) => other.id !== profile?.id && other.name.toLowerCase() === name.toLowerCase()
		);
		return taken
			? tr('There is already a {name} on this device. Add a surname or an initial.', { name })
			: '';
	}

	function submit(event: SubmitEvent): void {
		event.preventDefault();
		const name = tidyName(text);
		problem = problemWith(name);
		if (problem) return;
		persistOnce();
		onname(name);
		if (!profile) text = '';
	}
</script>

<form class="field" onsubmit={submit}>
	<label for={id}>{label}</label>
	<div class="row">
		<input
			{...NAME_FIELD}
			{id}
			class="input"
			dir="auto"
			bind:value={text}
			maxlength={MAX_NAME_LENGTH}
			aria-invalid={problem !== ''}
			aria-describedby={problem ? `${id}-problem` : undefined}
		/>
		<button class="button">{action}</button>
	</div>
	{#if problem}<p id="{id}-problem" class="field-error" role="alert">{problem}</p>{/if}
</form>

<style>
	input {
		flex: 1 1 8rem;
		min-width: 0;
	}
</style>
