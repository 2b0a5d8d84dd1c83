<!-- What surrounds every screen. -->
<script lang="ts">
	import { onMount, type Snippet } from 'svelte';
	import { afterNavigate } from '$app/navigation';
	import { page } from '$app/state';
	import { messageOf } from '$lib/errors.ts';
	import { tr } from '$lib/language/translate.ts';
	import { storageHealth } from '$lib/storage/health.svelte.ts';
	import { profiles } from '$lib/storage/profiles.svelte.ts';
	import Banners from './Banners.svelte';
	import DeadEnd from './DeadEnd.svelte';
	import { followEarlyNavigation } from './early-navigation.ts';
	import Header from './Header.svelte';
	import Messages from './Messages.svelte';
	import { offline } from './offline.svelte.ts';
	import { followTheme } from './theme.svelte.ts';

	/** On poor Wi-Fi the first screen comes before the cache. A level starts it at its verdict. */
	const CACHE_AFTER_MS = 1000;
	const CACHE_AFTER_MS_ON_A_LEVEL = 20_000;

	let { children }: { children: Snippet } = $props();
	let main: HTMLElement;
	let recover: (() => void) | undefined;

	followTheme();
	onMount(() => void profiles.start());

	$effect(() => {
		const delay = page.route.id?.startsWith('/learn/') ? CACHE_AFTER_MS_ON_A_LEVEL : CACHE_AFTER_MS;
		const timer = setTimeout(() => offline.start(), delay);
		return () => clearTimeout(timer);
	});

	afterNavigate(() => {
		followEarlyNavigation();
		recover?.();
		recover = undefined;
	});

	function noteCrash(error: unknown, reset: () => void): void {
		recover = reset;
		reportError(error);
	}

	function warnOfUnsavedWork(event: BeforeUnloadEvent): void {
		if (storageHealth.status !== 'failed' && storageHealth.status !== 'unsaved') return;
		event.preventDefault();
		// Chrome before 119 asks only when this is set.
		event.returnValue = true;
	}
</script>

<svelte:window ononline={() => offline.start()} onbeforeunload={warnOfUnsavedWork} />

<button class="skip button primary" onclick={() => main.focus()}>
	{tr('Jump to the content')}
</button>
<Header />
<aside class="no-print" aria-label={tr('Notices')}><Banners /></aside>
<main bind:this={main} tabindex="-1">
	<svelte:boundary onerror={noteCrash}>
		{#if profiles.ready}{@render children()}{:else if profiles.isVacant}
			{#await import('../profiles/VacantScreen.svelte') then { default: VacantScreen }}
				<VacantScreen />
			{/await}
		{/if}
		{#snippet failed(error)}
			<DeadEnd
				title={tr('This screen stopped working')}
				text={tr('What you saved is safe. The cause: {error}', { error: messageOf(error) })}
				onretry={() => location.reload()}
			/>
		{/snippet}
	</svelte:boundary>
</main>
<Messages />

<style>
	.skip {
		position: absolute;
		top: var(--space-1);
		inset-inline-start: var(--space-1);
		z-index: 50;
	}
	.skip:not(:focus) {
		top: -10rem;
	}
	aside {
		position: sticky;
		top: 0;
		z-index: 40;
	}
	main {
		outline: none;
	}
</style>
