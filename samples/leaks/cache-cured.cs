// The cure: whatever ends a session also removes its entry.
class Session
{
    public readonly byte[] State = new byte[10_000];
}

class Program
{
    static readonly Dictionary<int, Session> sessions = new();

    static void LogIn(int user) => sessions[user] = new Session();

    static void LogOut(int user)
    {
        Console.WriteLine($"user {user} leaves with {sessions[user].State.Length} bytes");
        sessions.Remove(user);
    }

    static void Main()
    {
        for (int user = 1; user <= 3; user++)
        {
            LogIn(user);
            LogOut(user);
        }
    }
}
