<!-- The hand-ins whose name is not exactly one listed person's. -->
<script lang="ts">
	import { SvelteSet } from 'svelte/reactivity';
	import type { StudentRow } from '$lib/classroom/report/students.ts';
	import { newestOf, plainSuggestions, type Sender } from '$lib/classroom/roster/identify.ts';
	import { tr, trn } from '$lib/language/translate.ts';
	import { announce } from '../../controls/messages.svelte.ts';
	import type { Teaching } from '../teacher/teaching.svelte.ts';
	import PersonPicker from './PersonPicker.svelte';
	import SenderLine from './SenderLine.svelte';

	let { teaching, rows }: { teaching: Teaching; rows: readonly StudentRow[] } = $props();
	const id = $props.id();
	let heading = $state<HTMLElement>();
	/** Those for whom the teacher has picked someone, so that the suggestion is not what is shown. */
	const overruled = new SvelteSet<string>();

	const keyOf = ({ handIns: [{ student, name }] }: Sender): string => `${student}/${name}`;
	const senders = $derived(rows.flatMap((row) => row.senders));
	const open = $derived(senders.filter(({ standing }) => standing === 'open'));
	const plain = $derived(plainSuggestions(senders).filter((one) => !overruled.has(keyOf(one))));

	function confirm(sender: Sender, person: string | undefined): void {
		teaching.confirm(sender, person);
		announce(tr('Confirmed who “{name}” is.', { name: newestOf(sender).name }));
		heading?.focus({ preventScroll: true });
	}

	function confirmPlain(): void {
		for (const sender of [...plain]) confirm(sender, sender.suggestions[0].id);
	}
</script>

{#if teaching.roster.people.length > 0 && open.length > 0}
	<section class="card stack no-print" aria-labelledby={id}>
		<div class="row spread">
			<h2 {id} tabindex="-1" bind:this={heading}>
				{trn(open.length, '{n} name to confirm', '{n} names to confirm')}
			</h2>
			{#if plain.length > 1}
				<button class="button primary" onclick={confirmPlain}>
					{trn(plain.length, 'Confirm {n} suggestion', 'Confirm {n} suggestions')}
				</button>
			{/if}
		</div>
		<p class="muted small">
			{tr(
				'Until you confirm a name, its marks count for nobody on the class list. A student’s tag is on their Hand in screen.'
			)}
		</p>
		<ul>
			{#each open as sender (keyOf(sender))}
				<li class="row spread" onchange={() => overruled.add(keyOf(sender))}>
					<SenderLine {sender} />
					<PersonPicker {sender} {rows} onconfirm={(person) => confirm(sender, person)} />
				</li>
			{/each}
		</ul>
	</section>
{/if}

<style>
	section {
		--gap: var(--space-2);
		border-color: var(--warn);
	}
	h2:focus-visible {
		outline: none;
	}
	ul {
		padding: 0;
	}
	li {
		padding-block: var(--space-2);
		border-block-start: 1px solid var(--line);
	}
</style>
