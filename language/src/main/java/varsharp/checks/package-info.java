/** The errors of declarations. {@link varsharp.checks.DeclarationChecks} is the way in. */
package varsharp.checks;
