package varsharp.declarations;

import java.util.EnumSet;
import java.util.Set;
import varsharp.symbols.Accessibility;
import varsharp.symbols.NamedType;
import varsharp.symbols.Trait;
import varsharp.syntax.Modifier;
import varsharp.syntax.Modifiers;

/** Reads modifiers as traits and accessibility. */
public final class Traits {
    private Traits() {}

    public static Set<Trait> of(Modifiers modifiers) {
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        for (Modifiers.Entry entry : modifiers.entries()) {
            Trait trait = of(entry.modifier());
            if (trait != null) {
                traits.add(trait);
            }
        }
        return traits;
    }

    private static Trait of(Modifier modifier) {
        return switch (modifier) {
            case STATIC -> Trait.STATIC;
            case ABSTRACT -> Trait.ABSTRACT;
            case SEALED -> Trait.SEALED;
            case VIRTUAL -> Trait.VIRTUAL;
            case OVERRIDE -> Trait.OVERRIDE;
            case NEW -> Trait.NEW;
            case EXTERN -> Trait.EXTERN;
            case READONLY -> Trait.READONLY;
            case VOLATILE -> Trait.VOLATILE;
            case CONST -> Trait.CONST;
            case PARTIAL -> Trait.PARTIAL;
            case ASYNC -> Trait.ASYNC;
            case REQUIRED -> Trait.REQUIRED;
            case FILE -> Trait.FILE_LOCAL;
            case REF -> Trait.REF_LIKE;
            default -> null;
        };
    }

    /** The accessibility that the modifiers spell, or {@code fallback} if they spell none. */
    public static Accessibility accessibility(Modifiers modifiers, Accessibility fallback) {
        if (modifiers.has(Modifier.PUBLIC)) {
            return Accessibility.PUBLIC;
        }
        if (modifiers.has(Modifier.PROTECTED)) {
            if (modifiers.has(Modifier.INTERNAL)) {
                return Accessibility.PROTECTED_INTERNAL;
            }
            return modifiers.has(Modifier.PRIVATE) ? Accessibility.PRIVATE_PROTECTED : Accessibility.PROTECTED;
        }
        if (modifiers.has(Modifier.INTERNAL)) {
            return Accessibility.INTERNAL;
        }
        return modifiers.has(Modifier.PRIVATE) ? Accessibility.PRIVATE : fallback;
    }

    /** What a declaration without an access modifier gets; {@code container} is null in a namespace. */
    static Accessibility defaultAccessibility(NamedType container) {
        if (container == null) {
            return Accessibility.INTERNAL;
        }
        return container.isInterface() ? Accessibility.PUBLIC : Accessibility.PRIVATE;
    }
}
