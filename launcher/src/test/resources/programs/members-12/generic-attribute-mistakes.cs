class Gen<T> : Attribute;
class C<T> { [Gen<T>] void M() {} [Gen<List<T>>] void N() {} [Gen<(int a, int b)>] void O() {} [Gen<int>, Gen<int>] void P() {} }
class P { static void Main() {} }
