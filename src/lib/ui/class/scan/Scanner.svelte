<!-- A live camera view that reports each whole code once, be it one QR code or a cycle of them. -->
<script lang="ts">
	import SwitchCamera from '@lucide/svelte/icons/switch-camera';
	import { isPart, PartGatherer } from '$lib/classroom/transfer/qr-sequence.ts';
	import type { SequenceProgress } from '$lib/classroom/transfer/qr-sequence.ts';
	import { messageOf } from '$lib/errors.ts';
	import { tr } from '$lib/language/translate.ts';
	import ProgressBar from '../../controls/ProgressBar.svelte';
	import { Camera, type Facing } from './camera.svelte.ts';

	interface Props {
		oncode: (text: string) => void;
		onproblem: (message: string) => void;
	}
	let { oncode, onproblem }: Props = $props();

	const gatherer = new PartGatherer();
	const camera = new Camera(see);
	// eslint-disable-next-line svelte/prefer-svelte-reactivity -- nothing is drawn from it
	const reported = new Set<string>();
	let facing: Facing = $state('environment');
	let partway = $state.raw<SequenceProgress>();

	function once(text: string, report: (text: string) => void): void {
		if (!reported.has(text)) report(text);
		reported.add(text);
	}

	function see(text: string): void {
		if (!isPart(text)) return once(text, oncode);
		try {
			const progress = gatherer.add(text);
			partway = progress.payload ? undefined : progress;
			if (progress.payload) once(progress.payload, oncode);
		} catch (error) {
			once(messageOf(error), onproblem);
		}
	}
</script>

{#if camera.problem}<p class="notice" data-tone="warn" role="alert">{camera.problem}</p>{/if}
<div class="stack" hidden={camera.problem !== undefined}>
	<div class="view">
		<video
			aria-label={tr('Camera view')}
			class:mirrored={facing === 'user'}
			muted
			playsinline
			{@attach (video) => camera.start(video, facing)}
		></video>
		<button
			class="button icon"
			aria-label={tr('Use the other camera')}
			onclick={() => (facing = facing === 'user' ? 'environment' : 'user')}
		>
			<SwitchCamera size={20} />
		</button>
	</div>
	{#if partway}
		<ProgressBar label={tr('Parts of the code read')} fraction={partway.seen / partway.count} />
	{/if}
	<p class="muted small" aria-live="polite">
		{#if partway}
			{tr('Hold still: {seen} of {count} parts read.', {
				seen: partway.seen,
				count: partway.count
			})}
		{:else}
			{camera.live ? tr('Point the camera at a code.') : tr('Waiting for the camera…')}
		{/if}
	</p>
</div>

<style>
	.view {
		position: relative;
	}
	video {
		display: block;
		width: 100%;
		max-height: 38vh;
		aspect-ratio: 4 / 3;
		border-radius: var(--radius-md);
		background: var(--sunken);
	}
	.mirrored {
		transform: scaleX(-1);
	}
	button {
		position: absolute;
		inset-inline-end: var(--space-2);
		bottom: var(--space-2);
	}
</style>
