#nullable enable
public class ListNode
{
    public int val;
    public ListNode? next;
    public ListNode(int val = 0, ListNode? next = null) { this.val = val; this.next = next; }
    public static ListNode? Of(params int[] values) => values.Reverse().Aggregate((ListNode?)null, (tail, v) => new ListNode(v, tail));
    public override string ToString() => next == null ? $"{val}" : $"{val}->{next}";
}

public class Solution
{
    public ListNode? Reverse(ListNode? head)
    {
        ListNode? previous = null;
        while (head != null) (head.next, previous, head) = (previous, head, head.next);
        return previous;
    }

    public ListNode? Add(ListNode? a, ListNode? b)
    {
        ListNode dummy = new(), tail = dummy;
        for (int carry = 0; a != null || b != null || carry > 0; carry /= 10, a = a?.next, b = b?.next)
        {
            carry += (a?.val ?? 0) + (b?.val).GetValueOrDefault();
            tail = tail.next = new ListNode(carry % 10);
        }
        return dummy.next;
    }

    public bool HasCycle(ListNode? head)
    {
        for (ListNode? slow = head, fast = head?.next; fast?.next is { } step; slow = slow!.next, fast = step.next)
            if (slow == fast) return true;
        return false;
    }

    public IList<IList<int>> Subsets(int[] nums)
    {
        IList<IList<int>> result = new List<IList<int>> { Array.Empty<int>() };
        foreach (int n in nums)
            foreach (var known in result.ToArray()) result.Add(new List<int>(known) { n });
        return result;
    }

    static void Main()
    {
        var s = new Solution();
        Console.WriteLine(s.Reverse(ListNode.Of(1, 2, 3, 4)));
        Console.WriteLine(s.Add(ListNode.Of(9, 9, 1), ListNode.Of(5)));
        var loop = ListNode.Of(1, 2, 3)!;
        Console.WriteLine(s.HasCycle(loop));
        loop.next!.next!.next = loop;
        Console.WriteLine(s.HasCycle(loop));
        Console.WriteLine(string.Join(",", s.Subsets(new[] { 1, 2, 3 }).Select(x => $"[{string.Join(' ', x)}]")));
    }
}
