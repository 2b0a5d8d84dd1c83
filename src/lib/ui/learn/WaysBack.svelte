<!-- Back to the start, to the student's solution, or to an answer that was replaced. -->
<script lang="ts">
	import { tick } from 'svelte';
	import type { Answer } from '$lib/course/model/goal.ts';
	import { tr } from '$lib/language/translate.ts';
	import { glide } from '../controls/glide.ts';
	import type { LevelSession } from './level-session.svelte.ts';

	interface Props {
		session: LevelSession;
		/** Called when a button has done its work, and so is about to go. */
		onused: () => void;
	}
	let { session, onused }: Props = $props();

	const { best, earlier, isAtStart } = $derived(session);
	const solved = $derived(session.graded?.verdict.solved);
	let showsEarlier = $state(false);

	/** On a stacked page these buttons are far below the circuit that they change. */
	function showResult(): void {
		onused();
		document.body.scrollIntoView({ behavior: glide() });
	}

	function startAgain(): void {
		session.startAgain();
		showResult();
	}

	function bringBack(answer: Answer): void {
		session.replace(answer);
		// The closing dialog first returns the focus to its button.
		void tick().then(showResult);
	}
</script>

{#if !isAtStart}<button class="button" onclick={startAgain}>{tr('Start again')}</button>{/if}
{#if best && !solved}
	<button class="button" onclick={() => session.replace(best)}>{tr('My best answer')}</button>
{/if}
{#if earlier.length > 0}
	<button class="button" aria-haspopup="dialog" onclick={() => (showsEarlier = true)}>
		{tr('Earlier answers')}
	</button>
{/if}
{#if showsEarlier}
	{#await import('./EarlierAnswers.svelte') then { default: EarlierAnswers }}
		<EarlierAnswers answers={earlier} onchoose={bringBack} onclose={() => (showsEarlier = false)} />
	{/await}
{/if}
