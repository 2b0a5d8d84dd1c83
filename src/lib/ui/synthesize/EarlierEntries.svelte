<!-- The way back to typed input that was replaced. It shows only while there is some. -->
<script lang="ts">
	import History from '@lucide/svelte/icons/history';
	import { textOf } from '$lib/formats/entry/cells.ts';
	import { tr } from '$lib/language/translate.ts';
	import { MAX_EARLIER, type EarlierEntry } from '$lib/storage/records/synthesis.ts';
	import { dateAndTime } from '../class/date-and-time.ts';
	import Dialog from '../controls/Dialog.svelte';
	import type { Form } from './form.svelte.ts';

	let { form }: { form: Form } = $props();
	const id = $props.id();

	/** Enough to tell one from another. */
	const MOST_SHOWN = 1000;

	const earlier = $derived(form.values.earlier ?? []);
	let isOpen = $state(false);

	function startOf({ entry: { written } }: EarlierEntry): string {
		const text = typeof written === 'string' ? written : textOf(written);
		return text.length > MOST_SHOWN ? `${text.slice(0, MOST_SHOWN)}…` : text;
	}

	function bringBack({ kind, entry }: EarlierEntry): void {
		isOpen = false;
		form.bringBack(kind, entry);
	}
</script>

{#if earlier.length > 0}
	<button type="button" class="button quiet" aria-haspopup="dialog" onclick={() => (isOpen = true)}>
		<History size={18} />{tr('Earlier entries')}
	</button>
{/if}

{#if isOpen}
	<Dialog title={tr('Earlier entries')} onclose={() => (isOpen = false)}>
		<p class="muted small">
			{tr('When something replaces what you typed, that is kept here: the last {most} at most.', {
				most: MAX_EARLIER
			})}
		</p>
		<ol>
			{#each earlier as one, index (one)}
				{@const date = dateAndTime(one.at)}
				<li class="row spread">
					<span id="{id}-{index}" class="small">
						{one.kind === 'matrix'
							? tr('Matrix, replaced {date}', { date })
							: tr('State, replaced {date}', { date })}
					</span>
					<button
						type="button"
						class="button"
						aria-describedby="{id}-{index}"
						onclick={() => bringBack(one)}
					>
						{tr('Bring back')}
					</button>
					<pre class="muted small" dir="ltr">{startOf(one)}</pre>
				</li>
			{/each}
		</ol>
	</Dialog>
{/if}

<style>
	ol {
		padding: 0;
		list-style: none;
	}
	li {
		padding-block: var(--space-2);
		border-top: 1px solid var(--line);
	}
	span {
		flex: 1 1 8rem;
		font-weight: 600;
	}
	pre {
		width: 100%;
		max-height: 6.2em;
		margin: 0;
		overflow: hidden;
		line-height: 1.5;
		text-overflow: ellipsis;
	}
</style>
