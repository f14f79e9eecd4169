/** The questions about types that binding asks: conversions, overloads, inference, operators and constant values. */
package varsharp.resolution;
