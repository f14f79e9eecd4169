// A mistake in a call or a type gives no assignment error after it.
class ErrorsDoNotCascade
{
    int UnknownMethod() { int n; Missing(out n); return n; }
    int WrongArguments() { int n; int.TryParse(1, out n); return n; }
    int UnknownOutVariable() { Missing(out var n); return n; }
    int BadInitializer() { int n = "a"; return n; }
    int BadAssignment() { int n; n = missing; return n; }
    int BadCondition() { int n; if (missing) n = 1; else n = 2; return n; }
    int BadPattern(object o) { if (o is Missing m) return 1; return 0; }
    int BadReturn() { return missing; }
    int BadForeach() { foreach (var item in missing) return item; return 0; }
    int BadSwitch() { switch (missing) { case 1: return 1; default: return 2; } }
    int BadGoto() { goto nowhere; }
    int BadBreak() { break; }
}
