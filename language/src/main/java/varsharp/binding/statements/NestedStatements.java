package varsharp.binding.statements;

import java.util.List;
import varsharp.binding.context.Region;
import varsharp.bound.Stmt;
import varsharp.syntax.Stmt.Block;
import varsharp.syntax.Syntax;

/** How a statement or a function binds the statements inside it. */
public interface NestedStatements {
    Stmt.Block block(Block syntax);

    /** The body of a branch or loop, which is a scope even without braces. */
    Stmt embedded(Syntax syntax);

    /** Binds statements whose names are declared. What follows a using declaration is its body. */
    List<Stmt> sequence(List<? extends Syntax> syntax);

    /** An embedded statement that is a region of its own. */
    Stmt inside(Region.Kind kind, Syntax body);
}
