import { defineEnvelope } from '../../formats/envelope/envelope.ts';
import { assignmentSchema, type Assignment } from '../assignment.ts';
import { handInSchema, type HandIn } from '../hand-in.ts';

/** What travels between a teacher's device and a student's. */
export type Parcel =
	| { readonly kind: 'assignment'; readonly assignment: Assignment }
	| { readonly kind: 'hand-in'; readonly handIn: HandIn };

// Version 2 of each adds optional fields, so one schema reads both versions.
export const assignmentEnvelope = defineEnvelope({
	kind: 'assignment',
	version: 2,
	schema: assignmentSchema
});

export const handInEnvelope = defineEnvelope({ kind: 'hand-in', version: 2, schema: handInSchema });

export function parcelFile(parcel: Parcel): string {
	return parcel.kind === 'assignment'
		? assignmentEnvelope.toFile(parcel.assignment)
		: handInEnvelope.toFile(parcel.handIn);
}

export function parcelPayload(parcel: Parcel): string {
	return parcel.kind === 'assignment'
		? assignmentEnvelope.toPayload(parcel.assignment)
		: handInEnvelope.toPayload(parcel.handIn);
}

/** `app` is the address of the app, without a route. */
export function parcelLink(app: string, payload: string): string {
	return `${app}#/class/open/${payload}`;
}
