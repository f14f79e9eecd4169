/**
 * Reachability and definite assignment. A bound body becomes a control-flow graph whose nodes stand in evaluation order;
 * one fixed point gives each node the variables that may be unassigned there; errors, witnesses and explanations are
 * read off the solved graph.
 */
package varsharp.flow;
