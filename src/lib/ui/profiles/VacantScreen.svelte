<!-- Stands in for every screen once the profile in use has been deleted, here or in another tab. -->
<script lang="ts">
	import { tr } from '$lib/language/translate.ts';
	import BinLink from '../bin/BinLink.svelte';
	import ProfileChoice from './ProfileChoice.svelte';
</script>

<div class="page narrow">
	<section class="card stack">
		<div class="row spread">
			<h1 tabindex="-1" {@attach (heading) => heading.focus()}>{tr('Who is working?')}</h1>
			<BinLink ofProfiles />
		</div>
		<p class="muted">{tr('The profile that was last in use here has been deleted.')}</p>
		<ProfileChoice />
	</section>
</div>

<style>
	h1 {
		outline: none;
	}
</style>
