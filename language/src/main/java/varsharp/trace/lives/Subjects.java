package varsharp.trace.lives;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import varsharp.api.Holder;
import varsharp.bound.Body;
import varsharp.bound.BoundChildren;
import varsharp.bound.Expr;
import varsharp.bound.Stmt;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.VariableSymbol;
import varsharp.trace.model.HeapNode;
import varsharp.trace.model.Names;

/** Says which objects and variables a name in a question means. */
public final class Subjects {
    private Subjects() {}

    /** The names that mean nothing that a program declares or uses. */
    public static List<String> undeclared(List<String> names, List<NamedType> types, List<Body> bodies, Names words) {
        Set<String> left = new LinkedHashSet<>(names);
        for (NamedType type : types) {
            left.removeIf(name -> isTypeNamed(type, withoutNumber(name)));
            for (MemberSymbol member : withInherited(type)) {
                if (member.storage() != null) {
                    left.removeIf(name -> isWithin(name, type.name(), member.name(), member.type())
                            || isWithin(name, type.displayName(), member.name(), member.type()));
                }
            }
        }
        for (Body body : bodies) {
            BoundChildren.walk(body, piece -> {
                if (!left.isEmpty()) {
                    left.removeIf(name -> isDeclaredBy(piece, name, words));
                }
            });
        }
        return List.copyOf(left);
    }

    /** By its label, by its type, or by a base class or interface of that. */
    static boolean isObjectNamed(HeapNode node, String name) {
        Holder holder = node.shown.holder;
        if (!withoutNumber(name).equals(name)) {
            return name.endsWith("#" + holder.number()) && isObjectNamed(node, withoutNumber(name));
        }
        return isSame(name, holder.name())
                || name.concat("()").equals(holder.name())
                || node.container.type().ask(type -> isOrInherits(type, name));
    }

    /** As {@code count}, {@code Make.count}, or with more in front of that. */
    static boolean isVariableNamed(String name, String home, String variable) {
        String qualified = home + "." + variable;
        return name.equals(variable)
                || isSame(name, qualified)
                || name.endsWith("." + qualified)
                || qualified.endsWith("." + name);
    }

    static String withoutNumber(String name) {
        int mark = name.lastIndexOf('#');
        return mark > 0
                        && mark < name.length() - 1
                        && name.substring(mark + 1).chars().allMatch(Character::isDigit)
                ? name.substring(0, mark)
                : name;
    }

    private static List<MemberSymbol> withInherited(NamedType type) {
        List<MemberSymbol> members = new ArrayList<>();
        for (NamedType level = type; level != null && !level.isLibrary(); level = level.baseType()) {
            members.addAll(level.members());
        }
        return members;
    }

    /** Whether a name means a variable, or could mean a field of a struct in it. */
    private static boolean isWithin(String name, String home, String variable, TypeSymbol type) {
        int dot = Math.max(name.lastIndexOf('.'), name.lastIndexOf('['));
        return isVariableNamed(name, home, variable)
                || (dot > 0
                        && type != null
                        && type.isStruct()
                        && type.special() == SpecialType.NONE
                        && isWithin(name.substring(0, dot), home, variable, type));
    }

    private static boolean isDeclaredBy(Object piece, String name, Names words) {
        List<? extends VariableSymbol> variables = switch (piece) {
            case Body body -> body.method().parameters();
            case Stmt.Block block -> block.locals();
            case Stmt.Loop loop -> loop.locals();
            case Stmt.ForEach loop -> loop.locals();
            case Stmt.Switch choice -> choice.locals();
            case Stmt.Catch clause -> clause.locals();
            case Expr.Arm arm -> arm.locals();
            default -> List.of();
        };
        for (VariableSymbol variable : variables) {
            MethodSymbol owner = variable instanceof LocalSymbol local ? local.owner() : ((Body) piece).method();
            if (isWithin(name, owner == null ? "" : words.of(owner), variable.name(), variable.type())) {
                return true;
            }
        }
        // A query or an iterator goes by the name of the method that made it.
        String type = withoutNumber(name);
        boolean makes = piece instanceof Expr.Call call
                && call.type().name().contains("Enumera")
                && (type.equals(call.method().name())
                        || type.equals(call.method().name() + "()"));
        return makes
                || (piece instanceof Expr expression
                        && expression.type() != null
                        && isTypeNamed(expression.type(), type));
    }

    private static boolean isOrInherits(TypeSymbol type, String name) {
        if (isTypeNamed(type, name)) {
            return true;
        }
        if (!(type instanceof NamedType named)) {
            return false;
        }
        NamedType base = named.baseType();
        return named.allInterfaces().stream().anyMatch(each -> isTypeNamed(each, name))
                || (base != null && base.baseType() != null && isOrInherits(base, name));
    }

    private static boolean isTypeNamed(TypeSymbol type, String name) {
        return isSame(name, type.displayName())
                || (type instanceof NamedType named
                        && (name.equals(named.name())
                                || name.equals(named.qualifiedName())
                                || named.qualifiedName().endsWith("." + name)));
    }

    private static boolean isSame(String first, String second) {
        return first.replace(" ", "").equals(second.replace(" ", ""));
    }
}
