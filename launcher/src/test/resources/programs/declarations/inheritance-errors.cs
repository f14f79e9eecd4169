// Base lists and overrides.
class Egg : Hen { }
class Hen : Egg { }
interface IUp : IDown { }
interface IDown : IUp { }
sealed class Last { }
static class Helpers { }
class Plain { }
interface IRun { void Run(); }
class AfterLast : Last { }
class AfterHelpers : Helpers { }
class Text : string { }
class Numbers : Array { }
class Two : Plain, Exception { }
class Late : IDisposable, Plain { public void Dispose() { } }
struct Value : Plain { }
interface IWrong : Plain { }
class Again : IRun, IRun { public void Run() { } }
class Generic<T> : T { }
static class Derived : Plain { }
public class Exposed : Plain { }
public interface IExposed : IRun { }
enum Real : double { One }
record Base;
class FromRecord : Base { }
abstract class Animal
{
    public abstract void Speak();
    public abstract int Legs { get; set; }
    public void Sleep() { }
    public virtual int Age() => 0;
    protected virtual void Eat() { }
    public virtual int Weight => 0;
    public virtual string Name { get; set; }
    public int Field;
    public sealed override string ToString() => "";
}
class Dog : Animal
{
    public override void Bark() { }
    public override void Sleep() { }
    public override long Age() => 0;
    public override void Eat() { }
    public override int Weight { get => 0; set { } }
    public override object Name { get; set; }
    public override int Field => 0;
    public override string ToString() => "";
}
abstract class Cat : Animal
{
    public new void Speak() { }
}
