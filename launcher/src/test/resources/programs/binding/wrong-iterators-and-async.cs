// Where yield and await may stand, and what such functions return.
class A
{
    int NotASequence() { yield return 1; }
    IEnumerable<int> Returns() { yield return "a"; return null; }
    IEnumerable<int> InHandlers() { try { yield return 1; } catch { yield return 2; } finally { yield break; } }
    async int NotATask() { await Task.Yield(); return 1; }
    async Task Valued() { await Task.Yield(); return 1; }
    async Task<int> TaskOfTask() { await Task.Yield(); return Task.FromResult(1); }
    void NotAsync() { await Task.Yield(); }
    async Task InLock() { lock (this) { await Task.Yield(); } }
}
