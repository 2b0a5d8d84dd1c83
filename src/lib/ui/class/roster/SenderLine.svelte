<!-- What a teacher can tell a hand-in's sender by. -->
<script lang="ts">
	import { studentTag } from '$lib/classroom/hand-in.ts';
	import { newestOf, type Sender } from '$lib/classroom/roster/identify.ts';
	import { tr } from '$lib/language/translate.ts';
	import Phrase from '../../controls/Phrase.svelte';
	import { dateAndTime } from '../date-and-time.ts';

	let { sender }: { sender: Sender } = $props();
	const newest = $derived(newestOf(sender));
</script>

<p>
	<Phrase text={tr('Handed in as {name}')}>
		{#snippet name()}<strong><bdi>{newest.name}</bdi></strong>{/snippet}
	</Phrase>
	<span class="muted small">
		{dateAndTime(newest.sentAt)} · {tr('tag {tag}', { tag: studentTag(newest.student) })}
	</span>
	{#if sender.sharesProfileWith}
		<span class="muted small">
			{tr('From the same profile as “{name}”.', { name: sender.sharesProfileWith })}
		</span>
	{/if}
</p>

<style>
	p {
		flex: 1 1 14rem;
		overflow-wrap: anywhere;
	}
	span {
		display: block;
	}
</style>
