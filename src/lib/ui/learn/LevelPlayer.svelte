<!-- Plays any level: one of the course, a practice exercise or a teacher's own. -->
<script lang="ts">
	import type { LevelSource } from '$lib/course/model/source.ts';
	import { messageOf } from '$lib/errors.ts';
	import { tr } from '$lib/language/translate.ts';
	import DeadEnd from '../shell/DeadEnd.svelte';
	import { LevelSession } from './level-session.svelte.ts';
	import LevelScreen from './LevelScreen.svelte';
	import type { PlayerOptions } from './player-options.ts';

	interface Props extends PlayerOptions {
		source: LevelSource;
		/** Where the draft and progress are stored; nowhere when left out. */
		workKey?: string;
	}
	let { source, workKey, ...options }: Props = $props();

	// As text, so that an equal source in a new object does not restart the level.
	const sourceJson = $derived(JSON.stringify(source));
	const key = $derived(workKey);
	const opening = $derived.by(() => {
		const [plainSource, plainKey] = [JSON.parse(sourceJson), key];
		return Promise.resolve().then(() => LevelSession.open(plainSource, plainKey));
	});
</script>

{#await opening}
	<p class="page muted">{tr('Opening the level…')}</p>
{:then session}
	{#key session}<LevelScreen {session} {...options} />{/key}
{:catch error}
	<DeadEnd
		title={tr('This level did not open')}
		text={messageOf(error)}
		onretry={() => location.reload()}
	/>
{/await}

<style>
	/* Most levels open before this shows. */
	p {
		animation: appear 200ms 400ms both;
	}
	@keyframes appear {
		from {
			visibility: hidden;
		}
	}
</style>
