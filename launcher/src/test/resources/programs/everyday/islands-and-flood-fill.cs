using System;
using System.Collections.Generic;
using System.Linq;

public class Solution
{
    private static readonly int[][] Directions = { new[] { 0, 1 }, new[] { 1, 0 }, new[] { 0, -1 }, new[] { -1, 0 } };

    public IList<int> IslandSizes(char[][] grid)
    {
        int rows = grid.Length, cols = grid[0].Length;
        var seen = new bool[rows, cols];
        var sizes = new List<int>();
        for (var r = 0; r < rows; r++)
            for (var c = 0; c < cols; c++)
                if (Visit(r, c) is var size and > 0) sizes.Add(size);
        return sizes;

        int Visit(int r, int c)
        {
            if (r is < 0 || c is < 0 || r == rows || c == cols || seen[r, c] || grid[r][c] is not '1') return 0;
            seen[r, c] = true;
            return 1 + Directions.Sum(d => Visit(r + d[0], c + d[1]));
        }
    }

    public int[] TwoSum(int[] nums, int target)
    {
        var index = new Dictionary<int, int>(nums.Length);
        for (int i = 0; i < nums.Length; index[nums[i]] = i++)
            if (index.TryGetValue(target - nums[i], out int j)) return new[] { j, i };
        return null;
    }

    public int[] WindowMaxima(int[] nums, int k)
    {
        var window = new LinkedList<int>();
        var result = new int[nums.Length - k + 1];
        for (int i = 0; i < nums.Length; i++)
        {
            if (window.First?.Value == i - k) window.RemoveFirst();
            while (window.Count > 0 && nums[window.Last()] <= nums[i]) window.RemoveLast();
            window.AddLast(i);
            if (i >= k - 1) result[i - k + 1] = nums[window.First.Value];
        }
        return result;
    }

    public static void Main()
    {
        var s = new Solution();
        Console.WriteLine(string.Join(" ", s.IslandSizes(new[] { "11001", "01000", "00110" }.Select(x => x.ToCharArray()).ToArray())));
        Console.WriteLine(string.Join(" ", s.TwoSum(new[] { 3, 8, 11, 4 }, 12)));
        Console.WriteLine(string.Join(" ", s.WindowMaxima(new[] { 1, 3, -1, -3, 5, 3, 6, 7 }, 3)));
        Console.WriteLine(s.TwoSum(new[] { 1 }, 5).Length);
    }
}
