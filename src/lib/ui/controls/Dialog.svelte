<!--
	A modal dialog. It is open for as long as it is mounted: wrap it in {#if}.
	It keeps what was typed. A tap outside does not close it then, and after Close, Escape or Back
	the text is there when it opens again.
-->
<script lang="ts">
	import X from '@lucide/svelte/icons/x';
	import { tick, type Snippet } from 'svelte';
	import { tr } from '$lib/language/translate.ts';
	import { storageHealth } from '$lib/storage/health.svelte.ts';
	import { profiles } from '$lib/storage/profiles.svelte.ts';
	import { toast } from './messages.svelte.ts';
	import { TypedText } from './typed-text.ts';

	interface Props {
		title: string;
		onclose: () => void;
		wide?: boolean;
		/** Its fields take effect as they are left, so there is nothing to confirm or keep. */
		live?: boolean;
		/** It opens with content of its own, which text from an earlier visit must not replace. */
		prefilled?: boolean;
		children: Snippet;
		/** Receives the way to finish, which closes the dialog unless a field refuses its text. */
		actions?: Snippet<[finish: () => void]>;
	}
	let { title, onclose, wide, live, prefilled, children, actions }: Props = $props();
	const titleId = $props.id();

	let typed: TypedText | undefined;
	let holdsText = $state(false);
	$effect(() => (holdsText ? storageHealth.holdUnsaved() : undefined));

	async function leaveField(): Promise<void> {
		const focused = document.activeElement;
		if (focused instanceof HTMLInputElement) focused.blur();
		await tick();
	}

	async function finish(): Promise<void> {
		await leaveField();
		if (typed?.refusedField) typed.refusedField.focus();
		else onclose();
	}

	function keepText(): void {
		if (!live) typed?.keep();
	}

	function dismiss(): void {
		if (live) void leaveField();
		keepText();
		onclose();
	}

	function tapOutside(): void {
		if (live) void finish();
		else if (!typed || typed.isEmpty) onclose();
		else toast(tr('This stays open, so that what you typed is not lost.'));
	}

	function openModally(dialog: HTMLDialogElement): () => void {
		const opener = document.activeElement;
		dialog.showModal();
		// Its fields have their first values only after this task's effects.
		queueMicrotask(() => {
			if (!dialog.isConnected) return;
			const review = (): void => void (holdsText = !live && !typed?.isEmpty);
			typed = new TypedText(dialog, `${profiles.current.id}/${title}`, review);
			if (!prefilled) typed.putBack();
		});
		// A click whose press began inside (selecting text, say) must not close the dialog.
		let pressedOutside = false;
		dialog.addEventListener('pointerdown', (event) => (pressedOutside = event.target === dialog));
		dialog.addEventListener('click', (event) => {
			if (pressedOutside && event.target === dialog) tapOutside();
		});
		return () => {
			queueMicrotask(() => {
				const lost = document.activeElement === document.body;
				if (lost && opener instanceof HTMLElement) opener.focus({ preventScroll: true });
			});
		};
	}
</script>

<svelte:window onpopstate={keepText} />

<dialog class:wide aria-labelledby={titleId} onclose={dismiss} {@attach openModally}>
	<div class="sheet">
		<div class="title">
			<h2 id={titleId}>{title}</h2>
			<button class="button quiet icon" aria-label={tr('Close')} onclick={dismiss}>
				<X size={20} />
			</button>
		</div>
		<div class="body stack">{@render children()}</div>
		{#if actions}
			<div class="actions row">{@render actions(finish)}</div>
		{/if}
	</div>
</dialog>

<style>
	dialog {
		width: min(32rem, 100vw - var(--space-4));
		max-width: none;
		max-height: calc(100dvh - var(--space-5));
		padding: 0;
		border: 1px solid var(--line);
		border-radius: var(--radius-lg);
		background: var(--surface);
		color: var(--ink);
		box-shadow: var(--shadow);
		overscroll-behavior: contain;
	}
	dialog.wide {
		width: min(54rem, 100vw - var(--space-4));
	}
	dialog::backdrop {
		/* Older browsers do not pass custom properties to the backdrop. */
		background: var(--scrim, rgb(0 0 0 / 0.5));
	}
	.sheet {
		--inset: clamp(var(--space-4), 3vw, var(--space-5));
		padding: 0 var(--inset) var(--inset);
	}
	.title {
		position: sticky;
		top: 0;
		z-index: 5;
		display: flex;
		align-items: center;
		justify-content: space-between;
		gap: var(--space-2);
		margin-inline: calc(-1 * var(--inset));
		padding-block: var(--space-3) var(--space-2);
		padding-inline: var(--inset) var(--space-3);
		background: var(--surface);
	}
	h2 {
		min-width: 0;
		overflow-wrap: anywhere;
	}
	.actions {
		justify-content: flex-end;
		margin-top: var(--space-5);
	}
</style>
