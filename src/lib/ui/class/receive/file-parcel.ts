import { titleOf } from '$lib/classroom/assignment.ts';
import type { HandIn } from '$lib/classroom/hand-in.ts';
import { identify } from '$lib/classroom/roster/identify.ts';
import type { Roster } from '$lib/classroom/roster/roster.ts';
import type { Reading } from '$lib/classroom/transfer/read-parcels.ts';
import { tr } from '$lib/language/translate.ts';
import { persistOnce } from '$lib/storage/persistence.ts';
import { profiles } from '$lib/storage/profiles.svelte.ts';
import { taughtRecords } from '$lib/storage/records/classroom.ts';
import { teachRoute, workRoute } from '../routes.ts';
import { receive } from '../student/received.ts';
import { collect } from '../teacher/collected.ts';

/** What became of something that arrived. */
export interface Receipt {
	readonly tone: 'good' | 'warn' | 'bad';
	readonly text: string;
	/** Where it can be seen now; left out when it was refused. */
	readonly route?: string;
}

function describeArrival(
	handIn: HandIn,
	earlier: HandIn[],
	roster: Roster
): Omit<Receipt, 'route'> {
	const { name, sentAt } = handIn;
	const sender = identify([...earlier, handIn], roster).find((one) => one.handIns.includes(handIn));
	const times = (sender?.handIns ?? []).filter((one) => one !== handIn).map((one) => one.sentAt);
	if (times.includes(sentAt))
		return { tone: 'good', text: tr('{name}: already collected.', { name }) };
	if (times.some((time) => time > sentAt)) {
		const text = tr('{name}: this is an older hand-in. The newer one still counts.', { name });
		return { tone: 'warn', text };
	}
	if (times.length > 0) return { tone: 'good', text: tr('{name} handed in again.', { name }) };
	if (earlier.length === 0) return { tone: 'good', text: tr('{name} handed in.', { name }) };
	const text = tr('{name} handed in from the same profile as {other}. Both are kept.', {
		name,
		other: earlier[0].name
	});
	return { tone: 'warn', text };
}

async function fileHandIn(handIn: HandIn, profile: string): Promise<Receipt> {
	const taught = await taughtRecords.of(profile).read(handIn.assignment);
	if (!taught) {
		const text = tr(
			'{name}’s hand-in is for “{title}”, which this profile has not set. Open it in the teacher’s profile.',
			{ name: handIn.name, title: titleOf(handIn) }
		);
		return { tone: 'bad', text };
	}
	return {
		...describeArrival(handIn, await collect(handIn, profile), taught.roster),
		route: teachRoute(handIn.assignment, 'report')
	};
}

/** Stores what arrived. While `collecting` one assignment, only hand-ins for it are taken. */
export async function fileParcel(
	reading: Reading,
	collecting?: string,
	profile = profiles.current.id
): Promise<Receipt> {
	if (reading.kind === 'problem') return { tone: 'bad', text: reading.message };
	persistOnce();
	if (reading.kind === 'assignment') {
		const { assignment } = reading;
		const title = titleOf(assignment);
		if (collecting) {
			return {
				tone: 'bad',
				text: tr('This is the assignment “{title}”, not a hand-in.', { title })
			};
		}
		await receive(assignment, profile);
		return {
			tone: 'good',
			text: tr('Added “{title}”.', { title }),
			route: workRoute(assignment.id)
		};
	}
	const { handIn } = reading;
	if (!collecting || handIn.assignment === collecting) return fileHandIn(handIn, profile);
	const text = tr('{name}’s hand-in is for another assignment, “{title}”.', {
		name: handIn.name,
		title: titleOf(handIn)
	});
	return { tone: 'bad', text };
}
