<script lang="ts">
	import type { StudentRow } from '$lib/classroom/report/students.ts';
	import type { Sender } from '$lib/classroom/roster/identify.ts';
	import { tr } from '$lib/language/translate.ts';
	import Dialog from '../../controls/Dialog.svelte';
	import PersonPicker from '../roster/PersonPicker.svelte';
	import SenderLine from '../roster/SenderLine.svelte';
	import type { Teaching } from '../teacher/teaching.svelte.ts';
	import WorkList from './WorkList.svelte';

	interface Props {
		teaching: Teaching;
		rows: readonly StudentRow[];
		row: StudentRow;
		onremove: (sender: Sender) => void;
		onclose: () => void;
	}
	let { teaching, rows, row, onremove, onclose }: Props = $props();
	const { exercises } = $derived(teaching.assignment);

	function remove(sender: Sender): void {
		onremove(sender);
		onclose();
	}

	function confirm(sender: Sender, person: string | undefined): void {
		teaching.confirm(sender, person);
		onclose();
	}
</script>

<Dialog wide title={row.name} {onclose}>
	{#each row.senders as sender (sender)}
		<div class="row spread">
			<SenderLine {sender} />
			{#if teaching.roster.people.length > 0}
				<PersonPicker {sender} {rows} onconfirm={(person) => confirm(sender, person)} />
			{/if}
			<button class="button danger" onclick={() => remove(sender)}>{tr('Remove hand-in')}</button>
		</div>
	{/each}
	<p>{tr('{solved} of {total} solved', { solved: row.solved, total: exercises.length })}</p>
	<WorkList {exercises} results={row.results} />
</Dialog>
