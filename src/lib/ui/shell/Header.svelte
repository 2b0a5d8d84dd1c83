<script lang="ts">
	import SettingsIcon from '@lucide/svelte/icons/settings';
	import { page } from '$app/state';
	import { msg, tr, trStored } from '$lib/language/translate.ts';
	import { profiles } from '$lib/storage/profiles.svelte.ts';
	import { appleContext } from '../controls/home-screen.ts';
	import ProfileSwitcher from '../profiles/ProfileSwitcher.svelte';
	import SaveStatus from './SaveStatus.svelte';

	const SECTIONS = [
		{ label: msg('Learn'), path: '', also: ['learn', 'glossary', 'progress'] },
		{ label: msg('Practice'), path: 'practice' },
		{ label: msg('Sandbox'), path: 'sandbox' },
		{ label: msg('Synthesize'), path: 'synthesize' },
		{ label: msg('Library'), path: 'library' },
		{ label: msg('Class'), path: 'class' }
	];
	const section = $derived(page.route.id?.split('/')[1] ?? '');
</script>

<header class="no-print">
	<a class="brand" href="#/" aria-label={tr('Gatewright')}>
		<img src="./icons/icon-192.png" alt="" width="28" height="28" /><span translate="no">
			Gatewright
		</span>
	</a>
	<nav aria-label={tr('Main')}>
		{#each SECTIONS as { label, path, also } (path)}
			{@const current = path === section || also?.includes(section)}
			<a href="#/{path}" aria-current={current ? 'page' : undefined}>{trStored(label)}</a>
		{/each}
	</nav>
	<div class="account">
		<SaveStatus />
		{#if !profiles.isVacant}<ProfileSwitcher />{/if}
		{#if appleContext() === 'home-screen'}
			{#await import('./OpenLinkButton.svelte') then { default: OpenLinkButton }}
				<OpenLinkButton />
			{/await}
		{/if}
		<a
			class="button quiet icon"
			href="#/settings"
			aria-label={tr('Settings')}
			aria-current={section === 'settings' ? 'page' : undefined}
		>
			<SettingsIcon size={20} />
		</a>
	</div>
</header>

<style>
	header {
		/* Painted on its own, so that an edit below does not paint it again. */
		position: relative;
		display: flex;
		align-items: center;
		gap: 0 var(--space-4);
		min-height: var(--header-height);
		padding-block: env(safe-area-inset-top) 0;
		padding-inline: clamp(var(--space-3), 2vw, var(--space-5)) var(--space-2);
		border-bottom: 1px solid var(--line);
		background: var(--surface);
	}
	.brand,
	nav a {
		display: flex;
		align-items: center;
		min-width: var(--touch);
		min-height: var(--touch);
		text-decoration: none;
	}
	.brand {
		gap: var(--space-2);
		color: var(--ink);
		font-size: var(--text-lg);
		font-weight: 720;
		letter-spacing: -0.02em;
	}
	nav {
		display: flex;
	}
	nav a {
		justify-content: center;
		padding-inline: var(--space-3);
		border-radius: var(--radius-md);
		color: var(--ink-soft);
		font-size: 0.9375rem;
		font-weight: 560;
	}
	header [aria-current] {
		background: var(--accent-soft);
		color: var(--accent);
		font-weight: 680;
	}
	.account {
		display: flex;
		flex: 1 1 0;
		/* With large text, the name takes a line of its own and stays readable. */
		flex-wrap: wrap;
		align-items: center;
		justify-content: flex-end;
		gap: 0 var(--space-2);
		min-width: 0;
	}
	@media (max-width: 62rem) {
		header {
			flex-wrap: wrap;
			column-gap: var(--space-1);
			padding-block: calc(var(--space-1) + env(safe-area-inset-top)) var(--space-1);
		}
		nav {
			flex: 1 0 100%;
			flex-wrap: wrap;
			order: 1;
		}
		nav a {
			flex: 1 1 auto;
		}
	}
	@media (max-width: 34rem) {
		header {
			padding-inline: var(--space-2);
		}
		.brand span {
			display: none;
		}
		.brand {
			justify-content: center;
		}
		nav a {
			padding-inline: 0;
			font-size: 0.8125rem;
		}
	}
	@media (forced-colors: active) {
		header [aria-current] {
			text-decoration: underline;
		}
	}
</style>
