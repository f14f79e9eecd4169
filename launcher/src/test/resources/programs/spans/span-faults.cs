object[] objects = new string[1];
Try(() => { Span<object> span = objects; });
Try(() => { Span<int> span = stackalloc int[2]; span[2] = 1; });
Try(() => { Span<int> span = new int[2]; _ = span[1..3]; });
Try(() => { new int[3].AsSpan().CopyTo(new int[2]); });
Try(() => { new Holder().Target = 1; });
Try(() => { "abc".AsSpan(4); });
static void Try(Action action) { try { action(); } catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); } }
ref struct Holder { public ref int Target; }
