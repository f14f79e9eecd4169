package varsharp.lookup;

/** What a lookup asks for. With {@code typesOnly}, only namespaces and types count. */
record NameQuery(String name, int arity, boolean invoked, boolean typesOnly) {
    static NameQuery forType(String name, int arity) {
        return new NameQuery(name, arity, false, true);
    }
}
