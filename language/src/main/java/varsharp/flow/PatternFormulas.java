package varsharp.flow;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import varsharp.bound.Expr;
import varsharp.bound.Pattern;
import varsharp.numbers.DecimalValue;
import varsharp.resolution.Numerics;
import varsharp.symbols.Constant;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.PropertySymbol;
import varsharp.symbols.SpecialType;
import varsharp.symbols.Trait;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.VariableSymbol;

/** Turns the patterns of one switch or {@code is} into formulas over the same subjects. */
final class PatternFormulas {
    /** A decimal has at most this many digits after its point, and 96 bits before scaling. */
    private static final int DECIMAL_SCALE = 28;

    private static final BigInteger DECIMAL_LIMIT =
            BigInteger.ONE.shiftLeft(96).subtract(BigInteger.ONE).multiply(BigInteger.TEN.pow(DECIMAL_SCALE));

    /** Limits on {@link #byLength}. Beyond them elements are taken to differ, which only makes more cases reachable. */
    private static final int SHORT_LIST = 5;

    private static final int LISTS_SPLIT = 2;

    private final Subject input = new Subject();
    private final Constant known;
    private final Map<VariableSymbol, Subject> subjects = new HashMap<>();
    private final Map<String, Integer> strings = new HashMap<>();
    /** The lengths that the formula being made is for; zero stands for a list that is not short. */
    private final Map<Subject, Integer> assumedLengths = new HashMap<>();

    private boolean sawError;

    /** A value that patterns test. Fetching the same member twice is taken to give the same value. */
    private static final class Subject {
        private final Map<Object, Subject> parts = new HashMap<>();

        /** The length of something that can be indexed is taken never to be negative. */
        private boolean isLength;

        Subject part(Object key) {
            return parts.computeIfAbsent(key, _ -> new Subject());
        }
    }

    /** The constant is the input's value, or null if that is not known. */
    PatternFormulas(LocalSymbol temporary, Constant known) {
        this.known = known;
        subjects.put(temporary, input);
    }

    /** Whether a pattern so far had a part that failed to bind. */
    boolean sawError() {
        return sawError;
    }

    Formula of(Pattern pattern) {
        return switch (pattern) {
            case Pattern.Any _, Pattern.Bind _ -> Formula.Known.TRUE;
            case Pattern.Compare compare -> compare(compare);
            case Pattern.TypeTest test -> typeTest(test);
            case Pattern.Fetch fetch -> {
                fetch(fetch);
                yield Formula.Known.TRUE;
            }
            case Pattern.All all -> all(all.parts());
            case Pattern.Either either -> Formula.either(of(either.left()), of(either.right()));
            case Pattern.Not not -> Formula.not(of(not.operand()));
        };
    }

    private Formula all(List<Pattern> parts) {
        Formula formula = Formula.Known.TRUE;
        for (int i = 0; i < parts.size(); i++) {
            Expr.Binary index = indexFromEnd(parts.get(i));
            Subject length = index == null ? null : subject(index.left());
            if (length != null && !assumedLengths.containsKey(length) && assumedLengths.size() < LISTS_SPLIT) {
                return Formula.both(formula, byLength(length, index.type(), parts.subList(i, parts.size())));
            }
            formula = Formula.both(formula, of(parts.get(i)));
        }
        return formula;
    }

    /** In a short list an element counted from the end is also one counted from the start, so each length is a case. */
    private Formula byLength(Subject length, TypeSymbol type, List<Pattern> parts) {
        assumedLengths.put(length, 0);
        Formula formula = all(parts);
        for (int count = SHORT_LIST; count > 0; count--) {
            assumedLengths.put(length, count);
            Formula isAtMost = below(length, type, BigInteger.valueOf(count + 1L));
            formula = Formula.either(Formula.both(isAtMost, all(parts)), Formula.both(Formula.not(isAtMost), formula));
        }
        assumedLengths.remove(length);
        return formula;
    }

    /** The index {@code length - n} of a part that fetches an element counted from the end, or null. */
    private static Expr.Binary indexFromEnd(Pattern part) {
        if (!(part instanceof Pattern.Fetch fetch && fetch.effect() instanceof Expr.Assign assign)) {
            return null;
        }
        Expr index = switch (assign.value()) {
            case Expr.Element element -> element.indices().getFirst();
            case Expr.Property indexer
            when !indexer.arguments().isEmpty() ->
                indexer.arguments().getFirst().value();
            default -> null;
        };
        return index instanceof Expr.Binary fromEnd ? fromEnd : null;
    }

    private Subject subject(VariableSymbol temporary) {
        return subjects.computeIfAbsent(temporary, _ -> new Subject());
    }

    private Subject subject(Expr source) {
        return switch (source) {
            case Expr.Variable variable -> subject(variable.variable());
            case Expr.Convert convert -> subject(convert.operand());
            case Expr.DefensiveCopy copy -> subject(copy.variable());
            case Expr.Field field ->
                subject(field.receiver()).part(field.field().definition());
            case Expr.Property property
            when property.arguments().isEmpty() -> {
                Subject part =
                        subject(property.receiver()).part(property.property().definition());
                part.isLength = isLength(property);
                yield part;
            }
            case Expr.Property property
            when property.property().has(Trait.EXTENSION) ->
                subject(property.arguments().getFirst().value()).part(property.property());
            case Expr.Property indexer ->
                element(indexer.receiver(), indexer.arguments().getFirst().value());
            case Expr.Element element ->
                element(element.array(), element.indices().getFirst());
            case null, default -> new Subject();
        };
    }

    private static boolean isLength(Expr.Property use) {
        PropertySymbol property = use.property();
        if (!property.name().equals("Length") && !property.name().equals("Count")) {
            return false;
        }
        TypeSymbol list = use.receiver().type();
        List<TypeSymbol> levels = new ArrayList<>(list.allInterfaces());
        for (TypeSymbol level = list; level != null; level = level.baseType()) {
            levels.add(level);
        }
        return levels.stream()
                .anyMatch(level ->
                        level instanceof NamedType named && named.property(PropertySymbol.INDEXER_NAME) != null);
    }

    /** A list pattern's element, at a constant distance from the start or from the end. */
    private Subject element(Expr list, Expr index) {
        return switch (index) {
            case Expr.Literal start -> subject(list).part(start.constant());
            case Expr.Binary end
            when end.right() instanceof Expr.Literal distance -> {
                int fromStart = assumedLengths.getOrDefault(subject(end.left()), 0)
                        - (Integer) distance.constant().value();
                yield subject(list).part(fromStart < 0 ? List.of(distance.constant()) : new Constant(fromStart));
            }
            default -> new Subject();
        };
    }

    private void fetch(Pattern.Fetch fetch) {
        if (fetch.effect() instanceof Expr.Assign assign && assign.target() instanceof Expr.Variable temporary) {
            subjects.put(temporary.variable(), subject(assign.value()));
        } else if (fetch.effect() instanceof Expr.Call call && !call.arguments().isEmpty()) {
            Expr whole = call.receiver() != null
                    ? call.receiver()
                    : call.arguments().getFirst().value();
            Subject parts = subject(whole).part(call.method().definition());
            for (int i = 0; i < fetch.temporaries().size(); i++) {
                subjects.put(fetch.temporaries().get(i), parts.part(i));
            }
        }
    }

    private Formula notNull(LocalSymbol temporary) {
        Subject subject = subject(temporary);
        if (subject == input && known != null) {
            return Formula.of(known.value() != null);
        }
        TypeSymbol type = temporary.type();
        return type.isValueType() && !type.isNullable() ? Formula.Known.TRUE : new Formula.NotNull(subject);
    }

    private Formula typeTest(Pattern.TypeTest test) {
        Subject subject = subject(test.input());
        subjects.put(test.narrowed(), subject);
        TypeSymbol type = test.narrowed().type();
        sawError |= type.isError();
        boolean certain = test.input().type().stripNullable().isSubtypeOf(type);
        return Formula.both(notNull(test.input()), certain ? Formula.Known.TRUE : new Formula.HasType(subject, type));
    }

    private Formula compare(Pattern.Compare compare) {
        Formula notNull = notNull(compare.input());
        Object value = compare.constant().value();
        if (value == null) {
            return Formula.not(notNull);
        }
        TypeSymbol type = compare.input().type().stripNullable();
        SpecialType kind = type.stripEnum().special();
        if (!kind.isSimple() && kind != SpecialType.STRING) {
            return Formula.both(notNull, new Formula.NotNull(new Subject()));
        }
        Subject subject = subject(compare.input());
        BigInteger number = number(value, kind);
        Formula below = below(subject, type, number);
        Formula atMost = below(subject, type, number.add(BigInteger.ONE));
        Formula ordered = kind.isFloatingPoint() ? below(subject, type, number(Double.NaN, kind)) : Formula.Known.TRUE;
        return Formula.both(
                notNull,
                switch (compare.operator()) {
                    case LESS -> below;
                    case LESS_OR_EQUAL -> atMost;
                    case GREATER -> Formula.both(Formula.not(atMost), ordered);
                    case GREATER_OR_EQUAL -> Formula.both(Formula.not(below), ordered);
                    default -> Formula.both(Formula.not(below), atMost);
                });
    }

    private Formula below(Subject subject, TypeSymbol type, BigInteger limit) {
        SpecialType kind = type.stripEnum().special();
        if (subject == input && known != null) {
            return Formula.of(
                    known.value() != null && number(known.value(), kind).compareTo(limit) < 0);
        }
        if (limit.compareTo(subject.isLength ? BigInteger.ZERO : least(kind)) <= 0
                || limit.compareTo(greatest(kind)) > 0) {
            return Formula.of(limit.compareTo(greatest(kind)) > 0);
        }
        return new Formula.Below(subject.part(type), limit);
    }

    /** The position of a value among those of its type. NaN comes last, and strings in order of appearance. */
    private BigInteger number(Object value, SpecialType kind) {
        return switch (value) {
            case Boolean truth -> truth ? BigInteger.ONE : BigInteger.ZERO;
            case String text -> BigInteger.valueOf(strings.computeIfAbsent(text, _ -> strings.size()));
            case DecimalValue decimal ->
                new BigDecimal(decimal.toString()).movePointRight(DECIMAL_SCALE).toBigInteger();
            case Number real
            when kind.isFloatingPoint() -> {
                double number = real.doubleValue();
                long magnitude = Double.isNaN(number)
                        ? Double.doubleToLongBits(Double.POSITIVE_INFINITY) + 1
                        : Double.doubleToLongBits(Math.abs(number));
                yield BigInteger.valueOf(number < 0 ? -magnitude : magnitude);
            }
            default -> Numerics.exact(value, kind);
        };
    }

    private BigInteger least(SpecialType kind) {
        return switch (kind) {
            case BOOL, STRING -> BigInteger.ZERO;
            case FLOAT, DOUBLE -> number(Double.NEGATIVE_INFINITY, kind);
            case DECIMAL -> DECIMAL_LIMIT.negate();
            default -> Numerics.minimum(kind);
        };
    }

    private BigInteger greatest(SpecialType kind) {
        return switch (kind) {
            case BOOL -> BigInteger.ONE;
            case FLOAT, DOUBLE -> number(Double.NaN, kind);
            case DECIMAL, STRING -> DECIMAL_LIMIT;
            default -> Numerics.maximum(kind);
        };
    }
}
