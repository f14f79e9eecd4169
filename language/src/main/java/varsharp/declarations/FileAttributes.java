package varsharp.declarations;

import java.util.List;
import varsharp.lookup.Scope;
import varsharp.syntax.Attribute;

/** The attributes that one file gives to the assembly or module. */
public record FileAttributes(List<Attribute> attributes, Scope scope) {}
