<!-- The circuit as a program, above a line that says how the two stand. -->
<script lang="ts" module>
	import type { CodeLanguage } from '$lib/formats/redraw.ts';

	// eslint-disable-next-line language/no-bare-text -- the names of languages
	const NAMES: Record<CodeLanguage, string> = { qasm: 'OpenQASM', qiskit: 'Qiskit' };
	const LANGUAGES = (['qasm', 'qiskit'] as const).map((value) => ({ value, label: NAMES[value] }));

	/** The next circuit or level opens in the language that was last chosen. */
	let chosen: CodeLanguage = 'qasm';
</script>

<script lang="ts">
	import { onDestroy, untrack } from 'svelte';
	import { on } from 'svelte/events';
	import { tr } from '$lib/language/translate.ts';
	import { contentOf } from '$lib/storage/records/circuit-history.ts';
	import Segmented from '../../controls/Segmented.svelte';
	import Notices from '../Notices.svelte';
	import type { CodeHost } from './code-host.ts';
	import { CodeSession } from './code-session.svelte.ts';
	import { CodeView } from './code-view.ts';
	import { languageOf } from './typed-code.ts';

	let { host }: { host: CodeHost } = $props();

	const session = untrack(() => {
		// The session outlives this component, and with it the right to read its props.
		const owner = host;
		return new CodeSession(owner.editor, {
			language: chosen,
			level: owner.level,
			ontyping: (code) => owner.noteTyping?.(code)
		});
	});
	const replacedCode = $derived(host.replacedCode);
	const replaced = $derived(replacedCode && contentOf(replacedCode));
	const { failure, notices } = $derived(session.findings);
	let view: CodeView | undefined = $state.raw();

	function choose(language: CodeLanguage): void {
		chosen = language;
		session.switchTo(language);
	}

	/** Each language gets a new view, so that its undo never brings back the other's text. */
	function mount(parent: HTMLElement): () => void {
		const mounted = new CodeView(parent, session.language, host.level?.toolbox, {
			ontype: (text) => session.type(text),
			onfocus: () => session.beginTyping(),
			// Removing a focused element blurs it while the page is being drawn.
			onblur: () => queueMicrotask(() => session.flush())
		});
		view = mounted;
		return () => mounted.destroy();
	}

	$effect(() => {
		const { document } = host.editor;
		untrack(() => session.follow(document));
	});
	$effect(() => view?.show(session.text));
	$effect(() => view?.lock(session.isStale));
	$effect(() => view?.mark(session.findings));
	// Captured, so that the text is saved before storage writes what a closing tab leaves behind.
	for (const leaving of ['pagehide', 'visibilitychange']) {
		$effect(() => on(window, leaving, () => session.flush(), { capture: true }));
	}
	// Later, because during a teardown Svelte gives state the values that it had before.
	onDestroy(() => queueMicrotask(() => session.dispose()));
</script>

<div class="row">
	<Segmented
		label={tr('Language of the code')}
		options={LANGUAGES}
		value={session.language}
		onchange={choose}
	/>
</div>
<div class="text" dir="ltr" aria-busy={session.isStale && !session.refusal} {@attach mount}></div>
<div class="standing" aria-live="polite">
	{#if session.refusal}
		<p class="notice" data-tone="warn">{session.refusal}</p>
	{:else if failure}
		<div class="notice offer" data-tone="bad">
			<p>{failure.message} <span class="muted">{tr('The canvas waits for the fix.')}</span></p>
			{#if failure.line}
				<button type="button" class="button" onclick={() => view?.goTo(failure)}>
					{tr('Show')}
				</button>
			{/if}
		</div>
	{:else if notices.length > 0}
		<Notices {notices} />
	{:else if session.setAside}
		{@const language = NAMES[languageOf(session.setAside)]}
		<p class="muted small">
			{host.level
				? tr('This is the canvas. Your own {language} text is on its tab until you type here.', {
						language
					})
				: tr(
						'This is the canvas. Your own {language} text is on its tab, and goes to Versions if you type here.',
						{ language }
					)}
		</p>
	{:else if replaced}
		<div class="offer">
			<p class="muted small">
				{tr('An edit on the canvas replaced the code that you had written.')}
			</p>
			<button type="button" class="button" onclick={() => host.restore?.(replaced)}>
				{tr('Bring it back')}
			</button>
		</div>
	{:else if host.level}
		<p class="muted small">
			{tr(
				'Edit the code or the canvas, and the other follows. A level saves your gates, not your text.'
			)}
		</p>
	{:else}
		<p class="muted small">{tr('Edit the code or the canvas, and the other follows.')}</p>
	{/if}
</div>

<style>
	.text {
		--code-size: var(--text-sm);
		height: var(--code-height);
		overflow: hidden;
		border: 1px solid var(--line-strong);
		border-radius: var(--radius-sm);
		isolation: isolate;
	}
	.text:focus-within {
		outline: 3px solid var(--accent);
		outline-offset: -1px;
	}
	/* Any smaller, and iOS zooms the page when the text takes focus. */
	@media (pointer: coarse) {
		.text {
			--code-size: var(--text-md);
		}
	}
	.standing :global(.notice) {
		padding: var(--space-2) var(--space-3);
		font-size: var(--text-sm);
		overflow-wrap: anywhere;
	}
	.offer {
		display: flex;
		align-items: center;
		justify-content: space-between;
		gap: var(--space-2);
	}
	.button {
		flex: none;
	}
</style>
