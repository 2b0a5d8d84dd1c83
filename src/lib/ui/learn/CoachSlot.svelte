<!-- Loads the coach once the level is playable, so that it never delays the first verdict. -->
<script lang="ts">
	import type { HelpStep } from '$lib/course/coach/help.ts';
	import { tr } from '$lib/language/translate.ts';
	import { firstScreenShown } from './first-screen.ts';
	import type { LevelSession } from './level-session.svelte.ts';

	interface Props {
		session: LevelSession;
		attemptKey?: string;
		maxHelp?: HelpStep;
		onhighlight: (placements: readonly number[]) => void;
	}
	let { session, attemptKey, maxHelp, onhighlight }: Props = $props();

	const loading = firstScreenShown().then(() => import('../coach/CoachPanel.svelte'));
</script>

{#await loading then { default: CoachPanel }}
	<CoachPanel
		source={session.source}
		view={session.view}
		answer={session.graded?.answer ?? session.answer}
		verdict={session.graded?.verdict}
		{maxHelp}
		{attemptKey}
		inherited={session.inherited}
		{onhighlight}
		onapply={(document) => session.editor.apply(document)}
		onreplace={(document) => session.replace(document)}
		onfollow={(row) => session.follow(row)}
		onhelp={(step) => session.noteHelp(step)}
	/>
{:catch}
	<p class="notice">{tr('The coach could not be loaded. Reload when the network is back.')}</p>
{/await}
