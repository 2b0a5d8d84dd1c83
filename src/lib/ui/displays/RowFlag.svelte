<!-- A tick, a half disc or a cross. Drawn as a background, for the reason that `PhaseDisc` is. -->
<script lang="ts">
	import type { RowStatus } from '$lib/course/grading/verdict.ts';

	let { status }: { status: RowStatus } = $props();
</script>

<span class={status} aria-hidden="true"></span>

<style>
	span {
		--stripe:
			#0000 calc(50% - 1.5px), currentColor calc(50% - 0.6px) calc(50% + 0.6px),
			#0000 calc(50% + 1.5px);
		display: inline-block;
		flex: none;
		width: 16px;
		height: 16px;
		vertical-align: -3px;
		forced-color-adjust: none;
		-webkit-print-color-adjust: exact;
		print-color-adjust: exact;
	}
	.match {
		background:
			linear-gradient(45deg, var(--stripe)) 2px 8px / 5px 5px no-repeat,
			linear-gradient(-45deg, var(--stripe)) 5px 3px / 10px 10px no-repeat;
		color: var(--good);
	}
	.phase {
		border: 1px solid transparent;
		border-radius: 50%;
		background: linear-gradient(90deg, currentColor 50%, #0000 0) padding-box no-repeat;
		color: var(--warn);
		box-shadow: inset 0 0 0 2px;
	}
	.differs {
		background:
			linear-gradient(45deg, var(--stripe)) center / 10px 10px no-repeat,
			linear-gradient(-45deg, var(--stripe)) center / 10px 10px no-repeat;
		color: var(--bad);
	}
	@media (forced-colors: active) {
		span[aria-hidden] {
			color: CanvasText;
		}
	}
</style>
