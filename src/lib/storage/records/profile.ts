import * as v from 'valibot';
import { defineRecord } from '../record.ts';

/** One for each person who uses the device, under their profile id. */
export const profileRecords = defineRecord({
	kind: 'profile',
	version: 1,
	scope: 'device',
	// The name is empty until its owner gives one.
	schema: v.object({ name: v.string(), createdAt: v.number() }),
	merge: (local, restored) => (local.name ? local : restored)
});

/** The id of the profile that a new tab opens with. */
export const lastProfileRecord = defineRecord({
	kind: 'last-profile',
	version: 1,
	scope: 'device',
	schema: v.string(),
	merge: (local) => local
});

/** Under the id of another profile, whose backup was joined to this one on request. */
export const joinedRecords = defineRecord({
	kind: 'joined',
	version: 1,
	schema: v.literal(true)
});
