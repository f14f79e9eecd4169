var lazy = new Lazy<object>(() => new object(), isThreadSafe: false);
var other = Task.Run(() => lazy.Value);
_ = lazy.Value;
other.Wait();
