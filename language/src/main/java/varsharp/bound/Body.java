package varsharp.bound;

import varsharp.symbols.MethodSymbol;

/**
 * The code of a method, accessor, constructor, lambda or local function. An expression body is a block with one
 * statement. A constructor starts with its field initializers and its constructor initializer, and a static constructor
 * with the static field initializers. The statements of an iterator or async method are as written.
 */
public record Body(MethodSymbol method, Stmt.Block block, boolean isIterator) {}
