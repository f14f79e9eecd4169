using System.Runtime.CompilerServices;

namespace System.Globalization;

public sealed class NumberFormatInfo : IFormatProvider, ICloneable
{
    private readonly string culture;

    // Null while the settings are the culture's own, which are loaded only when they are used.
    private object changed;

    public NumberFormatInfo() : this("") { }
    internal NumberFormatInfo(string culture) => this.culture = culture;

    public static NumberFormatInfo InvariantInfo => CultureInfo.InvariantCulture.NumberFormat;
    public static NumberFormatInfo CurrentInfo => CultureInfo.CurrentCulture.NumberFormat;

    public static NumberFormatInfo GetInstance(IFormatProvider formatProvider) =>
        formatProvider?.GetFormat(typeof(NumberFormatInfo)) as NumberFormatInfo ?? CurrentInfo;

    public static NumberFormatInfo ReadOnly(NumberFormatInfo nfi)
    {
        Require.NotNull(nfi, "nfi");
        return nfi.IsReadOnly ? nfi : new NumberFormatInfo(nfi.culture) { changed = nfi.changed, IsReadOnly = true };
    }

    public bool IsReadOnly { get; private set; }
    public object Clone() => new NumberFormatInfo(culture) { changed = changed };
    public object GetFormat(Type formatType) => formatType == typeof(NumberFormatInfo) ? this : null;
    internal object Settings => changed ?? CultureData.NumberSettings(culture);

    public string NumberDecimalSeparator { get => Text(); set => Set(NotEmpty(value)); }
    public string NumberGroupSeparator { get => Text(); set => Set(value); }
    public int[] NumberGroupSizes { get => Sizes(); set => SetSizes(value); }
    public int NumberDecimalDigits { get => Amount(); set => Set(value, 99); }
    public int NumberNegativePattern { get => Amount(); set => Set(value, 4); }

    public string CurrencySymbol { get => Text(); set => Set(value); }
    public string CurrencyDecimalSeparator { get => Text(); set => Set(NotEmpty(value)); }
    public string CurrencyGroupSeparator { get => Text(); set => Set(value); }
    public int[] CurrencyGroupSizes { get => Sizes(); set => SetSizes(value); }
    public int CurrencyDecimalDigits { get => Amount(); set => Set(value, 99); }
    public int CurrencyPositivePattern { get => Amount(); set => Set(value, 3); }
    public int CurrencyNegativePattern { get => Amount(); set => Set(value, 16); }

    public string PercentSymbol { get => Text(); set => Set(value); }
    public string PercentDecimalSeparator { get => Text(); set => Set(NotEmpty(value)); }
    public string PercentGroupSeparator { get => Text(); set => Set(value); }
    public int[] PercentGroupSizes { get => Sizes(); set => SetSizes(value); }
    public int PercentDecimalDigits { get => Amount(); set => Set(value, 99); }
    public int PercentPositivePattern { get => Amount(); set => Set(value, 3); }
    public int PercentNegativePattern { get => Amount(); set => Set(value, 11); }

    public string PerMilleSymbol { get => Text(); set => Set(value); }
    public string PositiveSign { get => Text(); set => Set(value); }
    public string NegativeSign { get => Text(); set => Set(value); }
    public string NaNSymbol { get => Text(); set => Set(value); }
    public string PositiveInfinitySymbol { get => Text(); set => Set(value); }
    public string NegativeInfinitySymbol { get => Text(); set => Set(value); }

    private static string NotEmpty(string value) =>
        value != "" ? value : throw new ArgumentException("The value cannot be an empty string.", "value");

    private int[] Sizes([CallerMemberName] string property = null) => CultureData.Amounts(Settings, property);

    private void SetSizes(int[] value, [CallerMemberName] string property = null)
    {
        Require.NotNull(value, "value");
        for (int i = 0; i < value.Length; i++)
        {
            if (value[i] > 9 || value[i] < (i == value.Length - 1 ? 0 : 1))
            {
                throw new ArgumentException("Every element in the value array should be between one and nine, except "
                    + "for the last element, which can be zero.", "value");
            }
        }
        changed = CultureData.With(Writable(), property, value);
    }

    private string Text([CallerMemberName] string property = null) => CultureData.Text(Settings, property);
    private int Amount([CallerMemberName] string property = null) => CultureData.Amount(Settings, property);

    private void Set(string value, [CallerMemberName] string property = null) =>
        changed = CultureData.With(Writable(), property, value ?? throw new ArgumentNullException("value"));

    private void Set(int value, int max, [CallerMemberName] string property = null) =>
        changed = CultureData.With(Writable(), property, CultureData.InRange(value, 0, max, "value"));

    private object Writable()
    {
        CultureData.RequireWritable(IsReadOnly);
        return Settings;
    }
}
