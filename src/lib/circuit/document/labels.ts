import { msg } from '../../language/translate.ts';

/** What the box of a matrix gate or a prepared state says when it was given no label. Stored in English. */
export const DEFAULT_LABELS = { matrix: msg('Matrix'), state: msg('State') };
