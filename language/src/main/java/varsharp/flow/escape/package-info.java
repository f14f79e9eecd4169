/**
 * Ref safety. Each reference, and each value of a ref struct, gets a limit on how far it may travel, together with the
 * reasons for it. A return, an assignment or a call that would carry one further is an error, and those reasons are its
 * witness.
 */
package varsharp.flow.escape;
