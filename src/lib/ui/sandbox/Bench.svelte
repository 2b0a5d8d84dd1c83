<!-- One circuit with its editor, its controls and its displays. -->
<script lang="ts">
	import { onDestroy, untrack } from 'svelte';
	import { tr } from '$lib/language/translate.ts';
	import BlochSphere from '../displays/BlochSphere.svelte';
	import { afterPaint } from '../editor/after-paint.svelte.ts';
	import SandboxEditor from '../editor/sandbox/SandboxEditor.svelte';
	import { codeOf } from '../transfer/code/typed-code.ts';
	import CodePane from '../transfer/CodePane.svelte';
	import BenchHeader from './BenchHeader.svelte';
	import DeletedNotice from './DeletedNotice.svelte';
	import DisplayPanel from './displays/DisplayPanel.svelte';
	import ExampleButtons from './ExampleButtons.svelte';
	import { aboutExample } from './examples.ts';
	import { LiveFindings } from './live-findings.svelte.ts';
	import ParameterSliders from './ParameterSliders.svelte';
	import RunFailure from './RunFailure.svelte';
	import Scrubber from './Scrubber.svelte';
	import type { View } from './view.svelte.ts';
	import type { Work } from './work.svelte.ts';

	let { work, view }: { work: Work; view: View } = $props();

	const live = new LiveFindings();
	const editor = $derived(work.editor);
	const document = $derived(editor.document);
	const numGates = $derived(document.placements.length);
	const about = $derived(aboutExample(work.name, document));

	/** On more wires, the edit, the question to the worker and its spheres each get a task. */
	const MANY_WIRES = 8;
	const isWide = (): boolean => document.numQubits > MANY_WIRES;
	const examined = afterPaint(() => document, isWide);
	const spheres = afterPaint(() => live.findings?.report, isWide);

	let header: BenchHeader;
	let pane: 'asked' | 'restored' | undefined = $state();
	const hasCode = $derived(codeOf(document) !== undefined);

	$effect(() => live.ask(examined.current, view.requestFor(examined.current)));
	// Typed code comes with its pane, whether from the library, a version, Undo or another tab.
	$effect.pre(() => {
		if (hasCode) untrack(() => (pane ??= 'restored'));
	});
	$effect(() => work.followOtherTabs());
	// Whoever adds or removes a gate wants to see what it did, wherever the scrubber was.
	$effect.pre(() => {
		void numGates;
		view.position = undefined;
	});
	onDestroy(() => live.dispose());
</script>

{#snippet wireEnd(qubit: number)}
	{@const point = spheres.current?.bloch[spheres.current.wires?.indexOf(qubit) ?? qubit]}
	{#if point}
		<span class:stale={live.progress !== undefined}><BlochSphere {point} name="q{qubit}" /></span>
	{/if}
{/snippet}

<div class="page">
	<BenchHeader
		{work}
		bind:showsCode={() => pane !== undefined, (shows) => (pane = shows ? 'asked' : undefined)}
		bind:this={header}
	/>
	<div class="build stack">
		{#if work.isDeleted}<DeletedNotice onkeep={() => work.keep()} />{/if}
		<RunFailure {live} />
		<section class="card circuit" aria-label={tr('Your circuit')}>
			<SandboxEditor {editor} currentStep={view.stepsDoneIn(document)} {wireEnd} />
			{#if numGates > 0}<Scrubber {document} {view} />{/if}
			<ParameterSliders {editor} />
		</section>
		{#if about}<p class="notice">{about}</p>{/if}
		{#if numGates === 0}<ExampleButtons {work} />{/if}
	</div>
	<div class="look stack" class:with-code={pane}>
		{#if pane}<CodePane
				host={work}
				isAskedFor={pane === 'asked'}
				onclose={() => header.closeCode()}
			/>{/if}
		<DisplayPanel {work} {view} {live} />
	</div>
</div>

<style>
	.page {
		gap: var(--space-3);
		max-width: 110rem;
		padding-block: var(--space-3) var(--space-4);
	}
	.circuit {
		padding: var(--space-3) clamp(var(--space-2), 2vw, var(--space-4)) var(--space-2);
	}
	.stale {
		opacity: 0.35;
	}
	@media (min-width: 62rem) {
		.page {
			grid-template-columns: minmax(0, 1fr) clamp(25rem, 34vw, 36rem);
			align-items: start;
		}
		.page > :global(header) {
			grid-column: 1 / -1;
		}
		/* What the header, toolbox, actions and step slider leave of the screen. */
		.circuit {
			--canvas-height: calc(100dvh - var(--header-height) - 23.5rem);
		}
		.look {
			--panel-height: calc(100vh - var(--header-height) - 6rem);
			position: sticky;
			top: var(--space-3);
		}
		.with-code {
			position: static;
		}
	}
</style>
