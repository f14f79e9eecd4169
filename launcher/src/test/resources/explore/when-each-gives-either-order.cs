await foreach (Task<int> done in Task.WhenEach(Task.Run(() => 1), Task.Run(() => 2))) Console.Write(done.Result);
