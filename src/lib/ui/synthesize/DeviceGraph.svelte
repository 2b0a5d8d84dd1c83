<!-- A device's qubits and links. Those that the circuit uses are drawn strong. -->
<script lang="ts">
	import type { ExampleDevice } from '$lib/compiler/devices/examples.ts';
	import { tr, trn } from '$lib/language/translate.ts';
	import { formatPercent } from '$lib/math/notation.ts';
	import type { SynthesisResult } from '$lib/compiler/workbench/types.ts';
	import { linksOf, type Link } from './devices.ts';

	interface Props {
		device: ExampleDevice;
		numQubits: number;
		linkUses?: SynthesisResult['linkUses'];
	}
	let { device, numQubits, linkUses = {} }: Props = $props();

	const LINK_PX = { x: 84, y: 64 };
	const RADIUS = 16;
	const MARGIN = RADIUS + 8;

	const points = $derived(
		device.positions.map(([x, y]) => ({ x: x * LINK_PX.x, y: y * LINK_PX.y }))
	);
	const [across, down] = $derived(
		(['x', 'y'] as const).map((axis) => {
			const all = points.map((point) => point[axis]);
			return {
				start: Math.min(...all) - MARGIN,
				size: Math.max(...all) - Math.min(...all) + 2 * MARGIN
			};
		})
	);
	const links = $derived(linksOf(device));
	/** Where all links are alike, a figure on each would only clutter. */
	const showsErrors = $derived(new Set(links.map(({ error }) => error)).size > 1);
	const usesOf = ({ from, to }: Link): number =>
		linkUses[`${Math.min(from, to)},${Math.max(from, to)}`] ?? 0;

	function inWords(link: Link): string {
		const { from, to, isOneWay, error } = link;
		return [
			isOneWay
				? tr('A link goes from q{from} to q{to}.', { from, to })
				: tr('A link joins q{from} and q{to}.', { from, to }),
			...(error === undefined
				? []
				: [tr('Its error is {error}.', { error: formatPercent(error) })]),
			trn(usesOf(link), '{n} gate uses it.', '{n} gates use it.')
		].join(' ');
	}

	const description = $derived(
		[
			trn(device.numQubits, 'The device has {n} qubit.', 'The device has {n} qubits.'),
			...links.map(inWords)
		].join(' ')
	);
</script>

<figure>
	<svg
		role="img"
		aria-label={description}
		viewBox="{across.start} {down.start} {across.size} {down.size}"
		width={across.size}
	>
		{#each links as link (`${link.from},${link.to}`)}
			{@const [from, to] = [points[link.from], points[link.to]]}
			{@const end = Math.hypot(to.x - from.x, to.y - from.y) - RADIUS}
			{@const degrees = (Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI}
			<g
				class="link"
				class:used={usesOf(link) > 0}
				transform="translate({from.x} {from.y}) rotate({degrees})"
			>
				<line x2={link.isOneWay ? end - 8 : end} />
				{#if link.isOneWay}<path d="M{end} 0l-11-6.5v13z" />{/if}
			</g>
			{#if showsErrors && link.error !== undefined}
				{@const isLevel = from.y === to.y}
				<text
					class="error"
					x={(from.x + to.x) / 2 + (isLevel ? 0 : 23)}
					y={(from.y + to.y) / 2 - (isLevel ? 14 : 0)}
				>
					{formatPercent(link.error)}
				</text>
			{/if}
		{/each}
		{#each points as { x, y }, qubit (qubit)}
			<g class="qubit" class:used={qubit < numQubits} transform="translate({x} {y})">
				<circle r={RADIUS} /><text>q{qubit}</text>
			</g>
		{/each}
	</svg>
	{#if showsErrors}
		<figcaption class="muted">
			{tr('Thick links are in use. A figure is how often a gate there fails.')}
		</figcaption>
	{/if}
</figure>

<style>
	figure {
		display: grid;
		grid-template-columns: minmax(0, 1fr);
		justify-items: center;
	}
	svg {
		max-width: 100%;
		overflow: visible;
		color: var(--wire);
	}
	figcaption {
		font-size: var(--text-xs);
		text-align: center;
	}
	.used {
		color: var(--accent);
	}
	line,
	circle {
		stroke: currentColor;
		stroke-width: 1.5;
	}
	.used line {
		stroke-width: 4;
	}
	path {
		fill: currentColor;
	}
	circle {
		fill: var(--surface);
	}
	.used circle {
		fill: var(--accent-soft);
		stroke-width: 2.5;
	}
	text {
		dominant-baseline: central;
		fill: var(--ink-soft);
		font-size: 13px;
		text-anchor: middle;
	}
	.used text {
		fill: currentColor;
		font-weight: 650;
	}
	.error {
		font-size: 12px;
	}
	@media (forced-colors: active) {
		svg,
		.used {
			color: CanvasText;
		}
		svg .qubit circle {
			fill: Canvas;
		}
		text {
			fill: CanvasText;
		}
	}
</style>
