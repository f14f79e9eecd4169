namespace System.Globalization;

public class CultureInfo : IFormatProvider, ICloneable
{
    private static readonly AsyncLocal<CultureInfo> current = new AsyncLocal<CultureInfo>();
    private static readonly AsyncLocal<CultureInfo> currentUI = new AsyncLocal<CultureInfo>();
    private static readonly CultureInfo starting = ReadOnly(new CultureInfo(Culture.StartingName()));
    private static CultureInfo byDefault;

    // What GetCultureInfo has handed out.
    private static CultureInfo[] shared = new CultureInfo[0];

    private readonly string name;
    private NumberFormatInfo numberFormat;
    private DateTimeFormatInfo dateTimeFormat;

    public CultureInfo(string name) : this(name, true) { }

    public CultureInfo(string name, bool useUserOverride)
    {
        Require.NotNull(name, "name");
        this.name = CultureData.Canonical(name)
            ?? throw new CultureNotFoundException("name", name, "Culture is not supported.");
        UseUserOverride = useUserOverride;
        numberFormat = new NumberFormatInfo(this.name);
        dateTimeFormat = new DateTimeFormatInfo(this.name);
    }

    public static CultureInfo InvariantCulture { get; } = ReadOnly(new CultureInfo("", false));
    public static CultureInfo InstalledUICulture => starting;
    public static CultureInfo DefaultThreadCurrentUICulture { get; set; }

    public static CultureInfo DefaultThreadCurrentCulture
    {
        get => byDefault;
        set
        {
            Culture.Chosen = true;
            byDefault = value;
        }
    }

    public static CultureInfo CurrentCulture
    {
        get => current.Value ?? byDefault ?? starting;
        set
        {
            Require.NotNull(value, "value");
            Culture.Chosen = true;
            current.Value = value;
        }
    }

    public static CultureInfo CurrentUICulture
    {
        get => currentUI.Value ?? DefaultThreadCurrentUICulture ?? starting;
        set => currentUI.Value = value ?? throw new ArgumentNullException("value");
    }

    public static CultureInfo GetCultureInfo(string name)
    {
        var made = new CultureInfo(name, false);
        CultureInfo[] known = shared;
        foreach (CultureInfo culture in known)
        {
            if (culture.name == made.name) return culture;
        }
        Array.Resize(ref known, known.Length + 1);
        known[known.Length - 1] = ReadOnly(made);
        shared = known;
        return known[known.Length - 1];
    }

    public static CultureInfo GetCultureInfo(string name, bool predefinedOnly)
    {
        Require.NotNull(name, "name");
        return !predefinedOnly || CultureData.IsKnown(name)
            ? GetCultureInfo(name)
            : throw new CultureNotFoundException(
                "name", name, "Culture name '" + name + "' is not a predefined culture.");
    }

    public static CultureInfo CreateSpecificCulture(string name)
    {
        var culture = new CultureInfo(name);
        return culture.IsNeutralCulture ? new CultureInfo(CultureData.Specific(culture.name)) : culture;
    }

    public static CultureInfo[] GetCultures(CultureTypes types) => Array.FindAll(
        Array.ConvertAll(CultureData.AllNames(), name => new CultureInfo(name)),
        culture => types.HasFlag(
            culture.IsNeutralCulture || culture.name == ""
                ? CultureTypes.NeutralCultures
                : CultureTypes.SpecificCultures));

    public static CultureInfo ReadOnly(CultureInfo ci)
    {
        Require.NotNull(ci, "ci");
        if (ci.IsReadOnly) return ci;
        var copy = (CultureInfo)ci.MemberwiseClone();
        copy.numberFormat = NumberFormatInfo.ReadOnly(ci.numberFormat);
        copy.dateTimeFormat = DateTimeFormatInfo.ReadOnly(ci.dateTimeFormat);
        copy.IsReadOnly = true;
        return copy;
    }

    public virtual string Name => name;
    public string IetfLanguageTag => name;
    public bool IsReadOnly { get; private set; }
    public bool UseUserOverride { get; }
    public virtual string EnglishName => NameIn("en");
    public virtual string NativeName => NameIn(name);
    public virtual string DisplayName => NameIn(CurrentUICulture.name);
    public virtual string TwoLetterISOLanguageName => name == "" ? "iv" : name.Split('-', '_')[0];
    public virtual string ThreeLetterISOLanguageName => name == "" ? "ivl" : CultureData.ThreeLetterLanguage(name);
    public virtual TextInfo TextInfo => new TextInfo(name);
    public virtual CompareInfo CompareInfo => new CompareInfo(name);
    public virtual Calendar Calendar => dateTimeFormat.Calendar;

    // A language, perhaps with the four letters of a script, and no region.
    public virtual bool IsNeutralCulture =>
        name != "" && name.Split('-') is var parts
            && (parts.Length == 1 || (parts.Length == 2 && parts[1].Length == 4));

    public virtual CultureInfo Parent => name switch
    {
        "zh-CN" or "zh-SG" => new CultureInfo("zh-Hans"),
        "zh-TW" or "zh-HK" or "zh-MO" => new CultureInfo("zh-Hant"),
        _ => name.Contains('-') ? new CultureInfo(name.Remove(name.LastIndexOf('-'))) : InvariantCulture
    };

    public virtual NumberFormatInfo NumberFormat
    {
        get => numberFormat;
        set => numberFormat = Changed(value);
    }

    public virtual DateTimeFormatInfo DateTimeFormat
    {
        get => dateTimeFormat;
        set => dateTimeFormat = Changed(value);
    }

    public virtual object GetFormat(Type formatType)
    {
        if (formatType == typeof(NumberFormatInfo)) return NumberFormat;
        return formatType == typeof(DateTimeFormatInfo) ? DateTimeFormat : null;
    }

    public virtual object Clone()
    {
        var copy = (CultureInfo)MemberwiseClone();
        copy.numberFormat = (NumberFormatInfo)numberFormat.Clone();
        copy.dateTimeFormat = (DateTimeFormatInfo)dateTimeFormat.Clone();
        copy.IsReadOnly = false;
        return copy;
    }

    public override bool Equals(object value) => value is CultureInfo other && name == other.name;
    public override int GetHashCode() => name.GetHashCode();
    public override string ToString() => name;

    private string NameIn(string culture) =>
        name == "" ? "Invariant Language (Invariant Country)" : CultureData.DisplayName(name, culture);

    private T Changed<T>(T value) where T : class
    {
        Require.NotNull(value, "value");
        CultureData.RequireWritable(IsReadOnly);
        return value;
    }
}

[Flags]
public enum CultureTypes { NeutralCultures = 1, SpecificCultures = 2, InstalledWin32Cultures = 4, AllCultures = 7 }
