package varsharp.library;

import java.util.List;
import java.util.stream.IntStream;
import varsharp.library.culture.CultureDates;
import varsharp.library.culture.CultureNames;
import varsharp.library.culture.CultureNumbers;
import varsharp.library.culture.Locales;
import varsharp.numbers.Settings;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Extern;
import varsharp.runtime.Intrinsic;
import varsharp.runtime.Program;
import varsharp.runtime.RuntimeType;

/** Cultures' names and data. A {@code NumberFormatInfo} or {@code DateTimeFormatInfo} holds {@link Settings}. */
final class CultureIntrinsics {
    private CultureIntrinsics() {}

    static Intrinsic find(Extern extern) {
        Program program = extern.program();
        RuntimeType result = extern.returnType();
        return switch (extern.name()) {
            case "StartsInvariant" ->
                Intrinsic.inline(() -> program.execution().culture().isEmpty());
            case "StartingName" -> Intrinsic.of(() -> program.execution().culture());
            case "Canonical" -> Intrinsic.of(CultureNames::canonical);
            case "IsKnown" -> Intrinsic.of(CultureNames::isKnown);
            case "AllNames" -> Intrinsic.of(() -> Results.array(program, result, Locales.all()));
            case "DisplayName" -> Intrinsic.of(Locales::displayName);
            case "ThreeLetterLanguage" -> Intrinsic.of(Locales::threeLetterLanguage);
            case "Specific" -> Intrinsic.of(Locales::specific);
            case "NumberSettings" -> Intrinsic.of(CultureNumbers::of);
            case "DateSettings" -> Intrinsic.of(CultureDates::of);
            case "Text", "Amount" -> Intrinsic.of((Settings<?> settings, String name) -> settings.property(name));
            case "Texts", "Amounts" ->
                Intrinsic.of((Settings<?> settings, String name) ->
                        Results.array(program, result, (List<?>) settings.property(name)));
            case "With" ->
                Intrinsic.of((Settings<?> settings, String name, Object value) ->
                        settings.withProperty(name, value instanceof ArrayObject array ? elements(array) : value));
            default -> null;
        };
    }

    static List<Object> elements(ArrayObject array) {
        return IntStream.range(0, array.size()).mapToObj(array::get).toList();
    }
}
