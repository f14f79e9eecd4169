using System.Buffers;

using IMemoryOwner<int> owner = MemoryPool<int>.Shared.Rent(8);
Memory<int> memory = owner.Memory[..4];
await Fill(memory);
Console.WriteLine(Sum(memory));

static async Task Fill(Memory<int> target)
{
    for (int i = 0; i < target.Length; i++) { await Task.Yield(); target.Span[i] = i * i; }
}
static int Sum(ReadOnlyMemory<int> items) { int total = 0; foreach (int item in items.Span) total += item; return total; }
