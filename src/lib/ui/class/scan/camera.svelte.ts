import { tr } from '$lib/language/translate.ts';
import { createDecoder } from './decoder.ts';

export type Facing = 'environment' | 'user';

/** A rest between frames, which spares the battery and still sees each code of a cycle twice. */
const REST_MILLISECONDS = 60;

function withOtherWays(problem: string): string {
	return `${problem} ${tr('You can still paste a code or open a file.')}`;
}

function explain(error: unknown): string {
	switch (error instanceof Error || error instanceof DOMException ? error.name : '') {
		case 'NotAllowedError':
		case 'SecurityError':
			return tr(
				'The camera was refused. To scan, allow it for this site in the browser’s settings.'
			);
		case 'NotFoundError':
		case 'OverconstrainedError':
			return tr('No camera was found on this device.');
		case 'NotReadableError':
			return tr('The camera is busy. Close any other app that is using it.');
		default:
			return tr('The camera could not be used.');
	}
}

/** Shows a camera in a video element and reports each QR code that it sees, over and over. */
export class Camera {
	problem = $state<string>();
	live = $state(false);

	readonly #onText: (text: string) => void;

	constructor(onText: (text: string) => void) {
		this.#onText = onText;
	}

	/** Returns the function that turns the camera off again. */
	start(video: HTMLVideoElement, facing: Facing): () => void {
		const stopper = new AbortController();
		this.live = false;
		this.problem = undefined;
		if (!navigator.mediaDevices?.getUserMedia) {
			this.problem = withOtherWays(tr('Browsers offer the camera only on https addresses.'));
		} else {
			this.#run(video, facing, stopper.signal).catch((error: unknown) => {
				if (!stopper.signal.aborted) this.problem = withOtherWays(explain(error));
			});
		}
		return () => stopper.abort();
	}

	async #run(video: HTMLVideoElement, facing: Facing, stop: AbortSignal): Promise<void> {
		const stream = await navigator.mediaDevices.getUserMedia({
			video: { facingMode: { ideal: facing }, width: { ideal: 1920 }, height: { ideal: 1440 } }
		});
		const release = (): void => stream.getTracks().forEach((track) => track.stop());
		stop.addEventListener('abort', release);
		try {
			if (stop.aborted) return;
			video.srcObject = stream;
			await video.play();
			this.live = true;
			await this.#watch(video, stream, stop);
		} finally {
			release();
		}
	}

	async #watch(video: HTMLVideoElement, stream: MediaStream, stop: AbortSignal): Promise<void> {
		const decoder = await createDecoder();
		try {
			while (!stop.aborted) {
				if (!stream.active) throw new DOMException(tr('The camera stopped.'), 'AbortError');
				const texts = video.videoWidth > 0 ? await decoder.read(video) : [];
				if (!stop.aborted) texts.forEach((text) => this.#onText(text));
				await new Promise((rested) => setTimeout(rested, REST_MILLISECONDS));
			}
		} finally {
			decoder.dispose();
		}
	}
}
