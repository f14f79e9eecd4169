// readonly goes on a property or on one of its two accessors, and never on what must change a field.
struct Gauge
{
    public int Both { readonly get; readonly set; }
    public readonly int Automatic { get; set; }
    public int Lone { readonly get => 1; }
    public readonly int Twice { readonly get => 1; set { } }
    public readonly event Action Changed;
    public int Fine { readonly get; set; }
    public readonly int AlsoFine { get; init; }
}
