<!-- Help in steps that the student asks for. It also keeps the record of attempts. -->
<script lang="ts">
	import { onMount, untrack } from 'svelte';
	import type { CircuitDocument } from '$lib/circuit/document/types.ts';
	import { helpIncludes, type HelpStep } from '$lib/course/coach/help.ts';
	import type { Verdict } from '$lib/course/grading/verdict.ts';
	import type { Answer } from '$lib/course/model/goal.ts';
	import type { LevelSource } from '$lib/course/model/source.ts';
	import type { LevelView } from '$lib/course/model/view.ts';
	import { msg, tr, trStored } from '$lib/language/translate.ts';
	import { settings } from '$lib/storage/settings.svelte.ts';
	import LessonText from '../lesson/LessonText.svelte';
	import { AttemptRecorder } from './attempt-recorder.ts';
	import CoachWords from './CoachWords.svelte';
	import { Consultation, SPOKEN_STEPS, type SpokenStep } from './consultation.svelte.ts';
	import WorkedSolution from './WorkedSolution.svelte';

	interface Props {
		source: LevelSource;
		view: LevelView;
		/** The answer that `verdict` judged. */
		answer: Answer;
		verdict: Verdict | undefined;
		maxHelp?: HelpStep;
		/** Where attempts are recorded; nowhere when left out. */
		attemptKey?: string;
		/** An answer that was built for another target, and so is no mistake here. */
		inherited?: Answer;
		onhighlight: (placements: readonly number[]) => void;
		onapply: (document: CircuitDocument) => void;
		/** For a whole other circuit, in place of the student's. */
		onreplace: (document: CircuitDocument) => void;
		onfollow: (row: number) => void;
		onhelp: (step: HelpStep) => void;
	}
	let {
		source,
		view,
		answer,
		verdict,
		maxHelp = 'solution',
		attemptKey,
		inherited,
		...on
	}: Props = $props();

	const ASKING: Record<SpokenStep, string> = {
		what: msg('What is wrong?'),
		where: msg('Show me where'),
		edit: msg('Show the next edit')
	};

	// Following a row brings a new verdict for the same answer, which must not end the consultation.
	const current = $derived(answer);
	const solved = $derived(verdict?.solved ?? false);
	const consultation = $derived(new Consultation(source, current, settings.bitOrder));
	const recorder = untrack(() =>
		attemptKey ? new AttemptRecorder(attemptKey, source, view, answer, inherited) : undefined
	);
	let hintsShown = $state(0);
	let showsSolution = $state(false);
	/** The coach's own last edit. A student who took it is offered the next one straight away. */
	let taken: string | undefined = $state();

	const offered = $derived(
		SPOKEN_STEPS.filter((step) => helpIncludes(maxHelp, step) && (step !== 'edit' || view.solution))
	);
	const nextStep = $derived.by(() => {
		if (consultation.step) return offered.at(offered.indexOf(consultation.step) + 1);
		return taken === JSON.stringify(current) ? 'edit' : offered.at(0);
	});
	const edited = $derived(consultation.step === 'edit' ? consultation.advice?.document : undefined);
	const hints = $derived(helpIncludes(maxHelp, 'hints') ? view.hints : []);
	const offersSolution = $derived(helpIncludes(maxHelp, 'solution'));

	const silent = $derived(solved || !(hintsShown || consultation.step || consultation.failure));

	$effect(() => recorder?.follow(current, solved));
	onMount(() => recorder?.attach());

	$effect(() => {
		const { step, where, advice } = consultation;
		const marked = step === 'edit' ? advice?.where : step === 'where' ? where : undefined;
		untrack(() => on.onhighlight(marked?.placements ?? []));
	});

	function noteHelp(step: HelpStep): void {
		on.onhelp(step);
		void recorder?.noteAsking();
	}

	async function ask(step: SpokenStep): Promise<void> {
		const asked = consultation;
		if (asked.busy || !(await asked.ask(step)) || asked !== consultation) return;
		noteHelp(step);
		const row = asked.diagnosis?.witness?.row;
		if (step === 'what' && row !== undefined) on.onfollow(row);
	}

	function goOn(): void {
		if (nextStep) return void ask(nextStep);
		if (!edited) return;
		taken = JSON.stringify(edited);
		on.onapply(edited);
	}

	function showHint(): void {
		if (hintsShown === hints.length) return;
		hintsShown++;
		noteHelp('hints');
	}

	function showSolution(): void {
		showsSolution = true;
		noteHelp('solution');
	}
</script>

{#if !solved || offersSolution}
	<section class="card stack" aria-labelledby="coach-title">
		<h2 id="coach-title" class="eyebrow">{tr('Coach')}</h2>
		<div class="stack" class:silent aria-live="polite">
			{#if !solved}
				{#each hints.slice(0, hintsShown) as hint, index (index)}
					<p>
						<strong>{tr('Hint {number}.', { number: index + 1 })}</strong>
						<LessonText text={hint} />
					</p>
				{/each}
				<CoachWords {consultation} />
			{/if}
		</div>
		{#if maxHelp === 'none' || (offered.length === 0 && hints.length === 0)}
			<p class="muted">{tr('Your teacher has turned help off for this exercise.')}</p>
		{/if}
		{#if !solved && offered.length > 0}
			<button
				class="button primary"
				aria-disabled={consultation.busy || (!nextStep && !edited)}
				onclick={goOn}
			>
				{edited ? tr('Make this edit') : trStored(ASKING[nextStep ?? consultation.step ?? 'what'])}
			</button>
		{/if}
		{#if offersSolution || hints.length > 0}
			<div class="row">
				{#if !solved && hints.length > 0}
					<button class="button" aria-disabled={hintsShown === hints.length} onclick={showHint}>
						{hintsShown === 0
							? tr('Hint')
							: hintsShown < hints.length
								? tr('Another hint')
								: tr('No more hints')}
					</button>
				{/if}
				{#if offersSolution}
					<button class="button" onclick={showSolution}>
						{solved ? tr('See the worked solution') : tr('Solution')}
					</button>
				{/if}
			</div>
		{/if}
		{#if !solved && helpIncludes(maxHelp, 'edit')}
			<p class="muted fine">
				{view.solution
					? tr('Only the next edit and the solution cost a star.')
					: tr('Only the solution costs a star.')}
			</p>
		{/if}
	</section>
{/if}

{#if showsSolution && verdict}
	<WorkedSolution
		{source}
		{view}
		rows={verdict.rows}
		onapply={on.onreplace}
		onclose={() => (showsSolution = false)}
	/>
{/if}

<style>
	.card {
		--gap: var(--space-2);
		padding-block: var(--space-3);
		font-size: 0.9375rem;
	}
	/* An empty live region must stay in the page to be heard later, but should take no room. */
	.silent {
		position: absolute;
	}
	.row > .button {
		flex: 1;
	}
	.fine {
		font-size: var(--text-xs);
		text-align: center;
	}
</style>
