// OpenQASM 2 and 3. The actions build the nodes of syntax.ts. `options` is a ParserHost (parse.ts):
// it knows the version, bounds nesting and size, and takes each top-level statement as soon as it is read.

{
	const NONE = [];
	const node = (kind, fields) => options.count({ kind, at: offset(), ...fields });
	const chain = (first, rest) => (rest.length === 0 ? first : node('chain', { first, rest }));
}

Program = _ Version? (End / TopStatement)*

Version = "OPENQASM" W VersionNumber _ End

VersionNumber "version" = [0-9]+ ("." [0-9]+)?

TopStatement = statement:Statement { options.run(statement); }

// Statements

Statement
	= GateCall / Assignment / Measurement / Reset / Barrier / If / OldDeclaration / Include
	/ GateDefinition / Opaque / Pragma / V3 @Statement3

Statement3
	= Refused / Delay / DurationDeclaration / Declaration / Alias / For / While / Switch / Subroutine / Return / Jump / Box / Block

Body = Enter @Statement Leave / Abandon

Block = "{" _ End* body:(@Body End*)* "}" _ { return node('block', { body }); }

Include = "include" W file:Text End { return node('include', { file }); }

OldDeclaration = word:("qreg" / "creg") W name:Name size:Size? End {
	return node('declaration', { type: { name: word === 'qreg' ? 'qubit' : 'bit', size }, name });
}

Declaration = role:(@("const" / "input" / "output") W)? type:Type name:Name value:("=" _ @Source)? End {
	return node('declaration', { role, type, name, value });
}

Alias = "let" W name:Name "=" _ parts:Expression|1.., "++" _| End { return node('alias', { name, parts }); }

Assignment = target:Operand operator:AssignmentSign _ value:Source End {
	return node('assignment', { target, operator, value });
}

AssignmentSign = @CompoundSign "="

CompoundSign "compound" = $("**" / "<<" / ">>" / [-+*/%&|^])?

Source = Measure / Expression

Measure = "measure" W qubits:Operand { return node('measure', { qubits }); }

Measurement = value:Measure target:("->" _ @Operand)? End {
	return node('assignment', { target, operator: '', value });
}

Reset = "reset" W operands:Operands End { return node('reset', { operands }); }

Barrier = "barrier" W operands:Operands? End { return node('barrier', { operands: operands ?? [] }); }

GateCall = modifiers:Modifier* name:Name angles:Arguments? operands:Operands? End {
	// Written out, and with lists cut to size, since a definition can hold a million of these.
	return options.count({
		kind: 'gate-call', at: offset(), modifiers: modifiers.length > 0 ? modifiers : NONE,
		name, angles: angles?.slice() ?? NONE, operands: operands?.slice() ?? NONE
	});
}

Modifier "modifier" = name:("ctrl" / "negctrl" / "inv" / "pow") W argument:("(" _ @Expression ")" _)? "@" _ {
	return { name, argument };
}

GateDefinition = "gate" W head:GateHead block:Block { return node('gate', { ...head, body: block.body }); }

Opaque = "opaque" W head:GateHead End { return node('gate', { ...head, body: null }); }

GateHead = name:Name angles:("(" _ @Names? ")" _)? qubits:Names { return { name, angles: angles ?? [], qubits }; }

Subroutine = "def" W name:Name "(" _ parameters:Parameter|.., Comma| Comma? ")" _ result:("->" _ @Type)? block:Block {
	return node('subroutine', { name, parameters, result, body: block.body });
}

Parameter
	= word:("qreg" / "creg") W name:Name size:Size? { return { type: { name: word === 'qreg' ? 'qubit' : 'bit', size }, name }; }
	/ (("readonly" / "mutable") W)? type:Type name:Name { return { type, name }; }

Return = "return" W value:Source? End { return node('return', { value }); }

Jump = word:("break" / "continue" / "end") W End { return node('jump', { word }); }

If = "if" W test:Parenthesized then:Body otherwise:(V3 "else" W @Body)? {
	return node('if', { test, then, otherwise });
}

For = "for" W type:Type? name:Name "in" W values:("[" _ @Selector "]" _ / Expression) body:Body {
	return node('for', { type, name, values, body });
}

While = "while" W test:Parenthesized body:Body { return node('while', { test, body }); }

Switch = "switch" W subject:Parenthesized "{" _ cases:Case* otherwise:("default" W @Block)? "}" _ {
	return node('switch', { subject, cases, otherwise });
}

Case = "case" W values:Expressions body:Block { return { values, body }; }

Box = "box" W @(Block / Duration block:Block {
	return node('block', { body: [node('timing', { operands: NONE }), ...block.body] });
})

// Time changes nothing in an ideal circuit, so a length of time is passed over unread.

Delay = "delay" W Duration operands:Operands? End { return node('timing', { operands: operands ?? NONE }); }

DurationDeclaration = ("const" W)? "duration" W Name ("=" Time)? End { return node('timing', { operands: NONE }); }

Duration = "[" Time "]" _

Time = $("durationof" { options.refuse('durationof', offset()); } / [^;\]\n])+

Refused = word:("defcalgrammar" / "defcal" / "cal" / "extern") W { options.refuse(word, offset()); }

Pragma
	= "#"? "pragma" " "+ "braket" " "+ "unitary" " "* "(" matrix:$[^)\n]* ")" _ operands:Operands {
		return node('unitary', { matrix, operands });
	}
	/ Noise "kraus" " "* "(" _ matrices:NoiseMatrix|1.., Comma| ")" _ operands:Operands {
		return node('noise', { name: 'kraus', matrices, strengths: [], operands });
	}
	/ Noise name:Name strengths:Arguments operands:Operands { return node('noise', { name, strengths, operands }); }
	/ !Noise ("#pragma" / V3 ("pragma" !NamePart / "@" &NameStart)) $[^\n]* _ { return node('pragma', {}); }

Noise = "#"? "pragma" [ \t]+ "braket" [ \t]+ "noise" !NamePart [ \t]*

NoiseMatrix = @$("[" ("[" [^[\]]* "]" / [^[\]])* "]") _

// Types

Type
	= "array" W "[" _ element:ScalarType Comma sizes:("#dim" _ "=" _ Expression { return []; } / Expressions) "]" _ {
		return { name: 'array', element, sizes };
	}
	/ ScalarType

ScalarType
	= name:("qubit" / "bit" / "int" / "uint" / "float" / "angle" / "bool") W size:Size? { return { name, size }; }
	/ word:("duration" / "stretch" / "complex") W { options.refuse(word, offset()); }

Size = "[" _ @Expression "]" _

// Expressions, loosest first

Expression
	= @(Number / Variable) &[,)\]] // By far the commonest, so it skips the levels below.
	/ Enter @Or Leave / Abandon

Or = first:And rest:(OrSign And)* { return chain(first, rest); }
And = first:BitOr rest:(AndSign BitOr)* { return chain(first, rest); }
BitOr = first:BitXor rest:(BitOrSign BitXor)* { return chain(first, rest); }
BitXor = first:BitAnd rest:(XorSign BitAnd)* { return chain(first, rest); }
BitAnd = first:Equality rest:(BitAndSign Equality)* { return chain(first, rest); }
Equality = first:Order rest:(EqualitySign Order)* { return chain(first, rest); }
Order = first:Shift rest:(OrderSign Shift)* { return chain(first, rest); }
Shift = first:Sum rest:(ShiftSign Sum)* { return chain(first, rest); }
Sum = first:Product rest:(SumSign Product)* { return chain(first, rest); }
Product = first:Unary rest:(ProductSign Unary)* { return chain(first, rest); }

Unary = operator:UnarySign operand:NestedUnary { return node('unary', { operator, operand }); } / Power

NestedUnary = Enter @Unary Leave / Abandon

Power = first:Indexed rest:(PowerSign NestedUnary)|..1| { return chain(first, rest); }

Indexed = base:Primary indices:Index* { return indices.length === 0 ? base : node('index', { base, indices }); }

Primary = Number / Parenthesized / Call / Variable / PhysicalQubit / V3 @Primary3

Primary3
	= word:("true" / "false") W { return node('literal', { value: word === 'true' }); }
	/ '"' digits:$[01_]+ '"' _ { return node('bit-string', { digits: digits.replaceAll('_', '') }); }
	/ "{" _ items:Expressions? "}" _ { return node('set', { items: items ?? [] }); }
	/ "durationof" W { options.refuse('durationof', offset()); }
	/ type:ScalarType operand:Parenthesized { return node('cast', { type, operand }); }

Call = name:(Name / @"pow" W) values:Arguments { return node('call', { name, values }); }

Parenthesized = "(" _ @Expression ")" _

Arguments = "(" _ values:Expressions? ")" _ { return values ?? []; }

Expressions = @Expression|1.., Comma| Comma?

Index = "[" _ selectors:Selector|1.., Comma| "]" _ { return selectors.slice(); }

Selector = start:Expression? rest:(":" _ @Expression?)|..2| &{ return start !== null || rest.length > 0; } {
	if (rest.length === 0) return start;
	return node('range', { start, step: rest.length === 2 ? rest[0] : null, end: rest.at(-1) });
}

Operands = @Operand|1.., Comma| Comma?

Operand
	= base:Variable indices:Index* { return indices.length === 0 ? base : options.count({ kind: 'index', at: offset(), base, indices: indices.slice() }); }
	/ PhysicalQubit

Variable = name:Name { return options.count({ kind: 'variable', at: offset(), name }); }

// Every rule that can contain itself counts its depth, on success and on failure.

Enter = "" { options.enter(offset()); }
Leave = "" { options.leave(); }
Abandon = Leave []

// Words and signs

OrSign "operator" = @"||" _
AndSign "operator" = @"&&" _
BitOrSign "operator" = @"|" !"|" _
XorSign "operator" = @"^" _
BitAndSign "operator" = @"&" !"&" _
EqualitySign "operator" = @("==" / "!=") _
OrderSign "operator" = @$([<>] "="?) _ / V3 @"in" W &"{"
ShiftSign "operator" = @("<<" / ">>") _
SumSign "operator" = !("++" / "->") @[-+] _
ProductSign "operator" = @[*/%] _
PowerSign "operator" = ("**" / "^" &{ return options.version === 2; }) _ { return '**'; }
UnarySign "number" = @[-+!~] _

PhysicalQubit "name" = "$" digits:$[0-9]+ _ { return node('physical-qubit', { index: Number(digits) }); }

Number "number" = digits:$(Radix / Decimal) unit:Unit? _ {
	if (unit) options.refuse(unit === 'im' ? 'complex' : 'duration', offset());
	return options.count({ kind: 'literal', at: offset(), value: options.numberOf(digits) });
}

Radix = "0" ([xX] [0-9a-fA-F] [0-9a-fA-F_]* / [oO] [0-7] [0-7_]* / [bB] [01] [01_]*)
Decimal = (Digits ("." Digits?)? / "." Digits) ([eE] [-+]? Digits)?
Digits = [0-9] [0-9_]*
Unit = " "* @$("im" / "dt" / [nuµμm]? "s") !NamePart &(_ [-+*/,;)\]])

Text "file" = @('"' @$[^"\n]* '"' / "'" @$[^'\n]* "'") _

Names = @Name|1.., Comma| Comma?

Name "name" = @name:$(NameStart NamePart*) !{ return options.reserved.has(name); } _

NameStart = [a-zA-Z_\u00aa\u00b5\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u1fff\u2100-\u218f\u3040-\udfff]
NamePart = NameStart / [0-9\u2080-\u209c]

Comma = "," _

End = @";" _

V3 = &{ return options.version === 3; }

// The end of a keyword.
W = !NamePart _

// Each `$` lets go of a list of single characters, which for megabytes of comments fills the heap.
_ "space" = ($[ \t\n\f\v]+ / $("//" [^\n]*) / $("/*" ([^*] / $("*" !"/"))* "*/"))*
