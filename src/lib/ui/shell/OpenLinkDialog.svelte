<!-- A Home Screen app has no address bar, so this takes any pasted Gatewright link. -->
<script lang="ts">
	import { goto } from '$app/navigation';
	import { tr } from '$lib/language/translate.ts';
	import Dialog from '../controls/Dialog.svelte';
	import { NOTATION_FIELD } from '../controls/text-fields.ts';

	let { onclose }: { onclose: () => void } = $props();
	const id = $props.id();

	let text = $state('');
	let isRefused = $state(false);

	/** The part from the `#` on, so that a link to any copy of the app opens in this one. */
	function routeIn(pasted: string): string | undefined {
		const route = /#\/[^\s<>"]*/.exec(pasted)?.[0].replace(/[.,;!)]+$/, '');
		try {
			decodeURIComponent(route ?? '');
			return route;
		} catch {
			// It was cut off inside an escape, which would stop the router.
			return undefined;
		}
	}

	function open(event: SubmitEvent): void {
		event.preventDefault();
		const route = routeIn(text);
		isRefused = route === undefined;
		if (route === undefined) return;
		onclose();
		void goto(route);
	}
</script>

<Dialog title={tr('Open a link')} {onclose}>
	<form {id} class="stack" onsubmit={open}>
		<label class="field">
			{tr('Paste a Gatewright link')}
			<input
				{...NOTATION_FIELD}
				class="input"
				dir="ltr"
				inputmode="url"
				aria-invalid={isRefused || undefined}
				aria-describedby="{id}-note"
				bind:value={text}
				{@attach (input) => queueMicrotask(() => input.focus())}
			/>
		</label>
		<p id="{id}-note" class={isRefused ? 'field-error' : 'muted small'} aria-live="polite">
			{isRefused
				? tr('This is not a whole Gatewright link. Copy it again.')
				: tr('It can lead to an assignment, a hand-in, a circuit, a level or a practice exercise.')}
		</p>
	</form>
	{#snippet actions()}
		<button type="submit" class="button primary" form={id}>{tr('Open')}</button>
	{/snippet}
</Dialog>
