package varsharp.declarations;

import varsharp.symbols.MemberSymbol;
import varsharp.syntax.Member;

/** A member as the program wrote it. Fields and events that share a declaration share its syntax. */
record DeclaredMember(MemberSymbol symbol, Member syntax, Scope scope) {}
