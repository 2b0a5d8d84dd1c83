<!-- Says who on the class list a hand-in is from. Choosing alone decides nothing: Confirm does. -->
<script lang="ts">
	import type { StudentRow } from '$lib/classroom/report/students.ts';
	import { newestOf, type Sender } from '$lib/classroom/roster/identify.ts';
	import { tr } from '$lib/language/translate.ts';

	interface Props {
		sender: Sender;
		rows: readonly StudentRow[];
		onconfirm: (person: string | undefined) => void;
	}
	let { sender, rows, onconfirm }: Props = $props();

	/** No id has an underscore in it. */
	const NOBODY = 'not_listed';
	const { person, standing, suggestions } = $derived(sender);
	const settled = $derived(standing === 'open' ? undefined : (person?.id ?? NOBODY));
	let picked = $state<string>();
	const chosen = $derived(picked ?? settled ?? (suggestions.length === 1 ? suggestions[0].id : ''));

	const listed = $derived(rows.filter((row) => row.person));
	const likely = $derived(
		listed.filter((row) => suggestions.some(({ id }) => id === row.person?.id))
	);
	const { name } = $derived(newestOf(sender));
</script>

{#snippet options(people: readonly StudentRow[])}
	{#each people as row (row.person?.id)}
		<option value={row.person?.id}>
			{row.handIn && row.person?.id !== person?.id
				? tr('{name} (has handed in)', { name: row.name })
				: row.name}
		</option>
	{/each}
{/snippet}

<div class="picker">
	<select
		class="input"
		aria-label={tr('Who is “{name}”?', { name })}
		bind:value={() => chosen, (id) => (picked = id)}
	>
		{#if chosen === ''}<option value="" disabled>{tr('Who is this?')}</option>{/if}
		{#if likely.length > 0}<optgroup label={tr('Likely')}>{@render options(likely)}</optgroup>{/if}
		<optgroup label={tr('Class list')}>
			{@render options(listed.filter((row) => !likely.includes(row)))}
		</optgroup>
		<option value={NOBODY}>{tr('Not on the class list')}</option>
	</select>
	{#if chosen !== settled}
		<button
			class="button"
			disabled={chosen === ''}
			onclick={() => onconfirm(chosen === NOBODY ? undefined : chosen)}
		>
			{tr('Confirm')}
		</button>
	{/if}
</div>

<style>
	.picker {
		display: flex;
		flex: 1 1 18rem;
		gap: var(--space-2);
		min-width: 0;
		max-width: 26rem;
	}
	select {
		flex: 1;
		width: 0;
		text-overflow: ellipsis;
	}
</style>
