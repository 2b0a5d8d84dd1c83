<!-- Every way that a circuit leaves the app. -->
<script lang="ts" module>
	import type { ExportFormat, ExportGroup, Offer } from '$lib/worker/services/exporting.ts';

	const GROUPS: readonly { value: ExportGroup; label: string }[] = [
		{ value: 'share', label: msg('Share') },
		{ value: 'code', label: msg('Code') },
		{ value: 'figure', label: msg('Figure') },
		{ value: 'table', label: msg('Table') }
	];

	/** Export opens where it was left. */
	const chosen = $state({
		group: 'share' as ExportGroup,
		formats: {} as Partial<Record<ExportGroup, ExportFormat>>
	});
</script>

<script lang="ts">
	import { onDestroy } from 'svelte';
	import type { CircuitDocument } from '$lib/circuit/document/types.ts';
	import { angleText } from '$lib/circuit/drawing/describe.ts';
	import { messageOf } from '$lib/errors.ts';
	import { listed, msg, tr, trStored } from '$lib/language/translate.ts';
	import { settings } from '$lib/storage/settings.svelte.ts';
	import BitOrderSwitch from '../controls/BitOrderSwitch.svelte';
	import { copyText } from '../controls/clipboard.ts';
	import Dialog from '../controls/Dialog.svelte';
	import Segmented from '../controls/Segmented.svelte';
	import Tabs from '../controls/Tabs.svelte';
	import FigureExport from './export/FigureExport.svelte';
	import LinkExport from './export/LinkExport.svelte';
	import TextExport from './export/TextExport.svelte';
	import Waiting from './Waiting.svelte';
	import { exportWorker } from './workers.ts';

	interface Props {
		document: CircuitDocument;
		name: string;
		/** Typed code that has not reached the canvas, and so is not in `document`. */
		pendingCode?: string;
		onclose: () => void;
	}
	let { document, name, pendingCode, onclose }: Props = $props();

	const worker = exportWorker();
	onDestroy(() => worker.dispose());

	let offers: readonly Offer[] = $state.raw([]);
	let text: string | undefined = $state();
	let refusal: string | undefined = $state();
	let order = $state(settings.bitOrder);

	const siblings = $derived(offers.filter(({ group }) => group === chosen.group));
	const offer = $derived(
		siblings.find(({ format }) => format === chosen.formats[chosen.group]) ?? siblings.at(0)
	);
	const fileName = $derived(`${name.trim() || 'circuit'}.${offer?.extension}`);
	const values = $derived(
		Object.entries(document.parameters ?? {}).map(
			([symbol, value]) => `${symbol} = ${angleText(value)}`
		)
	);

	const refuse = (error: unknown): void => void (refusal = messageOf(error));
	worker.call('listOffers').then((all) => (offers = all), refuse);

	// Before the page is drawn, so that one format's text never shows under another's name.
	$effect.pre(() => {
		if (!offer) return;
		[text, refusal] = [undefined, undefined];
		worker.latest('write', { name, document }, offer.format, order).then((written) => {
			if (written !== undefined) text = written;
		}, refuse);
	});
</script>

<Dialog title={tr('Export')} {onclose} wide>
	{#if pendingCode !== undefined}
		<div class="notice pending row spread" data-tone="warn" role="alert">
			<p>
				{tr(
					'Your typed code has not reached the canvas, so it is not in these exports. They show the canvas.'
				)}
			</p>
			<button type="button" class="button" onclick={() => copyText(pendingCode)}>
				{tr('Copy my code')}
			</button>
		</div>
	{/if}
	<Tabs
		label={tr('Kind of export')}
		tabs={GROUPS.map(({ value, label }) => ({ value, label: trStored(label) }))}
		bind:value={chosen.group}
	>
		<div class="panel">
			{#if offer}
				<div class="row spread">
					<Segmented
						label={tr('Format')}
						options={siblings.map(({ format, title }) => ({
							value: format,
							label: trStored(title)
						}))}
						value={offer.format}
						onchange={(format) => (chosen.formats[chosen.group] = format)}
					/>
					{#if offer.group === 'table'}
						<BitOrderSwitch bind:value={order} numQubits={document.numQubits} />
					{/if}
				</div>
				<p class="muted small">
					{trStored(offer.purpose)}
					{#if offer.needsValues && values.length > 0}{tr('It is written for {values}.', {
							values: listed(values)
						})}{/if}
				</p>
			{/if}
			{#if refusal}
				<p class="notice" data-tone="warn" role="alert">
					{#if offer}<strong>
							{tr('{title} is not available for this circuit.', { title: trStored(offer.title) })}
						</strong>{/if}
					{refusal}
				</p>
			{:else if !offer || text === undefined}
				<Waiting label={tr('Writing')} />
			{:else if offer.format === 'link'}
				<LinkExport {name} fragment={text} />
			{:else if offer.mediaType.startsWith('image/')}
				<FigureExport {name} {fileName} svg={text} asPng={offer.format === 'png'} />
			{:else}
				<TextExport {offer} {fileName} {text} />
			{/if}
		</div>
	</Tabs>
</Dialog>

<style>
	/* One height for all formats, so that the tabs stay under the finger. */
	.panel {
		display: flex;
		flex-direction: column;
		gap: var(--space-3);
		min-height: min(31rem, 100dvh - 11.5rem);
		padding-top: var(--space-3);
		border-top: 1px solid var(--line);
	}
	p {
		overflow-wrap: anywhere;
	}
	.pending p {
		flex: 1 1 14rem;
	}
</style>
