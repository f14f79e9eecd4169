package varsharp.trace;

import java.util.ArrayList;
import varsharp.api.Event;
import varsharp.api.Holder;
import varsharp.api.Span;
import varsharp.runtime.Container;
import varsharp.runtime.Location;
import varsharp.symbols.MethodKind;
import varsharp.symbols.MethodSymbol;
import varsharp.trace.model.Capture;
import varsharp.trace.model.Clock;
import varsharp.trace.model.HeapNode;
import varsharp.trace.model.Names;
import varsharp.trace.model.Shown;
import varsharp.trace.model.ShownVariable;
import varsharp.trace.model.ShownVariables;
import varsharp.trace.model.TracedHeap;

/** Reports which variables each new delegate and each called local function uses. */
final class Captures {
    private final Clock clock;
    private final Window window;
    private final Names names;

    Captures(Clock clock, Window window, Names names) {
        this.clock = clock;
        this.window = window;
        this.names = names;
    }

    void delegate(Shown delegate, MethodSymbol function, Location[] captured, Span at) {
        delegate.lambda = function.kind() == MethodKind.LAMBDA ? at : null;
        delegate.uses = new ArrayList<>(captured.length);
        for (Location location : captured) {
            Capture variable = history(location);
            if (variable != null) {
                delegate.uses.add(variable.addDelegate(function, delegate.code, at));
                report(location, delegate.code, delegate.holder);
            }
        }
    }

    /** Only a function's first call in each instance of a variable's scope is an event. */
    void localFunction(MethodSymbol function, Location[] captured) {
        for (Location location : captured) {
            Capture variable = history(location);
            if (variable != null && !variable.isCapturedBy(function)) {
                String code = names.code(function);
                variable.addFunction(function, code);
                report(location, code, null);
            }
        }
    }

    /** Null for a variable of the compiler's. */
    private static Capture history(Location location) {
        HeapNode closure = TracedHeap.peek(location.container());
        boolean shown = closure != null
                && closure.shown != null
                && !location.container().slot(location.slot()).isHidden();
        return shown ? Capture.of(closure, location.slot()) : null;
    }

    private void report(Location location, String code, Holder delegate) {
        if (!window.isDetailed) {
            return;
        }
        ShownVariable variable = ShownVariables.at(location.container(), location.slot());
        Shown self = variable == null && location.get() instanceof Container object ? TracedHeap.shown(object) : null;
        if (variable != null || self != null) {
            window.add(new Event.Capture(
                    clock.now(),
                    variable == null ? null : variable.variable,
                    code,
                    delegate,
                    self == null ? null : self.holder));
        }
    }
}
