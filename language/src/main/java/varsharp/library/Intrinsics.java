package varsharp.library;

import varsharp.runtime.Extern;
import varsharp.runtime.Intrinsic;

/** Finds the code of an {@code extern} member. Switches stand in for tables, so nothing is built before it is used. */
public final class Intrinsics {
    private Intrinsics() {}

    /** Null if the member is not one of the core library's. */
    public static Intrinsic find(Extern extern) {
        return switch (extern.typeName()) {
            case "System.Object", "System.ValueType", "System.Exception" -> ObjectIntrinsics.find(extern);
            case "System.Runtime.CompilerServices.RuntimeHelpers", "System.Runtime.CompilerServices.CallingThread" ->
                ObjectIntrinsics.find(extern);
            case "System.Runtime.CompilerServices.Variables" -> VariableIntrinsics.find(extern);
            case "System.Delegate" -> DelegateIntrinsics.find(extern);
            case "System.Array" -> ArrayIntrinsics.find(extern);
            case "System.Type" -> TypeIntrinsics.find(extern);
            case "System.Enum", "System.EnumMembers" -> EnumIntrinsics.find(extern);
            case "System.String" -> StringIntrinsics.find(extern);
            case "System.Globalization.Collation" -> ComparisonIntrinsics.find(extern);
            case "System.Globalization.Culture", "System.Globalization.CultureData" -> CultureIntrinsics.find(extern);
            case "System.TimeText", "System.TimeZoneInfo" -> TimeIntrinsics.find(extern);
            case "System.Char" -> CharIntrinsics.find(extern);
            case "System.Number", "System.Parsing", "System.Decimal" -> NumberIntrinsics.find(extern);
            case "System.Math", "System.BitConverter", "System.Numerics.BitOperations" -> MathIntrinsics.find(extern);
            case "System.Numerics.BigInteger" -> BigIntegerIntrinsics.find(extern);
            case "System.Console", "System.Environment" -> ProcessIntrinsics.find(extern);
            case "System.Runtime.CompilerServices.WeakTableValue" -> WeakTableIntrinsics.find(extern);
            case "System.LateCalls" -> LateCallIntrinsics.find(extern);
            case "System.Screen", "System.Keyboard", "System.AppDomain" -> TerminalIntrinsics.find(extern);
            case "System.Linq.Query" -> QueryIntrinsics.find(extern);
            case "System.GC" -> CollectorIntrinsics.find(extern);
            case "System.Text.RegularExpressions.RegexEngine" -> RegexIntrinsics.find(extern);
            case "System.Stepless" -> SteplessIntrinsics.find(extern);
            default -> null;
        };
    }
}
