/** What the box of a matrix gate or a prepared state says when it was given no label. */
export const DEFAULT_LABELS = { matrix: 'Matrix', state: 'State' };
