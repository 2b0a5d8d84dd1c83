import type { CircuitDocument } from '../circuit/document/types.ts';
import type { Circuit } from '../circuit/model.ts';

export type SliderValues = Readonly<Record<string, number>>;

/** A circuit in both its forms. Whichever was not given is made when it is first asked for. */
interface Subject {
	readonly circuit: Circuit;
	readonly document: CircuitDocument;
	readonly name?: string;
	/** What the app's sliders stand at. A library's circuit has none, and its parameters stay free. */
	readonly values?: SliderValues;
}

/** One format that circuits are written in. */
export interface CircuitWriter {
	/** Show this and the purpose with `trStored`. */
	readonly title: string;
	/** One sentence for someone choosing a format. */
	readonly purpose: string;
	readonly extension: string;
	readonly mediaType: string;
	/** The format has no free parameters, so the app puts in the values of its sliders. */
	readonly needsValues?: boolean;
	write(subject: Subject): string;
}
