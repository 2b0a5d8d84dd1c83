<!-- A level in its place in the course. -->
<script lang="ts">
	import { outline } from '$lib/course/outline.generated.ts';
	import { tr, trStored } from '$lib/language/translate.ts';
	import DeadEnd from '../shell/DeadEnd.svelte';
	import LevelPlayer from './LevelPlayer.svelte';

	let { id }: { id: string } = $props();

	const places = outline.flatMap(({ title, ids }) =>
		ids.map((id, index) => ({ id, title, number: index + 1, count: ids.length }))
	);
	const position = $derived(places.findIndex((place) => place.id === id));
	const following = $derived(places.at(position + 1));
</script>

{#if position < 0}
	<DeadEnd
		title={tr('Level not found')}
		text={tr('The course has no level called “{id}”.', { id })}
	/>
{:else}
	{@const { title, number, count } = places[position]}
	{#key id}
		<LevelPlayer
			source={{ kind: 'course', id }}
			workKey={id}
			attemptKey={id}
			eyebrow={tr('{chapter} · {number} of {count}', { chapter: trStored(title), number, count })}
			back={{ href: '#/', label: tr('Back to the course map') }}
			next={{ href: following ? `#/learn/${following.id}` : '#/' }}
		/>
	{/key}
{/if}
