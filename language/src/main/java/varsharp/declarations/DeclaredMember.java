package varsharp.declarations;

import varsharp.lookup.Scope;
import varsharp.symbols.MemberSymbol;
import varsharp.syntax.Member;

/** A member as the program wrote it. Fields and events that share a declaration share its syntax. */
public record DeclaredMember(MemberSymbol symbol, Member syntax, Scope scope) {}
