using System;
using System.Collections.Generic;
using System.Linq;

public class Solution
{
    public static int[][] Spiral(int n)
    {
        int[][] grid = Enumerable.Range(0, n).Select(_ => new int[n]).ToArray();
        int r = 0, c = 0, dr = 0, dc = 1;
        for (int k = 1; k <= n * n; k++, r += dr, c += dc)
        {
            grid[r][c] = k;
            if ((uint)(r + dr) >= n || (uint)(c + dc) >= n || grid[r + dr][c + dc] != 0) (dr, dc) = (dc, -dr);
        }
        return grid;
    }

    public static int[][] Merge(int[][] intervals)
    {
        Array.Sort(intervals, (a, b) => a[0] - b[0]);
        var merged = new LinkedList<int[]>();
        foreach (var interval in intervals)
        {
            if (merged.Count == 0 || merged.Last.Value[1] < interval[0]) merged.AddLast(interval);
            else merged.Last.Value[1] = Math.Max(merged.Last.Value[1], interval[1]);
        }
        return merged.ToArray();
    }

    public static IList<IList<string>> Anagrams(string[] words)
    {
        var groups = new Dictionary<string, IList<string>>();
        foreach (var word in words)
        {
            var letters = word.ToArray();
            Array.Sort(letters);
            string key = new(letters);
            if (!groups.ContainsKey(key)) groups[key] = new List<string>();
            groups[key].Add(word);
        }
        return new List<IList<string>>(groups.Values);
    }

    static void Show<T>(IEnumerable<IEnumerable<T>> rows) => Console.WriteLine(string.Join(" | ", rows.Select(row => string.Join(",", row))));

    public static void Main(string[] args)
    {
        Show(Spiral(4));
        Show(Merge(new int[][] { new[] { 8, 10 }, new[] { 1, 3 }, new int[] { 2, 6 }, new int[2] { 10, 11 } }));
        Show(Anagrams(new string[] { "eat", "tea", "tan", "ate", "nat", "bat" }));
        int[] nums = { 1, 2, 3, 4, 5, 6, 7 };
        Array.Reverse(nums);
        Array.Reverse(nums, 0, 3);
        Array.Clear(nums, 5, 2);
        Console.WriteLine(string.Join("", nums) + " " + nums + " " + args.Length);
        Console.WriteLine(nums[nums.Length]);
    }
}
