<script lang="ts">
	import { searchGlossary } from '$lib/course/lesson/glossary.ts';
	import { tick, untrack } from 'svelte';
	import { tr } from '$lib/language/translate.ts';
	import EmptyState from '../controls/EmptyState.svelte';
	import { NOTATION_FIELD } from '../controls/text-fields.ts';
	import GateChip from '../editor/GateChip.svelte';
	import EntryBody from './EntryBody.svelte';

	/** `term` is the entry that a link asked for. */
	let { term }: { term?: string } = $props();

	let query = $state('');
	let current = $state<string>();
	const found = $derived(searchGlossary(query));
	// Results stay in one list, so that the best match is first whether it is an idea or a gate.
	const sections = $derived(
		(query.trim()
			? [{ title: tr('Results'), entries: found }]
			: [
					{ title: tr('Ideas'), entries: found.filter(({ gate }) => !gate) },
					{ title: tr('Gates'), entries: found.filter(({ gate }) => gate) }
				]
		).filter(({ entries }) => entries.length > 0)
	);

	async function show(id: string): Promise<void> {
		query = '';
		current = id;
		await tick();
		const entry = document.getElementById(`term-${id}`);
		entry?.focus({ preventScroll: true });
		entry?.scrollIntoView({ block: 'center' });
	}

	$effect(() => {
		const wanted = term;
		// The router resets focus and scrolling once the screen is up, so this has to come after.
		const timer = setTimeout(() => wanted && untrack(() => show(wanted)));
		return () => clearTimeout(timer);
	});
</script>

<div class="page">
	<header class="row spread">
		<div>
			<h1>{tr('Glossary')}</h1>
			<p class="muted">{tr('The ideas and gates of the course, in plain words.')}</p>
		</div>
		<label class="field">
			{tr('Search')}
			<input
				{...NOTATION_FIELD}
				class="input"
				type="search"
				placeholder={tr('phase, CNOT, …')}
				bind:value={query}
			/>
		</label>
	</header>
	<p class="visually-hidden" aria-live="polite">
		{query && tr('Entries found: {count}', { count: found.length })}
	</p>

	{#each sections as { title, entries } (title)}
		<section class="stack">
			<h2>{title}</h2>
			<div class="entries">
				{#each entries as entry (entry.id)}
					<article
						id="term-{entry.id}"
						class="card stack"
						class:current={entry.id === current}
						tabindex="-1"
					>
						<div class="row">
							{#if entry.gate}<span aria-hidden="true"><GateChip gate={entry.id} /></span>{/if}
							<h3>{entry.title}</h3>
						</div>
						<EntryBody {entry} onterm={show} />
					</article>
				{/each}
			</div>
		</section>
	{:else}
		<EmptyState
			title={tr('Nothing found')}
			text={tr('No entry mentions “{query}”. Try a shorter word.', { query })}
		>
			<button class="button primary" onclick={() => (query = '')}>{tr('Show everything')}</button>
		</EmptyState>
	{/each}
</div>

<style>
	header {
		--gap: var(--space-3);
		align-items: end;
	}
	.field {
		flex: 0 1 22rem;
	}
	.entries {
		display: grid;
		grid-template-columns: repeat(auto-fill, minmax(min(100%, 21rem), 1fr));
		gap: var(--space-3);
	}
	article {
		--gap: var(--space-2);
		--chip-size: 2.25rem;
	}
	.current {
		outline: 3px solid var(--accent);
		outline-offset: -1px;
	}
</style>
