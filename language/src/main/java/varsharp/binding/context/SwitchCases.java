package varsharp.binding.context;

import java.util.List;
import java.util.Map;
import varsharp.bound.Label;
import varsharp.symbols.TypeSymbol;

/**
 * The sections of a switch statement that {@code goto case} can reach.
 *
 * @param sections by the type and value of a constant; {@code default} has the empty key
 */
public record SwitchCases(TypeSymbol governingType, Map<List<?>, Label> sections) {}
