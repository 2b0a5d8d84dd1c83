<!-- The exercise that a practice link names. -->
<script lang="ts">
	import LinkIcon from '@lucide/svelte/icons/link';
	import { practiceHref, readPracticeLink, type PracticeLink } from '$lib/course/practice/link.ts';
	import { SKILL_TITLES, skillOf } from '$lib/course/practice/skills.ts';
	import { practiceKey } from '$lib/course/practice/suggest.ts';
	import { DIFFICULTY_TITLES } from '$lib/course/practice/topics.ts';
	import { messageOf } from '$lib/errors.ts';
	import { tr, trStored } from '$lib/language/translate.ts';
	import { copyText } from '../controls/clipboard.ts';
	import EmptyState from '../controls/EmptyState.svelte';
	import LevelPlayer from '../learn/LevelPlayer.svelte';
	import { forgetOldPractice } from './practice-work.ts';
	import { startPractice } from './start-practice.ts';

	let { query }: { query: string } = $props();

	const link = $derived.by((): PracticeLink | string => {
		try {
			return readPracticeLink(query);
		} catch (error) {
			return messageOf(error);
		}
	});

	$effect(() => {
		if (typeof link !== 'string') void forgetOldPractice(practiceKey(link.spec));
	});

	function share(spec: PracticeLink['spec']): void {
		const address = new URL(practiceHref(spec), location.href).href;
		void copyText(address, tr('Link copied. It opens this very exercise.'));
	}
</script>

<svelte:head><title>{tr('Practice · Gatewright')}</title></svelte:head>

{#if typeof link === 'string'}
	<div class="page narrow">
		<EmptyState title={tr('This exercise did not open')} text={link} heading="h1">
			<a class="button primary" href="#/practice">{tr('Choose another exercise')}</a>
		</EmptyState>
	</div>
{:else}
	{@const { spec, wishes } = link}
	<LevelPlayer
		source={{ kind: 'practice', ...spec }}
		workKey={practiceKey(spec)}
		attemptKey={practiceKey(spec)}
		eyebrow={tr('Practice · {difficulty} · {skill}', {
			difficulty: trStored(DIFFICULTY_TITLES[spec.difficulty]),
			skill: trStored(SKILL_TITLES[skillOf(spec.seed)])
		})}
		back={{ href: '#/practice', label: tr('Back to the practice topics') }}
		next={{ onclick: () => startPractice(wishes), label: tr('Another') }}
	>
		{#snippet aside()}
			<button class="button quiet" onclick={() => share(spec)}>
				<LinkIcon size={18} />
				{tr('Copy a link to this exercise')}
			</button>
		{/snippet}
	</LevelPlayer>
{/if}
