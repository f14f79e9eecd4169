package varsharp.library;

import java.util.List;
import java.util.function.Supplier;
import varsharp.library.time.BadTimeText;
import varsharp.library.time.DateFormatter;
import varsharp.library.time.DateParser;
import varsharp.library.time.DateSetting;
import varsharp.library.time.DateType;
import varsharp.library.time.DurationFormatter;
import varsharp.library.time.DurationParser;
import varsharp.library.time.Moment;
import varsharp.library.time.Zones;
import varsharp.numbers.Allowance;
import varsharp.numbers.Settings;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Extern;
import varsharp.runtime.Intrinsic;
import varsharp.runtime.Program;

/**
 * Dates and durations to and from text. What reading gives, or else the {@link BadTimeText}, is handed to the library
 * to hold, so that {@code TryParse} throws nothing.
 */
final class TimeIntrinsics {
    private TimeIntrinsics() {}

    static Intrinsic find(Extern extern) {
        Program program = extern.program();
        Allowance allowance = new RunAllowance(program);
        return switch (extern.name()) {
            case "WriteDate" ->
                Intrinsic.of((Integer type, Long ticks, Integer zone, String format, Settings<DateSetting> culture) ->
                        valid(
                                program,
                                attempt(() -> DateFormatter.format(
                                        DateType.values()[type],
                                        new Moment(ticks, zone),
                                        format,
                                        orInvariant(culture),
                                        allowance))));
            case "WriteDuration" ->
                Intrinsic.of((Long ticks, String format, String point) ->
                        valid(program, attempt(() -> DurationFormatter.format(ticks, format, point, allowance))));
            case "ReadDate" ->
                Intrinsic.of(
                        (Integer type,
                                String text,
                                Object format,
                                Settings<DateSetting> culture,
                                Integer styles,
                                Long now) -> readDate(
                                new DateParser(DateType.values()[type], orInvariant(culture), styles, now, allowance),
                                text,
                                format));
            case "ReadDuration" ->
                Intrinsic.of((String text, Object format, String point, Boolean negative) ->
                        readDuration(new DurationParser(text, point, allowance), format, negative));
            case "Failed" -> Intrinsic.of((Object reading) -> reading instanceof BadTimeText);
            case "TicksOf" -> Intrinsic.of((Object reading) -> ((Moment) valid(program, reading)).ticks());
            case "ZoneOf" -> Intrinsic.of(Moment::zone);
            case "FindZone" -> Intrinsic.of(Zones::find);
            case "StandardOffset" -> Intrinsic.of(Zones::standardOffset);
            case "OffsetAt" -> Intrinsic.of(Zones::offsetAt);
            case "SavesDaylightAt" -> Intrinsic.of(Zones::savesDaylightAt);
            case "OffsetOnClock" -> Intrinsic.of(Zones::offsetOnClock);
            case "TimesShown" -> Intrinsic.of(Zones::timesShown);
            case "SpecificName" -> Intrinsic.of(Zones::specificName);
            case "GenericName" -> Intrinsic.of(Zones::genericName);
            default -> null;
        };
    }

    private static Object readDate(DateParser parser, String text, Object format) {
        return attempt(() -> switch (format) {
            case String one -> parser.parseExact(text, one);
            case ArrayObject several -> parser.parseAny(text, strings(several));
            case null, default -> parser.parse(text);
        });
    }

    private static Object readDuration(DurationParser parser, Object format, boolean negative) {
        return attempt(() -> new Moment(
                switch (format) {
                    case String one -> parser.parseExact(one, negative);
                    case ArrayObject several -> parser.parseAny(strings(several), negative);
                    case null, default -> parser.parse();
                },
                0));
    }

    private static List<String> strings(ArrayObject array) {
        return CultureIntrinsics.elements(array).stream()
                .map(String.class::cast)
                .toList();
    }

    private static Object attempt(Supplier<Object> work) {
        try {
            return work.get();
        } catch (BadTimeText bad) {
            return bad;
        }
    }

    private static Object valid(Program program, Object result) {
        if (result instanceof BadTimeText bad) {
            throw program.execution().exceptions().raise(bad.typeName(), bad.getMessage());
        }
        return result;
    }

    private static Settings<DateSetting> orInvariant(Settings<DateSetting> culture) {
        return culture == null ? DateSetting.INVARIANT : culture;
    }
}
