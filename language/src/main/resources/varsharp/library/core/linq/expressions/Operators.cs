using static System.Linq.Expressions.ExpressionType;

namespace System.Linq.Expressions;

// The predefined operators and conversions, on boxed operands.
internal static class Operators
{
    public static string Symbol(ExpressionType kind, Type type) => kind switch
    {
        Add or AddChecked => "+",
        Subtract or SubtractChecked => "-",
        Multiply or MultiplyChecked => "*",
        Divide => "/",
        Modulo => "%",
        Power => "**",
        And when Plain(type) != typeof(bool) => "&",
        Or when Plain(type) != typeof(bool) => "|",
        ExclusiveOr => "^",
        LeftShift => "<<",
        RightShift => ">>",
        Equal => "==",
        NotEqual => "!=",
        LessThan => "<",
        LessThanOrEqual => "<=",
        GreaterThan => ">",
        GreaterThanOrEqual => ">=",
        Coalesce => "??",
        _ => kind.ToString()
    };

    // The type of a node that a program builds. Its operands must agree exactly, since nothing converts them.
    public static Type ResultOf(ExpressionType kind, Type left, Type right)
    {
        if (kind == ArrayIndex) return left.GetElementType();
        if (kind == Coalesce) return right;
        TypeCode code = Type.GetTypeCode(Plain(left));
        if (code is TypeCode.Object or TypeCode.DateTime && left.IsValueType)
        {
            throw new NotSupportedException($"varsharp does not support building an operator of the type '{left}'.");
        }
        bool defined = kind switch
        {
            Equal or NotEqual => left == right || (!left.IsValueType && !right.IsValueType),
            LeftShift or RightShift => Plain(right) == typeof(int),
            AndAlso or OrElse => left == right && code == TypeCode.Boolean,
            And or Or or ExclusiveOr => left == right && code <= TypeCode.UInt64 && code >= TypeCode.Boolean,
            _ => left == right && code >= TypeCode.Char && code <= TypeCode.Decimal
        };
        if (defined) return IsComparison(kind) ? typeof(bool) : left;
        throw new InvalidOperationException(
            $"The binary operator {kind} is not defined for the types '{left}' and '{right}'.");
    }

    public static object Unary(ExpressionType kind, object value, Type type) => kind switch
    {
        ExpressionType.Convert or ConvertChecked => Cast(value, type, kind == ConvertChecked),
        TypeAs => type.IsInstanceOfType(value) ? value : null,
        ArrayLength => ((Array)value).Length,
        _ when value == null => null,
        Not => value is bool truth ? !truth : Binary(ExclusiveOr, value, Cast(-1, value.GetType(), false), type),
        _ => Binary(kind == Negate ? Multiply : MultiplyChecked, value, Cast(-1, value.GetType(), false), type)
    };

    public static object Binary(ExpressionType kind, object left, object right, Type type)
    {
        if (kind == ArrayIndex) return ((Array)left).GetValue(System.Convert.ToInt32(right));
        if (kind is Equal or NotEqual) return AreEqual(left, right, type) == (kind == Equal);
        if (left == null || right == null) return IsComparison(kind) ? false : Lifted(kind, left ?? right);
        if (IsComparison(kind))
        {
            return !IsNaN(left) && !IsNaN(right) && Holds(kind, ((IComparable)left).CompareTo(right));
        }
        return left switch
        {
            bool a => kind == And ? a & (bool)right : kind == Or ? a | (bool)right : a ^ (bool)right,
            double or float =>
                Cast(Real(kind, System.Convert.ToDouble(left), System.Convert.ToDouble(right)), type, false),
            decimal a => Exact(kind, a, (decimal)right),
            _ when kind is AddChecked or SubtractChecked or MultiplyChecked or Divide or Modulo =>
                Cast(Exact(kind, System.Convert.ToDecimal(left), System.Convert.ToDecimal(right)), type, true),
            _ => EnumMembers.BoxAs(Plain(type).Handle, Wrapping(kind, left, Enum.BitsOf(right)))
        };
    }

    public static object Cast(object value, Type type, bool isChecked)
    {
        Type target = Plain(type);
        if (value == null && target == type && type.IsValueType)
        {
            throw new InvalidOperationException("Nullable object must have a value.");
        }
        if (value == null || target.IsInstanceOfType(value)) return value;
        TypeCode from = Type.GetTypeCode(value.GetType()), to = Type.GetTypeCode(target);
        if (from is < TypeCode.Char or > TypeCode.Decimal || to is < TypeCode.Char or > TypeCode.Decimal)
        {
            throw new InvalidCastException($"Unable to cast object of type '{value.GetType()}' to type '{target}'.");
        }
        if (value is char letter) value = (int)letter;
        if (to > TypeCode.UInt64) return System.Convert.ChangeType(value, target);
        ulong bits = from <= TypeCode.UInt64 ? Enum.BitsOf(value) : (ulong)(long)System.Convert.ToDecimal(value);
        object result = EnumMembers.BoxAs(target.Handle, bits);
        return isChecked && Enum.BitsOf(result) != bits ? throw new OverflowException() : result;
    }

    private static Type Plain(Type type) => Nullable.GetUnderlyingType(type) ?? type;
    private static bool IsNaN(object value) => value is double.NaN or float.NaN;

    private static bool IsComparison(ExpressionType kind) =>
        kind is Equal or NotEqual or LessThan or LessThanOrEqual or GreaterThan or GreaterThanOrEqual;

    private static bool AreEqual(object left, object right, Type type) =>
        type.IsValueType || type == typeof(string) ? Equals(left, right) && !IsNaN(left) : left == right;

    private static object Lifted(ExpressionType kind, object known) =>
        (kind == And && known is false) || (kind == Or && known is true) ? known : null;

    private static bool Holds(ExpressionType kind, int order) =>
        kind == LessThan
            ? order < 0
            : kind == GreaterThan ? order > 0 : kind == LessThanOrEqual ? order <= 0 : order >= 0;

    private static double Real(ExpressionType kind, double a, double b) => Symbol(kind, typeof(double)) switch
    {
        "+" => a + b, "-" => a - b, "*" => a * b, "/" => a / b, "%" => a % b, _ => Math.Pow(a, b)
    };

    private static decimal Exact(ExpressionType kind, decimal a, decimal b) => Symbol(kind, typeof(decimal)) switch
    {
        "+" => a + b, "-" => a - b, "*" => a * b, "/" => a / b, _ => a % b
    };

    private static ulong Wrapping(ExpressionType kind, object left, ulong b)
    {
        ulong a = Enum.BitsOf(left);
        int shift = (int)b & (left is long or ulong ? 63 : 31);
        return kind switch
        {
            Add => a + b, Subtract => a - b, Multiply => a * b, And => a & b, Or => a | b, ExclusiveOr => a ^ b,
            LeftShift => a << shift,
            _ => left is ulong ? a >> shift : (ulong)((long)a >> shift)
        };
    }
}
