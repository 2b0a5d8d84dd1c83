<!-- Asks for one short name. -->
<script lang="ts">
	import { tr } from '$lib/language/translate.ts';
	import Dialog from './Dialog.svelte';
	import { NOTATION_FIELD } from './text-fields.ts';

	interface Props {
		title: string;
		/** The words on the button that accepts the name. */
		action: string;
		maxLength: number;
		name?: string;
		hint?: string;
		onsubmit: (name: string) => void;
		onclose: () => void;
	}
	let { title, action, maxLength, name = '', hint, onsubmit, onclose }: Props = $props();
	const id = $props.id();

	let isBlank = $state(false);

	function submit(event: SubmitEvent): void {
		event.preventDefault();
		isBlank = name.trim() === '';
		if (isBlank) return;
		onsubmit(name.trim());
		onclose();
	}
</script>

<Dialog {title} {onclose}>
	<form {id} class="stack" onsubmit={submit}>
		<label class="field">
			{tr('Name')}
			<input
				{...NOTATION_FIELD}
				type="text"
				class="input"
				dir="auto"
				maxlength={maxLength}
				aria-invalid={isBlank || undefined}
				aria-describedby="{id}-note"
				bind:value={name}
				{@attach (input) => queueMicrotask(() => (input.focus(), input.select()))}
			/>
		</label>
		<p id="{id}-note" class={isBlank ? 'field-error' : 'muted small'} aria-live="polite">
			{isBlank ? tr('Type a name.') : hint}
		</p>
	</form>
	{#snippet actions()}
		<button type="button" class="button" onclick={onclose}>{tr('Cancel')}</button>
		<button type="submit" class="button primary" form={id}>{action}</button>
	{/snippet}
</Dialog>
