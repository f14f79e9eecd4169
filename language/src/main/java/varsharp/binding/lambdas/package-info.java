/** Lambdas, anonymous methods and expression trees. */
package varsharp.binding.lambdas;
