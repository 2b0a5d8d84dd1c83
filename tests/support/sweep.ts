/** CI runs every case of the exhaustive tests. `npm test` alone takes a sample. */
export const SWEEP = process.env.GATEWRIGHT_SWEEP === '1';
