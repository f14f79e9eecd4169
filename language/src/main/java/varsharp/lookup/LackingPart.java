package varsharp.lookup;

import varsharp.symbols.TypeSymbol;

/**
 * Something other than a member that a type has in .NET and may lack in our library.
 *
 * @param entry its spelling in the list of .NET's names
 * @param wording what follows the type's name in a message
 */
public record LackingPart(String entry, String wording) {
    public static final LackingPart DERIVATION = new LackingPart(":", " as a base class");

    public static LackingPart conversionTo(TypeSymbol target) {
        return new LackingPart(":" + target.metadataName(), " as " + target);
    }

    public static LackingPart operator(String symbol) {
        return new LackingPart(symbol, ".operator " + symbol);
    }

    public static LackingPart setter(String property) {
        return new LackingPart(property + "=", "." + property + ".set");
    }

    public static LackingPart parameter(String name) {
        return new LackingPart(name + ":", " with an argument named " + name);
    }
}
