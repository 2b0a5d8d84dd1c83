import { QuantumError } from '../../errors.ts';
import { tr, trStored } from '../../language/translate.ts';
import type { Matrix } from '../../math/matrix.ts';
import type { Substitution } from '../angles/expression.ts';
import { show } from '../arguments.ts';
import { actionOf } from '../channels/action.ts';
import { channels, type ChannelName, type ChannelRecord } from '../operations/channels.ts';
import type { OperationOptions } from './notes.ts';
import { Operation } from './operation.ts';
import { ParameterExpression, requireAngle, substituteAngle } from './parameter.ts';
import type { AngleInput } from './parameter.ts';

interface ChannelOptions extends OperationOptions {
	paulis?: readonly string[];
	kraus?: readonly Matrix[];
}

/** Noise, as an operation. Its `params` are its strengths, which may be symbolic. */
export class QuantumChannel extends Operation {
	/** @internal */
	readonly family: ChannelRecord;
	/** @internal Of a Pauli error: the string that each parameter is the chance of. */
	readonly paulis: readonly string[];
	/** @internal Of a Kraus channel. */
	readonly kraus: readonly Matrix[];

	/** @internal */
	constructor(
		name: ChannelName,
		numQubits: number,
		strengths: readonly AngleInput[],
		{ paulis = [], kraus = [], ...notes }: ChannelOptions = {}
	) {
		super(name, numQubits, strengths, notes);
		[this.family] = channels.filter(({ channelName }) => channelName === name);
		this.paulis = paulis;
		this.kraus = kraus;
		checked(Object.freeze(this) as this);
	}

	/** @internal */
	override get kind(): 'channel' {
		return 'channel';
	}

	/** @internal What people call it, in their language. */
	get title(): string {
		return trStored(this.family.title);
	}

	override validateParameter(strength: unknown): AngleInput {
		if (strength instanceof ParameterExpression || Number.isFinite(strength))
			return requireAngle(strength);
		throw new QuantumError(
			'invalid-parameter',
			tr('The strength of noise must be a finite number or a Parameter, but this is {value}.', {
				value: show(strength)
			})
		);
	}

	/** @internal */
	substituted(replace: Substitution): this {
		if (!this.isParameterized()) return this;
		const params = this.params.map((param) => substituteAngle(requireAngle(param), replace));
		return checked(this.cloneWith({ params: Object.freeze(params) }));
	}
}

/** Strengths are checked as soon as all of them are numbers. */
function checked<Channel extends QuantumChannel>(channel: Channel): Channel {
	if (!channel.isParameterized()) actionOf(channel);
	return channel;
}
