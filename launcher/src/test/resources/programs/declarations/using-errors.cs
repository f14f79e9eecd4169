// Using directives, aliases and constants.
using Sytem.Text;
using System.Console;
using static System.Text;
using Map = System.Collections.Generic.Dictionary<string, int>;
using Map = System.String;
using Lost = Nowhere.Thing;
using North;
using South;
namespace North { class Pole { } }
namespace South { class Pole { } }
class Outer { private class Inner { } }
class Trip
{
    Pole target;
    Outer.Inner hidden;
    global::Missing rooted;
    unknown::Thing aliased;
    const int A = B;
    const int B = A;
    enum Tiny : byte { Top = 255, Over }
}
