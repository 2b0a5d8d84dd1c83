<!-- Which columns of a table hold the names. It starts open where that is in doubt. -->
<script lang="ts">
	import type { ClassListReading } from '$lib/classroom/roster/class-list.ts';
	import type { NameColumns } from '$lib/classroom/roster/list-layout.ts';
	import { tr, trn } from '$lib/language/translate.ts';

	interface Props {
		reading: ClassListReading;
		onchoose: (choice: NameColumns) => void;
	}
	let { reading, onchoose }: Props = $props();
	const { columns, chosen } = $derived(reading);
	const inDoubt = $derived(reading.inDoubt);
	const ticked = $derived(chosen === 'every-cell' ? [] : chosen);

	function toggle(column: number): void {
		onchoose(
			ticked.includes(column) ? ticked.filter((one) => one !== column) : [...ticked, column]
		);
	}
</script>

<details open={inDoubt}>
	<summary>
		{#if inDoubt}
			{tr('Check which columns hold the names')}
		{:else}
			{trn(columns.length, '{used} of {n} column used', '{used} of {n} columns used', {
				used: chosen === 'every-cell' ? columns.length : ticked.length
			})}
		{/if}
	</summary>
	<div class="columns">
		{#each columns as { heading, samples }, column (column)}
			<label class="check">
				<input type="checkbox" checked={ticked.includes(column)} onchange={() => toggle(column)} />
				<span>
					<bdi>{heading || tr('Column {number}', { number: column + 1 })}</bdi>
					<span class="muted small" dir="auto">{samples.join(' · ')}</span>
				</span>
			</label>
		{/each}
		<label class="check">
			<input
				type="checkbox"
				checked={chosen === 'every-cell'}
				onchange={() => onchoose(chosen === 'every-cell' ? [0] : 'every-cell')}
			/>
			{tr('Every cell is a different student')}
		</label>
	</div>
</details>

<style>
	.columns {
		max-height: 16rem;
		overflow-y: auto;
	}
	span {
		display: block;
		min-width: 0;
		overflow: hidden;
		line-height: 1.3;
		text-overflow: ellipsis;
		white-space: nowrap;
	}
</style>
