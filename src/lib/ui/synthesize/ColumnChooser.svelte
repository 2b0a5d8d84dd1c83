<!-- What each column of a pasted table holds. It opens by itself only where that is in doubt. -->
<script lang="ts">
	import type { TableColumns } from '$lib/formats/entry/types.ts';
	import { COLUMN_ROLES, type ColumnRole } from '$lib/formats/typed/state-table/headings.ts';
	import { msg, tr, trStored } from '$lib/language/translate.ts';

	interface Props {
		table: TableColumns;
		chosen?: ColumnRole[];
		onchoose: (roles: ColumnRole[]) => void;
	}
	let { table, chosen, onchoose }: Props = $props();

	const LABELS: Record<ColumnRole, string> = {
		bits: msg('State, in bits'),
		index: msg('State, by number'),
		amplitude: msg('Amplitude'),
		real: msg('Real part'),
		imaginary: msg('Imaginary part'),
		magnitude: msg('Size'),
		probability: msg('Probability'),
		radians: msg('Phase in radians'),
		degrees: msg('Phase in degrees'),
		'half-turns': msg('Phase, times π'),
		unused: msg('Leave out')
	};

	const isAsking = $derived(table.doubt !== undefined && !chosen);
	let roles = $derived(
		chosen?.length === table.columns.length ? chosen : table.columns.map(({ role }) => role)
	);

	function pick(at: number, role: ColumnRole): void {
		roles = roles.map((old, place) => (place === at ? role : old));
		if (!isAsking) onchoose(roles);
	}
</script>

{#snippet columns()}
	<div class="columns">
		{#each table.columns as { number, heading, samples }, at (number)}
			<label>
				<span class="about">
					<b><bdi>{heading || tr('Column {number}', { number })}</bdi></b>
					<span class="muted" dir="ltr">{samples.join('\u2003')}</span>
				</span>
				<select
					class="input"
					value={roles[at]}
					onchange={({ currentTarget }) => pick(at, COLUMN_ROLES[currentTarget.selectedIndex])}
				>
					{#each COLUMN_ROLES as role (role)}<option value={role}>
							{trStored(LABELS[role])}
						</option>{/each}
				</select>
			</label>
		{/each}
	</div>
{/snippet}

{#if isAsking}
	<div class="notice stack" data-tone="warn">
		<p role="status">{table.doubt} {tr('Choose what each column holds.')}</p>
		{@render columns()}
		<div class="row">
			<button type="button" class="button primary" onclick={() => onchoose(roles)}>
				{tr('Use these columns')}
			</button>
		</div>
	</div>
{:else}
	<details>
		<summary
			{@attach (summary) =>
				void (
					chosen &&
					document.activeElement === document.body &&
					summary.focus({ preventScroll: true })
				)}
		>
			{tr('How the columns are read')}
		</summary>
		{@render columns()}
	</details>
{/if}

<style>
	.columns {
		display: grid;
		gap: var(--space-1);
		color: var(--ink);
	}
	label {
		display: grid;
		grid-template-columns: minmax(0, 1fr) minmax(0, 12rem);
		align-items: center;
		gap: var(--space-2);
	}
	.about > * {
		display: block;
		overflow: hidden;
		font-size: var(--text-sm);
		text-overflow: ellipsis;
		white-space: nowrap;
	}
</style>
