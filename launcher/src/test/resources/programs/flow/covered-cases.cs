// A case or arm that no value can reach is an error.
record Point(int X, int Y);
class Animal { }
class Dog : Animal { }
class CoveredCases
{
    void Types(object value)
    {
        switch (value)
        {
            case Animal: break;
            case Dog dog: break;
            case string text when text.Length > 0: break;
            case string: break;
            case "x": break;
            case int: break;
            case 5: break;
            case null: break;
            case { }: break;
            case var rest: break;
        }
    }

    int Ranges(int n) => n switch { < 0 => 0, < 10 => 1, 5 => 2, > 20 and < 15 => 3, _ => 4, 99 => 5 };
    int Reals(double d) => d switch { < 0 => 0, >= 0 => 1, double.NaN => 2, _ => 3 };
    int Money(decimal m) => m switch { < 1.5m => 0, 1.50m => 1, <= 1.5m => 2, _ => 3 };
    int Pairs(bool a, bool b) => (a, b) switch { (true, _) => 0, (_, true) => 1, (false, false) => 2, _ => 3 };
    int Parts(Point p) => p switch { (0, _) => 0, (0, 1) => 1, { Y: > 0 } => 2, { Y: 3, X: 1 } => 3, _ => 4 };
    int Optional(int? n) => n switch { null => 0, int => 1, _ => 2 };
    int Texts(string s) => s switch { "a" or "b" => 0, "b" => 1, not null => 2, "c" => 3, _ => 4 };
    int Guards(int n) => n switch { 1 when true => 0, 1 => 1, 2 when false => 2, 2 => 3, _ => 4 };
    bool Never(int n) => n is < 0 and > 0;
    bool NeverNegated(int n) => n is not (< 0 or >= 0);
    int Bytes(byte b) => b switch { <= 127 => 0, <= 255 => 1, _ => 2 };
}
