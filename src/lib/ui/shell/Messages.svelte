<!-- What lies above every screen and dialog: the live region, toasts, and the double-tap patch. -->
<script lang="ts">
	import { profiles } from '$lib/storage/profiles.svelte.ts';
	import { dismissToast, messages, type Toast } from '../controls/messages.svelte.ts';
	import { absorbSecondTaps } from './double-tap.ts';

	// One person's Undo must not act on the next person's work.
	$effect(() => {
		if (!profiles.ready) messages.toasts = [];
	});

	function act({ id, action }: Toast): void {
		dismissToast(id);
		action?.run();
	}

	/** A modal dialog hides and silences all that is outside it, so messages move inside. */
	function followTopDialog(element: HTMLElement): () => void {
		const home = element.parentElement;
		const move = (): void => {
			const host = [...document.querySelectorAll('dialog[open]')].at(-1) ?? home;
			if (element.parentElement !== host) host?.append(element);
		};
		const observer = new MutationObserver((changes) => {
			if (!element.isConnected || changes.some(({ type }) => type === 'attributes')) move();
		});
		observer.observe(document.body, { attributeFilter: ['open'], childList: true, subtree: true });
		return () => observer.disconnect();
	}
</script>

<div>
	<div class="no-print" aria-live="polite" {@attach followTopDialog}>
		<p class="visually-hidden">{messages.announcement}</p>
		<div class="toasts">
			{#each messages.toasts as shown (shown.id)}
				<!-- A tap puts it away, and must not reach a control that it hides. -->
				<div class="toast" role="presentation" onclick={() => dismissToast(shown.id)}>
					<span dir="auto">{shown.text}</span>
					{#if shown.action}
						<button onclick={() => act(shown)}>{shown.action.label}</button>
					{/if}
				</div>
			{/each}
		</div>
		<div class="patch" hidden {@attach absorbSecondTaps}></div>
	</div>
</div>

<style>
	.visually-hidden {
		position: fixed;
		top: 0;
	}
	.toasts {
		position: fixed;
		inset: auto var(--space-3)
			calc(var(--space-4) + var(--dock-height, env(safe-area-inset-bottom)));
		z-index: 100;
		display: grid;
		grid-template-columns: minmax(0, 1fr);
		justify-items: center;
		gap: var(--space-2);
		pointer-events: none;
	}
	.toasts:empty {
		display: none;
	}
	.toast {
		display: flex;
		align-items: center;
		gap: var(--space-3);
		max-width: min(100%, 36rem);
		padding-inline: var(--space-4);
		border: 1px solid transparent;
		border-radius: var(--radius-md);
		background: var(--ink);
		color: var(--page);
		box-shadow: var(--shadow);
		animation: rise var(--quick) ease-out;
		pointer-events: auto;
	}
	span {
		min-width: 0;
		padding-block: var(--space-3);
		overflow-wrap: anywhere;
	}
	/* Three whole messages would cover half a phone. */
	.toast:not(:last-child) span {
		overflow: hidden;
		text-overflow: ellipsis;
		white-space: nowrap;
	}
	.patch {
		position: fixed;
		z-index: 101;
		width: 48px;
		height: 48px;
		margin: -24px;
		cursor: pointer;
		touch-action: manipulation;
		-webkit-tap-highlight-color: transparent;
	}
	button {
		flex: none;
		min-width: var(--touch);
		min-height: var(--touch);
		border: 0;
		background: none;
		font-weight: 700;
		text-decoration: underline;
	}
	@keyframes rise {
		from {
			transform: translateY(0.75rem);
		}
	}
</style>
