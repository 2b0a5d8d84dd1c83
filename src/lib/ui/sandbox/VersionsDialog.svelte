<!-- The earlier versions of the open circuit, each with the way to bring it back. -->
<script lang="ts">
	import { formatCount, loadedCatalogue, msg, tr, trn, trStored } from '$lib/language/translate.ts';
	import {
		contentOf,
		MAX_VERSIONS,
		type CircuitContent,
		type Version
	} from '$lib/storage/records/circuit-history.ts';
	import Dialog from '../controls/Dialog.svelte';
	import CircuitThumbnail from '../editor/CircuitThumbnail.svelte';
	import type { Work } from './work.svelte.ts';

	let { work, onclose }: { work: Work; onclose: () => void } = $props();
	const id = $props.id();

	const CAUSES: Record<Version['cause'], string> = {
		edit: msg('Before more edits'),
		removal: msg('Before something was removed'),
		typing: msg('Before code was typed'),
		canvas: msg('Before the canvas replaced the code'),
		restore: msg('Before a version was brought back'),
		clash: msg('From another tab or a backup')
	};
	/** Laying out much more would hold up a tablet. */
	const MAX_CODE_SHOWN = 5000;

	const dates = new Intl.DateTimeFormat(loadedCatalogue()?.locale, {
		day: 'numeric',
		month: 'short',
		hour: 'numeric',
		minute: '2-digit'
	});

	function restore(content: CircuitContent): void {
		work.restore(content);
		onclose();
	}
</script>

<Dialog title={tr('Earlier versions')} wide {onclose}>
	<p class="muted small">{tr('When you bring one back, what you have now is kept here too.')}</p>
	<ol>
		{#each work.history as version, index (version)}
			{@const content = contentOf(version)}
			<li>
				<div class="picture" aria-hidden="true">
					{#if content}<CircuitThumbnail document={content.document} />{/if}
				</div>
				<div class="words" id="{id}-{index}">
					<b>{trStored(CAUSES[version.cause])}</b>
					<span class="muted small">
						{#if version.at > 0}{dates.format(version.at)} ·{/if}
						{#if content}
							{@const gates = content.document.placements.length}
							{trn(gates, '{n} gate', '{n} gates', { n: formatCount(gates) })}
						{:else}
							{tr('This version is damaged, and cannot be opened.')}
						{/if}
					</span>
				</div>
				{#if content}
					<button
						type="button"
						class="button"
						aria-describedby="{id}-{index}"
						onclick={() => restore(content)}
					>
						{tr('Bring back')}
					</button>
				{/if}
				{#if content?.code}
					{@const { text } = content.code}
					<details>
						<summary class="small">{tr('Typed code')}</summary>
						<pre dir="ltr">{text.slice(0, MAX_CODE_SHOWN)}{text.length > MAX_CODE_SHOWN
								? '…'
								: ''}</pre>
					</details>
				{/if}
			</li>
		{/each}
	</ol>
	<p class="muted small">
		{tr(
			'A circuit keeps its last {ordinary} versions, and {clashes} more from other tabs or of replaced code. A very long one keeps fewer.',
			MAX_VERSIONS
		)}
	</p>
</Dialog>

<style>
	ol {
		margin: 0;
		padding: 0;
		border-block-start: 1px solid var(--line);
		list-style: none;
	}
	li {
		display: grid;
		grid-template-columns: 14rem minmax(0, 1fr) auto;
		align-items: center;
		gap: 0 var(--space-4);
		padding-block: var(--space-3);
		border-block-end: 1px solid var(--line);
	}
	.picture {
		display: flex;
		align-items: center;
		justify-content: center;
		height: 5rem;
		padding: var(--space-1) var(--space-2);
		border-radius: var(--radius-md);
		background: var(--page);
	}
	.words {
		display: grid;
	}
	details {
		grid-column: 1 / -1;
	}
	summary {
		align-content: center;
		min-height: var(--touch);
		font-weight: 600;
		cursor: pointer;
	}
	pre {
		margin: 0;
		padding: var(--space-3);
		border-radius: var(--radius-sm);
		background: var(--sunken);
		font-family: var(--font-mono);
		font-size: var(--text-sm);
		overflow-wrap: anywhere;
		white-space: pre-wrap;
	}
	@media (max-width: 40rem) {
		li {
			grid-template-columns: minmax(0, 1fr) auto;
			column-gap: var(--space-2);
		}
		.picture {
			grid-column: 1 / -1;
			margin-block-end: var(--space-2);
		}
	}
</style>
