import type { CircuitDocument } from '../../circuit/document/types.ts';
import type { Tile } from './level.ts';

/** As much of a level as the course map shows. */
export interface CatalogLevel {
	readonly id: string;
	readonly title: string;
	readonly tile: Tile;
	/** Whether a seed draws another target. */
	readonly random: boolean;
	/** A few gates that picture the task without giving its answer. */
	readonly preview: CircuitDocument;
}

export interface CatalogChapter {
	readonly id: string;
	readonly title: string;
	readonly blurb: string;
	readonly levels: readonly CatalogLevel[];
}
